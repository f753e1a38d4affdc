using Gradeline.Networks;

namespace Gradeline.Reports;

/// <summary>Tank levels and quality, pump flows and demand over a run. Many lines are shared out among small charts.</summary>
internal sealed class TimeCharts(NetworkHistory history)
{
    private const int LinesToAChart = 4;
    private const int MostLines = 64;

    private static readonly Column Level = new("Level", Dimension.Depth);
    private static readonly Column Flow = new("Flow", Dimension.Flow);

    private readonly Network network = history.Network;

    // Times that were chosen say nothing of what happened between them.
    private bool SkipsTimes => !network.Timing.ControlsError
        && history.Demand.Zip(history.Demand.Skip(1)).Any(pair => pair.Second.Time - pair.First.Time > network.Timing.ReportStep);

    public IEnumerable<Drawing> All() => history.Demand.Count < 2 ? [] :
    [
        .. Charts("Tank levels", Level, history.Tanks.Select(tank => (network.Nodes[tank.Key].Id, Line(tank.Value)))),
        .. Charts(
            $"{Measures.TitleOfQuality(network)} in tanks",
            new Column(Glossary.Capital(QualityTables.NounOf(network.FollowedQuality)), Measures.DimensionOf(network.FollowedQuality)),
            history.TankQualities.Select(tank => (network.Nodes[tank.Key].Id, Line(tank.Value)))),
        .. Charts("Pump flows", Flow, history.Pumps.Select(pump => (network.Links[pump.Key].Id, Line(pump.Value)))),
        .. Charts("Total demand", Flow, [("all junctions", Line(history.Demand))]),
    ];

    private static List<Point> Line(List<(double Time, double Value)> series) => series.ConvertAll(sample => (Point)sample);

    // With more values than pixels, the least and greatest in each pixel look the same as all of them.
    private static IEnumerable<Point> Envelope(List<Point> values, int pixels) => values.Chunk(values.Count / pixels)
        .SelectMany(run => ((Point[])[run.MinBy(point => point.Y), run.MaxBy(point => point.Y)]).OrderBy(point => point.X));

    // In EPANET's steps a flow holds until the next solution.
    private static IEnumerable<Point> Stepped(List<Point> values) =>
        values.SelectMany((point, i) => i == 0 ? [point] : (Point[])[(point.X, values[i - 1].Y), point]);

    private IEnumerable<Drawing> Charts(string title, Column quantity, IEnumerable<(string Id, List<Point> Values)> all)
    {
        var lines = all.ToLookup(line => line.Values.Exists(point => Math.Abs(point.Y) > 1e-12));
        string[] idle = [.. lines[false].Select(line => line.Id)];
        int count = lines[true].Count();
        string note = (network.Timing.ControlsError ? $"At {history.Demand.Count} times." : "At report times.")
            + (idle.Length > 0 ? $" Always zero, and not drawn: {Wording.List(idle)}." : "")
            + (count > MostLines ? $" The first {MostLines} of {count} are drawn." : "");
        int charts = (count + LinesToAChart - 1) / LinesToAChart;
        return lines[true].Take(MostLines).Chunk(count == 0 ? 1 : (count + charts - 1) / charts)
            .Select((group, i) =>
                Draw(group, quantity, charts > 1 ? ChartSize.Half : new ChartSize(180)).Finish(title, i == 0 ? note : null));
    }

    private Chart Draw((string Id, List<Point> Values)[] lines, Column quantity, ChartSize size)
    {
        DisplayUnits units = network.Display;
        IEnumerable<double> heights = lines.SelectMany(line => line.Values).Select(point => Math.Max(0, point.Y)).Append(0);
        var chart = new Chart(
            Axis.Over(
                "Time from the start",
                Dimension.Time,
                units,
                [history.Demand[0].Time, history.Demand[^1].Time],
                spare: 0,
                ticks: size == ChartSize.Half ? 5 : 9),
            Axis.Over(quantity.Name, quantity.Dimension!, units, heights, ticks: 5),
            size,
            [.. lines.Select((line, i) => new Key(Lettering.Short(line.Id), Ink.Series(i)))]);
        int pixels = (int)chart.Area.Width;
        bool skips = SkipsTimes;
        bool holds = quantity == Flow && !skips && !network.Timing.ControlsError;
        foreach ((int i, (_, List<Point> values)) in lines.Index())
        {
            Pen pen = Ink.Series(i) with { Width = skips || values.Count > pixels / 2 ? 1 : 1.6 };
            IEnumerable<Point> line = holds ? Stepped(values) : values;
            chart.Line(values.Count > 2 * pixels ? Envelope(values, pixels) : line, pen);
            foreach (Point point in skips && values.Count < pixels ? values : [])
            {
                chart.Canvas.Dot(chart.At(point), 3.5, pen.Color);
            }
        }

        return chart;
    }
}
