namespace Gradeline.Networks;

/// <summary>Asks the solver's own rules whether a lane's heads and flows would switch any link or set off any control.</summary>
internal sealed class LaneSwitches
{
    private readonly LanePlan plan;
    private readonly LaneNewton newton;

    // The base state, with a lane's results written over it only where the rules look.
    private readonly NetworkState sketch;
    private readonly SimpleControls controls;

    // Null if there are no outlets.
    private readonly SupplySearch? supply;

    public LaneSwitches(LanePlan plan, LaneNewton newton)
    {
        this.plan = plan;
        this.newton = newton;
        BaseSolution start = plan.Layout.Start;
        sketch = new NetworkState(start.Network);
        sketch.CopyFrom(plan.Base);
        controls = new SimpleControls(start.Network, sketch, start.Run.Tanks, observers: []);
        supply = start.Run.Solver.Outlets.All.IsEmpty ? null : new SupplySearch(plan.Base, plan.Layout.Graph);
    }

    public bool StayAsTheyAre(int lane, Disturbance disturbance) =>
        LinksStay(lane, disturbance) && KeepsSupply(lane, disturbance) && ControlsRest(lane, disturbance);

    // With no supply, either some outlet takes water in, or the links that lead away pass none. Only then is a search needed.
    private bool KeepsSupply(int lane, Disturbance disturbance)
    {
        if (supply is null || disturbance.Link < 0)
        {
            return true;
        }

        bool isInDoubt = newton.LeastDraw[lane] < 0;
        foreach (int link in plan.Switches)
        {
            double flow = plan.Base.Flow[link] + newton.Flows[link, lane];
            isInDoubt |= plan.Base.Status[link] != LinkStatus.Closed && Math.Abs(flow) < Tolerance.Flow;
        }

        return !isInDoubt || supply.LosesOnlyZone(disturbance);
    }

    private bool LinksStay(int lane, Disturbance disturbance)
    {
        foreach (int link in plan.Switches)
        {
            int from = sketch.Plan.From[link];
            int to = sketch.Plan.To[link];
            bool fromIsCutOff = IsCutOff(from, disturbance);
            bool toIsCutOff = IsCutOff(to, disturbance);
            if (link == disturbance.Link || (fromIsCutOff && toIsCutOff))
            {
                continue;
            }

            // One that is shut on the zone's border might open to feed it.
            if (fromIsCutOff || toIsCutOff)
            {
                return false;
            }

            SketchHead(from, lane);
            SketchHead(to, lane);
            SketchFlow(link, lane);
            if (MayStall(link) || StatusRules.Wanted(sketch, link) != sketch.Status[link])
            {
                return false;
            }
        }

        return true;
    }

    private bool ControlsRest(int lane, Disturbance disturbance)
    {
        foreach (int node in plan.Watched)
        {
            // The lane's heads in the zone mean nothing.
            if (IsCutOff(node, disturbance))
            {
                return false;
            }

            SketchHead(node, lane);
        }

        bool acted = controls.ApplyPressures();
        if (acted)
        {
            // The next lane must find the links as they were.
            sketch.CopyFrom(plan.Base);
        }

        return !acted;
    }

    private bool IsCutOff(int node, Disturbance disturbance) => disturbance.Zone.Holds(plan.Layout.Graph.Rank[node]);

    // The head of a pump of constant power has no bound as its flow stops. Only the whole solver can stop such a pump.
    private bool MayStall(int link) => sketch.Flow[link] < Tolerance.Flow && sketch.Table.Links[link] is Pump { HasConstantPower: true };

    private void SketchFlow(int link, int lane)
    {
        if (sketch.Status[link] != LinkStatus.Closed)
        {
            sketch.Flow[link] = plan.Base.Flow[link] + newton.Flows[link, lane];
        }
    }

    private void SketchHead(int node, int lane) => sketch.Head[node] = plan.Base.Head[node] + newton.Heads[plan.HubOf(node), lane];
}
