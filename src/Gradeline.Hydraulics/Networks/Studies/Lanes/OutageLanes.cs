using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>An outage in each lane.</summary>
/// <param name="plan">The network.</param>
/// <param name="before">Its row with nothing closed.</param>
internal sealed class OutageLanes(LanePlan plan, Outage before) : LaneWorker<Outage>(plan)
{
    // The solver has nothing to do for a pipe that passes nothing. And only it can tell whether outlets would take up an inflow, and
    // so keep a zone under pressure.
    protected override Disturbance? Begin(int lane, int slot)
    {
        bool mayStayWet = Plan.Layout.Graph.ZoneOf[slot].HasInflow && !Plan.Layout.Start.Run.Solver.Outlets.All.IsEmpty;
        return LiveGraph.IsLive(Plan.Base, slot) && !mayStayWet ? Disturbance.Closing(Plan.Layout, slot) : null;
    }

    protected override (Disturbance? Next, Outage? Answer) Read(int lane, Disturbance disturbance)
    {
        if (!Holds(lane, disturbance))
        {
            return (null, null);
        }

        LiveGraph.Zone zone = disturbance.Zone;
        var tally = new PressureTally(Plan.Layout.Start);
        TallyNear(zone, ref tally);
        ClimbLadder(lane, zone, ref tally);
        string id = Plan.Base.Table.Links[disturbance.Link].Id;
        return (null, tally.ToRow(id, Plan.Base.CutOff.Count + zone.Count, before.FlowCutOff + zone.Demand));
    }

    private void TallyNear(LiveGraph.Zone zone, ref PressureTally tally)
    {
        for (int place = Heads.Near.First; place < Heads.Near.End; place++)
        {
            int node = Plan.Layout.Places[place].Node;
            bool isJunction = node < Plan.Base.Plan.FreeCount;
            if (isJunction && !zone.Holds(Plan.Layout.Graph.Rank[node]))
            {
                tally.Add(node, Plan.Base.Height(node) + Heads.ChangeAt(place));
            }
        }
    }

    // Tallies the other junctions, and works out only those that the bounds of the ladder leave in doubt.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ClimbLadder(int lane, LiveGraph.Zone zone, ref PressureTally tally)
    {
        LaneArray hubs = Newton.Heads;
        double leastChange = Newton.LeastChange[lane];
        double minimum = Plan.Layout.Start.LeastHeight;

        // A junction above this height is neither below the minimum nor the lowest.
        double ceiling = Math.Max(minimum, tally.Lowest);
        foreach (ref readonly PressureLadder.Rung rung in Plan.Ladder.Rungs.AsSpan())
        {
            // Not even the greatest fall would bring this rung down to it, and later rungs start higher.
            if (rung.Height + leastChange > ceiling)
            {
                break;
            }

            double fromChange = hubs[rung.From, lane];
            double toChange = hubs[rung.To, lane];
            double atLeast = rung.Height + double.MinNative(fromChange, toChange);
            if (atLeast > ceiling || zone.Holds(Plan.Layout.Graph.Rank[rung.Node]) || Heads.IsNear(rung.Place))
            {
                continue;
            }

            // One that is surely not the lowest, and surely below the minimum, need only be counted.
            double atMost = rung.Height + double.MaxNative(fromChange, toChange);
            if (atLeast > tally.Lowest && atMost < minimum)
            {
                tally.Below++;
                continue;
            }

            tally.Add(rung.Node, rung.Height + Heads.ChangeAt(rung.Place));
            ceiling = Math.Max(minimum, tally.Lowest);
        }
    }
}
