namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// The extremes and means of the water that passes each node, at every instant, in the unit that is carried but with ages whole.
/// </summary>
/// <remarks>
/// The highest is that of the whole run. The lowest and the mean are those of the latest window, since early on they tell only of
/// the values that the run was started with. Windows are counted back from the end of the run. They are a day long, or half of a
/// run of under two days.
/// </remarks>
internal sealed class NodeFigures
{
    // A value must pass an extreme by this share, so that rounding does not move the time of a steady one.
    private const double Noise = 1e-9;

    private readonly Tally[] tallies;
    private readonly long duration;
    private readonly long window;
    private long windowsLeft = -1;

    public NodeFigures(int nodes, long duration)
    {
        this.duration = duration;
        window = Math.Clamp(duration / 2, 1, Timing.Day);
        tallies = new Tally[nodes];
        Array.Fill(tallies, new Tally { Highest = double.NegativeInfinity, Lowest = double.PositiveInfinity, MeanBefore = double.NaN });
    }

    /// <summary>When the latest window began, s.</summary>
    public long WindowStart { get; private set; }

    /// <summary>Whether the window before that one was a whole day.</summary>
    public bool HasDayBefore { get; private set; }

    /// <summary>NaN if no water has passed.</summary>
    public (double Value, double Time) Highest(int node) => Known(tallies[node].Highest, tallies[node].HighestTime);

    /// <summary>NaN if no water has passed in the window.</summary>
    public (double Value, double Time) Lowest(int node) => Known(tallies[node].Lowest, tallies[node].LowestTime);

    /// <summary>Over the time in the window for which water has passed; NaN if there is none.</summary>
    public double Mean(int node) => tallies[node].Integral / tallies[node].Seconds;

    /// <summary>The same for the window before.</summary>
    public double MeanBefore(int node) => tallies[node].MeanBefore;

    /// <summary>Opens the next window, if a step that starts at this time is in it.</summary>
    public void BeginStep(long time)
    {
        long left = (duration - time - 1) / window;
        if (left == windowsLeft)
        {
            return;
        }

        // A step may overrun the start of a window by up to an hour.
        HasDayBefore = time - WindowStart >= Timing.Day - Timing.Hour;
        windowsLeft = left;
        WindowStart = time;
        foreach (ref Tally tally in tallies.AsSpan())
        {
            tally.MeanBefore = tally.Integral / tally.Seconds;
            tally.Integral = 0;
            tally.Seconds = 0;
            tally.Lowest = double.PositiveInfinity;
        }
    }

    /// <summary>Counts the water that passes a node from a time on, and returns the integral of its quality over time.</summary>
    /// <param name="node">Its slot.</param>
    /// <param name="slugs">By seconds.</param>
    /// <param name="time">Since the start of the run, s.</param>
    /// <param name="drift">See <see cref="Substance.Drift"/>.</param>
    public double Add(int node, ReadOnlySpan<Slug> slugs, double time, double drift)
    {
        ref Tally tally = ref tallies[node];
        double began = time;
        double integral = 0;
        foreach (ref readonly Slug slug in slugs)
        {
            double start = slug.Start + (drift * time);
            double end = slug.End + (drift * (time + slug.Width));
            integral += slug.Width * (start + end) / 2;
            double high = double.MaxNative(start, end);
            if (high * (1 - Noise) > tally.Highest)
            {
                tally.Highest = high;
                tally.HighestTime = end * (1 - Noise) > start ? time + slug.Width : time;
            }

            double low = double.MinNative(start, end);
            if (low * (1 + Noise) < tally.Lowest)
            {
                tally.Lowest = low;
                tally.LowestTime = end * (1 + Noise) < start ? time + slug.Width : time;
            }

            time += slug.Width;
        }

        tally.Integral += integral;
        tally.Seconds += time - began;
        return integral;
    }

    private static (double, double) Known(double value, double time) => (double.IsFinite(value) ? value : double.NaN, time);

    private struct Tally
    {
        public double Highest;
        public double HighestTime;
        public double Lowest;
        public double LowestTime;
        public double Integral;
        public double Seconds;
        public double MeanBefore;
    }
}
