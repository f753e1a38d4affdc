namespace Gradeline.Networks.WaterQuality;

/// <summary>All that a run of water quality has come to, which the parts that move it on share.</summary>
internal sealed class QualityState
{
    public QualityState(NetworkRun run)
    {
        Substance = new Substance(run.Network);
        Flows = new FlowField(run.State);
        Water = new NetworkWater(run, Substance, Reactor);
        Ledger = new MassLedger { Initial = Water.TotalMass() };
        Figures = new NodeFigures(run.State.Plan.NodeCount, run.Network.Timing.Duration);
    }

    public Substance Substance { get; }

    public Reactor Reactor { get; } = new();

    public FlowField Flows { get; }

    public NetworkWater Water { get; }

    public MassLedger Ledger { get; }

    public NodeFigures Figures { get; }

    /// <summary>Since the start of the run, s.</summary>
    public long Time { get; set; }
}
