namespace Gradeline.Networks;

/// <summary>Fills in a graph's ranks and zones, by finding its bridges: the links that are in no loop (Tarjan, 1974).</summary>
/// <remarks>
/// <para>
/// A depth-first walk from the sources ranks each junction as it first comes to it. It does not go back from a junction
/// until it has ranked all that it can newly reach from there. These are the junction's branch, and their ranks follow its
/// own without a gap.
/// </para>
/// <para>
/// So any link that leaves the branch leads to a lower rank. If none does but the link that the walk came by, that link is
/// the branch's only way to a source, and the branch is the zone that it cuts off. A link that the walk never came by
/// closes a loop, and cuts off nothing.
/// </para>
/// <para>All sources share rank 0, as if they were one node, so a way to any of them is a way round.</para>
/// </remarks>
internal sealed class ZoneSearch(LiveGraph graph, BaseSolution start)
{
    private readonly NetworkPlan plan = start.State.Plan;
    private readonly Visit[] visits = new Visit[start.State.Plan.NodeCount];
    private int lastRank;

    public void Run()
    {
        for (int source = plan.FreeCount; source < plan.NodeCount; source++)
        {
            WalkFrom(source);
        }
    }

    // A loop, since a long main would take a recursion deeper than the stack.
    private void WalkFrom(int source)
    {
        visits[source].CameBy = -1;
        int node = source;
        while (true)
        {
            ReadOnlySpan<int> links = graph.LinksAt(node);
            int tried = visits[node].LinksTried;
            if (tried < links.Length)
            {
                visits[node].LinksTried++;
                node = TryLink(links[tried], node);
            }
            else if (node != source)
            {
                node = GoBack(node);
            }
            else
            {
                return;
            }
        }
    }

    // Returns where the walk then is: across the link if that is a new junction, and otherwise where it was.
    private int TryLink(int link, int node)
    {
        int other = plan.Across(link, node);
        if (other < plan.FreeCount && graph.Rank[other] == 0)
        {
            lastRank++;
            graph.Rank[other] = lastRank;
            bool hasInflow = start.State.Demand[other] < 0;
            visits[other] = new Visit { CameBy = link, LowestRank = lastRank, Demand = start.Demand(other), HasInflow = hasInflow };
            return other;
        }

        // It is the link that is passed over and not the node, so a second pipe between the same two is a way round.
        if (link != visits[node].CameBy)
        {
            visits[node].LowestRank = Math.Min(visits[node].LowestRank, graph.Rank[other]);
        }

        return node;
    }

    // The node's branch is complete, and becomes part of its parent's. Returns that parent.
    private int GoBack(int node)
    {
        Visit branch = visits[node];
        int rank = graph.Rank[node];
        if (branch.LowestRank == rank)
        {
            graph.ZoneOf[branch.CameBy] = new(First: rank, Count: lastRank + 1 - rank, branch.Demand, branch.HasInflow);
        }

        int parent = plan.Across(branch.CameBy, node);
        visits[parent].LowestRank = Math.Min(visits[parent].LowestRank, branch.LowestRank);
        visits[parent].Demand += branch.Demand;
        visits[parent].HasInflow |= branch.HasInflow;
        return parent;
    }

    private struct Visit
    {
        /// <summary>The link by which the walk first came to the node; −1 for a source.</summary>
        public int CameBy;
        public int LinksTried;

        /// <summary>The lowest rank that its branch so far holds, or touches by any other link.</summary>
        public int LowestRank;

        /// <summary>What its branch so far asks for, m³/s.</summary>
        public double Demand;
        public bool HasInflow;
    }
}
