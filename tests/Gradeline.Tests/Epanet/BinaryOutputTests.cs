using System.IO.Compression;
using System.Text;
using Gradeline.Formats;
using Gradeline.Tests.Networks;

namespace Gradeline.Tests.Epanet;

/// <summary>The binary output file of <c>gradeline epanet</c>, against EPANET's manual and closed forms.</summary>
public class BinaryOutputTests
{
    private const double Foot = 0.3048;

    // A draws 10, 20 and 60 L/s, through a pipe that is laid toward the reservoir.
    private const string Varying =
        "[JUNCTIONS]|A 0 10 D|[RESERVOIRS]|R 90|[PIPES]|P A R 800 200 100|[PATTERNS]|D 1 2 6|[TIMES]|DURATION 2|";

    [Fact]
    public void ThePrologNumbersTanksAndLinksInTheOrderOfTheFile()
    {
        OutputReader output = new EpanetFiles(
            "[TITLE]|One|Two|Three|Four|[TANKS]|T 50 5 0 9 10|[RESERVOIRS]|R 90|[JUNCTIONS]|A 3 1|B 4 1|"
            + "[VALVES]|V A B 150 TCV 5|[PUMPS]|U R A POWER 1|[PIPES]|P B T 800 200 100|C R A 700 250 100 0 CV|"
            + "[TIMES]|DURATION 3|REPORT START 1|REPORT TIMESTEP 0:30|[OPTIONS]|PRESSURE KPA").Output;

        Assert.Equal([4, 2, 4, 1, 1], output.Counts);
        Assert.Equal([0, 0, 5, 1, 0], output.Options);
        Assert.Equal([3600, 1800, 10800], output.Times);
        Assert.Equal(["One", "Two", "Three"], output.Titles);
        Assert.EndsWith("in.inp", output.FileNames[0], StringComparison.Ordinal);
        Assert.Equal(["A", "B", "T", "R"], output.NodeIds);
        Assert.Equal(["V", "U", "P", "C"], output.LinkIds);
        Assert.Equal([1, 4, 2, 4], output.Starts);
        Assert.Equal([2, 1, 3, 1], output.Ends);
        Assert.Equal([7, 2, 1, 0], output.Types);
        Assert.Equal([3, 4], output.TankNodes);
        Assert.Equal([(float)(Inp.TankArea / Foot / Foot), 0], output.Areas);
        Assert.Equal([3, 4, 50, 90], output.Elevations);
        Assert.Equal([0, 0, 800, 700], output.Lengths);
        Assert.Equal([150, 0, 200, 250], output.Diameters);
        Assert.Equal(5, output.PeriodCount);
    }

    [Theory]
    [InlineData("LPS", 1e-3, 1, 1e-3, "METERS", 1, 2)]
    [InlineData("CMH", 1 / 3600.0, 1, 1e-3, "BAR", 0.4333 * 0.0689476 / Foot, 3)]
    [InlineData("GPM", 6.30902e-5, Foot, 0.0254, "PSI", 0.4333 / Foot, 0)]
    [InlineData("CFS", Foot * Foot * Foot, Foot, 0.0254, "FEET", 1 / Foot, 4)]
    public void APipeHasItsClosedFormInTheFilesUnits(
        string flows, double flow, double length, double diameter, string pressures, double perMeter, int code)
    {
        string nodes = FormattableString.Invariant($"[JUNCTIONS]|A {5 / length} {0.03 / flow}|[RESERVOIRS]|R {90 / length}");
        string pipe = FormattableString.Invariant($"[PIPES]|P A R {800 / length} {0.2 / diameter} 100");
        OutputReader output = new EpanetFiles($"UNITS {flows}|PRESSURE {pressures}|{nodes}|{pipe}").Output;

        double loss = Inp.Loss(0.03);
        double velocity = 0.03 / (Math.PI * 0.01);
        Assert.Equal(code, output.Options[3]);
        Near(0.03 / flow, output["demand", "A"]);
        Near(-0.03 / flow, output["demand", "R"]);
        Near((90 - loss) / length, output["head", "A"]);
        Near((85 - loss) * perMeter, output["pressure", "A"]);
        Near(-0.03 / flow, output["flow", "P"]);
        Near(velocity / length, output["velocity", "P"]);
        Near(1000 * loss / 800, output["headloss", "P"]);
        Near(loss / 800 * 0.2 * 2 * 32.2 * Foot / (velocity * velocity), output["friction", "P"]);
        Assert.Equal(100, output["setting", "P"]);
    }

