namespace Gradeline.Networks;

/// <summary>The whole run of a network case, which is small enough to keep.</summary>
internal sealed class CaseRun
{
    private readonly Simulation simulation;

    /// <param name="network">What to run.</param>
    /// <param name="times">Those to keep, in seconds; none for each step and the end.</param>
    /// <param name="near">A solution of a network that differs only in its numbers, to start from.</param>
    public CaseRun(Network network, IReadOnlyCollection<double> times, Snapshot? near = null)
    {
        simulation = new Simulation(network);
        if (near is not null)
        {
            simulation.Current.StartNear(near.Flows, near.Heads);
        }

        simulation.AdvanceTo(TimeSpan.Zero);
        Start = new Snapshot(simulation.Results);

        // Times that were chosen are all that the answer speaks of, so its extremes are over those alone.
        Extremes? chosen = times.Count > 0 ? new Extremes(simulation.Current.State) : null;
        Summary = new RunSummary(network, simulation.Record, chosen) { Quality = simulation.Summary.Quality };
        simulation.Run(Keep, (times.Count > 0 ? times : Steps(network.Timing)).Select(TimeSpan.FromSeconds));

        void Keep(NetworkResults results)
        {
            Snapshots.Add(results.Seconds == 0 ? Start : new Snapshot(results));
            chosen?.Solved(new Moment(results.Seconds, 0, 0));
            Residuals = Residuals.Worst(simulation.Current.Solver.Residuals);
        }
    }

    public Network Network => Summary.Network;

    public List<Snapshot> Snapshots { get; } = [];

    public bool IsSteady => Network.Timing.Duration == 0;

    /// <summary>At time zero, whether or not that is reported.</summary>
    public Snapshot Start { get; }

    public Snapshot First => Snapshots[0];

    /// <summary>The last time that is reported, s.</summary>
    public long End => Snapshots[^1].Time;

    public RunSummary Summary { get; }

    /// <summary>The worst of the reported times.</summary>
    public Residuals Residuals { get; private set; }

    public IReadOnlyList<Warning> Warnings => simulation.GetWarnings();

    private static IEnumerable<double> Steps(Timing timing)
    {
        for (long time = 0; time < timing.Duration; time += timing.ReportStep)
        {
            yield return time;
        }

        yield return timing.Duration;
    }
}
