namespace Gradeline.Networks;

/// <summary>Tells whether water could still get from a source to each junction with a pipe closed. It belongs to one thread.</summary>
/// <remarks>
/// Junctions that are joined to the rest only by pumps and valves that lead away are in no <see cref="LiveGraph.Zone"/>. If they have
/// outlets, a lane finds heads for them, at which the outlets draw nothing or take water in. The whole solver cuts them off.
/// </remarks>
internal sealed class SupplySearch
{
    private readonly NetworkState state;
    private readonly LiveGraph graph;
    private readonly bool[] isReached;
    private readonly int[] queue;
    private readonly int reachedBefore;

    public SupplySearch(NetworkState state, LiveGraph graph)
    {
        this.state = state;
        this.graph = graph;
        isReached = new bool[state.Plan.NodeCount];
        queue = new int[state.Plan.NodeCount];
        reachedBefore = CountReached(closed: -1);
    }

    /// <summary>Whether an outage takes the supply from its zone, and from no other junction.</summary>
    public bool LosesOnlyZone(Disturbance outage) => CountReached(outage.Link) == reachedBefore - outage.Zone.Count;

    private int CountReached(int closed)
    {
        NetworkPlan plan = state.Plan;
        Array.Clear(isReached);
        int count = 0;
        for (int source = plan.FreeCount; source < plan.NodeCount; source++)
        {
            isReached[source] = true;
            queue[count++] = source;
        }

        for (int done = 0; done < count; done++)
        {
            int node = queue[done];
            foreach (int link in graph.LinksAt(node))
            {
                int other = plan.Across(link, node);
                if (!isReached[other] && link != closed && Passes(link, node == plan.From[link] ? 1 : -1))
                {
                    isReached[other] = true;
                    queue[count++] = other;
                }
            }
        }

        return count;
    }

    private bool Passes(int link, int direction) =>
        StatusRules.Allows(state, link, direction) && (direction > 0 || !state.IsThrottling(link));
}
