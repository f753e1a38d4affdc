using System.Runtime.CompilerServices;

namespace Gradeline;

/// <summary>Groups of items that have been joined, each known by its highest item.</summary>
internal sealed class DisjointSets
{
    private readonly int[] parents;

    public DisjointSets(int size)
    {
        parents = new int[size];
        Reset();
    }

    public void Reset()
    {
        for (int item = 0; item < parents.Length; item++)
        {
            parents[item] = item;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int item)
    {
        while (parents[item] != item)
        {
            item = parents[item] = parents[parents[item]];
        }

        return item;
    }

    public void Join(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        parents[Math.Min(a, b)] = Math.Max(a, b);
    }
}
