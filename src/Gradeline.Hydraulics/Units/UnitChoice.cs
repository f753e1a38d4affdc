namespace Gradeline;

/// <summary>A system of units, and the units that a user chose within it. <see cref="DisplayUnits"/> writes numbers in them.</summary>
internal sealed record UnitChoice(UnitSystem System, IReadOnlyDictionary<Dimension, Unit>? Preferred = null)
{
    public Unit For(Dimension dimension) => Preferred?.GetValueOrDefault(dimension) ?? dimension.Usual(System);

    public UnitChoice With(Dimension dimension, Unit unit)
    {
        Dictionary<Dimension, Unit> preferred = Preferred is null ? [] : new(Preferred);
        preferred[dimension] = unit;
        return this with { Preferred = preferred };
    }
}
