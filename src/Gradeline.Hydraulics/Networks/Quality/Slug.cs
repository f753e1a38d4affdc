using System.Runtime.CompilerServices;

namespace Gradeline.Networks.WaterQuality;

/// <summary>A stretch of water whose quality changes in a straight line from one end to the other.</summary>
/// <param name="Width">Its volume in a pipe or tank, m³; or at a node, the seconds that it takes to pass.</param>
/// <param name="Start">The quality at the end that goes first.</param>
/// <param name="End">The quality at the end that goes last.</param>
internal readonly record struct Slug(double Width, double Start, double End)
{
    public double Mean => (Start + End) / 2;

    /// <summary>The quality at a distance from its start, in the unit of its width.</summary>
    public double At(double distance) => Start + ((End - Start) * (distance / Width));

    /// <summary>Puts one slug in the place of two neighbors, if that changes no value by more than is allowed.</summary>
    /// <remarks>
    /// The new line is the least-squares one, so it keeps the mass and its center. For shares f and g of the width, with means m
    /// and half-rises h, its own half-rise is f²h₁ + g²h₂ + 3fg(m₂ − m₁). It is then flattened, if need be, so that neither end
    /// passes the values that it stands for: a share stays from 0 to 1, and no concentration turns negative.
    /// </remarks>
    /// <param name="last">The first of the two, which takes the result.</param>
    /// <param name="error">The most that earlier joins have moved any value of it. It takes the new figure.</param>
    /// <param name="next">The second of the two.</param>
    /// <param name="fineness">What is allowed.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryJoin(ref Slug last, ref double error, in Slug next, in Fineness fineness)
    {
        double lowest = double.MinNative(double.MinNative(last.Start, last.End), double.MinNative(next.Start, next.End));
        double highest = double.MaxNative(double.MaxNative(last.Start, last.End), double.MaxNative(next.Start, next.End));
        double width = last.Width + next.Width;
        double allowed = fineness.Allowed(lowest);
        bool isLastThin = last.Width < fineness.Sliver;
        bool isNextThin = next.Width < fineness.Sliver;

        // Most pairs are alike or have a front between them, and either shows without the work below.
        if (lowest == highest)
        {
            last = new Slug(width, lowest, lowest);
            return true;
        }

        if (Math.Abs(next.Start - last.End) + error > 2 * allowed && !(isLastThin | isNextThin))
        {
            return false;
        }
        double f = last.Width / width;
        double g = 1 - f;
        double step = next.Mean - last.Mean;
        double mean = last.Mean + (g * step);
        double halfRise = (((f * f * (last.End - last.Start)) + (g * g * (next.End - next.Start))) / 2) + (3 * f * g * step);
        double room = double.MaxNative(double.MinNative(highest - mean, mean - lowest), 0);
        halfRise = double.MinNative(double.MaxNative(halfRise, -room), room);

        double start = mean - halfRise;
        double seam = start + (2 * halfRise * f);
        double end = mean + halfRise;
        double ofLast = error + double.MaxNative(Math.Abs(start - last.Start), Math.Abs(seam - last.End));
        double ofNext = double.MaxNative(Math.Abs(seam - next.Start), Math.Abs(end - next.End));

        // A sliver may take any value, so long as its mass is kept and its neighbor is not moved too far by it.
        double worst = double.MaxNative(isLastThin ? 0 : ofLast, isNextThin ? 0 : ofNext);
        if (worst > allowed)
        {
            return false;
        }

        last = new Slug(width, start, end);
        error = worst;
        return true;
    }
}
