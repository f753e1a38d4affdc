namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// Sums over a run of volume, in m³, times quality, in the unit that is carried. Each is added up where it happens, and none from
/// the others, so that their balance is a check.
/// </summary>
internal sealed class MassLedger
{
    /// <summary>In the pipes and tanks at the start.</summary>
    public double Initial { get; set; }

    /// <summary>With the water that entered the network.</summary>
    public double Supplied { get; set; }

    /// <summary>By boosters.</summary>
    public double Boosted { get; set; }

    /// <summary>Through demands, leaks and spills, and into reservoirs.</summary>
    public double Withdrawn { get; set; }

    /// <summary>Taken by reactions in the water of pipes; negative for growth, and for age.</summary>
    public double InBulk { get; set; }

    /// <summary>Taken at their walls.</summary>
    public double AtWalls { get; set; }

    /// <summary>Taken in tanks.</summary>
    public double InTanks { get; set; }

    /// <summary>The part of <see cref="Supplied"/> whose concentration a source set.</summary>
    public double OfSources { get; set; }
}
