using System.Text.Json;
using System.Xml.Linq;
using Gradeline.Formats;
using Gradeline.Reports;

namespace Gradeline.Tests.Reports;

/// <summary>What a checking engineer looks for: whose it is, a first page that stands alone, and working that can be followed.</summary>
public class CheckersReportTests
{
    private const string Titled = """
        project: {name: Mill Lane, number: 0042, rev: 1.10, by: AB, checked by: CD, date: 2026-03-04}
        weir: {type: v_notch, angle: 90 deg, head: 0.2 m, flow: unknown}
        """;

    private static readonly string HardyCross = Repository.Example("hardy-cross.yaml");
    private static readonly string RisingMain = Repository.Example("rising-main.yaml");

    [Fact]
    public void TheTitleBlockIsKeptAsTypedInTheReportTheJsonAndTheLibrary()
    {
        string[] typed = ["Mill Lane", "0042", "1.10", "AB", "CD", "2026-03-04"];
        JsonElement project = Run.WithInput(Titled, "solve", "-", "--json").Succeeded().Json.GetProperty("project");
        var block = new TitleBlock
        {
            Name = "Mill Lane",
            Number = "0042",
            Revision = "1.10",
            By = "AB",
            CheckedBy = "CD",
            Date = "2026-03-04",
        };

        Assert.Equal(typed, Block(Written.ReportOf(Titled)));
        Assert.Equal(["name", "number", "revision", "by", "checked_by", "date"], project.EnumerateObject().Select(member => member.Name));
        Assert.Equal(typed, project.EnumerateObject().Select(member => member.Value.GetString()));
        Assert.Equal(block, Cases.Solve(Titled).Project);
        Assert.Equal(block, Cases.Solve(Written.ReportOf(Titled, "--set", "head=0.3m").WithId("case").Value).Project);
    }

    [Fact]
    public void AnOptionFillsTheTitleBlockOfACaseOrAnInpFile()
    {
        XElement town = Written.Report("solve", Repository.Example("hill-town.inp"), "--project", "checked_by=E = F");

        Assert.Equal(["Mill Lane", "0042", "C", "AB", "CD", "2026-03-04"], Block(Written.ReportOf(Titled, "--project", "revision=C")));
        Assert.Equal(["", "", "", "", "E = F", ""], Block(town));
    }

