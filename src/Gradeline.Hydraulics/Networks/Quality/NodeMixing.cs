namespace Gradeline.Networks.WaterQuality;

/// <summary>Takes the water that reaches a node over a span of time, mixes and doses it, and sends it on.</summary>
internal sealed class NodeMixing
{
    // A tank's flows that miss its change of volume by less than this, m³/s, differ only by rounding.
    private const double Rounding = 1e-12;

    private readonly Mixer mixer = new();
    private readonly Train tankOutflow = new();
    private readonly Node[] nodes;
    private readonly NodeSource?[] sources;

    // The quality of each reservoir, and of any tank that acts as one; NaN for the other nodes.
    private readonly double[] fixedQualities;

    private readonly Substance substance;
    private readonly FlowField flows;
    private readonly NetworkWater water;
    private readonly Reactor reactor;
    private readonly MassLedger ledger;
    private readonly NodeFigures figures;

    // When the step began, s into the run.
    private long start;

    public NodeMixing(Network network, QualityState state)
    {
        substance = state.Substance;
        flows = state.Flows;
        water = state.Water;
        reactor = state.Reactor;
        ledger = state.Ledger;
        figures = state.Figures;
        nodes = Array.ConvertAll(network.Plan.NodeAt, node => network.Nodes[node]);
        sources = Array.ConvertAll(nodes, node => NodeSource.At(node, network));
        Sources =
            [.. Enumerable.Range(0, nodes.Length).Where(node => sources[node] is not null).Select(node => (nodes[node], sources[node]!))];
        fixedQualities =
            Array.ConvertAll(nodes, node => node is Reservoir or Tank { HoldsLevel: true } ? substance.InitialAt(node) : double.NaN);
        TankGains = new double[nodes.Length];
    }

    public (Node Node, NodeSource Source)[] Sources { get; }

    /// <summary>How fast each tank's volume is to grow through the step, m³/s.</summary>
    public double[] TankGains { get; }

    /// <summary>Starts a step at a time of the run, with its patterns at a period.</summary>
    public void Begin(long time, long period)
    {
        start = time;
        foreach ((_, NodeSource source) in Sources)
        {
            source.SetPeriod(period);
        }
    }

    /// <summary>Moves a node on from one time of the step to another. Every link that feeds it must hold the water for that.</summary>
    public void Pass(int node, double from, double to)
    {
        ReadOnlySpan<Touch> touches = flows.At(node);
        double outflow = 0;
        mixer.Clear();
        foreach (ref readonly Touch touch in touches)
        {
            double inflow = flows.Inflow(touch);
            if (inflow > 0)
            {
                water.Columns[touch.Link].Drain(inflow, from, to, mixer.Next());
                mixer.Add(inflow);
            }
            else
            {
                outflow -= inflow;
            }
        }

        Train? leaving = water.Tanks[node] is { } tank ? AtTank(node, tank, outflow, from, to)
            : double.IsNaN(fixedQualities[node]) ? AtJunction(node, outflow, from, to)
            : AtReservoir(node, outflow, from, to);
        if (leaving is null || outflow == 0)
        {
            return;
        }

        foreach (ref readonly Touch touch in touches)
        {
            double flow = -flows.Inflow(touch);
            if (flow > 0)
            {
                water.Columns[touch.Link].Fill(leaving, flow, stays: water.Volumes[touch.Link] > flow * (to - from));
            }
        }
    }

    private Train? AtJunction(int node, double outflow, double from, double to)
    {
        double shortfall = outflow - mixer.Flow;
        if (shortfall > 0 && flows.TakesIn[node])
        {
            Enter(node, shortfall, ownQuality: 0, from, to);
        }
        else if (mixer.Flow == 0)
        {
            if (outflow == 0)
            {
                return null;
            }

            // Only the solver's rounding makes water leave where none comes, so it must not count as fresh.
            mixer.Next().Append(new Slug(to - from, water.Values[node], water.Values[node]));
            mixer.Add(outflow);
        }

        Train mix = mixer.Mix;
        Boost(node, mix, mixer.Flow);
        water.Values[node] = mix.Back;
        mix.Simplify(reactor.Fineness);
        double passed = figures.Add(node, mix.Slugs, start + from, substance.Drift);
        ledger.Withdrawn += double.MaxNative(mixer.Flow - outflow, 0) * passed;
        return mix;
    }

    private Train? AtReservoir(int node, double outflow, double from, double to)
    {
        if (mixer.Flow > 0)
        {
            ledger.Withdrawn += mixer.Flow * Whole(mixer.Mix.Integral(), from, to);
        }

        if (outflow == 0)
        {
            // It keeps the quality of the water that last left it, which does not age.
            water.Values[node] -= substance.Drift * (to - from);
            return null;
        }

        mixer.Clear();
        Enter(node, outflow, fixedQualities[node], from, to);
        Boost(node, mixer.Mix, outflow);
        water.Values[node] = mixer.Mix.Back;
        return mixer.Mix;
    }

    // A tank's volume follows the hydraulics. Its flows miss that by a spill, and by the second's flow with which its level is moved
    // onto a limit. Water that this invents is like that which it stands in for, and counts as supplied.
    private Train AtTank(int node, TankWater tank, double outflow, double from, double to)
    {
        if (((Tank)nodes[node]).Inflow is > 0 and double poured)
        {
            Enter(node, poured, ownQuality: 0, from, to);
        }

        double inflow = mixer.Flow;
        if (inflow == 0)
        {
            mixer.Next().Append(new Slug(to - from, tank.Outlet, tank.Outlet));
        }

        double surplus = inflow - outflow - TankGains[node];
        double invented = -surplus > Rounding ? -surplus : 0;
        double notTaken = Math.Min(invented, outflow);
        var through = new TankFlows(inflow + invented - notTaken, outflow - notTaken, surplus > Rounding ? surplus : 0);

        mixer.Mix.Simplify(reactor.Fineness);
        tankOutflow.Clear();
        double spilled = tank.Pass(through, mixer.Mix, from, to, tankOutflow);
        ledger.Withdrawn += through.Spill * Whole(spilled, from, to);
        ledger.Supplied += notTaken * Whole(tankOutflow.Integral(), from, to);
        ledger.Supplied += (invented - notTaken) * Whole(mixer.Mix.Integral(), from, to);
        if (outflow > 0)
        {
            Boost(node, tankOutflow, outflow);
            tankOutflow.Simplify(reactor.Fineness);
        }

        return tankOutflow;
    }

    // Mixes in water from outside the network.
    private void Enter(int node, double flow, double ownQuality, double from, double to)
    {
        double quality = ownQuality;
        if (sources[node] is { IsOfInflow: true } source)
        {
            quality = source.Supply();
            ledger.OfSources += flow * quality * (to - from);
        }

        mixer.Next().Append(substance.Steady(quality, start + from, start + to) with { Width = to - from });
        mixer.Add(flow);
        ledger.Supplied += flow * quality * (to - from);
    }

    private void Boost(int node, Train leaving, double flow)
    {
        if (sources[node] is { IsOfInflow: false } source)
        {
            double before = leaving.Integral();
            source.Boost(leaving, flow);
            ledger.Boosted += flow * (leaving.Integral() - before);
        }
    }

    // The integral over time of a quality, from that of the number which carries it.
    private double Whole(double integral, double from, double to) =>
        integral + (substance.Drift * (start + ((from + to) / 2)) * (to - from));
}
