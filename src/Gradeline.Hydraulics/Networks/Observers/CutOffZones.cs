namespace Gradeline.Networks;

/// <summary>Remembers when each junction was first cut off from every source, and which closed links were beside it then.</summary>
internal sealed class CutOffZones(NetworkState state) : IRunObserver
{
    // One more than the time, so that zero is never.
    private readonly long[] firstCut = new long[state.Plan.NodeCount];
    private readonly bool[] closedAtFrom = new bool[state.Plan.LinkCount];
    private readonly bool[] closedAtTo = new bool[state.Plan.LinkCount];
    private bool any;

    public void Solved(Moment moment)
    {
        long time = moment.Time;
        bool isNew = false;
        foreach (int node in state.CutOff)
        {
            isNew |= firstCut[node] == 0;
            firstCut[node] = firstCut[node] == 0 ? time + 1 : firstCut[node];
        }

        if (!isNew)
        {
            return;
        }

        any = true;
        for (int link = 0; link < state.Plan.LinkCount; link++)
        {
            closedAtFrom[link] |= state.Status[link] == LinkStatus.Closed && firstCut[state.Plan.From[link]] == time + 1;
            closedAtTo[link] |= state.Status[link] == LinkStatus.Closed && firstCut[state.Plan.To[link]] == time + 1;
        }
    }

    /// <summary>Each group of neighbors that were cut off together, earliest first, by their places in the network's lists.</summary>
    public IEnumerable<Zone> Zones()
    {
        if (!any)
        {
            return [];
        }

        NetworkPlan plan = state.Plan;
        var sets = new DisjointSets(plan.NodeCount);
        for (int link = 0; link < plan.LinkCount; link++)
        {
            if (firstCut[plan.From[link]] > 0 && firstCut[plan.From[link]] == firstCut[plan.To[link]])
            {
                sets.Join(plan.From[link], plan.To[link]);
            }
        }

        Dictionary<int, Zone> zones = [];
        foreach (int slot in plan.NodeSlot.Where(slot => firstCut[slot] > 0))
        {
            zones.TryAdd(sets.Find(slot), new(firstCut[slot] - 1, [], []));
            zones[sets.Find(slot)].Nodes.Add(plan.NodeAt[slot]);
        }

        foreach (int link in plan.LinkSlot.Where(link => closedAtFrom[link] || closedAtTo[link]))
        {
            (int from, int to) = (sets.Find(plan.From[link]), sets.Find(plan.To[link]));
            if (closedAtFrom[link] && from != to)
            {
                zones[from].ClosedLinks.Add(plan.LinkAt[link]);
            }

            if (closedAtTo[link] && from != to)
            {
                zones[to].ClosedLinks.Add(plan.LinkAt[link]);
            }
        }

        return zones.Values.OrderBy(zone => zone.Time);
    }

    public sealed record Zone(long Time, List<int> Nodes, List<int> ClosedLinks);
}
