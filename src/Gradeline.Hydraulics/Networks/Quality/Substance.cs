namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// What a run follows, as the one number that the water carries: a traced share, a concentration in the file's unit, or an age.
/// </summary>
/// <remarks>
/// An age is carried less the time of the run, which is minus the time at which the water was new. That number never changes in a
/// pipe and mixes like any other, so aging costs nothing and adds no error.
/// </remarks>
internal sealed class Substance
{
    // A value is followed to a share of itself plus this share of a typical one.
    private const double ShareOfTypical = 0.1;

    private readonly QualityInputs inputs;
    private readonly double floor;

    public Substance(Network network)
    {
        inputs = network.Quality;
        Kind = network.FollowedQuality;
        Drift = Kind == QualityKind.Age ? 1 : 0;
        UnitInSi = Kind == QualityKind.Chemical ? inputs.ConcentrationUnit.Factor : 1;
        double typical = Kind switch
        {
            QualityKind.Age => 10 * Timing.Hour,
            QualityKind.Trace => 1,
            _ => TypicalConcentration(network),
        };
        floor = ShareOfTypical * typical;
    }

    public QualityKind Kind { get; }

    /// <summary>What must be added to a carried number for each second of the run: 1 for age, and else 0.</summary>
    public double Drift { get; }

    /// <summary>The size in SI of the unit that is carried.</summary>
    public double UnitInSi { get; }

    /// <summary>Whether it is a chemical that no water has and nothing adds, so that there is nothing to follow.</summary>
    public bool IsAbsent => floor == 0;

    /// <summary>What a node has at the start. A reservoir keeps it.</summary>
    public double InitialAt(Node node) => Kind switch
    {
        QualityKind.Age => inputs.Initial.GetValueOrDefault(node.Id) * Timing.Hour,
        QualityKind.Trace => node.Id == inputs.TracedNode ? 1 : 0,
        _ => inputs.Initial.GetValueOrDefault(node.Id),
    };

    /// <summary>A carried number as the quality that it stands for at a time, in SI.</summary>
    public double InSi(double carried, double time) => Math.Max(carried + (Drift * time), 0) * UnitInSi;

    /// <summary>Water that has one quality as it passes, between two times of the run.</summary>
    public Slug Steady(double quality, double from, double to) => new(to - from, quality - (Drift * from), quality - (Drift * to));

    /// <summary>The <see cref="Fineness.Offset"/> for a step that ends at a time.</summary>
    public double OffsetAt(double time) => floor + (Drift * time);

    // The highest that is stated. A mass is spread over all that is drawn, and growth from nothing is that of a day.
    private static double TypicalConcentration(Network network)
    {
        QualityInputs inputs = network.Quality;
        double Strength(QualitySource source) =>
            source.Kind == SourceKind.Mass ? NodeSource.MassRate(source.Strength) / TypicalFlow(network) : source.Strength;

        double stated = inputs.Initial.Values.Concat(inputs.Sources.Values.Select(Strength)).DefaultIfEmpty().Max(Math.Abs);
        double[] coefficients = [inputs.Bulk, inputs.Wall, inputs.RoughnessCorrelation];
        IEnumerable<double> own = inputs.PipeBulk.Values.Concat(inputs.PipeWall.Values).Concat(inputs.TankBulk.Values);
        return stated > 0 ? stated : Math.Max(coefficients.Concat(own).Max(), 0);
    }

    private static double TypicalFlow(Network network)
    {
        double drawn = network.Nodes.OfType<Junction>().SelectMany(junction => junction.Demands).Sum(demand => Math.Abs(demand.Flow));
        return drawn > 0 ? drawn : 1;
    }
}
