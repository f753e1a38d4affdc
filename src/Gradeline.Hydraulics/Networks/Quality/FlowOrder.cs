namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// Puts the nodes in an order in which each comes after those that it must wait for. It waits only on links that pass their whole
/// volume within the step, since what leaves any other is already in it. Nodes that wait for each other, round a pump, make a loop.
/// </summary>
/// <remarks>It is the search for strongly connected parts of Tarjan (1972), upstream, with a stack in place of recursion.</remarks>
internal sealed class FlowOrder(FlowField flows, NetworkPlan plan)
{
    private const int Unseen = 0;
    private const int Placed = int.MaxValue;

    private readonly bool[] isPassed = new bool[plan.LinkCount];

    // For each node, the earliest visit that it is known to wait for.
    private readonly int[] earliest = new int[plan.NodeCount];
    private readonly int[] unplaced = new int[plan.NodeCount];
    private readonly Visit[] path = new Visit[plan.NodeCount];

    private int placedCount;
    private int unplacedCount;
    private int visits;

    /// <summary>Upstream first. The nodes of a loop are together, in about the order of the flow.</summary>
    public int[] Nodes { get; } = new int[plan.NodeCount];

    /// <summary>Each node's place in <see cref="Nodes"/>.</summary>
    public int[] Place { get; } = new int[plan.NodeCount];

    /// <summary>For the place at which a loop starts, how many nodes it has; 1 for a node that is in no loop.</summary>
    public int[] GroupSize { get; } = new int[plan.NodeCount];

    /// <summary>Makes the order right for a step of so many seconds through links of these volumes.</summary>
    public void Update(double[] volumes, double seconds)
    {
        bool holds = visits > 0;
        for (int link = 0; link < isPassed.Length; link++)
        {
            double flow = flows.Flow[link];
            isPassed[link] = Math.Abs(flow) * seconds > volumes[link];
            holds &= !isPassed[link] | (Place[plan.From[link]] < Place[plan.To[link]] == flow > 0);
        }

        if (holds)
        {
            Array.Fill(GroupSize, 1);
            return;
        }

        Array.Fill(earliest, Unseen);
        placedCount = 0;
        visits = 0;
        for (int node = 0; node < Nodes.Length; node++)
        {
            if (earliest[node] == Unseen)
            {
                Search(node);
            }
        }
    }

    private void Search(int root)
    {
        int depth = 0;
        path[0] = Enter(root);
        while (depth >= 0)
        {
            ref Visit visit = ref path[depth];
            int upstream = NextUnseen(ref visit);
            if (upstream >= 0)
            {
                path[++depth] = Enter(upstream);
                continue;
            }

            if (earliest[visit.Node] == visit.Number)
            {
                PlaceGroup(visit.Node);
            }

            depth--;
        }
    }

    private Visit Enter(int node)
    {
        earliest[node] = ++visits;
        unplaced[unplacedCount++] = node;
        return new Visit(node, visits);
    }

    // Takes note of the upstream nodes that have been seen, and returns the first that has not, or −1. It will look at that one again.
    private int NextUnseen(ref Visit visit)
    {
        ReadOnlySpan<Touch> touches = flows.At(visit.Node);
        for (; visit.NextTouch < touches.Length; visit.NextTouch++)
        {
            Touch touch = touches[visit.NextTouch];
            if (isPassed[touch.Link] && flows.Inflow(touch) > 0)
            {
                if (earliest[touch.Other] == Unseen)
                {
                    return touch.Other;
                }

                earliest[visit.Node] = Math.Min(earliest[visit.Node], earliest[touch.Other]);
            }
        }

        return -1;
    }

    private void PlaceGroup(int root)
    {
        int start = placedCount;
        int node;
        do
        {
            node = unplaced[--unplacedCount];
            earliest[node] = Placed;
            Place[node] = placedCount;
            Nodes[placedCount++] = node;
        }
        while (node != root);
        GroupSize[start] = placedCount - start;
    }

    private record struct Visit(int Node, int Number)
    {
        public int NextTouch { get; set; }
    }
}
