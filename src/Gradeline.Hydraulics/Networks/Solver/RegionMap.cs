using System.Runtime.InteropServices;

namespace Gradeline.Networks;

/// <summary>Finds the regions of a network that have no known head, and how much water each has to spare.</summary>
internal sealed class RegionMap(NetworkState state, Outlets outlets)
{
    private readonly DisjointSets sets = new(state.Plan.NodeCount);

    // For the root of each set, whether a pressure valve holds one of its heads.
    private readonly bool[] isHeld = new bool[state.Plan.NodeCount];

    // Each node's region; −1 if it has a known head or is cut off already.
    private readonly int[] regionAt = new int[state.Plan.NodeCount];
    private readonly List<Region> regions = new(state.Devices.Capacity);

    public ReadOnlySpan<Region> All => CollectionsMarshal.AsSpan(regions);

    /// <summary>Finds them afresh, given the links' conductances and the throttling valves' next steps.</summary>
    public void Find(ReadOnlySpan<double> conductances, ReadOnlySpan<double> steps)
    {
        JoinByLinks(conductances);
        MarkHeldSets();
        ListRegions();
        state.OutletsHoldARegion = false;
        if (regions.Count > 0)
        {
            // Outlets come last, since what they take depends on whether anything feeds the region.
            AddDemands();
            AddValveFlows(steps);
            AddOutlets();
        }
    }

    public bool IsBorder(int link) => regionAt[state.Plan.From[link]] != regionAt[state.Plan.To[link]];

    public bool AnyAdrift() => regions.Exists(static region => !region.OutletsHoldIt);

    /// <summary>Whether a node is in a region whose head nothing fixes, not even its outlets.</summary>
    public bool IsAdrift(int node) => regionAt[node] >= 0 && !RegionOf(node).OutletsHoldIt;

    public ref Region RegionOf(int node) => ref CollectionsMarshal.AsSpan(regions)[regionAt[node]];

    // A link with no conductance, such as a valve that is shut or throttling, carries no head from one end to the other.
    private void JoinByLinks(ReadOnlySpan<double> conductances)
    {
        NetworkPlan plan = state.Plan;
        sets.Reset();
        for (int link = 0; link < plan.LiveCount; link++)
        {
            if (plan.IsSingle(link) ? conductances[link] != 0 : link != state.OutOfService)
            {
                sets.Join(plan.From[link], plan.To[link]);
            }
        }
    }

    private void MarkHeldSets()
    {
        Array.Clear(isHeld);
        foreach (int link in state.Devices)
        {
            if (state.IsThrottling(link) && state.HeldNode(link) >= 0 && !state.TouchesCutOff(link))
            {
                isHeld[sets.Find(state.HeldNode(link))] = true;
            }
        }
    }

    // A set's root is its highest slot, and the sources have the highest of all. So a set has a source if its root is one,
    // and going down the slots meets each root before its members.
    private void ListRegions()
    {
        NetworkPlan plan = state.Plan;
        regions.Clear();
        for (int node = plan.NodeCount - 1; node >= 0; node--)
        {
            int root = sets.Find(node);
            if (root != node)
            {
                regionAt[node] = regionAt[root];
            }
            else if (root >= plan.FreeCount || isHeld[root] || state.IsCutOff[root])
            {
                regionAt[node] = -1;
            }
            else
            {
                regionAt[node] = regions.Count;
                regions.Add(new() { Remedy = Remedy.CutOff });
            }
        }
    }

    private void AddDemands()
    {
        for (int node = 0; node < state.Plan.FreeCount; node++)
        {
            Feed(node, -state.Demand[node], isSupply: false);
        }

        // Negative demands feed a region only with what its own demands leave over.
        foreach (ref Region region in CollectionsMarshal.AsSpan(regions))
        {
            region.IsFed = region.Surplus > Region.NoSurplus;
        }
    }

    private void AddValveFlows(ReadOnlySpan<double> steps)
    {
        foreach (int link in state.Devices)
        {
            if (state.IsThrottling(link) && IsBorder(link))
            {
                double flow = state.Flow[link] + steps[link];
                Feed(state.Plan.From[link], -flow, isSupply: false);
                Feed(state.Plan.To[link], flow, isSupply: flow > Region.NoSurplus);
            }
        }
    }

    private void AddOutlets()
    {
        foreach (ref Outlet outlet in outlets.All)
        {
            if (regionAt[outlet.Node] >= 0 && outlet.Limit > 0)
            {
                AddOutlet(outlet, ref RegionOf(outlet.Node));
            }
        }
    }

    private void AddOutlet(in Outlet outlet, ref Region region)
    {
        region.HasOutlets = true;
        region.MayPushBack |= outlet.Backflow;

        // With no supply, an outlet cannot hold the head up: it only goes on asking for water.
        if (region.IsFed)
        {
            region.Surplus -= outlet.Flow + outlet.Step;
            region.OutletsHoldIt |= outlet.Conductance > 0;
            state.OutletsHoldARegion |= region.OutletsHoldIt;
        }
    }

    private void Feed(int node, double flow, bool isSupply)
    {
        if (regionAt[node] >= 0)
        {
            RegionOf(node).Surplus += flow;
            RegionOf(node).IsFed |= isSupply;
        }
    }
}
