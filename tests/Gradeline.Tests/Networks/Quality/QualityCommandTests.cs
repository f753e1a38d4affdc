using System.Text.Json;
using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Tests.Networks;

/// <summary>How water quality is asked for, and what is said of it.</summary>
public class QualityCommandTests
{
    private const double Travel = Math.PI / 4 * 0.2 * 0.2 * 800 / 0.01;
    private const string Days = $"{Inp.Main}[TIMES]|DURATION 48|";
    private const string Chlorine = $"{Days}[OPTIONS]|QUALITY Chlorine mg/L|[QUALITY]|R 2|[REACTIONS]|GLOBAL BULK -20|";

    private const string Case = """
        network:
          duration: 6 h
          nodes:
            - {id: R, type: reservoir, level: 90 m}
            - {id: A, type: junction, elevation: 0 m, demand: 10 L/s}
          links:
            - {id: P, type: pipe, from: R, to: A, length: 800 m, diameter: 200 mm, roughness: 0.1 mm}
        """;

    private static readonly double Residual = 2 * Math.Exp(-20 * Travel / 86400);

    [Fact]
    public void TheFileIsFollowedAndJsonIsInSi()
    {
        JsonElement results = Solve(Chlorine, "--json").Json.GetProperty("results");
        JsonElement figures = results.GetProperty("quality");
        JsonElement balance = figures.GetProperty("mass_balance");

        Assert.Equal(Residual / 1000, Last(results, "nodes", "A"), 1e-9);
        Assert.Equal(Residual / 1000, figures.GetProperty("lowest").GetDouble(), 1e-3 * Residual / 1000);
        Assert.Equal("A", figures.GetProperty("lowest_at").GetString());
        Assert.Equal(86400, figures.GetProperty("window_start").GetDouble());
        Assert.Equal(0.002 * 0.01 * 48 * 3600, balance.GetProperty("supplied").GetDouble(), 1e-9);
        Assert.Equal(0, balance.GetProperty("error").GetDouble(), 1e-9);
    }

    [Theory]
    [InlineData("age", Travel)]
    [InlineData("AGE", Travel)]
    [InlineData("trace:R", 1)]
    public void TheOptionReplacesTheChoiceOfAFileOrACase(string choice, double expected)
    {
        Run ofCase = Run.WithInput(Case, "solve", "-", "--json", "--quality", choice).Succeeded();

        Assert.Equal(expected, Last(Solve(Chlorine, "--json", "--quality", choice).Json.GetProperty("results"), "nodes", "A"), 0.01);
        Assert.Equal(expected, Last(ofCase.Json.GetProperty("results"), "nodes", "A"), 0.01);
    }

    [Theory]
    [InlineData("quality: age", "age of the oldest water")]
    [InlineData("trace: R", "100")]
    public void ACaseMayAskForItself(string line, string shown) =>
        Assert.Contains(shown, Run.WithInput($"{Case}\n  {line}", "solve", "-").Succeeded().Output, StringComparison.OrdinalIgnoreCase);

