using System.Globalization;
using Gradeline.Formats;
using Gradeline.Tests.Networks;

namespace Gradeline.Tests.Epanet;

/// <summary>The text report of <c>gradeline epanet</c>. Each layout here is that of EPANET 2.3.5's report.</summary>
public class TextReportTests
{
    // P loses 0.85 m. B is 60 m up a dead end.
    private const string Branch = $"{Inp.Main}[JUNCTIONS]|B 60 0|[PIPES]|Q A B 100 200 100|[REPORT]|";

    [Fact]
    public void TheTablesHaveEpanetsColumnsAndBlankLines()
    {
        string[] expected =
        [
            "   ",
            "  Node Results:",
            "  ----------------------------------------------",
            "                     Demand      Head  Pressure",
            "  Node                  L/s         m    METERS",
            "  ----------------------------------------------",
            "  A                   10.00     89.15     89.15",
            "  R                  -10.00     90.00      0.00  Reservoir",
            "   ",
            "   ",
            "  Link Results:",
            "  ----------------------------------------------",
            "                       Flow  Velocity  Headloss",
            "  Link                  L/s       m/s    /1000m",
            "  ----------------------------------------------",
            "  P                   10.00      0.32      1.06",
            "   ",
        ];

        Assert.Equal(expected, new EpanetFiles($"{Inp.Main}[REPORT]|NODES ALL|LINKS ALL").Lines[^expected.Length..]);
    }

    [Theory]
    [InlineData("NODES ALL", "A B R")]
    [InlineData("NODES R|NODES B", "B R")]
    [InlineData("NODES ALL|NODES B", "B")]
    [InlineData("NODES B|NODES ALL", "A B R")]
    [InlineData("NODES B|NODES NONE|LINKS Q", "Q")]
    [InlineData("NODES ALL|PRESSURE BELOW 40", "B R")]
    [InlineData("NODES ALL|PRESSURE BELOW 40|ELEVATION BELOW 60", "B")]
    [InlineData("LINKS ALL|VELOCITY ABOVE 0.1", "P")]
    [InlineData("LINKS ALL|LENGTH BELOW 100", "Q")]
    [InlineData("NODES ALL|DEMAND NO|HEAD NO|PRESSURE NO", "")]
    public void TheRowsAreThoseAskedFor(string request, string ids)
    {
        IEnumerable<string> rows = new EpanetFiles(Branch + request).Lines.Where(line => line is [' ', ' ', >= 'A' and <= 'Z', ' ', ..]);

        Assert.Equal(ids, string.Join(' ', rows.Select(row => row[2])));
    }

    [Theory]
    [InlineData("NODES A|ELEVATION YES|HEAD PRECISION 0|DEMAND NO", "  A                    0.00        89     89.15")]
    [InlineData("LINKS P|HEADLOSS NO|VELOCITY NO|F-FACTOR YES|STATE YES", "  P                   10.00      open     0.041")]
    [InlineData("LINKS P|headloss precision 1|diameter yes|flow no", "  P                  200.00      0.32       1.1")]
    public void TheColumnsAreThoseAskedFor(string request, string row) => Assert.Contains(row, new EpanetFiles(Branch + request).Lines);

    [Theory]
    [InlineData("NODES A Z", "does not exist")]
    [InlineData("PRESURE YES", "\"PRESURE\" is not one of its keywords")]
    [InlineData("PAGE 300", "from 0 to 255")]
    [InlineData("HEAD PRECISION 99", "from 0 to 9")]
    [InlineData("HEAD BELOW", "and a number")]
    [InlineData("STATUS", "value is missing")]
    [InlineData("ENERGY PLEASE", "YES or NO")]
    [InlineData("[TIMES]|STATISTIC MEDIAN", "STATISTIC must be")]
    [InlineData("[OPTIONS]|HYDRAULICS SAVE town.hyd", "no hydraulics file")]
    public void ALineThatCannotBeObeyedIsWarnedOfAndTheRunGoesOn(string request, string words)
    {
        var files = new EpanetFiles(Branch + request);

        Assert.Contains(words, files.Run.Succeeded().Output, StringComparison.Ordinal);
        Assert.Equal(1, files.Output.PeriodCount);
    }

