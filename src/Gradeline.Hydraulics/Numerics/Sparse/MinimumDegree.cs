using System.Runtime.InteropServices;

namespace Gradeline;

/// <summary>
/// Orders a graph's nodes so that eliminating them creates little fill. An eliminated node stays in the graph as a
/// clique that stands for the edges among its neighbors, and degrees are the upper bounds of Amestoy, Davis and Duff
/// (1996), so the work grows with the size of the factor and not with its arithmetic.
/// </summary>
internal sealed class MinimumDegree
{
    private const int Waiting = -1;

    // Each waiting node's neighbors and cliques, in a slice that never has to grow.
    private readonly int[] start;
    private readonly int[] length;
    private readonly int[] adjacent;

    private readonly int[] position;
    private readonly int[] lastTouched;
    private readonly int[] outside;
    private readonly bool[] absorbed;
    private readonly DegreeQueue queue;
    private int step;

    /// <summary>Edges may repeat. Loops, and those with an end at or past <paramref name="size"/>, are ignored.</summary>
    public MinimumDegree(int size, ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        (start, length, position) = (new int[size + 1], new int[size], new int[size]);
        (lastTouched, outside, absorbed) = (new int[size], new int[size], new bool[size]);
        (ColumnStart, queue) = (new int[size + 1], new DegreeQueue(size));
        Members = new List<int>(2 * from.Length);
        adjacent = ListNeighbors(size, from, to);
        Array.Fill(position, Waiting);
        Array.Fill(lastTouched, -1);
        for (int node = 0; node < size; node++)
        {
            queue.Add(node, length[node]);
        }

        // Nodes of one round are not neighbors, so a processor can overlap their columns.
        while (step < size)
        {
            int degree = queue.Least();
            int roundStart = step;
            while (queue.First(degree) is >= 0 and int node && lastTouched[node] < roundStart)
            {
                Eliminate(node);
            }
        }
    }

    /// <summary>The step at which each node is eliminated.</summary>
    public int[] Position => position;

    /// <summary>Where each step's neighbors begin in <see cref="Members"/>.</summary>
    public int[] ColumnStart { get; }

    /// <summary>The neighbors that each node had when it was eliminated: the pattern of the factor.</summary>
    public List<int> Members { get; }

    private int[] ListNeighbors(int size, ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        for (int edge = 0; edge < from.Length; edge++)
        {
            if (from[edge] < size && to[edge] < size)
            {
                start[from[edge] + 1]++;
                start[to[edge] + 1]++;
            }
        }

        for (int node = 0; node < size; node++)
        {
            start[node + 1] += start[node];
        }

        int[] lists = new int[start[size]];
        for (int edge = 0; edge < from.Length; edge++)
        {
            (int a, int b) = (from[edge], to[edge]);
            if (a < size && b < size && a != b && !lists.AsSpan(start[a], length[a]).Contains(b))
            {
                lists[start[a] + length[a]++] = b;
                lists[start[b] + length[b]++] = a;
            }
        }

        return lists;
    }

    private void Eliminate(int pivot)
    {
        queue.Remove(pivot);
        position[pivot] = step;
        foreach (int entry in Adjacent(pivot))
        {
            if (position[entry] == Waiting)
            {
                Join(entry);
            }
            else if (!absorbed[entry])
            {
                absorbed[entry] = true;
                for (int i = ColumnStart[position[entry]]; i < ColumnStart[position[entry] + 1]; i++)
                {
                    Join(Members[i]);
                }
            }
        }

        ColumnStart[step + 1] = Members.Count;
        ReadOnlySpan<int> clique = CollectionsMarshal.AsSpan(Members)[ColumnStart[step]..];
        CountOutside(clique, pivot);
        foreach (int node in clique)
        {
            queue.Remove(node);
            queue.Add(node, Math.Min(clique.Length - 1 + Prune(node, pivot), position.Length - step - 2));
        }

        step++;
    }

    private void Join(int node)
    {
        if (position[node] == Waiting && lastTouched[node] != step)
        {
            lastTouched[node] = step;
            Members.Add(node);
        }
    }

    // How many members of each older clique lie outside the new one.
    private void CountOutside(ReadOnlySpan<int> clique, int pivot)
    {
        foreach (int node in clique)
        {
            foreach (int entry in Adjacent(node))
            {
                if (position[entry] != Waiting && entry != pivot && !absorbed[entry])
                {
                    int size = ColumnStart[position[entry] + 1] - ColumnStart[position[entry]];
                    outside[entry] = (lastTouched[entry] == step ? outside[entry] : size) - 1;
                    lastTouched[entry] = step;
                }
            }
        }
    }

    // Replaces all that the new clique covers by the clique itself, and counts the neighbors beyond it.
    private int Prune(int node, int pivot)
    {
        int kept = start[node];
        int beyond = 0;
        foreach (int entry in Adjacent(node))
        {
            int reach = position[entry] == Waiting ? (lastTouched[entry] == step ? 0 : 1)
                : entry == pivot || absorbed[entry] ? 0
                : outside[entry];
            if (reach > 0)
            {
                adjacent[kept++] = entry;
                beyond += reach;
            }
        }

        adjacent[kept++] = pivot;
        length[node] = kept - start[node];
        return beyond;
    }

    private Span<int> Adjacent(int node) => adjacent.AsSpan(start[node], length[node]);
}
