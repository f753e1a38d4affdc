using System.Text.RegularExpressions;
using System.Xml.Linq;
using Gradeline.Formats;
using Gradeline.Reports;
using Gradeline.Web;

namespace Gradeline.Tests.Reports;

/// <summary>A reader is shown words. Keys are for programs, and for advice on what to type.</summary>
public partial class WordsTests
{
    private static readonly string[] Headings = ["h1", "h2", "h3", "th", "dt", "caption", "figcaption", "text", "title"];

    public static TheoryData<string> Inputs => [.. Written.Examples().Select(row => row.Data), .. Starters.Names];

    [Theory]
    [MemberData(nameof(Inputs))]
    public void NoKeyIsInAHeadlineOrALabel(string name)
    {
        string[] input = Path.HasExtension(name) ? [Repository.Example(name)] : ["-"];
        string typed = Path.HasExtension(name) ? File.ReadAllText(input[0]) : Run.Command("new", name).Output;
        Part? root = name.EndsWith(".inp", StringComparison.Ordinal) ? null
            : Path.HasExtension(name) ? CaseFile.Read(input[0]).Root : CaseFile.Parse(typed).Root;
        string[] ids = [.. (root?.AllParts() ?? []).Select(part => part.Id).OfType<string>()];

        AssertInWords(typed, ["solve", .. input], ids);
    }

    [Theory]
    [InlineData("pump-duty.yaml", "flow=0..90L/s")]
    [InlineData("pump-head.yaml", "rising.diameter=100..300mm")]
    [InlineData("gate-jump.yaml", "reaches.0.slope=0.001..0.002")]
    [InlineData("backwater.yaml", "flow=20..30m3/s")]
    [InlineData("culvert-size.yaml", "headwater_elevation=106..110ft")]
    [InlineData("sewer.yaml", "section.diameter=600..900mm")]
    [InlineData("three-reservoirs.yaml", "links.P3.diameter=1..1.5m")]
    [InlineData("hill-town.inp", "demand_multiplier=1..2")]
    public void NorInThoseOfASweep(string name, string range) =>
        AssertInWords("", ["sweep", Repository.Example(name), "--vary", range, "--steps", "3"], []);

    [Theory]
    [InlineData("jumps.0.distance = 35.08 m")]
    [InlineData("  pump.npsh_available  11.81 m")]
    [InlineData("main.diameter")]
    [InlineData("Head_loss")]
    [InlineData("distance  egl")]
    [InlineData("Reach 0")]
    public void AKeyIsFoundHoweverItIsWritten(string text) => Assert.Matches(Key(), text);

    [Theory]
    [InlineData("gate-jump.yaml", "The jump stands 35.08 m from the start (")]
    [InlineData("rising-main.yaml", "NPSH available at the pump  11.81 m")]
    [InlineData("size-to-a-target.yaml", "The diameter of pipe P3 is 1.047 m.")]
    [InlineData("control-valve.yaml", "The flow coefficient Cv of the valve is 47.22.")]
    [InlineData("grade-lines.yaml", "The pressure at point F is 99.98 psi.")]
    [InlineData("air-vessel.yaml", "The highest pressure in the surge is 7.825 bar (")]
    [InlineData("culvert-overtopped.yaml", "Overtopping (road)")]
    [InlineData("backwater.yaml", "Depth at 1000 m   2.383 m")]
    [InlineData("surge-tank.yaml", "Highest level in surge tank shaft")]
    public void TheTerminalSaysIt(string name, string words) =>
        Assert.Contains(words, Run.Command("solve", Repository.Example(name)).Succeeded().Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("a.1.diameter", "diameter of pipe a.1")]
    [InlineData("elements.a.1.head_loss", "head loss in pipe a.1")]
    [InlineData("Head_Tank.level", "level of reservoir Head_Tank")]
    [InlineData("pipe2.manning", "Manning's n of pipe2")]
    [InlineData("p.curve.1.head", "head of point 2 of the curve of pump p")]
    [InlineData("fluid.temperature", "temperature of the fluid")]
    [InlineData("surge.highest_head", "highest head in the surge")]
    [InlineData("surge.elements.a.1.lowest_pressure", "lowest pressure at pipe a.1")]
    [InlineData("reaches.0.section.width", "width of the section of reach 1")]
    [InlineData("jumps.1.length", "length of the second jump")]
    public void AnIdIsKeptAsTypedAndPlacesCountFromOne(string name, string words)
    {
        Part root = CaseFile.Parse("""
            pipeline:
              flow: unknown
              path:
                - {type: reservoir, id: Head_Tank, level: 5 m}
                - {type: pump, id: p, curve: [[0 L/s, 34 m], [50 L/s, 28 m], [80 L/s, 17 m]]}
                - {type: pipe, id: a.1, length: 50 m, diameter: 100 mm, roughness: 0.1 mm}
                - {type: pipe, length: 50 m, diameter: 100 mm, manning: 0.012}
                - {type: jet, elevation: 0 m}
            """).Root;

        Assert.Equal(words, Naming.Of(root).Words(name));
    }