    [Fact]
    public void TheSummaryRepeatsTheFileUnlessItIsTurnedOff()
    {
        string[] lines =
            new EpanetFiles($"{Branch}LINKS P|FLOW ABOVE 5|[OPTIONS]|TRIALS 40|[TIMES]|DURATION 2|HYDRAULIC TIMESTEP 0:15").Lines;

        Assert.Contains("      Number of Junctions................ 2", lines);
        Assert.Contains("      Maximum Trials .................... 40", lines);
        Assert.Contains("      Total Duration .................... 120.00 min", lines);
        Assert.Contains("         Selected Links", lines);
        Assert.Contains("         with Flow above 5.00 L/s", lines);
        Assert.DoesNotContain("Number of", new EpanetFiles($"{Branch}SUMMARY NO").Report, StringComparison.Ordinal);
    }

    [Fact]
    public void TheStatusTellsWhatControlsRulesAndTanksDid()
    {
        // The tank gives 10 L/s, and so falls 0.5 m in 3,927 s.
        string[] lines = new EpanetFiles(
            "[JUNCTIONS]|A 0 10|[RESERVOIRS]|R 90|[TANKS]|T 20 5 0 9 10|[PIPES]|P R A 800 200 100 0 CLOSED|Q T A 800 200 100|"
            + "[CONTROLS]|LINK P OPEN IF NODE T BELOW 4.5|LINK Q CLOSED AT TIME 2|"
            + "[RULES]|RULE Late|IF SYSTEM TIME >= 3|THEN PIPE Q STATUS IS OPEN|[TIMES]|DURATION 4|[REPORT]|STATUS YES").Lines;

        Assert.Contains("     0:00:00: Tank T is emptying at 5.00 m", lines);
        Assert.Contains("     0:00:00: Reservoir R is closed", lines);
        Assert.Single(lines, "     1:05:27: Pipe P changed by Tank T control");
        Assert.Contains("     1:05:27: Pipe P changed from closed to open", lines);
        Assert.Contains("     1:05:27: Tank T is filling at 4.50 m", lines);
        Assert.Contains("     2:00:00: Pipe Q changed by timer control", lines);
        Assert.Contains("     3:00:00: Pipe Q changed by rule Late", lines);
        Assert.Contains("  Consumer Demand:         10.000", lines);
        Assert.Contains("  Flow Ratio:               1.000", lines);
    }

    [Fact]
    public void TheFlowBalanceTellsEmittersFromDemandsAndReservoirs()
    {
        // The valve holds B at 25 m, where its emitter passes 2·√25, and the other passes 3 L/s to a lower reservoir.
        string[] lines = new EpanetFiles(
            $"{Inp.Main}[JUNCTIONS]|B 0 0|[RESERVOIRS]|S 10|[VALVES]|V A B 200 PRV 25|W A S 200 FCV 3|[EMITTERS]|B 2|"
            + "[TIMES]|DURATION 2|[REPORT]|STATUS YES").Lines;

        Assert.Contains("  Total Inflow:            23.000", lines);
        Assert.Contains("  Consumer Demand:         10.000", lines);
        Assert.Contains("  Emitter Flow:            10.000", lines);
        Assert.Contains("  Leakage Flow:             0.000", lines);
    }

    [Fact]
    public void TheStatusSaysHowFarPressureDrivenDemandsFellShort()
    {
        // At a quarter of the required pressure it draws half.
        var files = new EpanetFiles(
            "DEMAND MODEL PDA|REQUIRED PRESSURE 40|[JUNCTIONS]|A 0 10|[RESERVOIRS]|R 10|[PIPES]|P R A 1 2000 100|[REPORT]|STATUS YES");

        Assert.Contains("              1 node had its demand reduced by a total of 50.00%", files.Lines);
    }

