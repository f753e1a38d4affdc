namespace Gradeline.Networks;

/// <summary>A node that stores no water.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Elevation">From which its pressure is measured, m.</param>
public sealed record Junction(string Id, double Elevation) : Node(Id)
{
    /// <summary>One for each category of use. They add up.</summary>
    public IReadOnlyList<Demand> Demands { get; init => field = FixedList.Of(value); } = FixedList<Demand>.Empty;

    /// <summary>
    /// C of an opening that passes C·hⁿ m³/s at a pressure head of h m, with <see cref="NetworkOptions.EmitterExponent"/> for n.
    /// </summary>
    public double Emitter { get; init; }

    /// <summary>Whether it serves anybody.</summary>
    internal bool HasDemand => Demands.Any(demand => demand.Flow > 0);

    /// <summary>The demands, for a pass over a whole town, which an interface would slow.</summary>
    internal ReadOnlySpan<Demand> DemandSpan => ((FixedList<Demand>)Demands).Span;

    internal override string Noun => "junction";

    internal override double PressureDatum => Elevation;
}
