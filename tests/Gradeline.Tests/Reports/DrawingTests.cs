using System.Xml.Linq;
using Gradeline.Reports;

namespace Gradeline.Tests.Reports;

/// <summary>What is read off each drawing agrees with a closed form, to about a third of a pixel.</summary>
public class DrawingTests
{
    // With f L/D = 4 in each pipe and the jet's own velocity head, 9 m of head gives a velocity head of 1 m.
    private const string Siphon = """
        pipeline:
          flow: unknown
          path:
            - {type: reservoir, id: tank, level: 9 m, elevation: 6 m}
            - {type: pipe, length: 20 m, diameter: 100 mm, friction_factor: 0.02}
            - {type: point, id: crest, elevation: 10 m}
            - {type: pipe, length: 20 m, diameter: 100 mm, friction_factor: 0.02}
            - {type: jet, elevation: 0 m}
        """;

    [Fact]
    public void GradeLinesFallByFrictionAndLieAVelocityHeadApart()
    {
        var chart = new ChartReader(Written.ReportOf(Siphon).Drawing("Energy"));
        Assert.Equal(7, ChartReader.At(chart.Line(Ink.Red), 10), 0.02);
        Assert.Equal(3, ChartReader.At(chart.Line(Ink.Red), 30), 0.02);
        Assert.Equal(2, ChartReader.At(chart.Line(Ink.Blue), 30), 0.02);
    }

    [Fact]
    public void SuctionIsShadedJustWhereThePipeIsAboveTheHydraulicGradeLine()
    {
        // The pipe, 6 + x/5, passes the line, 8 − x/5, at 5 m, and meets it again at the jet. The crest is 6 m above it.
        XElement svg = Written.ReportOf(Siphon).Drawing("Energy");
        Point[] shaded =
        [
            .. svg.All("path")
            .Where(path => path.Attribute("fill")?.Value == Ink.Caution)
            .Skip(1)
            .SelectMany(new ChartReader(svg).Read),
        ];
        Assert.Equal(5, shaded.Min(point => point.X), 0.1);
        Assert.Equal(40, shaded.Max(point => point.X), 0.1);
        Assert.Contains("crest: −58.73 kPa", svg.Texts());
    }

    [Fact]
    public void PumpAndSystemCurvesCrossAtTheMarkedPoint()
    {
        // In L/s the pump gives 40 − Q²/250 m, and the lift of 30 m has no friction: they meet at 50 L/s.
        var chart = new ChartReader(Written.ReportOf("""
            pipeline:
              flow: unknown
              path:
                - {type: reservoir, level: 0 m}
                - {type: pump, curve: [[0 L/s, 40 m], [25 L/s, 37.5 m], [100 L/s, 0 m]]}
                - {type: pipe, length: 10 m, diameter: 200 mm, friction_factor: 0}
                - {type: reservoir, level: 30 m}
            """).Drawing("Pump"));
        Assert.Equal(50, chart.Mark.X, 0.1);
        Assert.Equal(30, chart.Mark.Y, 0.1);
        Assert.Equal(30, ChartReader.At(chart.Line(Ink.Red), 10), 0.1);
    }

    [Fact]
    public void ALaminarPipeLiesOnTheMoodyChartsLaminarLine()
    {
        XElement svg = Written.ReportOf("""
            fluid: {density: 1000 kg/m3, viscosity: 1e-4 m2/s}
            pipeline:
              velocity: 1 m/s
              path:
                - {type: reservoir, level: unknown}
                - {type: pipe, length: 10 m, diameter: 100 mm, roughness: 0 mm}
                - {type: reservoir, level: 0 m}
            """).Drawing("Moody");
        XElement dot = svg.All("circle").Single();
        double Tick(string label, string axis) =>
            svg.All("text").First(text => text.Value == label).Number(axis) - (axis == "y" ? 3.85 : 0);
        Assert.Equal(Tick("10³", "x"), dot.Number("cx"), 0.2);
        Assert.Equal(
            0.064, 0.01 * Math.Pow(10, (dot.Number("cy") - Tick("0.01", "y")) / (Tick("0.1", "y") - Tick("0.01", "y"))), 2e-4);
    }

