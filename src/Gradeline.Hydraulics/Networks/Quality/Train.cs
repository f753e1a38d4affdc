using System.Runtime.CompilerServices;

namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// A queue of slugs: the water in a pipe, from its outlet back, or the water that passes a node, from the earliest on. It allocates
/// only when it is longer than it has ever been.
/// </summary>
internal sealed class Train
{
    /// <summary>A width that is this share of another is only the rounding of its sum.</summary>
    public const double Crumb = 1e-10;

    private const int FirstRoom = 4;

    // Each step visits the two ends of every pipe's array. Reading its length as well would cost a third miss of the cache, so that is
    // kept here, and the ends are read unchecked: 0 ≤ first ≤ end ≤ room.
    private Slug[] slugs = new Slug[FirstRoom];
    private int room = FirstRoom;
    private int first;
    private int end;

    // How far joins have moved the values of the last slug.
    private double error;

    public ReadOnlySpan<Slug> Slugs => slugs.AsSpan(first, end - first);

    public int Count => end - first;

    /// <summary>The quality that goes first.</summary>
    public double Front => slugs[first].Start;

    /// <summary>The quality that goes last.</summary>
    public double Back => slugs[end - 1].End;

    public double Width()
    {
        double width = 0;
        foreach (ref readonly Slug slug in Slugs)
        {
            width += slug.Width;
        }

        return width;
    }

    /// <summary>The sum of each width times its mean quality.</summary>
    public double Integral()
    {
        double sum = 0;
        foreach (ref readonly Slug slug in Slugs)
        {
            sum += slug.Width * slug.Mean;
        }

        return sum;
    }

    public void Clear()
    {
        first = 0;
        end = 0;
    }

    /// <summary>Makes it this one slug.</summary>
    public void Set(in Slug slug)
    {
        Clear();
        Append(slug);
    }

    /// <summary>Puts a slug at the back, as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(in Slug slug)
    {
        if (end == room)
        {
            MakeRoom();
        }

        slugs.At(end++) = slug;
        error = 0;
    }

    /// <summary>Puts a slug at the back, as part of the last one if the two are nearly in line.</summary>
    public void Join(in Slug slug, in Fineness fineness)
    {
        if (end == first || !Slug.TryJoin(ref slugs.At(end - 1), ref error, slug, fineness))
        {
            Append(slug);
        }
    }

    /// <summary>Joins all the neighbors that are nearly in line.</summary>
    public void Simplify(in Fineness fineness)
    {
        if (Count < 2)
        {
            return;
        }

        Span<Slug> all = slugs.AsSpan(first, Count);
        Slug last = all[0];
        double moved = 0;
        int kept = 0;
        foreach (ref readonly Slug next in all[1..])
        {
            if (!Slug.TryJoin(ref last, ref moved, next, fineness))
            {
                all[kept++] = last;
                last = next;
                moved = 0;
            }
        }

        all[kept] = last;
        end = first + kept + 1;
        error = moved;
    }

    /// <summary>Moves a width from the front to the back of another train, and returns how much of it was not there.</summary>
    /// <param name="width">How much, in this train's unit.</param>
    /// <param name="scale">Turns that unit into the other's.</param>
    /// <param name="into">The other train.</param>
    public double Take(double width, double scale, Train into)
    {
        double crumb = Crumb * width;
        while (first < end && width > crumb)
        {
            Slug slug = slugs.At(first);
            if (slug.Width > width + crumb)
            {
                double cut = slug.At(width);
                into.Append(new Slug(width * scale, slug.Start, cut));
                slugs.At(first) = new Slug(slug.Width - width, cut, slug.End);
                return 0;
            }

            into.Append(slug with { Width = slug.Width * scale });
            width -= slug.Width;
            first++;
        }

        return width > crumb ? width : 0;
    }

    /// <summary>Multiplies every quality.</summary>
    public void Multiply(double factor)
    {
        foreach (ref Slug slug in slugs.AsSpan(first, Count))
        {
            slug = new Slug(slug.Width, slug.Start * factor, slug.End * factor);
        }
    }

    /// <summary>Turns it round, so that the back goes first.</summary>
    public void Reverse()
    {
        Span<Slug> all = slugs.AsSpan(first, Count);
        all.Reverse();
        foreach (ref Slug slug in all)
        {
            slug = new Slug(slug.Width, slug.End, slug.Start);
        }

        error = 0;
    }

    /// <summary>Takes these slugs in place of its own, as a later state of the same water.</summary>
    public void Replace(ReadOnlySpan<Slug> others)
    {
        if (room < others.Length)
        {
            room = 2 * others.Length;
            slugs = new Slug[room];
        }

        others.CopyTo(slugs);
        first = 0;
        end = others.Length;
    }

    public void CopyFrom(Train other)
    {
        Replace(other.Slugs);
        error = other.error;
    }

    private void MakeRoom()
    {
        Slug[] next = 2 * Count > room ? new Slug[2 * room] : slugs;
        Slugs.CopyTo(next);
        end -= first;
        first = 0;
        slugs = next;
        room = next.Length;
    }
}
