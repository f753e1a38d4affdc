namespace Gradeline.Networks;

/// <summary>Asks the solver's own rules whether a lane's heads and flows would switch any link or set off any control.</summary>
internal sealed class LaneSwitches
{
    private readonly LanePlan plan;
    private readonly LaneNewton newton;

    // The base state, with a lane's results written over it only where the rules look.
    private readonly NetworkState sketch;
    private readonly SimpleControls controls;

    public LaneSwitches(LanePlan plan, LaneNewton newton)
    {
        this.plan = plan;
        this.newton = newton;
        BaseSolution start = plan.Skeleton.Start;
        sketch = new NetworkState(start.Network);
        sketch.CopyFrom(plan.Base);
        controls = new SimpleControls(start.Network, sketch, start.Run.Tanks, observers: []);
    }

    public bool StayAsTheyAre(int lane, Disturbance disturbance) => LinksStay(lane, disturbance) && ControlsRest(lane, disturbance);

    private bool LinksStay(int lane, Disturbance disturbance)
    {
        foreach (int link in plan.Skeleton.Hubs.Switches)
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
        foreach (int node in plan.Skeleton.Hubs.Watched)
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

    private bool IsCutOff(int node, Disturbance disturbance) => disturbance.Zone.Holds(plan.Skeleton.Graph.Rank[node]);

    // The head of a pump of constant power has no bound as its flow stops. Only the whole solver can stop such a pump.
    private bool MayStall(int link) => sketch.Flow[link] < Tolerance.Flow && sketch.Table.Links[link] is Pump { HasConstantPower: true };

    private void SketchFlow(int link, int lane)
    {
        if (sketch.Status[link] != LinkStatus.Closed)
        {
            sketch.Flow[link] = plan.Base.Flow[link] + newton.Flows[plan.Skeleton.OwnerOf[link], lane];
        }
    }

    private void SketchHead(int node, int lane) => sketch.Head[node] = plan.Base.Head[node] + newton.Heads[plan.HubOf[node], lane];
}
