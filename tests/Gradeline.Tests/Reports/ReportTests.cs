using System.Xml.Linq;
using Gradeline.Formats;
using Gradeline.Networks;
using Gradeline.Reports;

namespace Gradeline.Tests.Reports;

public class ReportTests
{
    public static TheoryData<string> Examples => Written.Examples();

    /// <summary>No text overlaps another or runs off the sheet.</summary>
    internal static void AssertLegible(XElement svg)
    {
        var sheet = new Box(0, 0, svg.Number("width"), svg.Number("height"));
        (string Text, Box Box)[] texts = [.. svg.All("text").Select(text => (text.Value, Extent(text)))];
        foreach ((int i, (string text, Box box)) in texts.Index())
        {
            Assert.True(sheet.Holds(box), $"\"{text}\" runs off the sheet");
            Assert.All(texts.Take(i), other => Assert.False(
                box.Left < other.Box.Right && other.Box.Left < box.Right && box.Top < other.Box.Bottom && other.Box.Top < box.Bottom,
                $"\"{text}\" overlaps \"{other.Text}\""));
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void EveryExampleHasAWholeReportThatNeedsNothingElse(string name)
    {
        XElement page = Written.Report("solve", Repository.Example(name));
        Assert.Superset(
            new HashSet<string> { "Answer", "Warnings", "Assumptions", "Inputs", "Run it again" },
            page.All("h2").Select(h => h.Value).ToHashSet());
        Assert.Equal("References", page.All("h2").Last().Value);
        Assert.Contains("Gradeline 0.", page.All("header").Single().Value, StringComparison.Ordinal);
        Assert.Empty(page.All("script"));
        Assert.All(
            page.Descendants().Attributes().Where(a => a.Name.LocalName is "href" or "src"),
            link => Assert.Matches("^(#|data:)", link.Value));
        Assert.Equal(Run.Command("solve", Repository.Example(name)).Output, Run.WithInput(page.Attachment(), "solve", "-").Output);
        Assert.All(page.Drawings(), svg =>
        {
            Assert.DoesNotMatch("NaN|Infinity|∞", svg.ToString());
            AssertLegible(svg);
        });
        Assert.Equal(page.Drawings()[0].ToString(), Written.Plot("solve", Repository.Example(name)).ToString());
    }

    [Fact]
    public void HardyCrossTablesAndTheResidualAreShown()
    {
        XElement page = Written.Report("solve", Repository.Example("hardy-cross.yaml"));
        Solution solution = CaseFile.Read(Repository.Example("hardy-cross.yaml")).Solve(TestContext.Current.CancellationToken);
        string[] worked = [.. solution.Sheet.Working.OfType<WorkedTable>().Select(entry => entry.Table.Title)];
        Assert.NotEmpty(worked);
        Assert.Superset(worked.ToHashSet(), page.All("caption").Select(caption => caption.Value).ToHashSet());
        Assert.Equal("Check", page.WithId("check").Value);
    }

    [Fact]
    public void TheLibraryWritesReportsAndLeavesTheStreamOpen()
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        Solution solution = CaseFile.Read(Repository.Example("tank-flow.yaml")).With("main.diameter", UnitsNet.Length.FromInches(8))
            .Solve(cancellation);
        Network network = InpFile.Read(Repository.Example("hill-town.inp"));
        XElement page = Written.By(stream => Report.WriteHtml(solution, stream, cancellation));
        Assert.Equal(
            solution.Answer<double>(), CaseFile.Parse(page.WithId("case").Value).Solve(cancellation).Answer<double>(), 1e-12);
        Assert.Contains("energy grade line", Written.By(stream => Report.WriteSvg(solution, stream, cancellation)).Texts());
        Assert.Equal(
            Written.By(stream => Report.WriteHtml(network, stream, cancellation)).Drawing("Pressure and flow").ToString(),
            Written.By(stream => Report.WriteSvg(network, stream, cancellation)).ToString());
    }

    [Fact]
    public void ARunThatEndsEarlySaysSoAtTheTop()
    {
        var simulation = new Simulation(InpFile.Read(Repository.Example("hill-town.inp")));
        var history = new NetworkHistory(simulation.Network);
        simulation.Advance(TestContext.Current.CancellationToken);
        history.Add(simulation.Results);
        XElement page =
            Written.By(NetworkReport.Of(simulation, history, null, "interrupted", TestContext.Current.CancellationToken).WriteTo);
        Assert.Matches("ended early.*interrupted", page.WithId("answer").ElementsAfterSelf().First().Value);
    }

    [Theory]
    [InlineData("--json --report -", "--json writes there too")]
    [InlineData("--report - --plot -", "--report writes there too")]
    [InlineData("--report @a --csv @a", "--csv writes there too")]
    [InlineData("--report @a.pdf", "a browser prints it to PDF")]
    [InlineData("--plot @a.png", "name a .svg file")]
    [InlineData("--report @case.yaml", "this is the input")]
    [InlineData("--report @a.html --plot @nowhere/a.svg", "its folder does not exist")]
    public void ABadPathIsRefusedBeforeAnythingIsWritten(string options, string message)
    {
        using var folder = new TempFolder();
        string input = folder.Write("case.yaml", File.ReadAllText(Repository.Example("tank-flow.yaml")));
        var run =
            Run.Command(["solve", input, .. options.Split(' ').Select(word => word[0] == '@' ? folder.PathOf(word[1..]) : word)]);
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Equal([input], Directory.GetFiles(folder.Root));
    }

    // Capitals rise 0.72 em above the baseline, and descenders fall 0.21 em below it.
    private static Box Extent(XElement text)
    {
        double size = text.Attribute("font-size") is null ? Lettering.Size : text.Number("font-size");
        double length = Lettering.Width(text.Value, size);
        double start = text.Attribute("text-anchor")?.Value switch { "middle" => -length / 2, "end" => -length, _ => 0 };
        if (text.Attribute("transform")?.Value.Split('(', ' ', ')') is not [_, var across, var down, ..])
        {
            (double x, double y) = (text.Number("x") + start, text.Number("y"));
            return new Box(x, y - (0.72 * size), x + length, y + (0.21 * size));
        }

        (double baseline, double foot) = (Written.Parse(across), Written.Parse(down) - start);
        return new Box(baseline - (0.72 * size), foot - length, baseline + (0.21 * size), foot);
    }
}
