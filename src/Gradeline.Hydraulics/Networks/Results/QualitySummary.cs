using Gradeline.Networks.WaterQuality;

namespace Gradeline.Networks;

/// <summary>
/// What a run says of water quality so far. Values are in SI: seconds of age, a traced share from 0 to 1, or kg/m³. Extremes are
/// over every instant at which water passes a customer: a junction with a demand, or any junction if none has one.
/// </summary>
public sealed class QualitySummary
{
    private readonly Network network;
    private readonly NodeFigures figures;

    private QualitySummary(Network network, QualityRun run, NodeFigures figures)
    {
        this.network = network;
        this.figures = figures;
        Run = run;
    }

    /// <summary>What is followed.</summary>
    public QualityKind Kind => Substance.Kind;

    /// <summary>The oldest water, the greatest traced share or the highest concentration at any customer, over the whole run.</summary>
    public Extreme? Highest => Ranked(1, isHighest: true).FirstOrDefault();

    /// <summary>The lowest at any customer since <see cref="WindowStart"/>, such as the lowest chlorine residual.</summary>
    public Extreme? Lowest => Ranked(1, isHighest: false).FirstOrDefault();

    /// <summary>
    /// The start of the run's last day, or of its second half if it is under two days long. Before then, low values tell mostly of
    /// how the run was started. A run that has not got so far gives the start of the day, or the half, that it is in.
    /// </summary>
    public TimeSpan WindowStart => TimeSpan.FromSeconds(figures.WindowStart);

    /// <summary>Where the chemical, the traced water or the age went.</summary>
    public QualityBalance Balance
    {
        get
        {
            MassLedger ledger = Run.State.Ledger;
            NetworkWater water = Run.State.Water;
            double unit = Substance.UnitInSi;
            return new QualityBalance(
                Initial: ledger.Initial * unit,
                Supplied: (ledger.Supplied + ledger.Boosted) * unit,
                Withdrawn: ledger.Withdrawn * unit,
                Reacted: (ledger.InBulk + ledger.AtWalls + ledger.InTanks) * unit,
                Stored: (water.TotalMass() + (Substance.Drift * Run.State.Time * water.TotalVolume())) * unit);
        }
    }

    internal QualityRun Run { get; }

    /// <summary>Whether it is of one time, and not of a run.</summary>
    internal bool IsInstant => figures != Run.State.Figures;

    internal Dimension Dimension => Measures.DimensionOf(Kind);

    private Substance Substance => Run.State.Substance;

    /// <summary>The highest at a node over the whole run; NaN at a reservoir, and where no water has passed.</summary>
    /// <exception cref="BadInputException">There is no such node.</exception>
    public Extreme HighestAt(string node) => ExtremeAt(network.NodeIndex(node), isHighest: true);

    /// <summary>The lowest at a node since <see cref="WindowStart"/>; NaN at a reservoir, and where no water has passed.</summary>
    /// <exception cref="BadInputException">There is no such node.</exception>
    public Extreme LowestAt(string node) => ExtremeAt(network.NodeIndex(node), isHighest: false);

    /// <summary>The mean over time at a node since <see cref="WindowStart"/>; NaN at a reservoir, and where no water has passed.</summary>
    /// <exception cref="BadInputException">There is no such node.</exception>
    public double MeanAt(string node) => MeanAt(network.NodeIndex(node));

    /// <summary>Of a whole run, which it follows as that advances.</summary>
    internal static QualitySummary Of(Network network, QualityRun run) => new(network, run, run.State.Figures);

    /// <summary>Of the time that a run has reached. It has no balance to speak of.</summary>
    internal static QualitySummary OfInstant(Network network, QualityRun run)
    {
        QualityState state = run.State;
        var now = new NodeFigures(network.Nodes.Length, 0);
        for (int node = 0; node < network.Nodes.Length; node++)
        {
            double value = state.Water.Values[node];
            now.Add(node, [new Slug(0, value, value)], state.Time, state.Substance.Drift);
        }

        return new QualitySummary(network, run, now);
    }

    /// <summary>By a node's place in the network's list.</summary>
    internal double MeanAt(int node) => Substance.InSi(figures.Mean(network.Plan.NodeSlot[node]), 0);

    internal Extreme ExtremeAt(int node, bool isHighest)
    {
        (double value, double time) = PeakAt(node, isHighest);
        return new Extreme(network.NodeIds[node], Substance.InSi(value, 0), TimeSpan.FromSeconds(Math.Round(time)));
    }

    /// <summary>At the few customers where it is highest or lowest, the worst first.</summary>
    internal Extreme[] Ranked(int few, bool isHighest)
    {
        bool[] isCustomer = Customers();
        double Size(int node) => isCustomer[node] ? (isHighest ? 1 : -1) * PeakAt(node, isHighest).Value : double.NaN;
        return Array.ConvertAll(RunSummary.Greatest(few, isCustomer.Length, Size), node => ExtremeAt(node, isHighest));
    }

    /// <summary>By their places in the network's list.</summary>
    internal bool[] Customers()
    {
        bool[] draws = [.. network.Nodes.Select(node => node is Junction { HasDemand: true })];
        return draws.Contains(true) ? draws : [.. network.Topology.IsJunction];
    }

    private (double Value, double Time) PeakAt(int node, bool isHighest)
    {
        int slot = network.Plan.NodeSlot[node];
        (double value, double time) = isHighest ? figures.Highest(slot) : figures.Lowest(slot);

        // A chemical that is absent is not carried, and is zero throughout.
        return Substance.IsAbsent ? (0, isHighest ? 0 : figures.WindowStart) : (value, time);
    }
}
