namespace Gradeline.Networks;

/// <summary>What a scenario means to a skeleton: either one chain is stopped, or water is put in at one point.</summary>
/// <remarks>
/// <para>A fire is a negative inflow. A closed pipe in a loop stops its chain.</para>
/// <para>
/// A pipe that cuts off a zone is left open, since the zone would otherwise have no known head and the matrix no solution.
/// The flow that it carried is put in beside it. The rest of the network then supplies the zone with nothing, just as if
/// the pipe were closed, and the zone's own heads are ignored.
/// </para>
/// <para>
/// An inflow along a chain is booked to the hub at the chain's end. With a change x in the flow at the chain's start, the
/// pieces before the inflow change by x and those after it by x + inflow, so the chain still has only one unknown.
/// </para>
/// </remarks>
internal sealed record Disturbance(Layout Layout)
{
    /// <summary>The pipe that is closed, or −1.</summary>
    public int Link { get; private init; } = -1;

    /// <summary>The junctions that it cuts off; empty for most.</summary>
    public LiveGraph.Zone Zone { get; private init; }

    /// <summary>The chain that is stopped or takes the inflow; −1 if that goes straight into a hub.</summary>
    public int Chain { get; private init; }

    public bool StopsChain => Link >= 0 && Zone.Count == 0;

    /// <summary>m³/s.</summary>
    public double Inflow { get; private init; }

    /// <summary>The piece of the chain that is closed, or the first that carries the inflow.</summary>
    public int Split { get; private init; }

    /// <summary>The slot of the hub that the inflow reaches.</summary>
    public int Hub { get; private init; }

    /// <summary>The place where it enters; −1 for a pipe of a chain.</summary>
    public int Place { get; private init; } = -1;

    public static Disturbance Drawing(Layout layout, int node, double flow) => Feeding(layout, layout.PlaceOf[node], -flow);

    public static Disturbance Closing(Layout layout, int link) =>
        layout.IsInTree(link) ? ClosingInTree(layout, link) : ClosingInChain(layout, link);

    /// <summary>The change of flow in a piece of the chain, given the change at the chain's start.</summary>
    public double ChangeIn(int piece, double change) => piece < Split ? change : change + Inflow;

    /// <summary>The loss of the chain and its gradient, given the change at its start.</summary>
    public (double Loss, double Gradient) ChainAt(double change)
    {
        Layout.Chain chain = Layout.Chains[Chain];
        double loss = 0;
        double gradient = LanePlan.LeastGradient;
        for (int piece = chain.FirstPiece; piece < chain.EndPiece; piece++)
        {
            (double ownLoss, double ownGradient) = Layout.Pieces[piece].At(ChangeIn(piece, change));
            loss += ownLoss;
            gradient += ownGradient;
        }

        return (loss, gradient);
    }

    private static Disturbance ClosingInTree(Layout layout, int link)
    {
        int placeBeyond = layout.OwnerOf[link];
        double flow = layout.Pieces[layout.PieceOf[link]].Flow;
        return Feeding(layout, placeBeyond, flow) with { Link = link, Zone = layout.Graph.ZoneOf[link] };
    }

    private static Disturbance ClosingInChain(Layout layout, int link)
    {
        int chain = layout.OwnerOf[link];
        int piece = layout.PieceOf[link];
        int end = layout.Chains[chain].To;
        LiveGraph.Zone zone = layout.Graph.ZoneOf[link];
        int split = piece;
        double inflow = 0;

        // The inflow goes in on the side of the pipe that keeps its source. Flows are counted toward the chain's end.
        if (zone.Holds(layout.Graph.Rank[end]))
        {
            inflow = layout.Pieces[piece].Flow;
        }
        else if (zone.Count > 0)
        {
            split = piece + 1;
            inflow = -layout.Pieces[piece].Flow;
        }

        return new(layout) { Link = link, Zone = zone, Chain = chain, Hub = end, Split = split, Inflow = inflow };
    }

    // All that is put into a tree comes out at its root, which is a hub or a node along a chain.
    private static Disturbance Feeding(Layout layout, int place, double inflow)
    {
        Layout.Place root = layout.RootOf(place);
        int hub = root.Chain < 0 ? root.Node : layout.Chains[root.Chain].To;
        return new(layout) { Place = place, Chain = root.Chain, Hub = hub, Split = root.Piece + 1, Inflow = inflow };
    }
}