    [Fact]
    public void ALongNameOnAnAxisIsCutShortBeforeItsUnit()
    {
        var axis = Axis.Between("Highest pressure at pipe from the old works to the tower", Dimension.Pressure, DisplayUnits.SI, 0, 1);

        Assert.Matches(@"^Highest pressure.*… \(kPa\)$", axis.TitleWithin(200, 12));
    }

    [Fact]
    public void ASweepsCsvKeepsItsKeysAndCodes()
    {
        string[] sweep = ["sweep", Repository.Example("tank-flow.yaml"), "--vary", "main.diameter=5..150mm", "--steps", "2"];

        Assert.StartsWith("main.diameter (mm),flow (L/s),friction_loss", Run.Command([.. sweep, "--csv", "-"]).Output.TrimStart('\uFEFF'));
        Assert.Contains("Sweep of the diameter of pipe main", Written.Report(sweep).All("caption").Select(caption => caption.Value));
    }

    private static void AssertInWords(string typed, string[] command, string[] ids)
    {
        // Notes and warnings are sentences, which may say what to type. The first line of the answer is a sentence too.
        string[] lines = Run.WithInput(typed, command).Succeeded().Output.Split('\n');
        IEnumerable<string> terminal = lines.Where((line, i) => i <= 2 || line is [' ', ' ', not ' ', ..] || !line.EndsWith('.'))
            .Where(line => !WarningsMessage().IsMatch(line));

        XElement page = XDocument.Parse(Run.WithInput(typed, [.. command, "--report", "-"]).Succeeded().Output).Root!;
        IEnumerable<string> report = page.Descendants()
            .Where(element => Headings.Contains(element.Name.LocalName) || element.Name == "td"
                || element.Attribute("class")?.Value == "answer" || element.Parent?.Attribute("class")?.Value == "warning")
            .Select(element => string.Join(' ', element.DescendantNodes().OfType<XText>()));

        string WithoutIds(string text) => ids.OrderByDescending(id => id.Length).Where(id => id.Contains('_', StringComparison.Ordinal))
            .Aggregate(text, (rest, id) => rest.Replace(id, "ID", StringComparison.Ordinal));
        Assert.All(terminal.Concat(report).Select(WithoutIds), text => Assert.DoesNotMatch(Key(), text));
    }

    // Words joined by an underscore or a dot, those few keys that are not words, and a count from zero.
    [GeneratedRegex(@"[a-z]{2}_[a-z0-9]|[a-z]{2}\.\d+\b|\w\.[a-z]{3,}|\b(egl|hgl|npsh|froude|reynolds|manning|beta|alpha)\b|[Rr]each 0")]
    private static partial Regex Key();

    // Indented by four, and prose. A table's heading may be indented as far, but has wide gaps or few words.
    [GeneratedRegex(@"^    \S+( \S+){4}")]
    private static partial Regex WarningsMessage();
}
