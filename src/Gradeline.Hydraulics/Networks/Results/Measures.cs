using Gradeline.Networks.WaterQuality;

namespace Gradeline.Networks;

/// <summary>
/// Everything that a solution says of a node or link. Each table, file, map and chart takes its columns from here, so a new measure
/// needs only its row. Rows go at the end, since the columns of CSV files keep their places.
/// </summary>
internal static class Measures
{
    public static readonly NetworkMeasure Head = new("head", ElementKind.Node, Dimension.Level, (run, node) =>
        run.State.IsCutOff[node] ? double.NaN : run.State.Head[node]);

    public static readonly NetworkMeasure Pressure = new("pressure", ElementKind.Node, Dimension.Pressure, (run, node) =>
        run.State.IsCutOff[node] ? double.NaN : run.State.Height(node) * run.State.Options.SpecificWeight);

    public static readonly NetworkMeasure Demand =
        new("demand", ElementKind.Node, Dimension.Flow, (run, node) => run.State.NetInflow[node]);

    public static readonly NetworkMeasure Level = new("level", ElementKind.Node, Dimension.Depth, (run, node) => run.State.Height(node))
    {
        IsOnlyOf = node => node is Tank,
    };

    public static readonly NetworkMeasure Flow = new("flow", ElementKind.Link, Dimension.Flow, (run, link) => run.State.Flow[link]);

    public static readonly NetworkMeasure Velocity = new("velocity", ElementKind.Link, Dimension.Velocity, (run, link) =>
        Math.Abs(run.State.Flow[link]) / run.State.Table.Area[link]);

    public static readonly NetworkMeasure HeadLoss =
        new("head_loss", ElementKind.Link, Dimension.Head, (run, link) => LossOf(run.State, link));

    public static readonly NetworkMeasure Status = new("status", ElementKind.Link, null, (run, link) => (double)run.State.Status[link])
    {
        Words = LinkProperties.Status.Words,
    };

    public static readonly NetworkMeasure Power =
        new("power", ElementKind.Link, Dimension.Power, PowerOf) { IsOnlyOf = link => link is Pump };

    /// <summary>Water quality has one key, and a row for each thing that may be followed, since each has a dimension of its own.</summary>
    public const string QualityKey = "quality";

    public static readonly NetworkMeasure[] All = Numbered(
    [
        Head, Pressure, Demand, Level, Flow, Velocity, HeadLoss, Status, Power,
        .. QualityRows(QualityKind.Age), .. QualityRows(QualityKind.Trace), .. QualityRows(QualityKind.Chemical),
    ]);

    /// <summary>Those that the nodes or the links of a network have. With no network, those that they have in every one.</summary>
    public static NetworkMeasure[] Of(ElementKind kind, Network? network = null) =>
        Array.FindAll(All, measure => measure.Of == kind && measure.IsIn(network));

    /// <summary>Those that every node or every link has, which are the columns of its table. Some layouts lead with another one.</summary>
    public static NetworkMeasure[] Columns(ElementKind kind, Network? network = null, NetworkMeasure? first = null) =>
        [.. Of(kind, network).Where(measure => measure.IsOnlyOf is null).OrderBy(measure => measure != first)];

    /// <summary>The water quality of a network's nodes or links; null if its runs follow none.</summary>
    public static NetworkMeasure? Quality(ElementKind kind, Network network) => Array.Find(Of(kind, network), row => row.Key == QualityKey);

    public static Dimension DimensionOf(QualityKind kind) => kind switch
    {
        QualityKind.Age => Dimension.Time,
        QualityKind.Trace => Dimension.Share,
        _ => Dimension.Concentration,
    };

    /// <summary>Such as "Water age", "Water from R1" or "Chlorine".</summary>
    public static string TitleOfQuality(Network network) => network.FollowedQuality switch
    {
        QualityKind.Age => "Water age",
        QualityKind.Trace => $"Water from {network.Quality.TracedNode}",
        _ => network.Quality.Chemical ?? "Chemical",
    };

    private static NetworkMeasure[] QualityRows(QualityKind kind) =>
    [
        new(QualityKey, ElementKind.Node, DimensionOf(kind), (run, node) => QualityRun.Of(run).AtNode(node)) { OnlyWith = kind },
        new(QualityKey, ElementKind.Link, DimensionOf(kind), (run, link) => QualityRun.Of(run).InLink(link)) { OnlyWith = kind },
    ];

    private static NetworkMeasure[] Numbered(NetworkMeasure[] rows)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row].Row = row;
        }

        return rows;
    }

    // Along the flow. A pump adds head, and so does a breaker valve that keeps its drop against a backward flow.
    private static double LossOf(NetworkState state, int link)
    {
        if (state.Status[link] == LinkStatus.Closed || state.TouchesCutOff(link))
        {
            return 0;
        }

        double drop = state.HeadDrop(link);
        if (state.Table.HasOwnCurve[link] && state.Table.Links[link] is Pump)
        {
            return drop;
        }

        return state.IsBreakerReversed(link) ? -drop : Math.Abs(drop);
    }

    // What a pump draws. It has no value where one that delivers has no efficiency.
    private static double PowerOf(NetworkRun run, int link) => PumpDraw.Of(run, link) switch
    {
        { Flow: 0 } => 0,
        { Efficiency: > 0 } duty => duty.WaterPower / duty.Efficiency,
        _ => double.NaN,
    };
}
