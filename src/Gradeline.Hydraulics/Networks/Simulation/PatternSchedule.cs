namespace Gradeline.Networks;

/// <summary>Sets what follows a pattern: junctions' demands, reservoirs' levels and pumps' speeds.</summary>
internal sealed class PatternSchedule
{
    private readonly NetworkSolver solver;
    private readonly Timing timing;
    private readonly double multiplier;
    private readonly Pattern?[] patterns;
    private readonly double[] factors;
    private readonly DemandTable demands;
    private readonly (int Node, double Head, Pattern? Pattern)[] reservoirs;
    private readonly (int Link, Pattern Speeds)[] pumps;
    private long period = -1;

    public PatternSchedule(Network network, NetworkSolver solver)
    {
        this.solver = solver;
        timing = network.Timing;
        multiplier = network.Options.DemandMultiplier;

        // The last stands for no pattern.
        patterns = [.. network.Patterns, null];
        factors = new double[patterns.Length];
        demands = new DemandTable(network);
        reservoirs = [.. FixedHeadsOf(network)];
        pumps =
        [
            .. network.LinkTable.Pumps
                .Where(entry => entry.Pump.SpeedPattern is not null)
                .Select(entry => (entry.Link, network.FindPattern(entry.Pump.SpeedPattern)!)),
        ];
    }

    /// <summary>The sum of the demands that are positive, m³/s.</summary>
    public double SystemDemand => demands.PositiveTotal(factors);

    public void Apply(long time)
    {
        if (period != timing.PeriodAt(time))
        {
            period = timing.PeriodAt(time);
            SetDemands();
            foreach ((int node, double head, Pattern? pattern) in reservoirs)
            {
                solver.State.Head[node] = head * (pattern?.At(period) ?? 1);
            }
        }

        foreach ((int link, Pattern speeds) in pumps)
        {
            solver.State.Command(link, LinkCommand.AtSpeed(speeds.At(period)));
        }
    }

    public void CopyFrom(PatternSchedule other)
    {
        period = other.period;
        other.factors.CopyTo(factors, 0);
    }

    // Reservoirs, and tanks that have no size.
    private static IEnumerable<(int Node, double Head, Pattern? Pattern)> FixedHeadsOf(Network network)
    {
        foreach ((int slot, Node node) in network.Sources())
        {
            if (node is Reservoir reservoir)
            {
                yield return (slot, reservoir.Head, network.FindPattern(reservoir.Pattern));
            }
            else if (node is Tank { HoldsLevel: true } tank)
            {
                yield return (slot, tank.Elevation + tank.Level, null);
            }
        }
    }

    private void SetFactors()
    {
        for (int i = 0; i < patterns.Length; i++)
        {
            factors[i] = multiplier * (patterns[i]?.At(period) ?? 1);
        }
    }

    private void SetDemands()
    {
        SetFactors();
        demands.Fill(factors, solver.State.Demand);
        solver.Outlets.TakeDemands();
    }
}
