namespace Gradeline.Networks;

/// <summary>
/// What is followed through the water, where it enters and how it reacts. Its numbers are as EPANET takes them, but with meters for
/// feet: ages in hours, concentrations in the chemical's own unit, and rates for each day.
/// </summary>
public sealed record QualityInputs
{
    /// <summary>What is followed.</summary>
    public QualityKind Kind { get; init; }

    /// <summary>The name of the chemical.</summary>
    public string? Chemical { get; init; }

    /// <summary>Its unit, "mg/L" or "ug/L"; null for the first.</summary>
    public string? Unit { get; init; }

    /// <summary>The ID of the node whose water is traced.</summary>
    public string? TracedNode { get; init; }

    /// <summary>The chemical's diffusivity, as a share of chlorine's in water.</summary>
    public double Diffusivity { get; init; } = 1;

    /// <summary>The order of the reaction in the water of pipes; negative for Michaelis-Menten.</summary>
    public double BulkOrder { get; init; } = 1;

    /// <summary>The same in tanks.</summary>
    public double TankOrder { get; init; } = 1;

    /// <summary>The order of the reaction at pipes' walls, 0 or 1.</summary>
    public double WallOrder { get; init; } = 1;

    /// <summary>The coefficient of the reaction in the water, where a pipe or tank has none of its own; negative for decay.</summary>
    public double Bulk { get; init; }

    /// <summary>
    /// The coefficient at the wall, where a pipe has none of its own: m a day for order 1, and mass on each m² a day for order 0.
    /// </summary>
    public double Wall { get; init; }

    /// <summary>The concentration at which growth or decay stops.</summary>
    public double LimitingPotential { get; init; }

    /// <summary>
    /// If not zero, the factor that gives each pipe a wall coefficient from its roughness, in the unit of <see cref="Wall"/>.
    /// </summary>
    public double RoughnessCorrelation { get; init; }

    /// <summary>The quality at the start, by node ID; zero elsewhere.</summary>
    public IReadOnlyDictionary<string, double> Initial { get; init => field = FixedMap.Of(value); } = FixedMap<double>.Empty;

    /// <summary>Where the chemical enters, by node ID.</summary>
    public IReadOnlyDictionary<string, QualitySource> Sources { get; init => field = FixedMap.Of(value); } = FixedMap<QualitySource>.Empty;

    /// <summary>Pipes' own coefficients in the water, by link ID.</summary>
    public IReadOnlyDictionary<string, double> PipeBulk { get; init => field = FixedMap.Of(value); } = FixedMap<double>.Empty;

    /// <summary>Pipes' own coefficients at the wall, by link ID.</summary>
    public IReadOnlyDictionary<string, double> PipeWall { get; init => field = FixedMap.Of(value); } = FixedMap<double>.Empty;

    /// <summary>Tanks' own coefficients, by node ID.</summary>
    public IReadOnlyDictionary<string, double> TankBulk { get; init => field = FixedMap.Of(value); } = FixedMap<double>.Empty;

    /// <summary>How tanks mix, by node ID; completely elsewhere.</summary>
    public IReadOnlyDictionary<string, TankMixing> Mixing { get; init => field = FixedMap.Of(value); } = FixedMap<TankMixing>.Empty;

    /// <summary>EPANET takes any text for the unit. One that is not known is shown as it is, and is as large as a mg/L.</summary>
    internal Unit ConcentrationUnit => KnownUnit() ?? new Unit(Unit!, Physical.Density, Units.MilligramPerLiter.Factor);

    internal bool HasKnownUnit => KnownUnit() is not null;

    private Unit? KnownUnit() => Unit?.ToLowerInvariant() switch
    {
        null or "mg/l" or "ppm" or "g/m3" => Units.MilligramPerLiter,
        "ug/l" or "µg/l" or "μg/l" or "ppb" => new Unit("µg/L", Physical.Density, 1e-6),
        "ng/l" => new Unit("ng/L", Physical.Density, 1e-9),
        "g/l" => new Unit("g/L", Physical.Density, 1),
        _ => null,
    };
}

/// <summary>What a run of water quality follows.</summary>
public enum QualityKind
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The time since the water left a source.</summary>
    Age,

    /// <summary>The share of the water that came from one node.</summary>
    Trace,

    /// <summary>The concentration of a chemical.</summary>
    Chemical,
}
