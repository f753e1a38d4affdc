namespace Gradeline.Networks;

/// <summary>All of a network's draws that depend on pressure: first its demands, if they do, then emitters and leaks.</summary>
/// <remarks>Each is at a hub, since the <see cref="Roles"/> keep its junction.</remarks>
internal sealed class Outlets
{
    // An outlet has converged within this (m³/s) plus a share of its flow: less than a link's, since thousands add up.
    private const double FlowTolerance = 1e-9;

    // Cd·√(2g) of a crack, with Cd = 0.6 and g = 32.2 ft/s², in m^½/s.
    private const double CrackDischarge = 2.658285;

    private readonly NetworkState state;
    private readonly Outlet[] outlets;
    private readonly double demandAtOneMeter;

    public Outlets(Network network, NetworkState state)
    {
        this.state = state;
        List<Outlet> all = [];
        if (network.Options is { IsPressureDriven: true, MinimumPressure: var minimum, PressureExponent: var exponent })
        {
            double span = network.Options.FullDemandPressure - minimum;
            demandAtOneMeter = Math.Pow(span, -exponent);
            for (int node = 0; node < state.Plan.HubCount; node++)
            {
                all.Add(new(node, state.Elevation[node] + minimum, 0, exponent) { Limit = 0, FullHeight = span });
            }
        }

        DemandCount = all.Count;
        AddEmitters(network, all);
        EmitterCount = all.Count - DemandCount;
        AddLeaks(all);
        outlets = [.. all];
    }

    public Span<Outlet> All => outlets;

    /// <summary>How many are demands. Each of those has the slot of its junction.</summary>
    public int DemandCount { get; }

    /// <summary>How many are emitters, which follow the demands.</summary>
    public int EmitterCount { get; }

    /// <summary>What a junction asks for, m³/s.</summary>
    public double Requested(int node) => state.Demand[node] + (node < DemandCount ? outlets[node].Limit : 0);

    /// <summary>Takes the state's demands to be what every node now asks for, and takes over those that follow the pressure.</summary>
    public void TakeDemands()
    {
        state.DrawsHaveChanged = true;
        for (int node = 0; node < DemandCount; node++)
        {
            ref Outlet outlet = ref outlets[node];
            double share = outlet.Limit > 0 ? outlet.Flow / outlet.Limit : 1;
            outlet.Limit = Math.Max(state.Demand[node], 0);
            outlet.Coefficient = outlet.Limit * demandAtOneMeter;
            outlet.Flow = outlet.Limit * share;
            state.Demand[node] = Math.Min(state.Demand[node], 0);
        }
    }

    /// <summary>What the demands among them ask for and draw, and what the emitters and leaks pass, m³/s.</summary>
    public (double Asked, double Drawn, double Leaked) Totals()
    {
        (double asked, double drawn, double leaked) = (0, 0, 0);
        foreach (ref Outlet outlet in All[..DemandCount])
        {
            (asked, drawn) = (asked + outlet.Limit, drawn + outlet.Flow);
        }

        foreach (ref Outlet outlet in All[DemandCount..])
        {
            leaked += outlet.Flow;
        }

        return (asked, drawn, leaked);
    }

    /// <summary>Linearizes each at the present heads. True if all have converged.</summary>
    public bool Linearize()
    {
        bool settled = true;
        foreach (ref Outlet outlet in All)
        {
            if (state.IsCutOff[outlet.Node])
            {
                (outlet.Flow, outlet.Step, outlet.Conductance) = (0, 0, 0);
                continue;
            }

            outlet.Linearize(state.Head[outlet.Node] - outlet.Datum);
            settled &= Math.Abs(outlet.Step) <= FlowTolerance + (Tolerance.Margin * Tolerance.FlowShare * Math.Abs(outlet.Flow));
        }

        return settled;
    }

    public void Assemble(Span<double> ground, Span<double> surplus)
    {
        foreach (ref Outlet outlet in All)
        {
            ground[outlet.Node] += outlet.Conductance;
            surplus[outlet.Node] -= outlet.Flow + outlet.Step;
        }
    }

    public void AddFlows(Span<double> drawn)
    {
        foreach (ref Outlet outlet in All)
        {
            drawn[outlet.Node] += outlet.Flow;
        }
    }

    /// <summary>Takes a share of Newton's step.</summary>
    public void Advance(ReadOnlySpan<double> headSteps, double share)
    {
        foreach (ref Outlet outlet in All)
        {
            outlet.Flow = outlet.Bounded(outlet.Flow + (share * (outlet.Step + (outlet.Conductance * headSteps[outlet.Node]))));
        }
    }

    /// <summary>Gives each the flow of its present head.</summary>
    public void FollowHeads()
    {
        foreach (ref Outlet outlet in All)
        {
            outlet.Flow = outlet.FlowAt(state.Head[outlet.Node] - outlet.Datum);
        }
    }

    public void CopyFrom(Outlets other) => other.All.CopyTo(outlets);

    private void AddEmitters(Network network, List<Outlet> all)
    {
        for (int node = 0; node < state.Plan.HubCount; node++)
        {
            int place = state.Plan.NodeAt[node];
            if (state.Plan.Roles.KeptNodes[place] && network.Nodes[place] is Junction { Emitter: > 0 and double coefficient })
            {
                all.Add(new(node, state.Elevation[node], coefficient, network.Options.EmitterExponent)
                {
                    Backflow = network.Options.EmitterBackflow,
                });
            }
        }
    }

    // Cracks of area A + m·h pass Cd (A + m·h) √(2gh). A pipe's are shared between the junctions at its ends.
    private void AddLeaks(List<Outlet> all)
    {
        NetworkPlan plan = state.Plan;
        (double Area, double Expansion)[]? cracks = null;
        foreach ((int link, Pipe pipe) in state.Table.Leaking)
        {
            cracks ??= new (double, double)[plan.NodeCount];
            double length = Math.Max(plan.From[link], plan.To[link]) < plan.FreeCount ? pipe.Length / 2 : pipe.Length;
            foreach (int node in (ReadOnlySpan<int>)[plan.From[link], plan.To[link]])
            {
                cracks[node].Area += length * pipe.LeakArea;
                cracks[node].Expansion += length * pipe.LeakExpansion;
            }
        }

        for (int node = 0; cracks is not null && node < plan.FreeCount; node++)
        {
            ReadOnlySpan<(double, double)> terms = [(cracks[node].Area, 0.5), (cracks[node].Expansion, 1.5)];
            foreach ((double size, double exponent) in terms)
            {
                if (size > 0)
                {
                    all.Add(new(node, state.Elevation[node], CrackDischarge * size, exponent));
                }
            }
        }
    }
}
