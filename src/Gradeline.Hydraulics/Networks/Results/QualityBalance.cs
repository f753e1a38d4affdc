namespace Gradeline.Networks;

/// <summary>Where a chemical went over a run, in kg. For a trace it is m³ of traced water, and for age it is m³ times seconds.</summary>
/// <param name="Initial">In the pipes and tanks at the start.</param>
/// <param name="Supplied">By reservoirs, inflows and boosters.</param>
/// <param name="Withdrawn">Through demands, leaks and spills, and into reservoirs.</param>
/// <param name="Reacted">Taken by reactions; negative for growth, and for age.</param>
/// <param name="Stored">In the pipes and tanks now.</param>
public readonly record struct QualityBalance(double Initial, double Supplied, double Withdrawn, double Reacted, double Stored)
{
    /// <summary>What is not accounted for.</summary>
    public double Error => Initial + Supplied - Withdrawn - Reacted - Stored;

    /// <summary>The size of that error, as a share of all that there was and that was added or grew.</summary>
    public double ErrorShare => Error == 0 ? 0 : Math.Abs(Error) / Math.Max(Initial + Supplied + Math.Max(-Reacted, 0), Withdrawn + Stored);
}