    [Fact]
    public void WithNoneThereIsNoWordOfQuality() =>
        Assert.DoesNotContain("quality", Solve(Chlorine, "--json", "--quality", "none").Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("old", "write age, trace:ID")]
    [InlineData("trace", "write age, trace:ID")]
    [InlineData("trace:r", "no node \"r\" to trace; did you mean R?")]
    public void ABadChoiceIsRefused(string choice, string advice)
    {
        Run run = Run.WithInput(Inp.Text(Days), "solve", "-", "--quality", choice);

        Assert.Equal(2, run.Status);
        Assert.Contains(advice, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("AGE", "quality (h)", Travel / 3600)]
    [InlineData("TRACE R", "quality (%)", 100)]
    [InlineData("THM ug/L|[QUALITY]|R 40", "quality (ug/L)", 40)]
    public void CsvHasHoursPercentOrTheFilesUnitInItsLastColumn(string choice, string heading, double expected)
    {
        using var folder = new TempFolder();
        Solve($"{Days}[OPTIONS]|QUALITY {choice}", "--csv", folder.Root, "--at", "5:00");
        string[] lines = File.ReadAllLines(folder.PathOf("nodes.csv"));

        Assert.EndsWith($",{heading}", lines[0], StringComparison.Ordinal);
        Assert.Equal(expected, double.Parse(lines[1].Split(',')[^1], System.Globalization.CultureInfo.InvariantCulture), 1e-4);
    }

    [Theory]
    [InlineData("[QUALITY]|Z 1", "no node \"Z\"")]
    [InlineData("[QUALITY]|A -1", "zero or more")]
    [InlineData("[SOURCES]|A BOOST 1", "CONCEN, MASS")]
    [InlineData("[SOURCES]|A MASS 1 gone", "no pattern \"gone\"")]
    [InlineData("[REACTIONS]|GLOBAL BULK fast", "must be a number")]
    [InlineData("[REACTIONS]|ORDER WALL 2", "0 or 1")]
    [InlineData("[REACTIONS]|WALL Q -1", "no pipe \"Q\"")]
    [InlineData("[MIXING]|T STIRRED", "MIXED, 2COMP")]
    [InlineData("[OPTIONS]|QUALITY TRACE Z", "no node \"Z\"")]
    public void AFaultyLineLeavesTheHydraulicsAndAWarningWithItsNumber(string lines, string advice)
    {
        Inp run = new Inp(Chlorine + lines).At(1);
        int last = Inp.Text(Chlorine + lines).Split('\n').Length;

        Assert.Equal(90 - Inp.Loss(0.01), run.Head("A"), 1e-3);
        Assert.True(run.Simulation.Results.NodeQualities.IsEmpty);
        Assert.StartsWith($"Line {last}: ", run.Message("input_ignored"), StringComparison.Ordinal);
        Assert.Contains(advice, run.Message("input_ignored"), StringComparison.Ordinal);
    }

    [Fact]
    public void AFaultThatAgeDoesNotDependOnLeavesItFollowed() =>
        Assert.Equal(Travel, new Inp($"{Days}[OPTIONS]|QUALITY AGE|[SOURCES]|Z MASS 1").At(5).Quality("A"), 0.01);

    [Theory]
    [InlineData("[TIMES]|DURATION 0", "input_ignored", "steady run")]
    [InlineData("[SOURCES]|A CONCEN 1", "input_ignored", "source at junction A adds nothing")]
    [InlineData("[QUALITY]|R 0", "input_assumed", "zero everywhere")]
    [InlineData("[OPTIONS]|QUALITY Cells CFU/L", "input_assumed", "\"CFU/L\"")]
    [InlineData("[REACTIONS]|ORDER BULK 2|GLOBAL BULK 500", "out_of_range", "coefficients of decay are negative")]
    public void WhatIsDoubtfulIsWarnedOf(string lines, string code, string words)
    {
        var run = new Inp(Chlorine + lines);
        run.Simulation.Run(cancellation: TestContext.Current.CancellationToken);

        Assert.Contains(words, run.Message(code), StringComparison.Ordinal);
    }

    // A tank of 157 m³ with 0.5 L/s through it holds its water for 3.6 days, and has e^(−t/3.6 d) of its first water left.
    [Theory]
    [InlineData(1, true)]
    [InlineData(7, true)]
    [InlineData(14, false)]
    public void AgeThatHasNotSettledIsWarnedOf(int days, bool isWarned)
    {
        var run = new Inp(
            "[JUNCTIONS]|W 0 -0.5|A 0 0.5|[TANKS]|T 0 2 0 4 10|[VALVES]|U W T 200 TCV 1|V T A 200 TCV 1|[OPTIONS]|QUALITY AGE|"
            + $"[TIMES]|DURATION {24 * days}");

        Assert.Equal(isWarned, run.At(24 * days).Codes.Contains("unsettled"));
    }

    // The demand doubles in every second hour, so the oldest water is that which came all the way at the lower flow.
    [Fact]
    public void TheOldestWaterIsFoundBetweenReports()
    {
        Inp run = new Inp($"{Days}[DEMANDS]|A 10 day|[PATTERNS]|day 1 2|[TIMES]|REPORT TIMESTEP 2:00|[OPTIONS]|QUALITY AGE").At(48);
        Extreme oldest = run.Simulation.Summary.Quality!.Highest!;

        Assert.Equal(Travel / 2, run.Quality("A"), 0.01);
        Assert.Equal(Travel, oldest.Value, 5.0);
        Assert.DoesNotContain("unsettled", run.Codes);
    }

    [Fact]
    public void ATableFollowsQualityOnlyWhenAskedAndMayVaryItsInputs()
    {
        using var folder = new TempFolder();
        string[] study =
        [
            "study", "table", folder.Write("net.inp", Inp.Text(Chlorine)),
            folder.Write("rows.csv", "id,nodes.R.initial_quality,bulk_coefficient\nhalf,1,\nstable,,0"), "--csv", "-",
        ];
        string[][] rows =
            [.. Run.Command([.. study, "--quality", "chemical"]).Succeeded().Output.Trim().Split('\n').Select(row => row.Split(','))];
        int column = Array.IndexOf(rows[0], "lowest_quality (mg/L)");

        Assert.DoesNotContain("quality", Run.Command(study).Succeeded().Output, StringComparison.Ordinal);
        Assert.Equal(Residual / 2, double.Parse(rows[1][column], System.Globalization.CultureInfo.InvariantCulture), 1e-4);
        Assert.Equal("2", rows[2][column]);
    }

    [Fact]
    public void AChangedCoefficientIsSavedInTheFilesOwnUnit()
    {
        Network feet = InpFile.Parse(Inp.Text($"{Chlorine}[OPTIONS]|UNITS GPM")).With("links.P.wall_coefficient", -2.0);

        Assert.Equal(-2 * 0.3048, feet.Quality.PipeWall["P"], 1e-12);
        Assert.Matches(@"WALL\s+P\s+-2\s", Inp.Written(feet));
    }

    [Fact]
    public void TheReportHasTheFiguresAMapAndTheBalance()
    {
        using var folder = new TempFolder();
        Solve(Chlorine.Replace("Chlorine", "<b>Cl", StringComparison.Ordinal), "--report", folder.PathOf("r.html"));
        string report = File.ReadAllText(folder.PathOf("r.html"));

        Assert.Contains("&lt;b&gt;Cl at customers", report, StringComparison.Ordinal);
        Assert.Contains("&lt;b&gt;Cl: the lowest at each junction", report, StringComparison.Ordinal);
        Assert.Contains("3.456 kg supplied", report, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>Cl", report, StringComparison.Ordinal);
    }

    [Fact]
    public void TheReportSaysHowToRunItAgainWithTheSameChoice() =>
        Assert.Contains("--quality age", Solve(Chlorine, "--quality", "age", "--report", "-").Output, StringComparison.Ordinal);

    // The branch takes in a trickle of water that changes every hour, and would not be flushed in years.
    [Fact]
    public void MemoryDoesNotGrowWithTheDuration()
    {
        var run = new Inp(
            $"{Days}[JUNCTIONS]|B 0 0.0001|[PIPES]|Q A B 1000 300 100|[PATTERNS]|dose 1 0|[SOURCES]|A SETPOINT 1 dose|"
            + "[OPTIONS]|QUALITY Salt|[TIMES]|DURATION 20000");
        run.At(5000);
        long before = GC.GetAllocatedBytesForCurrentThread();
        run.At(20000);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(run.Simulation.Summary.Quality!.Balance.ErrorShare, 0, 1e-6);
    }

    private static Run Solve(string lines, params string[] options) =>
        Run.WithInput(Inp.Text(lines), ["solve", "-", .. options]).Succeeded();

    private static double Last(JsonElement results, string group, string id) =>
        results.GetProperty(group).GetProperty(id).GetProperty("quality").EnumerateArray().Last().GetDouble();
}
