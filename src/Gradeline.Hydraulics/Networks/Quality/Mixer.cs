namespace Gradeline.Networks.WaterQuality;

/// <summary>Mixes the streams that reach a node over one span of time. Each instant is mixed apart, so fronts stay sharp.</summary>
internal sealed class Mixer
{
    private readonly Train part = new();
    private readonly Train blend = new();

    /// <summary>The mix so far, by seconds. It means nothing while <see cref="Flow"/> is zero.</summary>
    public Train Mix { get; } = new();

    /// <summary>Of all the streams so far, m³/s.</summary>
    public double Flow { get; private set; }

    public void Clear() => Flow = 0;

    /// <summary>An empty train to fill with the next stream, which <see cref="Add"/> then mixes in.</summary>
    public Train Next()
    {
        Train next = Flow == 0 ? Mix : part;
        next.Clear();
        return next;
    }

    /// <summary>Mixes in the train that <see cref="Next"/> gave, at its flow in m³/s.</summary>
    public void Add(double flow)
    {
        if (Flow > 0)
        {
            Blend(Mix.Slugs, part.Slugs, flow / (Flow + flow));
            Mix.Replace(blend.Slugs);
        }

        Flow += flow;
    }

    // The two cover the same time, to within rounding. The result has a seam wherever either has one.
    private void Blend(ReadOnlySpan<Slug> these, ReadOnlySpan<Slug> those, double shareOfThose)
    {
        blend.Clear();
        int i = 0;
        int j = 0;
        Slug one = these[0];
        Slug other = those[0];
        while (true)
        {
            double width = double.MinNative(one.Width, other.Width);
            double oneEnd = one.At(width);
            double otherEnd = other.At(width);
            double start = one.Start + (shareOfThose * (other.Start - one.Start));
            blend.Append(new Slug(width, start, oneEnd + (shareOfThose * (otherEnd - oneEnd))));

            one = new Slug(one.Width - width, oneEnd, one.End);
            other = new Slug(other.Width - width, otherEnd, other.End);
            if (!Refill(ref one, these, ref i) || !Refill(ref other, those, ref j))
            {
                return;
            }
        }
    }

    // Moves on to the next slug if this one is used up. False if there is none.
    private static bool Refill(ref Slug rest, ReadOnlySpan<Slug> all, ref int index)
    {
        if (rest.Width > 0)
        {
            return true;
        }

        if (++index == all.Length)
        {
            return false;
        }

        rest = all[index];
        return true;
    }
}
