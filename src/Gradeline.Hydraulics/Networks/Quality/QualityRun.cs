namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// Follows the quality of the water through a run: its age, a trace, or a chemical. Values are in SI, at the last solution.
/// </summary>
internal sealed class QualityRun : IRunObserver
{
    // The allowance for an age is set once for each step, and the slugs of a whole step are held at once. This bounds both.
    private const long LongestStep = Timing.Hour;

    private readonly NetworkRun run;
    private readonly Transport transport;
    private readonly double coarseness;

    private QualityRun(NetworkRun run, double coarseness)
    {
        this.run = run;
        this.coarseness = coarseness;
        State = new QualityState(run);
        transport = new Transport(run, State);
    }

    public QualityState State { get; }

    /// <summary>The nodes whose source has had no water to act on.</summary>
    public IEnumerable<Node> IdleSources => transport.Nodes.Sources.Where(entry => !entry.Source.HasActed).Select(entry => entry.Node);

    /// <summary>Starts to follow a run that has not begun. Null if its network asks for no quality.</summary>
    /// <param name="run">The run.</param>
    /// <param name="coarseness">Multiplies every allowance. A small one gives the answer against which errors are measured.</param>
    public static QualityRun? Following(NetworkRun run, double coarseness = 1)
    {
        if (run.Network.FollowedQuality == QualityKind.None)
        {
            return null;
        }

        var quality = new QualityRun(run, coarseness);
        run.Observers.Insert(0, quality);
        return quality;
    }

    /// <summary>The one that follows a run.</summary>
    public static QualityRun Of(NetworkRun run) => (QualityRun)run.Observers[0];

    public double AtNode(int node) => State.Substance.InSi(State.Water.Values[node], State.Time);

    /// <summary>The mean over a link's volume.</summary>
    public double InLink(int link) => State.Substance.InSi(State.Water.MeanIn(link, State.Flows.Flow[link]), State.Time);

    /// <summary>The mean over a pipe's volume of how fast its chemical is changing, either way, in kg/m³ a second.</summary>
    public double ReactionRateIn(int link)
    {
        WaterColumn column = State.Water.Columns[link];
        if (column.Kinetics is not { } kinetics)
        {
            return 0;
        }

        double sum = 0;
        foreach (ref readonly Slug slug in column.Water.Slugs)
        {
            double rate = kinetics.Rate(slug.Mean);
            sum += slug.Mean > 0 || rate > 0 ? slug.Width * Math.Abs(rate) : 0;
        }

        return sum / State.Water.Volumes[link] * State.Substance.UnitInSi;
    }

    public void Solved(Moment moment)
    {
        long seconds = moment.Time - State.Time;
        if (seconds > 0 && !State.Substance.IsAbsent)
        {
            // In a case's run, flows change all the while. Their mean over the step balances as each solution does.
            if (moment.OfNew > 0)
            {
                State.Flows.Approach(moment.OfNew / seconds);
            }

            Carry(seconds);
        }

        State.Time = moment.Time;
        State.Flows.Read();
    }

    /// <summary>Takes over the water of another run of the same network. Its sums and extremes are left behind.</summary>
    public void CopyFrom(QualityRun other)
    {
        State.Time = other.State.Time;
        State.Flows.CopyFrom(other.State.Flows);
        State.Water.CopyFrom(other.State.Water);
    }

    private void Carry(long seconds)
    {
        foreach ((int node, Tank tank) in run.Tanks.Tanks)
        {
            transport.Nodes.TankGains[node] = (NetworkWater.Held(tank, run.Tanks.Volume(node)) - State.Water.Tanks[node]!.Volume) / seconds;
        }

        for (long left = seconds; left > 0; left -= LongestStep)
        {
            long step = Math.Min(left, LongestStep);
            double offset = State.Substance.OffsetAt(State.Time + step);
            State.Reactor.Fineness = new Fineness(coarseness * Fineness.UsualShare, offset, coarseness * Fineness.UsualSliver);
            transport.Step(step);
        }
    }
}
