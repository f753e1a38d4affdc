using System.Xml.Linq;
using Gradeline.Formats;
using Gradeline.Reports;

namespace Gradeline.Tests.Reports;

public class MapTests
{
    private const string Chain = "[RESERVOIRS]\nR 50\n[JUNCTIONS]\nA 10 1\nB 30 1\nC 60 1\n"
        + "[PIPES]\nP R A 9 300 100\nQ B A 9 300 100\nS B C 9 300 100\n[OPTIONS]\nUnits LPS\n";

    [Theory]
    [InlineData(4)]
    [InlineData(24)]
    public void AGridWithNoCoordinatesIsLaidOutWithNoFolds(int side)
    {
        IEnumerable<int> nodes = Enumerable.Range(0, side * side);
        IEnumerable<string> pipes = nodes.Where(i => i % side > 0).Select(i => $"h{i} {i - 1} {i} 9 99 99")
            .Concat(nodes.Skip(side).Select(i => $"v{i} {i - side} {i} 9 99 99"));
        Network grid = InpFile.Parse($"[RESERVOIRS]\n0 50\n[JUNCTIONS]\n{string.Join('\n', nodes.Skip(1).Select(i => $"{i} 0"))}\n"
            + $"[PIPES]\n{string.Join('\n', pipes)}");
        Point[] places = NetworkLayout.Of(grid, TestContext.Current.CancellationToken);
        Point At(int i) => places[grid.NodeIndex($"{i}")];

        // Every cell turns the same way.
        Assert.Single(nodes.Skip(side).Where(i => i % side > 0)
            .Select(i => ((At(i - 1) - At(i)).Across, Up: At(i - side) - At(i)))
            .Select(cell => Math.Sign((cell.Across.X * cell.Up.X) + (cell.Across.Y * cell.Up.Y))).Distinct());
        Assert.Equal(places, NetworkLayout.Of(grid, TestContext.Current.CancellationToken));
    }

    [Fact]
    public void StatedCoordinatesAreKeptAndAMissingNodeGoesBetweenItsNeighbors()
    {
        Network network = InpFile.Parse(Chain + "[COORDINATES]\nR 0 0\nA 100 0\nC 300 0");
        Point[] places = NetworkLayout.Of(network, TestContext.Current.CancellationToken);
        Assert.Equal(new Point(100, 0), places[network.NodeIndex("A")]);
        Assert.InRange((places[network.NodeIndex("B")] - (200, 0)).Length, 0, 10);
    }

    [Theory]
    [InlineData("[COORDINATES]\nR 0 0\nA 0 0\nB 0 0\nC 0 0")]
    [InlineData("[JUNCTIONS]\nX 0\nY 0\n[PIPES]\nI X Y 9 99 99")]
    [InlineData("[JUNCTIONS]\nX 0\nY 0\n[PIPES]\nI X Y 9 99 99\n[COORDINATES]\nR 0 0\nA 1 0\nB 2 0\nC 3 0")]
    public void EveryNodeGetsAPlaceOfItsOwn(string more)
    {
        Point[] places = NetworkLayout.Of(InpFile.Parse(Chain + more), TestContext.Current.CancellationToken);
        Assert.All(places, place => Assert.True(place.IsFinite));
        Assert.Distinct(places);
    }

    [Fact]
    public void NorthIsUpAndNegativePressureHasTheDarkestColorToItself()
    {
        XElement svg = Written.ReportOf(Chain + "[COORDINATES]\nR 0 0\nA 0 10\nB 0 20\nC 0 30").Drawing("Pressure");
        XElement[] dots = [.. svg.All("path").Where(path => path.Attribute("stroke-linecap") is not null)];
        Point darkest = Assert.Single(ChartReader.Pixels(dots.Single(path => path.Attribute("stroke")!.Value == ColorScale.Warm[0])));
        Assert.Equal(dots.SelectMany(ChartReader.Pixels).Min(dot => dot.Y), darkest.Y);
        Assert.Contains("under 0", svg.Texts());
    }

    [Fact]
    public void ArrowsFollowTheFlowAndNotTheOrderOfALinksEnds()
    {
        XElement svg = Written.ReportOf(Chain + "[COORDINATES]\nR 0 0\nA 10 0\nB 20 0\nC 30 0").Drawing("Pressure");
        Point[][] arrows =
            [.. svg.All("path").Where(path => ColorScale.Cool.Contains(path.Attribute("fill")?.Value)).Select(ChartReader.Pixels)];
        Assert.Equal([true, true, true], arrows.Select(arrow => arrow[0].X > arrow[1].X));
    }

    [Fact]
    public void AMapTooLargeForValuesGivesIdsBesideTheirOwnNodesAndLinks()
    {
        const int Side = 8;
        int[] nodes = [.. Enumerable.Range(0, Side * Side)];
        IEnumerable<string> pipes = nodes.Where(i => i % Side > 0).Select(i => $"H{i} N{i - 1} N{i} 9 99 99")
            .Concat(nodes.Skip(Side).Select(i => $"V{i} N{i - Side} N{i} 9 99 99"));
        XElement page = Written.ReportOf(
            $"[RESERVOIRS]\nN0 50\n[JUNCTIONS]\n{string.Join('\n', nodes.Skip(1).Select(i => $"N{i} {i % 7} 1"))}\n"
            + $"[PIPES]\n{string.Join('\n', pipes)}\n[COORDINATES]\n{string.Join('\n', nodes.Select(i => $"N{i} {i % Side} {i / Side}"))}");
        XElement map = page.Drawing("Pressure");
        Point[] dots = [.. map.All("path").Where(path => path.Attribute("stroke-linecap") is not null).SelectMany(ChartReader.Pixels)];
        var corner = new Point(dots.Min(dot => dot.X), dots.Max(dot => dot.Y));
        double spacing = (dots.Max(dot => dot.X) - corner.X) / (Side - 1);
        XElement[] ids = [.. map.All("text").Where(text => text.Value is ['N', >= '1' and <= '9', ..])];

        // The lowest has a label of its own, and the reservoir's is not counted.
        Assert.Equal(nodes.Length - 2, ids.Length);
        Assert.All(ids, id =>
        {
            double column = Math.Round((id.Number("x") - corner.X) / spacing);
            double row = Math.Round((corner.Y - id.Number("y")) / spacing);
            Assert.Equal($"N{column + (Side * row)}", id.Value);
        });
        Assert.Equal(pipes.Count(), page.Drawing("Flow").Texts().Count(text => text is ['H' or 'V', >= '1' and <= '9', ..]));
        Assert.All(page.Drawings(), ReportTests.AssertLegible);
        Assert.Contains(page.All("figcaption"), caption => caption.Value.StartsWith("Figure 1, at full size", StringComparison.Ordinal));
    }

    [Fact]
    public void RampsChangeSteadilyInLightnessSoThatHueIsNotNeeded()
    {
        // Relative luminance, with gamma taken as 2.2, and then roughly CIE lightness.
        static double Lightness(string color) => 116 * Math.Cbrt(
            Convert.FromHexString(color[1..])
                .Zip((double[])[0.2126, 0.7152, 0.0722], (level, weight) => weight * Math.Pow(level / 255.0, 2.2)).Sum());
        foreach (string[] ramp in (string[][])[ColorScale.Warm, [.. Enumerable.Reverse(ColorScale.Cool)]])
        {
            Assert.All(ramp.Zip(ramp.Skip(1)), step => Assert.InRange(Lightness(step.Second) - Lightness(step.First), 10, 30));
        }
    }
}