    [Theory]
    [InlineData("--full-report", "add --report PATH")]
    [InlineData("--project by=AB", "add --report PATH")]
    [InlineData("--report - --project client=X", "name, number, revision, by, checked_by or date")]
    [InlineData("--report - --project AB", "KEY=TEXT")]
    public void AnOptionThatCouldHaveNoEffectIsRefused(string options, string message)
    {
        var run = Run.Command(["solve", RisingMain, .. options.Split(' ')]);

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheFirstPageHasTheAnswerTheMainDrawingTheWarningsAndTheAssumptions()
    {
        XElement first = FirstPage(Written.Report("solve", Repository.Example("pump-head.yaml")));

        Assert.Equal(["Answer", "Warnings", "Assumptions"], first.All("h2").Select(heading => heading.Value));
        Assert.Contains("The head of the pump is 51.1 m.", first.All("p").Select(paragraph => paragraph.Value));
        Assert.Contains("energy grade line", Assert.Single(first.Drawings()).Texts());
        Assert.Contains("Cavitation at pump: NPSH available is", first.Value, StringComparison.Ordinal);
        Assert.Contains(first.All("li"), item => item.Value.StartsWith("The fluid is water at", StringComparison.Ordinal));
    }

    [Fact]
    public void WhatWasTakenOrLookedUpIsAmongTheAssumptions()
    {
        static string Assumptions(string path) => Written.Report("solve", path).WithId("assumptions").ElementsAfterSelf().First().Value;

        Assert.Contains("taken as a free fall", Assumptions(Repository.Example("culvert-overtopped.yaml")), StringComparison.Ordinal);
        Assert.Contains("2.5 for check, 10 for valve", Assumptions(RisingMain), StringComparison.Ordinal);
    }

    [Fact]
    public void ManyWarningsOfOneKindDoNotPushAnotherOffTheFirstPage()
    {
        var page = new Page("title", "subject");
        var sections = new WarningSections(
            [.. Enumerable.Range(0, 60).Select(i => new Warning("missing_loss", $"p{i}", "…")), new Warning("cavitation", "crest", "…")],
            Naming.Plain);
        sections.WriteFirst(page);
        page.EndFirstPage();
        sections.WriteLater(page);
        XElement usual = Written.By(page.WriteTo);
        XElement full = Written.By(stream => page.WriteTo(stream, new ReportSettings { IsFull = true }));

        Assert.Contains("Cavitation at crest", FirstPage(usual).Value, StringComparison.Ordinal);
        Assert.Contains("missing loss (57)", FirstPage(usual).Value, StringComparison.Ordinal);
        Assert.Contains("the rest: missing loss (17)", usual.Value, StringComparison.Ordinal);
        Assert.Equal(61, full.All("p").Count(paragraph => paragraph.Attribute("class")?.Value == "warning"));
    }

    [Fact]
    public void HardyCrossShowsTwoRoundsAndTheLastAndEachLoopAddsUp()
    {
        XElement page = Written.Report("solve", HardyCross);
        int rounds = Run.Command("solve", HardyCross, "--json").Json.GetProperty("results").GetProperty("corrections").GetArrayLength();
        XElement[] loops = [.. page.All("table").Where(table => table.Element("caption")?.Value.Split(' ')[0] == "Loop")];

        Assert.Equal(["Round 1", "Round 2", $"Round {rounds}, the last"], Headings(page, "Round"));
        Assert.Equal(3 * 4, loops.Length);
        Assert.All(loops.Select(Rows), rows =>
        {
            Assert.Equal("Σ", rows[^1][0]);
            foreach (int column in (int[])[2, 3, 4])
            {
                // Five cells, each rounded to the column's last decimal.
                double rounding = 2.5 * Math.Pow(10, -rows[0][column].Split('.')[1].Length);
                Assert.Equal(rows[..^1].Sum(row => Written.Parse(row[column])), Written.Parse(rows[^1][column]), rounding);
            }
        });
        Assert.All(loops[^4..], loop => Assert.Equal(0, Written.Parse(Rows(loop)[^1][2])));
    }

    [Fact]
    public void LikeElementsAreRowsFromWhichEachLossCanBeChecked()
    {
        XElement page = Written.Report("solve", RisingMain);
        string[][] pipes = page.All("table").Select(Rows).Single(rows => rows[0][0] == "suction: pipe");

        Assert.Empty(Headings(page, "upper"));
        Assert.Equal(["suction: pipe", "lower: pipe", "upper: pipe", "fall: pipe"], pipes.Select(row => row[0]));
        Assert.All(pipes.Select(row => Array.ConvertAll(row[1..], Written.Parse)), row =>
        {
            // Q, L, D, A, V, Re, ε, f and h_f, in the units of the case.
            double loss = row[7] * (row[1] / (row[2] / 1000)) * row[4] * row[4] / (2 * 9.80665);
            Cases.AssertClose(loss, row[8], 2e-4);
        });
    }

    [Fact]
    public void TheFullReportHasEverySectionOfTheWorkingFromTheCommandAndTheLibrary()
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        Solution solution = CaseFile.Read(HardyCross).Solve(cancellation);
        string[] sections = [.. solution.Sheet.Working.OfType<Heading>().Select(heading => heading.Title)];
        var settings = new ReportSettings { IsFull = true, Project = new TitleBlock { By = "AB" } };
        XElement ofLibrary = Written.By(stream => Report.WriteHtml(solution, stream, settings, cancellation));

        Assert.Contains("Round 9", sections);
        Assert.Equal(sections, Headings(Written.Report("solve", HardyCross, "--full-report"), ""));
        Assert.Equal(sections, Headings(ofLibrary, ""));
        Assert.Equal("AB", Block(ofLibrary)[3]);
    }

