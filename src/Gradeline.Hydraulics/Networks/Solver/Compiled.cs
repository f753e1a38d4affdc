using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>
/// What the solver makes of a network, kept for as long as the network is, so that the model need know nothing of the solver.
/// </summary>
internal static class Compiled
{
    // Two threads may both make an entry, to the same values.
    private static readonly ConditionalWeakTable<Topology, NetworkPlan> LastPlans = [];
    private static readonly ConditionalWeakTable<Network, NetworkPlan> Plans = [];
    private static readonly ConditionalWeakTable<Network, LinkTable> Tables = [];

    extension(Network network)
    {
        /// <summary>Shared by networks that are joined up alike and have the same <see cref="Roles"/>.</summary>
        public NetworkPlan Plan => Plans.GetValue(network, PlanFor);

        public LinkTable LinkTable => Tables.GetValue(network, static key => new LinkTable(key));

        /// <summary>Gives a new network a plan that reduces nothing, so that any of its links can be switched.</summary>
        public void LeaveWhole() => Plans.Add(network, new NetworkPlan(network.Topology, Roles.KeepingAll(network)));

        /// <summary>Takes over the table of a network with the same links, curves and liquid, if it has the same plan too.</summary>
        public void ShareTableOf(Network other)
        {
            if (network.Plan == other.Plan)
            {
                Tables.TryAdd(network, other.LinkTable);
            }
        }

        public int NodeSlotOf(string id) => network.Plan.NodeSlot[network.NodeIndex(id)];

        public int LinkSlotOf(string id) => network.Plan.LinkSlot[network.LinkIndex(id)];

        /// <summary>The reservoirs and tanks, with their slots, in the order of the network's list.</summary>
        public IEnumerable<(int Slot, Node Node)> Sources()
        {
            NetworkPlan plan = network.Plan;
            for (int slot = plan.NodeCount - 1; slot >= plan.FreeCount && network.HasSource; slot--)
            {
                yield return (slot, network.Nodes[plan.NodeAt[slot]]);
            }
        }
    }

    private static NetworkPlan PlanFor(Network network)
    {
        var roles = Roles.Of(network);
        if (LastPlans.TryGetValue(network.Topology, out NetworkPlan? last) && last.Roles.IsSameAs(roles))
        {
            return last;
        }

        var plan = new NetworkPlan(network.Topology, roles);
        LastPlans.AddOrUpdate(network.Topology, plan);
        return plan;
    }
}