    [Fact]
    public void AMetersRatingGrowsAsTheSquareOfItsFlow()
    {
        XElement svg = Written.ReportOf(
            "meter: {type: venturi, diameter: 200 mm, throat: 100 mm, coefficient: 0.98, flow: 40 L/s, differential: unknown}")
            .Drawing("Rating");
        var chart = new ChartReader(svg);
        double differential = 998.2 / 2 * (1 - 0.0625) * Math.Pow(0.04 / (0.98 * Math.PI * 0.0025), 2) / 1000;
        Assert.Equal(differential, chart.Mark.Y, 0.03);
        Assert.Equal(differential / 4, ChartReader.At(chart.Line(Ink.Blue), 20), 0.03);
        Assert.Contains("Flow (L/s)", svg.Texts());
        Assert.Contains("Differential pressure (kPa)", svg.Texts());
    }

    [Fact]
    public void ASweepMarksTheCaseOnItsCurve()
    {
        // The flow goes as the root of the level: √(2g) × area is 34.78 L/s at 9 m.
        string output = Run.WithInput(Siphon, "sweep", "-", "--vary", "tank.level=7m..16m", "--steps", "10", "--plot", "-")
            .Succeeded().Output;
        var chart = new ChartReader(XElement.Parse(output));
        Assert.Equal(9, chart.Mark.X, 0.01);
        Assert.Equal(34.78, chart.Mark.Y, 0.03);
        Assert.Equal(34.78 * 4 / 3, chart.Line(Ink.Blue)[^1].Y, 0.03);
    }

    [Fact]
    public void ASectionAndItsEnergyCurveShowTheCriticalDepthOfARectangle()
    {
        // q² = g, so the critical depth is 1 m and the least energy 1.5 m.
        XElement page =
            Written.ReportOf("gravity: 9 m/s2\nchannel: {section: {type: rectangle, width: 2 m}, flow: 6 m3/s, depth: 2 m}");
        var section = new ChartReader(page.Drawing("Cross-section"));
        Point[] water = section.Line(Ink.Blue);
        Assert.Equal(2, water[0].Y, 0.01);
        Assert.Equal(2, water[^1].X - water[0].X, 0.01);
        Assert.Equal(1, section.Line(Ink.Black)[0].Y, 0.01);

        Point nose = new ChartReader(page.Drawing("Specific energy")).Line(Ink.Blue).MinBy(point => point.X);
        Assert.Equal(1.5, nose.X, 0.01);
        Assert.Equal(1, nose.Y, 0.03);
    }

    [Fact]
    public void AProfileNamesItsCurvesAndItsJump()
    {
        XElement svg = Written.ReportOf("""
            profile:
              flow: 10 m3/s
              upstream: 0.4 m
              downstream: 2.5 m
              reaches: [{section: {type: rectangle, width: 4 m}, manning: 0.014, slope: 0.0015, length: 1000 m}]
            """).Drawing("Water surface");
        Assert.Equal(
            ["M3", "jump", "M1"], svg.Texts().Select(text => text.Split(' ')[0]).Where(word => word is "M1" or "M3" or "jump"));
        Point[] water = new ChartReader(svg).Line(Ink.Blue);
        Assert.Equal(1.5 + 0.4, water[0].Y, 0.01);
        Assert.Equal(2.5, water[^1].Y, 0.01);
    }

    [Fact]
    public void ATankFallsAtItsOutflowOverItsArea()
    {
        // 10 L/s from a tank 10 m across is 0.458 m an hour.
        XElement page = Written.ReportOf(
            "[JUNCTIONS]\nJ 0 10\n[TANKS]\nT 20 5 0 6 10\n[PIPES]\nP T J 100 200 100\n[TIMES]\nDuration 6\n[OPTIONS]\nUnits LPS");
        Assert.Equal(
            5 - (4 * 36 / (25 * Math.PI)), ChartReader.At(new ChartReader(page.Drawing("Tank levels")).Line(Ink.Blue), 4), 0.02);
    }

    [Theory]
    [InlineData(12)]
    [InlineData(120)]
    public void ManyFittingsKeepTheirLabelsApartAndTheLargestIsAlwaysNamed(int count)
    {
        IEnumerable<string> path = Enumerable.Range(1, count).Select(i =>
            $"{{type: pipe, length: {i % 3 * 40 + 1} m, diameter: 100 mm, roughness: 0.1 mm}}, {{type: loss, id: fitting{i}, k: {i}}}");
        string all = string.Join(", ", path.Prepend("{type: reservoir, level: unknown}").Append("{type: reservoir, level: 0 m}"));
        XElement svg = Written.ReportOf($"pipeline: {{flow: 5 L/s, path: [{all}]}}").Drawing("Energy");
        ReportTests.AssertLegible(svg);
        Assert.Contains(svg.Texts(), text => text.StartsWith($"fitting{count} ", StringComparison.Ordinal));
    }
}