    [Fact]
    public void TheEnergyTableAddsTheDemandCharge()
    {
        string[] lines = new EpanetFiles($"{EpanetFiles.Pumped}[ENERGY]|GLOBAL EFFIC 80|DEMAND CHARGE 10|[REPORT]|ENERGY YES").Lines;

        Assert.Contains("  Pump      Factor Effic.       /m3        Kw        Kw      /day", lines);
        Assert.Contains("  U         100.00  80.00      0.14      9.80      9.80      0.00", lines);
        Assert.Contains("                                         Total Cost:        98.02", lines);
    }

    [Theory]
    [InlineData("[JUNCTIONS]|B 95 1|[PIPES]|Q A B 100 200 100", 6, "Negative pressures at 0:00:00 hrs.")]
    [InlineData("[JUNCTIONS]|B 0 1|[PIPES]|Q A B 100 200 100 0 CLOSED", 6, "Node B disconnected at 0:00:00 hrs")]
    [InlineData("[JUNCTIONS]|B 0 1|[PIPES]|Q A B 100 200 100 0 CLOSED", 6, "System disconnected because of Link Q")]
    [InlineData("[JUNCTIONS]|B 0 1|[VALVES]|V A B 200 FCV 5", 5, "FCV V open but cannot deliver flow at 0:00:00 hrs.")]
    [InlineData("[RESERVOIRS]|S 0|[PUMPS]|U S A HEAD C|[CURVES]|C 9 9", 4, "Pump U closed because cannot deliver head at 0:00:00 hrs.")]
    [InlineData("[RESERVOIRS]|S 0|[PUMPS]|U A S HEAD C|[CURVES]|C 9 9", 4, "Pump U open but exceeds maximum flow at 0:00:00 hrs.")]
    public void AWarningHasEpanetsWordsAndFlagAndCanBeSilenced(string more, int flag, string words)
    {
        var files = new EpanetFiles(Inp.Main + more);
        var silent = new EpanetFiles($"{Inp.Main}{more}|[REPORT]|MESSAGES NO");

        Assert.Contains($"  WARNING: {words}", files.Lines);
        Assert.Contains("... EPANET ran with warnings", files.Run.Succeeded().Output, StringComparison.Ordinal);
        Assert.DoesNotContain("WARNING", silent.Report, StringComparison.Ordinal);
        Assert.Equal([flag, flag], [files.Output.WarningFlag, silent.Output.WarningFlag]);
    }

    [Fact]
    public void ATableThatOverrunsItsPageIsHeadedAgainAndLosesNoRow()
    {
        string many = string.Concat(Enumerable.Range(0, 50).Select(i => $"X{i} R A 800 200 100|"));
        string report = new EpanetFiles($"{Inp.Main}{many}[TITLE]|Town|[REPORT]|SUMMARY NO|PAGE 30|LINKS ALL").Report;

        string[] pages = report.Split('\f');
        Assert.Equal(3, pages.Length);
        Assert.StartsWith($"\n  Page 2    {"Town",60}\n\n   \n  Link Results: (continued)\n", pages[1], StringComparison.Ordinal);
        Assert.Equal(50, report.Split('\n').Count(line => line.StartsWith("  X", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(0.125f, 2, "      0.12")]
    [InlineData(0.375f, 2, "      0.38")]
    [InlineData(-0.004f, 2, "      0.00")]
    [InlineData(-999999.5f, 9, "-999999.500000000")]
    [InlineData(1234567f, 2, "  1.23e+06")]
    [InlineData(-1e10f, 5, " -1.00e+10")]
    public void ACellIsWrittenAsPrintfWritesIt(float value, int decimals, string text) =>
        Assert.Equal(text, ReportNumber.Cell(value, decimals, new char[ReportNumber.MostLetters]).ToString());

    [Fact]
    public void ACellIsAlwaysWithinHalfOfItsLastPlace()
    {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            float value = (float)((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-4, 7)));
            int decimals = random.Next(7);
            ReadOnlySpan<char> cell = ReportNumber.Cell(value, decimals, new char[ReportNumber.MostLetters]);
            Assert.Equal(value, double.Parse(cell, CultureInfo.InvariantCulture), 0.5001 * Math.Pow(10, -decimals));
        }
    }
}
