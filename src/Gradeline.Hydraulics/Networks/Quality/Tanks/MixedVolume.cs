namespace Gradeline.Networks.WaterQuality;

/// <summary>Water that is always fully mixed: d(V·c)/dt = Qin·cin − Qout·c + V·r(c).</summary>
/// <remarks>
/// A step reacts for half its time, mixes by the trapezoid rule, and reacts for the other half. That keeps the mass exactly, and is
/// of second order.
/// </remarks>
internal sealed class MixedVolume(double volume, double value, Kinetics? kinetics, Reactor reactor)
{
    // The share of the water that one step may change. A chord of an exponential is then within 0.03²/8, or 0.01 %.
    private const double MostChange = 0.03;

    // So that an empty tank does not stop the clock, s.
    private const double ShortestStep = 1;

    private double reacted;

    public double Volume { get; private set; } = volume;

    public double Value { get; private set; } = value;

    /// <summary>The longest step that is accurate, s.</summary>
    /// <param name="inflow">In m³/s.</param>
    /// <param name="entering">The quality that comes in.</param>
    /// <param name="outflow">In m³/s.</param>
    public double LongestStep(double inflow, double entering, double outflow)
    {
        // With only one of the two flows, mixing is exact for a step of any length.
        double pace = inflow > 0 && outflow > 0 ? Math.Max(inflow, outflow) / Volume : 0;
        if (kinetics is not null)
        {
            double highest = inflow > 0 ? Math.Max(Value, entering) : Value;
            pace = Math.Max(pace, Math.Abs(kinetics.Rate(highest)) / (highest + reactor.Fineness.Offset));
        }

        return Math.Max(MostChange / pace, ShortestStep);
    }

    /// <summary>Takes a step, with the mean quality that comes in during it, and returns what goes out.</summary>
    public Slug Step(double seconds, double inflow, double entering, double outflow)
    {
        double before = Value;
        React(seconds / 2);
        double added = inflow * seconds;
        double removed = outflow * seconds;

        // Half of what leaves has the old quality, unless the tank did not hold that much.
        double ofOld = Math.Min(removed / 2, Volume);
        double old = Value;
        if (added > 0)
        {
            Value += (entering - Value) * added / (Volume - ofOld + added);
        }

        double mean = Value + ((old - Value) * (removed > 0 ? ofOld / removed : 0.5));
        Volume = Math.Max(Volume + added - removed, 0);
        React(seconds / 2);

        // The line has that mean, and stays between the values at the two ends of the step.
        double room = Math.Max(Math.Min(Math.Max(before, Value) - mean, mean - Math.Min(before, Value)), 0);
        double halfRise = Math.CopySign(room, Value - before);
        return new Slug(seconds, mean - halfRise, mean + halfRise);
    }

    /// <summary>The mass that reactions have taken since this was last called.</summary>
    public double TakeReacted()
    {
        double lost = reacted;
        reacted = 0;
        return lost;
    }

    public void CopyFrom(MixedVolume other)
    {
        Volume = other.Volume;
        Value = other.Value;
    }

    private void React(double seconds)
    {
        if (kinetics is not null)
        {
            double after = kinetics.After(Value, seconds);
            reacted += (Value - after) * Volume;
            Value = after;
        }
    }
}
