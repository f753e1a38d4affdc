namespace Gradeline.Networks;

/// <summary>A network at one time, kept after the run has moved on. Arrays are in the order of the network's lists.</summary>
internal sealed class Snapshot(NetworkResults results)
{
    private readonly MeasureValues?[] values =
        Array.ConvertAll(Measures.All, measure => measure.IsIn(results.Network) ? results[measure].Copy() : null);

    public long Time { get; } = results.Seconds;

    public double[] Heads => this[Measures.Head].Numbers;

    public double[] Pressures => this[Measures.Pressure].Numbers;

    public double[] Demands => this[Measures.Demand].Numbers;

    public double[] Flows => this[Measures.Flow].Numbers;

    public double[] Velocities => this[Measures.Velocity].Numbers;

    public double[] HeadLosses => this[Measures.HeadLoss].Numbers;

    public LinkStatus[] Statuses => this[Measures.Status].Statuses;

    /// <summary>All that enters the network, from reservoirs, tanks and inflows, m³/s.</summary>
    public double Supply => -Demands.Where(demand => demand < 0).Sum();

    public MeasureValues this[NetworkMeasure measure] => values[measure.Row]!;
}
