using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>
/// How the solver numbers a network, so that each pass over its <see cref="Skeleton"/> runs through memory in order. Every index in
/// the solver is such a slot.
/// </summary>
/// <remarks>
/// <code>
/// nodes:  hubs, in elimination order        │ stops          │ in trees │ sources
///                                       HubCount                    FreeCount
/// links:  first pieces of chains │ singles  │ further pieces │ in trees │ shut
///                            LongCount  ChainCount     ChainedCount  LiveCount
/// </code>
/// <para>
/// A chain has the slot, the flow and the direction of its first piece. Chains of several pieces go in bundles of one length, with
/// a chain in each vector lane: a bundle's second pieces lie side by side, then its third, and so on.
/// </para>
/// <para>
/// From ChainCount on, each link is paired with a node: a piece with the stop before it, and a tree's link with its outer end.
/// A tree's nodes come after those that they hang from.
/// </para>
/// </remarks>
internal sealed class NetworkPlan
{
    public NetworkPlan(Topology topology, Roles roles)
    {
        Roles = roles;
        int links = topology.From.Length;
        NodeSlot = new int[topology.IsJunction.Length];
        LinkSlot = new int[links];
        PaddedCount = Unchecked.Padded(links) + Width;
        Away = new double[PaddedCount];

        var skeleton = new Skeleton(topology, roles);
        Skeleton.Chain[] chains = skeleton.Chains;
        ChainCount = chains.Length;
        LongCount = skeleton.LongCount;
        ChainedCount = skeleton.PieceCount;
        LiveCount = ChainedCount + skeleton.TreeCount;
        HubCount = NumberHubsAndSources(topology, skeleton);
        FreeCount = NodeOf(LiveCount);
        Pattern = OrderHubs(topology, skeleton, chains);

        Near = new int[ChainCount];
        Far = new int[ChainCount];
        ChainFrom = new int[Unchecked.Padded(ChainCount)];
        ChainTo = new int[ChainFrom.Length];
        Entry = new int[ChainCount];
        BundleStart = new int[(LongCount / Width) + 1];
        NumberChains(topology, skeleton, chains);
        NumberTreesAndShutLinks(topology, skeleton);

        NodeAt = Inverse(NodeSlot);
        LinkAt = Inverse(LinkSlot);
        From = new int[links];
        To = new int[links];
        for (int link = 0; link < links; link++)
        {
            From[LinkSlot[link]] = NodeSlot[topology.From[link]];
            To[LinkSlot[link]] = NodeSlot[topology.To[link]];
        }
    }

    public Roles Roles { get; }

    /// <summary>The hubs whose head is to be found, which are the rows of the matrix.</summary>
    public int HubCount { get; }

    /// <summary>The nodes whose head is to be found: the junctions, less the first if there is no reservoir or tank.</summary>
    public int FreeCount { get; }

    public int NodeCount => NodeAt.Length;

    /// <summary>The chains of more than one piece.</summary>
    public int LongCount { get; }

    public int ChainCount { get; }

    /// <summary>The links that are pieces of chains.</summary>
    public int ChainedCount { get; }

    /// <summary>The links that are in chains or trees.</summary>
    public int LiveCount { get; }

    public int LinkCount => LinkAt.Length;

    /// <summary>The length of an array of links that has room for a vector from any slot.</summary>
    public int PaddedCount { get; }

    public SparsePattern Pattern { get; }

    /// <summary>The slot of each of the network's nodes.</summary>
    public int[] NodeSlot { get; }

    /// <summary>The network's node in each slot.</summary>
    public int[] NodeAt { get; }

    public int[] LinkSlot { get; }

    public int[] LinkAt { get; }

    public int[] From { get; }

    public int[] To { get; }

    /// <summary>1 for a link that is drawn away from its chain's near hub or its tree's root, and −1 for one drawn toward it.</summary>
    public double[] Away { get; }

    /// <summary>The hub at each chain's first piece.</summary>
    public int[] Near { get; }

    public int[] Far { get; }

    /// <summary>The hub that each chain's flow leaves when it is positive. It is padded to whole vectors.</summary>
    public int[] ChainFrom { get; }

    public int[] ChainTo { get; }

    /// <summary>Where each chain's conductance goes in the matrix.</summary>
    public int[] Entry { get; }

    /// <summary>The slot of each bundle's first further piece, and then <see cref="ChainedCount"/>.</summary>
    public int[] BundleStart { get; }

    private static int Width => Vector<double>.Count;

