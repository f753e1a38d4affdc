using Gradeline.Networks;

namespace Gradeline.Reports;

/// <summary>What the report of a network says of its water quality.</summary>
internal static class QualityReport
{
    /// <summary>At each junction, the figure that people act on: its oldest water, its lowest residual, or its mean traced share.</summary>
    public static Drawing Map(MapPlan plan, Network network, QualitySummary summary)
    {
        var words = new QualityTables(network, summary);
        (string title, Func<int, double> value, (Extreme? Extreme, string Why) worst) = summary.Kind switch
        {
            QualityKind.Age =>
                ("the oldest at each junction", node => summary.ExtremeAt(node, isHighest: true).Value, (summary.Highest, "oldest")),
            QualityKind.Trace => ($"the mean share at each junction, {words.Window}", summary.MeanAt, (null, "")),
            _ => (
                $"the lowest at each junction, {words.Window}",
                (Func<int, double>)(node => summary.ExtremeAt(node, isHighest: false).Value),
                (summary.Lowest, "lowest")),
        };
        double[] values = [.. Enumerable.Range(0, network.Nodes.Length).Select(value)];
        var layer = new MapLayer(Glossary.Capital(QualityTables.NounOf(summary.Kind)), summary.Dimension, values)
        {
            IsWorstHigh = summary.Kind != QualityKind.Chemical,
            Missing = "no water passes",
            Notable = worst.Extreme is { } extreme ? (network.NodeIndex(extreme.Id), worst.Why) : null,
        };
        return new MapDrawing(plan) { Nodes = layer }.Draw($"{words.Title}: {title}");
    }

    /// <summary>What the answer rests on; nothing if the run follows no quality.</summary>
    public static string[] Assumptions(Network network) => network.FollowedQuality == QualityKind.None ? [] :
    [
        "Water moves through pipes without dispersion and mixes fully at junctions. Tanks and reactions follow the "
        + $"{References.EpanetQuality}.",
    ];

    /// <summary>The inputs of water quality, as names and values.</summary>
    public static IEnumerable<(string Name, string Value)> Inputs(Network network)
    {
        if (network.FollowedQuality == QualityKind.None)
        {
            yield break;
        }

        QualityInputs inputs = network.Quality;
        string[] tanks =
        [
            .. network.Nodes.OfType<Tank>().Where(tank => !tank.HoldsLevel)
                .GroupBy(tank => inputs.Mixing.GetValueOrDefault(tank.Id)?.Model ?? MixingModel.Complete, tank => tank.Id)
                .Select(alike => $"{Wording.List([.. alike])}: {Words(alike.Key)}"),
        ];
        if (tanks.Length > 0)
        {
            yield return ("Mixing in tanks", string.Join("; ", tanks));
        }

        if (inputs.Kind == QualityKind.Trace)
        {
            yield break;
        }

        string unit = inputs.Kind == QualityKind.Age ? "h" : inputs.ConcentrationUnit.Symbol;
        string[] initial =
            [.. inputs.Initial.Where(node => node.Value != 0).Select(node => $"{Figures.Format(node.Value)} {unit} at {node.Key}")];
        yield return ("Initial quality", initial.Length == 0 ? "zero everywhere" : Wording.List(initial));
        if (inputs.Kind == QualityKind.Chemical)
        {
            string[] sources = [.. inputs.Sources.Select(source => $"{Words(source.Value, unit)} at {source.Key}")];
            yield return ("Sources", sources.Length == 0 ? "none" : Wording.List(sources));
            yield return ("Reaction in the water", BulkReaction(inputs, unit));
            yield return ("Reaction at walls", WallReaction(inputs, network));
        }
    }

    private static string BulkReaction(QualityInputs inputs, string unit)
    {
        static string Order(double order) => order < 0 ? "Michaelis-Menten" : $"order {Figures.Format(order)}";

        string inTanks = inputs.TankOrder == inputs.BulkOrder ? "" : $" in pipes and {Order(inputs.TankOrder)} in tanks";
        string limit = inputs.LimitingPotential == 0 ? "" : $", limited at {Figures.Format(inputs.LimitingPotential)} {unit}";
        int own = inputs.PipeBulk.Count + inputs.TankBulk.Count;
        return $"{Figures.Format(inputs.Bulk)} a day, {Order(inputs.BulkOrder)}{inTanks}{limit}{OfTheirOwn(own)}";
    }

    private static string WallReaction(QualityInputs inputs, Network network)
    {
        double size = network.FileUnits.Wall(inputs.WallOrder);
        string length = network.FileUnits.Shown.For(Dimension.Length).Symbol;
        string unit = inputs.WallOrder == 0 ? $"on each {length}² a day, order 0" : $"{length} a day, order 1";
        string global = inputs.RoughnessCorrelation == 0
            ? $"{Figures.Format(inputs.Wall / size)} {unit}"
            : $"from each pipe's roughness, with a factor of {Figures.Format(inputs.RoughnessCorrelation / size)} {unit}";
        return global + OfTheirOwn(inputs.PipeWall.Count);
    }

    private static string OfTheirOwn(int count) => count == 0 ? "" : $"; {Wording.Count(count, "coefficient")} for single elements";

    private static string Words(MixingModel model) => model switch
    {
        MixingModel.Complete => "complete",
        MixingModel.TwoCompartments => "two compartments",
        MixingModel.FirstInFirstOut => "first in, first out",
        _ => "last in, first out",
    };

    private static string Words(QualitySource source, string unit)
    {
        string strength = Figures.Format(source.Strength);
        string words = source.Kind switch
        {
            SourceKind.Concentration => $"an inflow of {strength} {unit}",
            SourceKind.Mass => $"{strength} {unit.Split('/')[0]} a minute",
            SourceKind.Setpoint => $"a setpoint of {strength} {unit}",
            _ => $"a dose of {strength} {unit}",
        };
        return source.Pattern is null ? words : $"{words} by pattern {source.Pattern}";
    }
}
