namespace Gradeline.Networks;

/// <summary>
/// How a network is joined up, by places in its lists. Networks that differ only in their numbers share one, and with it the
/// solver's plan.
/// </summary>
/// <param name="from">Each link's first node; −1 where there is no such node.</param>
/// <param name="to">Each link's second node.</param>
/// <param name="isJunction">For each node.</param>
internal sealed class Topology(int[] from, int[] to, bool[] isJunction)
{
    public ReadOnlySpan<int> From => from;

    public ReadOnlySpan<int> To => to;

    public ReadOnlySpan<bool> IsJunction => isJunction;

    /// <summary>Whether it has a reservoir or tank. With none, the first node is the datum and has a head of zero.</summary>
    public bool HasSource { get; } = isJunction.Contains(false);

    public static Topology Of(ElementSet<Node> nodes, ElementSet<Link> links)
    {
        int[] from = new int[links.Items.Length];
        int[] to = new int[from.Length];
        for (int link = 0; link < from.Length; link++)
        {
            from[link] = nodes.Index.Find(links.Items[link].From);
            to[link] = nodes.Index.Find(links.Items[link].To);
        }

        return Of(nodes, from, to);
    }

    public static Topology Of(ElementSet<Node> nodes, int[] from, int[] to)
    {
        bool[] isJunction = new bool[nodes.Items.Length];
        for (int node = 0; node < isJunction.Length; node++)
        {
            isJunction[node] = nodes.Items[node] is Junction;
        }

        return new Topology(from, to, isJunction);
    }

    /// <summary>Whether a node's head is to be found.</summary>
    public bool IsFree(int node) => isJunction[node] && (HasSource || node > 0);

    public bool IsSameAs(Topology other) =>
        From.SequenceEqual(other.From) && To.SequenceEqual(other.To) && IsJunction.SequenceEqual(other.IsJunction);
}
