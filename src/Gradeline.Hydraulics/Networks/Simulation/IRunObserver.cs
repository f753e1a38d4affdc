namespace Gradeline.Networks;

/// <summary>
/// Follows a <see cref="NetworkRun"/>, to keep a total or an extreme. It must change nothing in the run, and its memory must not grow with
/// the duration.
/// </summary>
internal interface IRunObserver
{
    /// <summary>The flows of the last solution are about to be held for up to this many seconds.</summary>
    void Holding(long seconds)
    {
    }

    /// <summary>A control on a time or a level has changed its link, for the next solution.</summary>
    void Acted(Control control)
    {
    }

    /// <summary>A rule has changed the link in a slot, for the next solution.</summary>
    void Acted(Rule rule, int link)
    {
    }

    /// <summary>The run has a new solution.</summary>
    void Solved(Moment moment)
    {
    }
}

/// <summary>
/// The time of a solution, and how the seconds since the one before are shared between the two. In EPANET's steps the old one held
/// until now. In a case's run flows change all the while, so each stands for half.
/// </summary>
/// <param name="Time">Since the start, s.</param>
/// <param name="OfOld">The seconds that count at the old solution's flows.</param>
/// <param name="OfNew">Those that count at the new one's.</param>
internal readonly record struct Moment(long Time, double OfOld, double OfNew);