    [Theory]
    [InlineData("[PIPES]|X A B 800 200 100", 3, 100)]
    [InlineData("[PIPES]|X A B 800 200 100 0 CLOSED", 2, 100)]
    [InlineData("[PIPES]|X B A 800 200 100 0 CV", 2, 100)]
    [InlineData("[TANKS]|T 0 9 0 9 10|[PIPES]|X A T 800 200 100", 1, 100)]
    [InlineData("[PUMPS]|X B A HEAD C SPEED 0.9|[CURVES]|C 10 5", 0, 0.9)]
    [InlineData("[PUMPS]|X B A HEAD C|[CURVES]|C 10 5|[STATUS]|X CLOSED", 2, 0)]
    [InlineData("[VALVES]|X A B 200 PRV 30", 4, 30)]
    [InlineData("[VALVES]|X A B 200 PRV 95", 3, 95)]
    [InlineData("[VALVES]|X A B 200 PRV 10", 2, 10)]
    [InlineData("[VALVES]|X A B 200 PRV 30|[STATUS]|X OPEN", 3, 0)]
    [InlineData("[VALVES]|X A B 200 FCV 7", 4, 7)]
    [InlineData("[VALVES]|X A B 200 FCV 700", 6, 700)]
    public void ALinkHasTheManualsCodeAndItsSetting(string link, int status, double setting)
    {
        OutputReader output = new EpanetFiles($"{Inp.Main}[JUNCTIONS]|B 0 0|[RESERVOIRS]|S 20|[PIPES]|Q B S 800 200 100|{link}").Output;

        Assert.Equal(status, output["status", "X"]);
        Assert.Equal(setting, output["setting", "X"], 1e-5);
    }

    [Fact]
    public void APumpThatRunsHalfTheTimeHasItsEnergyAndItsGainAsANegativeLoss()
    {
        OutputReader output = new EpanetFiles(
            $"{EpanetFiles.Pumped}[TIMES]|DURATION 12|[CONTROLS]|LINK U CLOSED AT TIME 6|"
            + "[ENERGY]|GLOBAL EFFIC 80|GLOBAL PRICE 0.25|DEMAND CHARGE 3").Output;

        double kilowatts = 9.802 * 0.02 * 40 / 0.8;
        Near(-40, output["headloss", "U"]);
        Assert.Equal(0, output["velocity", "U"]);
        Assert.All(
            output.Pumps["U"].Zip([50, 80, kilowatts / 72, kilowatts, kilowatts, kilowatts * 12 * 0.25]),
            pair => Near(pair.Second, pair.First));
        Near(3 * kilowatts, output.DemandCharge);
    }

    [Fact]
    public void APumpThatIsOnCountsAsUsedWhileNothingIsDrawn()
    {
        OutputReader output = new EpanetFiles($"{EpanetFiles.Pumped}[PATTERNS]|1 1 0|[TIMES]|DURATION 2").Output;

        Near(100, output.Pumps["U"][0]);
        Near(output.Pumps["U"][4] / 2, output.Pumps["U"][3]);
    }

