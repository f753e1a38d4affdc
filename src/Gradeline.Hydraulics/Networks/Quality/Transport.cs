namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// Carries the water through one step of steady flows. It has no step of its own: each node is taken once, upstream first, and is
/// handed what reaches it through the whole step as a line of slugs.
/// </summary>
internal sealed class Transport(NetworkRun run, QualityState state)
{
    // The least time that water takes to go round a loop, s. Without one, a pump and its bypass valve would stop the clock.
    private const double ShortestLap = 1;

    private readonly FlowOrder order = new(state.Flows, run.State.Plan);
    private readonly NetworkWater water = state.Water;
    private readonly FlowField flows = state.Flows;

    // How far into the step each node of a loop has been taken, s.
    private readonly double[] reached = new double[run.State.Plan.NodeCount];

    private double pipeVolume = state.Water.Volumes.Sum();

    public NodeMixing Nodes { get; } = new(run.Network, state);

    /// <summary>Takes a step with the flows that the state holds, and the tanks' gains that <see cref="Nodes"/> holds.</summary>
    public void Step(long seconds)
    {
        state.Figures.BeginStep(state.Time);
        Nodes.Begin(state.Time, run.Network.Timing.PeriodAt(state.Time));
        water.Face(flows.Flow);
        foreach (int link in water.Reacting)
        {
            water.Columns[link].Kinetics!.Wall?.SetFlow(flows.Flow[link]);
        }

        order.Update(water.Volumes, seconds);
        for (int place = 0; place < order.Nodes.Length; place += order.GroupSize[place])
        {
            if (order.GroupSize[place] == 1)
            {
                Nodes.Pass(order.Nodes[place], 0, seconds);
            }
            else
            {
                PassLoop(place, order.GroupSize[place], seconds);
            }
        }

        SettlePipes(seconds);
        SettleTanks(seconds);
        state.Time += seconds;
    }

    // Goes round and round, and takes each node as far as the water that has been sent toward it allows.
    private void PassLoop(int firstPlace, int count, double seconds)
    {
        ReadOnlySpan<int> loop = order.Nodes.AsSpan(firstPlace, count);
        bool IsInLoop(int node) => (uint)(order.Place[node] - firstPlace) < count;

        foreach (int node in loop)
        {
            reached[node] = 0;
            foreach (ref readonly Touch touch in flows.At(node))
            {
                if (flows.Inflow(touch) > 0 && IsInLoop(touch.Other) && order.Place[touch.Other] > order.Place[node])
                {
                    HoldAtLeast(touch, flows.Inflow(touch) * ShortestLap);
                }
            }
        }

        bool isDone = false;
        while (!isDone)
        {
            isDone = true;
            foreach (int node in loop)
            {
                double until = seconds;
                foreach (ref readonly Touch touch in flows.At(node))
                {
                    if (flows.Inflow(touch) > 0 && IsInLoop(touch.Other))
                    {
                        until = Math.Min(until, reached[touch.Other] + (water.Volumes[touch.Link] / flows.Inflow(touch)));
                    }
                }

                if (until > reached[node])
                {
                    Nodes.Pass(node, reached[node], until);
                    reached[node] = until;
                }

                isDone &= until == seconds;
            }
        }
    }

    // Gives a link that closes a loop more water for the rest of the run, if it holds too little.
    private void HoldAtLeast(in Touch touch, double volume)
    {
        double more = volume - water.Volumes[touch.Link];
        if (more > 0)
        {
            double value = water.Values[touch.Other];
            water.Columns[touch.Link].Prime(more, value);
            water.Volumes[touch.Link] = volume;
            pipeVolume += more;
            state.Ledger.Initial += more * (value + (state.Substance.Drift * state.Time));
        }
    }

    private void SettlePipes(double seconds)
    {
        MassLedger ledger = state.Ledger;
        ledger.InBulk -= state.Substance.Drift * pipeVolume * seconds;
        foreach (int link in water.Reacting)
        {
            WaterColumn column = water.Columns[link];
            double lost = column.Settle(seconds);
            double atWall = column.Kinetics!.WallPart(lost, (column.Front + column.Back) / 2, water.Volumes[link] * seconds);
            ledger.AtWalls += atWall;
            ledger.InBulk += lost - atWall;
        }

        for (int node = 0; node < water.Values.Length && water.Reacting.Length > 0; node++)
        {
            SettleIfStill(node);
        }
    }

    // A junction holds no water of its own to react, so while none passes it has the mean of the pipes' ends beside it.
    private void SettleIfStill(int node)
    {
        double sum = 0;
        int pipes = 0;
        foreach (ref readonly Touch touch in flows.At(node))
        {
            if (flows.Flow[touch.Link] != 0)
            {
                return;
            }

            if (water.Volumes[touch.Link] > 0)
            {
                sum += water.Beside(touch);
                pipes++;
            }
        }

        if (pipes > 0 && run.Network.Topology.IsJunction[run.State.Plan.NodeAt[node]])
        {
            water.Values[node] = sum / pipes;
        }
    }

    private void SettleTanks(double seconds)
    {
        double drift = state.Substance.Drift;
        foreach ((int node, Tank tank) in run.Tanks.Tanks)
        {
            TankWater content = water.Tanks[node]!;
            double meanVolume = content.Volume - (Nodes.TankGains[node] * seconds / 2);
            state.Ledger.InTanks += content.Settle(seconds) - (drift * meanVolume * seconds);

            // All that leaves a traced tank is traced, whatever came in.
            bool isTraced = state.Substance.Kind == QualityKind.Trace && tank.Id == run.Network.Quality.TracedNode;
            var change = new Slug(seconds, water.Values[node], isTraced ? 1 : content.Outlet);
            state.Figures.Add(node, [change], state.Time, drift);
            water.Values[node] = change.End;
        }
    }
}
