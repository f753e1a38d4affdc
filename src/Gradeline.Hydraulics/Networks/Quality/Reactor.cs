namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// Lets slugs react. The two ends of a slug are followed exactly, and it is cut in half wherever the water between them would leave
/// the straight line.
/// </summary>
internal sealed class Reactor
{
    private const int MostHalvings = 10;

    // A curve is drawn more finely than slugs are joined, since a chord is always on the same side of it.
    private const double ShareOfAllowed = 0.25;

    // Water that stays in a pipe reacts a little in every step, and the errors add up. So the whole allowance is only for a step
    // that changes the value by this share, and a smaller change has less in proportion.
    private const double FullChange = 0.1;

    /// <summary>For slugs that are measured in seconds. It is set for each step.</summary>
    public Fineness Fineness { get; set; }

    /// <summary>Room for slugs that are about to react.</summary>
    public Train Before { get; } = new();

    /// <summary>Room for slugs that have reacted.</summary>
    public Train After { get; } = new();

    /// <summary>Adds what a train becomes to the back of another, and returns the fall in its <see cref="Train.Integral"/>.</summary>
    /// <param name="kinetics">The reaction.</param>
    /// <param name="train">The water.</param>
    /// <param name="atFront">How long its front reacts, s.</param>
    /// <param name="atBack">How long its back reacts, s. The time goes in a straight line between the two.</param>
    /// <param name="into">The other train.</param>
    public double React(Kinetics kinetics, Train train, double atFront, double atBack, Train into)
    {
        double pace = atFront == atBack ? 0 : (atBack - atFront) / train.Width();
        double seconds = atFront;
        double lost = 0;
        foreach (ref readonly Slug slug in train.Slugs)
        {
            double later = Math.Max(seconds + (pace * slug.Width), 0);
            var start = new Parcel(slug.Start, seconds, kinetics.After(slug.Start, seconds));
            var end = new Parcel(slug.End, later, kinetics.After(slug.End, later));
            lost += (slug.Width * slug.Mean) - Draw(kinetics, slug.Width, start, end, MostHalvings, into);
            seconds = later;
        }

        return lost;
    }

    // Adds the water between two parcels, and returns its integral.
    private double Draw(Kinetics kinetics, double width, in Parcel start, in Parcel end, int halvings, Train into)
    {
        var chord = new Slug(width, start.After, end.After);
        // Water that has run away to the ceiling has no shape worth following.
        if (halvings > 0 && Math.Max(start.After, end.After) < Kinetics.Ceiling && MayBend(kinetics, start, end))
        {
            double before = (start.Before + end.Before) / 2;
            double seconds = (start.Seconds + end.Seconds) / 2;
            var middle = new Parcel(before, seconds, kinetics.After(before, seconds));
            if (Math.Abs(middle.After - chord.Mean) > Allowed(start, middle, end))
            {
                double first = Draw(kinetics, width / 2, start, middle, halvings - 1, into);
                return first + Draw(kinetics, width / 2, middle, end, halvings - 1, into);
            }
        }

        into.Append(chord);
        return width * chord.Mean;
    }

    // Of two parcels that react for the same time, the lower stays the lower. So water between them cannot stray far if they are close.
    private bool MayBend(Kinetics kinetics, in Parcel start, in Parcel end) =>
        start.Seconds != end.Seconds
        || (!kinetics.IsProportional && Math.Abs(end.After - start.After) > Fineness.Allowed(start.After));

    private double Allowed(in Parcel start, in Parcel middle, in Parcel end)
    {
        double change = Math.Max(Math.Abs(start.After - start.Before), Math.Abs(end.After - end.Before));
        return ShareOfAllowed * Math.Min(Fineness.Allowed(middle.After), Fineness.Share * change / FullChange);
    }

    private readonly record struct Parcel(double Before, double Seconds, double After);
}
