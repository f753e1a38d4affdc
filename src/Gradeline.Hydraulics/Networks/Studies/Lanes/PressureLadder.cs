namespace Gradeline.Networks;

/// <summary>
/// The junctions from the lowest base pressure up. A head changes by something between the changes at the two hubs that it
/// lies between, so most junctions can be seen not to matter without being worked out.
/// </summary>
/// <remarks>
/// <para>
/// In a chain that is not disturbed, every piece's flow changes by the same amount. Every loss rises with its flow, so the
/// losses all rise or all fall, and the change of head runs one way from the first hub's to the second's. A tree that is
/// not disturbed keeps its flows, so its heads change as its root's does. The bounds hold to within the chain's own error
/// of head, and fail only for <see cref="LaneHeads.Near"/>.
/// </para>
/// <para>
/// It follows that no other junction falls further than the hub that falls furthest. A climb can stop at the first rung
/// that could bear that fall, since those after it have more in hand.
/// </para>
/// </remarks>
internal sealed class PressureLadder
{
    public PressureLadder(LanePlan plan)
    {
        Layout layout = plan.Layout;
        NetworkState state = layout.Start.State;
        bool HasPressure(int place) => layout.Places[place].Node < state.Plan.FreeCount && !state.IsCutOff[layout.Places[place].Node];
        int[] places = [.. Enumerable.Range(0, layout.Places.Length).Where(HasPressure)];
        double[] heights = Array.ConvertAll(places, place => state.Height(layout.Places[place].Node));
        Array.Sort(heights, places);
        Rungs = new Rung[places.Length];
        for (int i = 0; i < places.Length; i++)
        {
            int place = places[i];
            (int from, int to) = HubsAround(layout, place);
            Rungs[i] = new(heights[i], plan.HubOf(from), plan.HubOf(to), place, layout.Places[place].Node);
        }
    }

    public Rung[] Rungs { get; }

    // A hub, and any place in its trees, has that hub on both sides.
    private static (int From, int To) HubsAround(Layout layout, int place)
    {
        Layout.Place root = layout.RootOf(place);
        if (root.Chain < 0)
        {
            return (root.Node, root.Node);
        }

        Layout.Chain chain = layout.Chains[root.Chain];
        return (chain.From, chain.To);
    }

    /// <summary>A junction's base pressure head in m, the hubs that it lies between, its place and its slot.</summary>
    public readonly record struct Rung(double Height, int From, int To, int Place, int Node);
}
