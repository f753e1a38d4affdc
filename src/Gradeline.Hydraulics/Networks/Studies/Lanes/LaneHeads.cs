namespace Gradeline.Networks;

/// <summary>Works out, for one lane that has converged, how the heads have changed between the hubs and out along the trees.</summary>
/// <remarks>
/// Newton's method gives the change of head at each hub and of flow in each chain. Past each piece of a chain, the head's
/// change is less by the rise in that piece's loss. A tree's flows are as they were, so all its heads move with its root's,
/// unless the disturbance is in it. Places near the disturbance are worked out at once, and the rest only if they are asked for.
/// </remarks>
internal sealed class LaneHeads(LanePlan plan, LaneNewton newton)
{
    private readonly Layout layout = plan.Layout;

    // By place, m. It is zero outside Near.
    private readonly double[] changes = new double[plan.Layout.Places.Length];

    // The change just past each piece of a far chain, and the turn in which that chain was last walked.
    private readonly double[] pastPiece = new double[plan.Layout.Pieces.Length];
    private readonly long[] walked = new long[plan.Layout.Chains.Length];
    private long turn;
    private int lane;

    /// <summary>The places of the disturbed chain or hub and of its trees, which the ladder's bounds do not hold for.</summary>
    public (int First, int End) Near { get; private set; }

    public void TurnTo(int lane, Disturbance disturbance)
    {
        this.lane = lane;
        turn++;
        changes.AsSpan(Near.First..Near.End).Clear();
        if (disturbance.Chain >= 0)
        {
            StartAlongChain(disturbance);
        }
        else
        {
            StartAtHub(disturbance);
        }

        MarkWayToRoot(disturbance);
        SpreadAlongTrees();
    }

    public bool IsNear(int place) => place >= Near.First && place < Near.End;

    /// <summary>m.</summary>
    public double ChangeAt(int place)
    {
        if (IsNear(place))
        {
            return changes[place];
        }

        Layout.Place root = layout.RootOf(place);
        if (root.Chain < 0)
        {
            return AtHub(root.Node);
        }

        if (walked[root.Chain] != turn)
        {
            Walk(root.Chain);
        }

        return pastPiece[root.Piece];
    }

    private double AtHub(int node) => newton.Heads[plan.HubOf(node), lane];

    // The last piece is left out, since it leads to a hub.
    private void Walk(int index)
    {
        Layout.Chain chain = layout.Chains[index];
        double more = newton.Flows[index, lane];
        double change = AtHub(chain.From);
        for (int piece = chain.FirstPiece; piece < chain.EndPiece - 1; piece++)
        {
            change -= layout.Pieces[piece].Rise(more);
            pastPiece[piece] = change;
        }

        walked[index] = turn;
    }

    // Sets Near, and the change at its one root.
    private void StartAtHub(Disturbance disturbance)
    {
        int root = layout.Places[disturbance.Place].Root;
        int end = disturbance.Place;
        while (end < layout.Places.Length && layout.Places[end].Root == root)
        {
            end++;
        }

        Near = (root, end);
        changes[root] = AtHub(disturbance.Hub);
    }

    // Sets Near, and the changes at its roots, which are the nodes along the chain.
    private void StartAlongChain(Disturbance disturbance)
    {
        Layout.Chain chain = layout.Chains[disturbance.Chain];
        Near = (chain.FirstPlace, chain.EndPlace);
        double more = newton.Flows[disturbance.Chain, lane];
        double change = AtHub(chain.From);
        for (int place = chain.FirstPlace; place < chain.EndPlace; place++)
        {
            if (!layout.Places[place].IsRoot)
            {
                continue;
            }

            int piece = layout.Places[place].Piece;
            if (disturbance.StopsChain && piece == disturbance.Split)
            {
                // A closed pipe holds back any head, so the heads past it come from the other end.
                change = AtHub(chain.To) + RiseOver((piece + 1)..chain.EndPiece, more);
            }
            else
            {
                change -= layout.Pieces[piece].Rise(disturbance.ChangeIn(piece, more));
            }

            changes[place] = change;
        }
    }

    private double RiseOver(Range pieces, double more)
    {
        double rise = 0;
        foreach (ref readonly Piece piece in layout.Pieces.AsSpan(pieces))
        {
            rise += piece.Rise(more);
        }

        return rise;
    }

    // An inflow in a tree lessens the outward flow on the way from it to the root, and no other. Each place on that way is
    // given its change less its parent's.
    private void MarkWayToRoot(Disturbance disturbance)
    {
        if (disturbance.Place < 0)
        {
            return;
        }

        int place = disturbance.Place;
        while (!layout.Places[place].IsRoot)
        {
            Piece piece = layout.Pieces[layout.Places[place].Piece];
            changes[place] = -piece.Rise(-disturbance.Inflow);
            place = layout.Places[place].Parent;
        }
    }

    // A parent comes before its children, so one pass adds up the changes from each root outward.
    private void SpreadAlongTrees()
    {
        for (int place = Near.First; place < Near.End; place++)
        {
            int parent = layout.Places[place].Parent;
            if (parent >= 0)
            {
                changes[place] += changes[parent];
            }
        }
    }
}