    [Fact]
    public void ACrestUnderSuctionIsRemarkedOnButAPumpsInletIsNot()
    {
        static string? Remark(string name) => CaseFile.Read(Repository.Example(name)).Solve().Sheet.Notes
            .Find(note => note.Contains("below atmospheric", StringComparison.Ordinal));

        // 38.04 kPa is 3.886 m of water at 20 °C, and leaves 101.325 − 38.04 − 2.339 kPa.
        Assert.Matches("38.04 kPa below atmospheric at bends, beside ridge.*3.886 m above.*60.95 kPa", Remark("rising-main.yaml"));
        Assert.Contains("at crest,", Remark("siphon.yaml"), StringComparison.Ordinal);
        Assert.Null(Remark("pump-duty.yaml"));
        Assert.Null(Remark("tank-flow.yaml"));
    }

    [Fact]
    public void APipeTableHasEachKindOfRoughnessInItsOwnColumnAndCsvHasNone()
    {
        const string Network = """
            network:
              nodes: [{type: reservoir, id: R, level: 50 m}, {type: junction, id: A}, {type: junction, id: B, demand: 9 L/s}]
              links:
                - {type: pipe, id: P, from: R, to: A, length: 400 m, diameter: 150 mm, roughness: 0.25 mm}
                - {type: pipe, id: Q, from: A, to: B, length: 250 m, diameter: 100 mm, hazen_williams: 130}
            """;
        string[][] ofCase = Rows(Captioned(Written.ReportOf(Network), "Links"));
        string[][] ofInp = Rows(Captioned(Written.ReportOf("[RESERVOIRS]\nR 50\n[JUNCTIONS]\nA 0 9\n[PIPES]\nP R A 400 8 110"), "Links"));

        Assert.Equal(["P", "R", "A", "400", "150", "0.2500", ""], ofCase[0][..7]);
        Assert.Equal(["Q", "A", "B", "250", "100", "", "130"], ofCase[1][..7]);
        Assert.Equal(["P", "pipe", "R", "A", "400", "8", "110"], ofInp[0][..7]);
        Assert.DoesNotContain("length", Run.WithInput(Network, "solve", "-", "--csv", "-").Succeeded().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void ASweepSaysWhereItsCurveTurns()
    {
        const string Sewer = "channel: {section: {type: circle, diameter: 1 m}, manning: 0.013, slope: 0.002, depth: 0.5 m, flow: unknown}";
        string report = Run.WithInput(Sewer, "sweep", "-", "--vary", "depth=0.5..1m", "--steps", "51", "--report", "-").Succeeded().Output;

        // A circle carries most at 0.938 of its diameter.
        Assert.Matches(@"As the depth goes from 0.5 m to 1 m, the flow goes from .* It is greatest at 0.94 m", report);
    }

    [Fact]
    public void ASweepCitesWhatAnyOfItsStepsUsed()
    {
        // At no flow there is no friction factor to find.
        XElement page = Written.Report("sweep", Repository.Example("pump-duty.yaml"), "--vary", "flow=0..90L/s", "--steps", "2");

        Assert.Contains("C. F. Colebrook", page.WithId("references").ElementsAfterSelf().Single().Value, StringComparison.Ordinal);
    }

    private static XElement FirstPage(XElement page) => page.All("div").Single(div => div.Attribute("class")?.Value == "first-page");

    private static string[] Block(XElement page) => [.. page.All("header").Single().All("dd").Select(box => box.Value)];

    private static IEnumerable<string> Headings(XElement page, string start) =>
        page.All("h3").Select(heading => heading.Value).Where(heading => heading.StartsWith(start, StringComparison.Ordinal));

    private static XElement Captioned(XElement page, string caption) =>
        page.All("table").Single(table => table.Element("caption")?.Value == caption);

    private static string[][] Rows(XElement table) =>
        [.. table.Element("tbody")!.Elements().Select(row => row.Elements().Select(cell => cell.Value).ToArray())];
}