    [Fact]
    public void ASteadySolutionsEnergyIsThatOfAWholeDay()
    {
        OutputReader output = new EpanetFiles($"{EpanetFiles.Pumped}[ENERGY]|GLOBAL PRICE 1|DEMAND CHARGE 2").Output;

        double kilowatts = 9.802 * 0.02 * 40 / 0.75;
        Near(100, output.Pumps["U"][0]);
        Near(24 * kilowatts, output.Pumps["U"][5]);
        Near(2 * kilowatts, output.DemandCharge);
    }

    [Theory]
    [InlineData("AVERAGED", 1, 30, 3)]
    [InlineData("MINIMUM", 2, 10, 3)]
    [InlineData("MAXIMUM", 3, 60, 3)]
    [InlineData("RANGE", 4, 50, 2)]
    public void AStatisticIsOnePeriodAndTakesAFlowByItsSize(string name, int code, double flow, int status)
    {
        OutputReader output = new EpanetFiles($"{Varying}STATISTIC {name}").Output;

        Assert.Equal(1, output.PeriodCount);
        Assert.Equal(code, output.Options[4]);
        Near(flow, output["flow", "P"]);
        Assert.Equal(status, output["status", "P"]);
    }

    [Theory]
    [InlineData("NONE", 1, true)]
    [InlineData("AVERAGED", 0, true)]
    [InlineData("MINIMUM", 0, true)]
    [InlineData("RANGE", 0, true)]
    [InlineData("MAXIMUM", 0, false)]
    public void AHeadThatDoesNotExistIsMarkedAsMissing(string statistic, int period, bool isMissing)
    {
        OutputReader output = new EpanetFiles($"{Varying}STATISTIC {statistic}|[CONTROLS]|LINK P CLOSED AT TIME 1").Output;

        Near(isMissing ? -1e10 : 90 - Inp.Loss(0.01), output["head", "A", period]);
        Near(isMissing ? -1e10 : 90 - Inp.Loss(0.01), output["pressure", "A", period]);
        Assert.Equal(6, output.WarningFlag);
    }

    [Theory]
    [InlineData("utf-8", "utf-8")]
    [InlineData("utf-16", "utf-8")]
    [InlineData("iso-8859-1", "iso-8859-1")]
    public void AnIdKeepsTheBytesOfTheFile(string saved, string expected)
    {
        string text = Inp.Text("[JUNCTIONS]|Müller 0 10|[RESERVOIRS]|R 90|[PIPES]|P R Müller 800 200 100|[REPORT]|NODES Müller");
        var files = new EpanetFiles(Encoding.GetEncoding(saved).GetBytes(text));

        string id = Encoding.Latin1.GetString(Encoding.GetEncoding(expected).GetBytes("Müller"));
        Assert.Equal(id, files.Output.NodeIds[0]);
        Assert.Contains($"\n  {id,-15}     10.00", files.Report, StringComparison.Ordinal);
    }

    [Fact]
    public void ALongIdIsCutBetweenLettersWithAWarning()
    {
        var files = new EpanetFiles($"{Inp.Main}{new string('é', 20)} R A 800 200 100");

        Assert.Equal(new string('é', 15), Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(files.Output.LinkIds[1])));
        Assert.Contains("first 31 bytes", files.Run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void TheLibraryWritesAnEditedNetworkEvenToAStreamThatCannotSeek()
    {
        Network network = InpFile.Parse(Inp.Text($"{Varying}[REPORT]|LINKS ALL")).WithDemandMultiplier(0.5);
        using var report = new MemoryStream();
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            Assert.Empty(ResultFile.WriteEpanet(network, report, packer, TestContext.Current.CancellationToken));
        }

        packed.Position = 0;
        using var unpacker = new GZipStream(packed, CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        unpacker.CopyTo(bytes);
        Near(-30, new OutputReader(bytes.ToArray())["flow", "P", 2]);
        Assert.Contains("  P                  -30.00", Encoding.Latin1.GetString(report.ToArray()), StringComparison.Ordinal);
    }

    private static void Near(double expected, double actual) => Assert.Equal(expected, actual, 2e-4 * Math.Abs(expected));
}
