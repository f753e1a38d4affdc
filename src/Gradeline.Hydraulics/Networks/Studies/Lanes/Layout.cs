namespace Gradeline.Networks;

/// <summary>
/// Lists the plan's <see cref="Skeleton"/> so that a lane can follow one chain or tree. Nodes are renumbered as places, and links as
/// pieces with their base flows, so that those of each chain are a range.
/// </summary>
/// <remarks>
/// <code>
/// A ─── p ─── q ─── B      The places of the chain from A to B are p, r, s and q, in that order.
///       │
///       r ─── s
/// </code>
/// </remarks>
internal sealed class Layout
{
    private readonly NetworkState state;
    private readonly NetworkPlan plan;

    // For each hub and stop: at first how many places its trees have, and once it is laid the next place for them.
    private readonly int[] room;
    private int pieceCount;
    private int placeCount;

    public Layout(BaseSolution start, LiveGraph graph)
    {
        Start = start;
        state = start.State;
        plan = state.Plan;
        Graph = graph;
        Chains = new Chain[plan.ChainCount];
        Pieces = new Piece[plan.LiveCount];
        PieceOf = new int[plan.LiveCount];
        OwnerOf = new int[plan.LiveCount];
        Places = new Place[plan.NodeCount];
        PlaceOf = new int[plan.NodeCount];
        room = new int[plan.NodeCount];

        Wall?[] walls = Wall.AllOf(state);
        CountTrees();
        LayHubs();
        LayChains(walls);
        LayTrees(walls);
    }

    public BaseSolution Start { get; }

    public LiveGraph Graph { get; }

    /// <summary>By their slots.</summary>
    public Chain[] Chains { get; }

    public Piece[] Pieces { get; }

    /// <summary>Each link's piece.</summary>
    public int[] PieceOf { get; }

    /// <summary>Each link's chain; or if it is in a tree, the place that it leads out to.</summary>
    public int[] OwnerOf { get; }

    /// <summary>The hubs and then the stops of each chain, each followed by its trees. A parent comes before its children.</summary>
    public Place[] Places { get; }

    /// <summary>The place of each node's slot.</summary>
    public int[] PlaceOf { get; }

    public Place RootOf(int place) => Places[Places[place].Root];

    public bool IsInTree(int link) => plan.IsInTree(link);

    private void CountTrees()
    {
        for (int link = plan.LiveCount - 1; link >= plan.ChainedCount; link--)
        {
            int node = plan.NodeOf(link);
            room[plan.Across(link, node)] += room[node] + 1;
        }
    }

    private void LayHubs()
    {
        for (int node = 0; node < plan.NodeCount; node++)
        {
            if (node < plan.HubCount || node >= plan.FreeCount)
            {
                LayRoot(node, piece: -1, chain: -1);
            }
        }
    }

    private void LayChains(Wall?[] walls)
    {
        for (int chain = 0; chain < Chains.Length; chain++)
        {
            int firstPiece = pieceCount;
            int firstPlace = placeCount;
            for (int link = chain; link >= 0; link = plan.NextPiece(chain, link))
            {
                if (link != chain)
                {
                    LayRoot(plan.NodeOf(link), pieceCount - 1, chain);
                }

                AddPiece(link, owner: chain, walls[link]);
            }

            Chains[chain] = new Chain(plan.Near[chain], plan.Far[chain], firstPiece, pieceCount, firstPlace, placeCount);
        }
    }

    private void LayTrees(Wall?[] walls)
    {
        for (int link = plan.ChainedCount; link < plan.LiveCount; link++)
        {
            int node = plan.NodeOf(link);
            int parent = PlaceOf[plan.Across(link, node)];
            Place root = RootOf(parent);
            int place = room[root.Node]++;
            AddPiece(link, owner: place, walls[link]);
            Places[place] = new Place(node, root.Root, parent, PieceOf[link], root.Chain);
            PlaceOf[node] = place;
        }
    }

    private void LayRoot(int node, int piece, int chain)
    {
        int place = placeCount;
        Places[place] = new Place(node, Root: place, Parent: -1, piece, chain);
        PlaceOf[node] = place;
        placeCount += 1 + room[node];
        room[node] = place + 1;
    }

    private void AddPiece(int link, int owner, Wall? wall)
    {
        double flow = plan.Away[link] * state.Flow[link];
        Pieces[pieceCount] = new Piece(flow, state.Table.HazenResistance?[link] ?? 0, state.SquareResistance[link], wall);
        PieceOf[link] = pieceCount;
        OwnerOf[link] = owner;
        pieceCount++;
    }

    /// <summary>The slots of a chain's near and far hubs, and the ranges of its pieces and of the places along it.</summary>
    public readonly record struct Chain(int From, int To, int FirstPiece, int EndPiece, int FirstPlace, int EndPlace);

    /// <param name="Node">Its slot.</param>
    /// <param name="Root">The place that its tree hangs from, or else its own.</param>
    /// <param name="Parent">The next place toward that root, or −1.</param>
    /// <param name="Piece">The piece that leads to it from its parent or along its chain; −1 for a hub.</param>
    /// <param name="Chain">The chain that its root is on, or −1 if that is a hub.</param>
    public readonly record struct Place(int Node, int Root, int Parent, int Piece, int Chain)
    {
        /// <summary>Whether it is a hub or a stop, and not out in a tree.</summary>
        public bool IsRoot => Parent < 0;
    }
}
