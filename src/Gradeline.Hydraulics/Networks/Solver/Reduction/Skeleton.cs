using System.Numerics;

namespace Gradeline.Networks;

/// <summary>
/// A network reduced, with no approximation, to its hubs and the chains between them. Demands alone decide the flows in a tree,
/// and those of links in a row differ only by what is drawn between them. So a tree has no unknown, and a chain has one.
/// </summary>
/// <remarks>
/// <code>
/// A ─── p ─── q ─── B      A and B are hubs. The three links between them are the pieces of one chain, and p and q are its stops.
///       │
///       r ─── s            r and s are a tree, whose root is p.
/// </code>
/// Hubs are the forks, and what the <see cref="Roles"/> keep. A link between two hubs is a chain of one piece. Here nodes and links
/// are places in the network's lists; a <see cref="NetworkPlan"/> gives them slots, which runs and studies both work on.
/// </remarks>
internal sealed class Skeleton
{
    // A longer row is parted by a hub, so that there are few lengths to sort into bundles.
    private const int LongestChain = 32;

    private readonly Topology topology;
    private readonly bool[] isHub;

    // Of the links at each node that are not shut or in a tree: how many there are, and the exclusive or of their numbers. That is
    // the link itself where one is left, and gives either from the other where two are, so no lists of neighbors are needed.
    private readonly int[] degrees;
    private readonly int[] linksAt;

    private readonly bool[] isLaid;
    private readonly Step[] steps;
    private readonly List<Chain>[] byLength = new List<Chain>[LongestChain + 1];
    private int stepCount;

    public Skeleton(Topology topology, Roles roles)
    {
        this.topology = topology;
        isHub = [.. roles.KeptNodes];
        degrees = new int[isHub.Length];
        linksAt = new int[isHub.Length];
        isLaid = new bool[topology.From.Length];
        steps = new Step[isLaid.Length];
        for (int length = 1; length <= LongestChain; length++)
        {
            byLength[length] = [];
        }

        CountLinks(roles);
        StripTrees();
        TreeCount = stepCount;
        LayChains();
        FillBundles();
        Chains = ListLongestFirst();
    }

    public ReadOnlySpan<bool> IsHub => isHub;

    public int TreeCount { get; }

    /// <summary>The links in trees, each with its outer node. A link comes before the one that leads to it.</summary>
    public ReadOnlySpan<Step> Trees => steps.AsSpan(0, TreeCount);

    /// <summary>Longest first. Of each length over 1 there are whole vectors.</summary>
    public Chain[] Chains { get; }

    /// <summary>How many chains have more than one piece.</summary>
    public int LongCount => Chains.Length - byLength[1].Count;

    public int PieceCount => stepCount - TreeCount;

    /// <summary>Its pieces in order, each with the node before it.</summary>
    public ReadOnlySpan<Step> PiecesOf(Chain chain) => steps.AsSpan(chain.FirstStep, chain.Length);

    private int Across(int link, int node) => topology.From[link] + topology.To[link] - node;

    private void CountLinks(Roles roles)
    {
        ReadOnlySpan<LinkRole> ofLinks = roles.OfLinks;
        for (int link = 0; link < ofLinks.Length; link++)
        {
            if (ofLinks[link] == LinkRole.Shut)
            {
                isLaid[link] = true;
                continue;
            }

            foreach (int node in (ReadOnlySpan<int>)[topology.From[link], topology.To[link]])
            {
                degrees[node]++;
                linksAt[node] ^= link;
                isHub[node] |= ofLinks[link] == LinkRole.Kept;
            }
        }
    }

    // Taking off a leaf may make a leaf of its neighbor, which then waits its turn. So links that are listed together are seldom
    // neighbors, and a processor can work on several at once.
    private void StripTrees()
    {
        for (int node = 0; node < degrees.Length; node++)
        {
            StripIfLeaf(node);
        }

        for (int done = 0; done < stepCount; done++)
        {
            StripIfLeaf(Across(steps[done].Link, steps[done].Node));
        }
    }

    private void StripIfLeaf(int node)
    {
        if (degrees[node] != 1 || isHub[node])
        {
            return;
        }

        int link = linksAt[node];
        int inner = Across(link, node);
        Lay(link, node);
        degrees[node] = -1;
        degrees[inner]--;
        linksAt[inner] ^= link;
    }

    private void LayChains()
    {
        // A node with no link left is the last of a tree that is joined to nothing.
        for (int node = 0; node < degrees.Length; node++)
        {
            isHub[node] |= degrees[node] is 0 or > 2;
        }

        for (int link = 0; link < isLaid.Length; link++)
        {
            int end = isHub[topology.From[link]] ? topology.From[link] : topology.To[link];
            if (!isLaid[link] && isHub[end])
            {
                LayRow(end, link);
            }
        }

        // What is left are rings that are joined to nothing.
        for (int link = 0; link < isLaid.Length; link++)
        {
            if (!isLaid[link])
            {
                isHub[topology.From[link]] = true;
                LayRow(topology.From[link], link);
            }
        }
    }

    // From a hub to the next, as one chain unless it is too long.
    private void LayRow(int node, int link)
    {
        int first = stepCount;
        while (true)
        {
            Lay(link, node);
            node = Across(link, node);
            bool isEnd = isHub[node];
            if (isEnd || stepCount - first == LongestChain)
            {
                isHub[node] = true;
                Add(new Chain(first, stepCount - first, steps[first].Node, node));
                first = stepCount;
            }

            if (isEnd)
            {
                return;
            }

            link ^= linksAt[node];
        }
    }

    // The solver takes chains of one length a vector at a time. Those left over give up their last piece, and try the next length.
    private void FillBundles()
    {
        for (int length = LongestChain; length > 1; length--)
        {
            List<Chain> chains = byLength[length];
            while (chains.Count % Vector<double>.Count != 0)
            {
                Chain chain = chains[^1];
                chains.RemoveAt(chains.Count - 1);
                int last = chain.FirstStep + length - 1;
                int stop = steps[last].Node;
                isHub[stop] = true;
                Add(chain with { Length = length - 1, Far = stop });
                Add(new Chain(last, 1, stop, chain.Far));
            }
        }
    }

    private Chain[] ListLongestFirst()
    {
        var chains = new Chain[byLength.Skip(1).Sum(list => list.Count)];
        int count = 0;
        for (int length = LongestChain; length > 0; length--)
        {
            byLength[length].CopyTo(chains, count);
            count += byLength[length].Count;
        }

        return chains;
    }

    private void Add(Chain chain) => byLength[chain.Length].Add(chain);

    private void Lay(int link, int node)
    {
        isLaid[link] = true;
        steps[stepCount] = new Step(link, node);
        stepCount++;
    }

    /// <summary>A link and one of its ends.</summary>
    public readonly record struct Step(int Link, int Node);

    /// <summary>Links in a row, from a near hub to a far one, which may be the same.</summary>
    public readonly record struct Chain(int FirstStep, int Length, int Near, int Far);
}