    /// <summary>The node that is paired with a further piece, or with a tree's link.</summary>
    public int NodeOf(int link) => link - ChainCount + HubCount;

    /// <summary>The end of a link that is not this node.</summary>
    public int Across(int link, int node) => From[link] + To[link] - node;

    /// <summary>Whether a link is a chain by itself, as all that can switch are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSingle(int link) => link >= LongCount && link < ChainCount;

    public bool IsInTree(int link) => link >= ChainedCount && link < LiveCount;

    /// <summary>The chain that a link is a piece of.</summary>
    public int ChainOf(int piece)
    {
        if (piece < ChainCount)
        {
            return piece;
        }

        int found = Array.BinarySearch(BundleStart, piece);
        int bundle = found >= 0 ? found : ~found - 1;
        return (bundle * Width) + ((piece - ChainCount) % Width);
    }

    /// <summary>The piece that follows another along a chain; −1 after the last.</summary>
    public int NextPiece(int chain, int piece)
    {
        if (chain >= LongCount)
        {
            return -1;
        }

        int next = piece == chain ? BundleStart[chain / Width] + (chain % Width) : piece + Width;
        return next < BundleStart[(chain / Width) + 1] ? next : -1;
    }

    private static int[] Inverse(int[] permutation)
    {
        int[] inverse = new int[permutation.Length];
        for (int i = 0; i < permutation.Length; i++)
        {
            inverse[permutation[i]] = i;
        }

        return inverse;
    }

    // Returns how many hubs are free. Sources are numbered down from the last slot.
    private int NumberHubsAndSources(Topology topology, Skeleton skeleton)
    {
        int hubs = 0;
        int known = NodeSlot.Length;
        for (int node = 0; node < NodeSlot.Length; node++)
        {
            if (skeleton.IsHub[node])
            {
                NodeSlot[node] = topology.IsFree(node) ? hubs++ : --known;
            }
        }

        return hubs;
    }

    private SparsePattern OrderHubs(Topology topology, Skeleton skeleton, Skeleton.Chain[] chains)
    {
        int[] near = new int[chains.Length];
        int[] far = new int[chains.Length];
        for (int chain = 0; chain < chains.Length; chain++)
        {
            near[chain] = NodeSlot[chains[chain].Near];
            far[chain] = NodeSlot[chains[chain].Far];
        }

        var pattern = new SparsePattern(HubCount, near, far);
        for (int node = 0; node < NodeSlot.Length; node++)
        {
            if (skeleton.IsHub[node] && topology.IsFree(node))
            {
                NodeSlot[node] = pattern.Position[NodeSlot[node]];
            }
        }

        return pattern;
    }

    private void NumberChains(Topology topology, Skeleton skeleton, Skeleton.Chain[] chains)
    {
        BundleStart[0] = ChainCount;
        for (int bundle = 1; bundle < BundleStart.Length; bundle++)
        {
            BundleStart[bundle] = BundleStart[bundle - 1] + (Width * (chains[(bundle - 1) * Width].Length - 1));
        }

        for (int chain = 0; chain < chains.Length; chain++)
        {
            int slot = chain;
            foreach ((int link, int before) in skeleton.PiecesOf(chains[chain]))
            {
                LinkSlot[link] = slot;
                Away[slot] = topology.From[link] == before ? 1 : -1;
                if (slot != chain)
                {
                    NodeSlot[before] = NodeOf(slot);
                }

                slot = NextPiece(chain, slot);
            }

            int near = NodeSlot[chains[chain].Near];
            int far = NodeSlot[chains[chain].Far];
            Near[chain] = near;
            Far[chain] = far;
            ChainFrom[chain] = Away[chain] > 0 ? near : far;
            ChainTo[chain] = Away[chain] > 0 ? far : near;
            Entry[chain] = Pattern.Entry(near, far);
        }
    }

    private void NumberTreesAndShutLinks(Topology topology, Skeleton skeleton)
    {
        int slot = LiveCount;
        foreach ((int link, int outer) in skeleton.Trees)
        {
            slot--;
            LinkSlot[link] = slot;
            NodeSlot[outer] = NodeOf(slot);
            Away[slot] = topology.To[link] == outer ? 1 : -1;
        }

        slot = LiveCount;
        for (int link = 0; link < LinkSlot.Length; link++)
        {
            if (Roles.OfLinks[link] == LinkRole.Shut)
            {
                LinkSlot[link] = slot++;
            }
        }
    }
}
