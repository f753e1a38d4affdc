namespace Gradeline.Networks;

/// <summary>A network at one time, as tables for a reader.</summary>
internal static class NetworkTables
{
    private static readonly Column Type = new("type") { CellWords = Glossary.Choice };

    public static ResultTable Nodes(Network network, Snapshot at)
    {
        NetworkMeasure[] measures = Measures.Columns(ElementKind.Node, network, first: Measures.Demand);
        var table = new ResultTable(
            $"Nodes{When(network, at)}",
            [new("id"), Type, new("elevation", Dimension.Level), .. measures.Select(measure => measure.PlainColumn), new("state")]);
        foreach ((int i, Node node) in network.Nodes.Index())
        {
            // A reservoir's surface has no pressure to speak of.
            object? Cell(NetworkMeasure measure) => node is Reservoir && measure == Measures.Pressure ? null : measure.Cell(at[measure][i]);
            object? elevation = node is Reservoir ? null : node.PressureDatum;
            table.Add([node.Id, Kind(node), elevation, .. measures.Select(Cell), double.IsNaN(at.Heads[i]) ? "cut off" : null]);
        }

        return table;
    }

    public static ResultTable Links(Network network, Snapshot at)
    {
        NetworkMeasure[] measures = Measures.Columns(ElementKind.Link, network);
        var table = new ResultTable(
            $"Links{When(network, at)}",
            [new("id"), Type, new("from"), new("to"), .. PipeColumns.All, .. measures.Select(measure => measure.PlainColumn)]);
        foreach ((int i, Link link) in network.Links.Index())
        {
            IEnumerable<object> results = measures.Select(measure => measure.Cell(at[measure][i]));
            table.Add([link.Id, Kind(link), link.From, link.To, .. PipeColumns.Of(link, network), .. results]);
        }

        return table;
    }

    /// <summary>A table with no rows yet, for <see cref="AddExtremes"/>.</summary>
    public static ResultTable Extremes() => new(
        "At the chosen times",
        new("time"), new("demand", Dimension.Flow), new("lowest pressure", Dimension.Pressure), new("at"),
        new("highest pressure", Dimension.Pressure), new("at"), new("fastest", Dimension.Velocity), new("in pipe"));

    /// <summary>Adds a row for the time that a simulation has reached.</summary>
    public static void AddExtremes(ResultTable table, Simulation simulation)
    {
        RunSummary now = simulation.SummarizeInstant();
        Extreme?[] extremes = [now.LowestPressure, now.HighestPressure, now.HighestVelocity];
        IEnumerable<object?> cells = extremes.SelectMany(extreme => (object?[])[extreme?.Value, extreme?.Id]);
        table.Add([Timing.Show(now.Time), simulation.Results.TotalDemand(), .. cells]);
    }

    public static string Kind(NetworkElement element) => (element as Valve)?.Kind switch
    {
        ValveKind.Reducing => "prv",
        ValveKind.Sustaining => "psv",
        ValveKind.Breaking => "pbv",
        ValveKind.FlowControl => "fcv",
        ValveKind.Throttle => "tcv",
        ValveKind.General => "gpv",
        ValveKind.Positional => "pcv",
        _ => element.Noun,
    };

    private static string When(Network network, Snapshot at) => network.Timing.Duration > 0 ? $" at {Timing.Show(at.Time)}" : "";
}
