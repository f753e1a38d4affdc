using System.Globalization;
using Gradeline.Tests.Networks;

namespace Gradeline.Tests.Epanet;

/// <summary>Water quality in EPANET's two files, against closed forms for one pipe.</summary>
public class QualityOutputTests
{
    // The pipe holds 25.13 m³ and passes 10 L/s.
    private const double Liters = 800 * Math.PI * 10;
    private const double Hours = Liters / 10 / 3600;

    private const string Day = $"{Inp.Main}[REPORT]|STATUS YES|NODES ALL|[TIMES]|DURATION 24|";

    [Fact]
    public void AgeIsInHours()
    {
        var files = new EpanetFiles($"{Day}[OPTIONS]|QUALITY AGE");

        Assert.Equal(2, files.Output.Options[0]);
        Assert.Equal(["AGE", "hrs"], files.Output.Chemical);
        Assert.Equal(Hours, files.Output["quality", "A", 24], 1e-4);
        Assert.Equal(Hours / 2, files.Output["link quality", "P", 24], 1e-4);
        Assert.Equal([0, 0, 0, 0], files.Output.Rates);
        Assert.Contains("  Water Quality Mass Balance (hrs)", files.Lines);
        Assert.Contains("  Mass Ratio:         1.00000", files.Lines);
    }

    [Fact]
    public void ATraceIsInPercentAndIsHeadedByItsNode()
    {
        var files = new EpanetFiles($"{Day}[OPTIONS]|QUALITY TRACE R");

        Assert.Equal([3, 2], files.Output.Options[..2]);
        Assert.Equal(0, files.Output["quality", "A"]);
        Assert.Equal(100, files.Output["quality", "A", 1], 1e-4);
        Assert.Contains("                     Demand      Head  Pressure    % from", files.Lines);
        Assert.Contains("  Node                  L/s         m    METERS         R", files.Lines);
    }

    [Theory]
    [InlineData("mg/L", "(mg)")]
    [InlineData("ug/L", "(ug)")]
    public void AChemicalIsInItsOwnUnitWithItsRates(string unit, string mass)
    {
        // It decays at 12 a day, and reports start halfway, when the pipe has long been steady.
        var files = new EpanetFiles(
            $"{Day}REPORT START 12|[OPTIONS]|QUALITY Chlorine {unit}|[SOURCES]|R CONCEN 2|[REACTIONS]|GLOBAL BULK -12");

        double atEnd = 2 * Math.Exp(-12 * Hours / 24);
        double mean = (2 - atEnd) / (12 * Hours / 24);
        OutputReader output = files.Output;
        Assert.Equal(["Chlorine", unit], output.Chemical);
        Cases.AssertClose(atEnd, output["quality", "A"], 2e-3);
        Cases.AssertClose(mean, output["link quality", "P"], 2e-3);
        Cases.AssertClose(12 * mean, output["reaction", "P"], 2e-3);
        Cases.AssertClose((2 - atEnd) * 36_000 / 2, output.Rates[0], 2e-3);
        Cases.AssertClose(2 * 36_000 / 2, output.Rates[3], 1e-5);
        Assert.Contains($"  Water Quality Mass Balance {mass}", files.Lines);
        Assert.Contains("  Mass Inflow:        1.72800e+06", files.Lines);
        string final = files.Lines.Single(line => line.StartsWith("  Final Mass:", StringComparison.Ordinal));
        Cases.AssertClose(mean * Liters, double.Parse(final[14..], CultureInfo.InvariantCulture), 2e-3);
    }

    [Fact]
    public void ASteadyRunHasTheInitialQuality()
    {
        OutputReader output = new EpanetFiles($"{Inp.Main}[OPTIONS]|QUALITY CHEMICAL|[QUALITY]|R 1|A 0.5").Output;

        Assert.Equal([1, 0.5, 0.5], [output["quality", "R"], output["quality", "A"], output["link quality", "P"]]);
    }
}
