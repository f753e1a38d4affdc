namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// Water that moves without mixing: that of a pipe, or of a tank with plug flow. Flows are steady through a step, so the place of
/// any water tells how long it has been there, and it need react only when it leaves or when the step ends.
/// </summary>
/// <param name="kinetics">Null if nothing reacts in it.</param>
/// <param name="reactor">Shared by all the columns of a run.</param>
internal sealed class WaterColumn(Kinetics? kinetics, Reactor reactor)
{
    // With more slugs than this, those under a share of the whole are blended, which leaves about half as many at most. Only a
    // trickle of changing water into a long pipe comes to that. It bounds the memory of a run of any length.
    private const int MostSlugs = 1024;
    private const double CrowdedSliver = 4.0 / MostSlugs;

    // By volume. If it reacts, this is only the water that was there as the step began, with the values that it had then.
    private readonly Train held = new();

    // If it reacts, the water that has come in during the step, with the values that it came in with.
    private readonly Train? entered = kinetics is null ? null : new();

    private double inflow;

    // When the front of the entered water came in, s into the step.
    private double enteredAt;

    // The quality that last left. It stands in for any water that rounding leaves short.
    private double lastOut;

    // What reactions have taken during the step.
    private double reacted;

    public Kinetics? Kinetics => kinetics;

    /// <summary>Its water between steps.</summary>
    public Train Water => held;

    /// <summary>The quality at its outlet between steps.</summary>
    public double Front => held.Count > 0 ? held.Front : lastOut;

    /// <summary>The quality at its inlet between steps.</summary>
    public double Back => held.Count > 0 ? held.Back : lastOut;

    /// <summary>Adds water of one quality, as if it had been there before the step.</summary>
    public void Prime(double volume, double value)
    {
        lastOut = value;
        if (volume > 0)
        {
            held.Append(new Slug(volume, value, value));
        }
    }

    /// <summary>Makes its outlet its inlet, between steps.</summary>
    public void Reverse() => held.Reverse();

    /// <summary>Takes in a stream.</summary>
    /// <param name="stream">By seconds.</param>
    /// <param name="flow">Its flow, m³/s, which is the same through a step.</param>
    /// <param name="stays">Whether it will stay past the step. Water that passes straight through is joined at the next node.</param>
    public void Fill(Train stream, double flow, bool stays)
    {
        ReadOnlySpan<Slug> slugs = stream.Slugs;
        Train into = entered ?? held;
        inflow = flow;

        // The rest have just been found not to be in line with their neighbors.
        if (stays)
        {
            into.Join(slugs[0] with { Width = slugs[0].Width * flow }, reactor.Fineness.AtFlow(flow));
            slugs = slugs[1..];
        }

        foreach (ref readonly Slug slug in slugs)
        {
            into.Append(slug with { Width = slug.Width * flow });
        }

        if (stays && entered is null)
        {
            LimitSlugs();
        }
    }

    /// <summary>Lets water out at a flow in m³/s, between two times of the step, and adds it to a train of seconds.</summary>
    public void Drain(double flow, double from, double to, Train into)
    {
        double volume = flow * (to - from);
        double missing = kinetics is null ? held.Take(volume, 1 / flow, into) : DrainReacting(kinetics, flow, from, to, into);
        if (into.Count > 0)
        {
            lastOut = into.Back;
        }

        if (missing > 0)
        {
            into.Append(new Slug(missing / flow, lastOut, lastOut));
        }
    }

    /// <summary>Brings all its water up to the end of a step, and returns the mass that reactions took in that step.</summary>
    public double Settle(double seconds)
    {
        if (kinetics is null)
        {
            return 0;
        }

        ReactHeld(kinetics, seconds);
        if (entered!.Count > 0)
        {
            reactor.After.Clear();
            reacted += reactor.React(kinetics, entered, Math.Max(seconds - enteredAt, 0), 0, reactor.After);
            Fineness fineness = reactor.Fineness.AtFlow(inflow);
            foreach (ref readonly Slug slug in reactor.After.Slugs)
            {
                held.Join(slug, fineness);
            }
        }

        LimitSlugs();
        double lost = reacted;
        entered.Clear();
        enteredAt = 0;
        reacted = 0;
        return lost;
    }

    /// <summary>Takes over the state of its twin in another run, between steps.</summary>
    public void CopyFrom(WaterColumn other)
    {
        held.CopyFrom(other.held);
        lastOut = other.lastOut;
    }

    // Returns the volume that was not there.
    private double DrainReacting(Kinetics reaction, double flow, double from, double to, Train into)
    {
        Train leaving = reactor.Before;
        leaving.Clear();
        double rest = held.Take(flow * (to - from), 1 / flow, leaving);
        double heldUntil = Math.Max(to - (rest / flow), from);
        reacted += flow * reactor.React(reaction, leaving, from, heldUntil, into);
        if (rest == 0 || entered!.Count == 0)
        {
            return rest;
        }

        leaving.Clear();
        double missing = entered.Take(rest, 1 / flow, leaving);
        double atFront = Math.Max(heldUntil - enteredAt, 0);
        enteredAt += rest / inflow;

        // In a pipe all of it has been there equally long.
        double atBack = flow == inflow ? atFront : Math.Max(to - enteredAt, 0);
        reacted += flow * reactor.React(reaction, leaving, atFront, atBack, into);
        return missing;
    }

    private void ReactHeld(Kinetics reaction, double seconds)
    {
        if (held.Count == 0)
        {
            return;
        }

        if (reaction.IsProportional && reaction.Factor(seconds) is <= 1 and double factor)
        {
            reacted += held.Integral() * (1 - factor);
            held.Multiply(factor);
            return;
        }

        reactor.After.Clear();
        reacted += reactor.React(reaction, held, seconds, seconds, reactor.After);
        held.Replace(reactor.After.Slugs);
    }

    private void LimitSlugs()
    {
        if (held.Count > MostSlugs)
        {
            held.Simplify(reactor.Fineness with { Sliver = CrowdedSliver * held.Width() });
        }
    }
}
