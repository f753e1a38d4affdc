namespace Gradeline.Networks;

/// <summary>The links that pass water in a solution, by slot, and the zone that closing each would cut off.</summary>
internal sealed class LiveGraph
{
    private readonly NetworkPlan plan;

    // The links at a node are those from its start up to the next node's.
    private readonly int[] starts;
    private readonly int[] links;

    public LiveGraph(BaseSolution start)
    {
        NetworkState state = start.State;
        plan = state.Plan;
        int[] live = Array.FindAll(plan.LinkSlot, link => IsLive(state, link));
        starts = new int[plan.NodeCount + 1];
        links = new int[2 * live.Length];
        ListByNode(live);

        Rank = new int[plan.NodeCount];
        ZoneOf = new Zone[plan.LinkCount];
        new ZoneSearch(this, start).Run();
        ReachesAll = Rank.Count(rank => rank > 0) == plan.FreeCount - state.CutOff.Count;
    }

    /// <summary>Whether every junction that is not cut off is joined to a source. Inflows and outlets can keep up others.</summary>
    public bool ReachesAll { get; }

    /// <summary>From 1 for the junctions that have a source, in the order of <see cref="ZoneSearch"/>; 0 for the other nodes.</summary>
    public int[] Rank { get; }

    /// <summary>What closing each link cuts off; empty for most.</summary>
    public Zone[] ZoneOf { get; }

    public static bool IsLive(NetworkState state, int link) => state.Status[link] != LinkStatus.Closed && !state.TouchesCutOff(link);

    public ReadOnlySpan<int> LinksAt(int node) => links.AsSpan(starts[node]..starts[node + 1]);

    // A counting sort. The running sums of the counts are the ends of the nodes' lists, and filling each list backward brings
    // its mark down to its start.
    private void ListByNode(int[] live)
    {
        foreach (int link in live)
        {
            starts[plan.From[link]]++;
            starts[plan.To[link]]++;
        }

        for (int node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        foreach (int link in live)
        {
            Prepend(link, plan.From[link]);
            Prepend(link, plan.To[link]);
        }
    }

    private void Prepend(int link, int node)
    {
        starts[node]--;
        links[starts[node]] = link;
    }

    /// <summary>Junctions of successive ranks, what they ask for in m³/s, and whether water is put in at any.</summary>
    public readonly record struct Zone(int First, int Count, double Demand, bool HasInflow)
    {
        // A rank before the first wraps round to a vast number, so one comparison tests both ends.
        public bool Holds(int rank) => (uint)(rank - First) < (uint)Count;
    }
}
