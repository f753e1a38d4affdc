namespace Gradeline.Networks;

/// <summary>The run at the time that is studied, from which every scenario starts. Threads share it, and only read it.</summary>
internal sealed class BaseSolution
{
    /// <exception cref="NoSolutionException">The run does not get that far.</exception>
    public BaseSolution(Network network, StudyOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (!network.HasSource)
        {
            throw new BadInputException("this study needs pressures, and with no reservoir or tank there are none; add one");
        }

        network = network.WithoutQuality();
        var simulation = new Simulation(network);
        simulation.AdvanceTo(options.SecondsWithin(network) ?? 0, isLast: true, cancellation);
        Options = options;
        Run = simulation.Current;
        Warnings = simulation.GetWarnings();
        LeastHeight = options.LeastHeight(network);
        Junctions = Array.FindAll(State.Plan.NodeSlot, slot => slot < State.Plan.FreeCount);
        PressureControls =
            [.. network.Controls.Where(control => control.IsEnabled && network.Find(ElementKind.Node, control.Node) is Junction)];
    }

    public StudyOptions Options { get; }

    public NetworkRun Run { get; }

    public Network Network => Run.Network;

    public NetworkState State => Run.State;

    public IReadOnlyList<Warning> Warnings { get; }

    /// <inheritdoc cref="StudyOptions.LeastHeight"/>
    public double LeastHeight { get; }

    /// <summary>Their slots, in the order of the network's list.</summary>
    public int[] Junctions { get; }

    /// <summary>The only controls that can act within one instant.</summary>
    public Control[] PressureControls { get; }

    /// <summary>The slots of the junctions that those controls read.</summary>
    public IEnumerable<int> WatchedNodes => PressureControls.Select(control => Network.NodeSlotOf(control.Node!));

    public string NodeId(int slot) => Network.Nodes[State.Plan.NodeAt[slot]].Id;

    /// <summary>What a junction asks for, m³/s; zero if it is an inflow.</summary>
    public double Demand(int slot) => Math.Max(0, Run.Solver.Outlets.Requested(slot));

    /// <summary>A valve that a scenario has forced past its setting, which no real one would allow.</summary>
    public Link? ForcedValve(NetworkState scenario)
    {
        foreach (int link in scenario.Devices)
        {
            if (IsForced(scenario, link) && !IsForced(State, link))
            {
                return scenario.Table.Links[link];
            }
        }

        return null;
    }

    private static bool IsForced(NetworkState state, int link) =>
        !state.TouchesCutOff(link)
        && (state.IsForced(link) || (state.GaveWay[link] && state.Status[link] == LinkStatus.Open && StatusRules.Excess(state, link) > 0));
}
