using Gradeline.Networks;

using Gradeline.Networks.WaterQuality;

namespace Gradeline;

/// <summary>
/// One run of a network through time. Each advance solves up to a report time and leaves the results there in
/// <see cref="Results"/>, so memory does not grow with duration. Give each thread its own.
/// </summary>
public sealed class Simulation
{
    private readonly NetworkRun run;
    private readonly QualityRun? quality;
    private NetworkRun? aside;
    private long reached = -1;
    private bool failed;

    /// <summary>Prepares a run. Nothing is solved until the first advance.</summary>
    /// <exception cref="BadInputException">The run would take more than ten million steps.</exception>
    public Simulation(Network network)
        : this(network, coarseness: 1)
    {
    }

    /// <summary>With the allowances of water quality multiplied, to measure the error that the usual ones leave.</summary>
    internal Simulation(Network network, double coarseness)
    {
        ArgumentNullException.ThrowIfNull(network);
        network.Timing.RefuseIfEndless(hasRules: network.Rules.Any(rule => rule.IsEnabled));
        run = new NetworkRun(network);
        Record = RunRecord.Following(run);
        quality = QualityRun.Following(run, coarseness);
        Summary = new RunSummary(network, Record) { Quality = quality is null ? null : QualitySummary.Of(network, quality) };
        Results = new NetworkResults(network);
    }

    /// <summary>The results at the time last reached. The next advance overwrites them.</summary>
    public NetworkResults Results { get; }

    /// <summary>The extremes and totals of the run so far.</summary>
    public RunSummary Summary { get; }

    /// <summary>The worst of every solution so far.</summary>
    public Residuals Residuals => Record.Residuals;

    internal Network Network => run.Network;

    /// <summary>Told the time of each solution, for showing progress.</summary>
    internal Action<long>? Stepped { get; set; }

    /// <summary>Totals and extremes over every solution so far, those between report times too.</summary>
    internal RunRecord Record { get; }

    /// <summary>The workspace that holds the solution at the time last reached.</summary>
    internal NetworkRun Current => reached == run.Time ? run : aside ?? run;

    /// <summary>What has gone wrong so far, once for each place, after any warnings from reading the network.</summary>
    public IReadOnlyList<Warning> GetWarnings() => [.. Network.Content.Provenance.Notes, .. Summary.Warnings()];

    /// <summary>Solves up to the next report time. False once the run is over.</summary>
    /// <exception cref="NoSolutionException">A step has no solution. The message says when, and which links are to blame.</exception>
    public bool Advance(CancellationToken cancellation = default)
    {
        long next = Network.Timing.NextReport(reached + 1);
        if (next > Network.Timing.Duration)
        {
            RunTo(Network.Timing.Duration, cancellation);
            return false;
        }

        AdvanceTo(next, isLast: false, cancellation);
        return true;
    }

    /// <summary>Solves up to any time of the run that has not been passed. Stopping there does not change later results.</summary>
    /// <exception cref="NoSolutionException">A step has no solution. The message says when, and which links are to blame.</exception>
    public void AdvanceTo(TimeSpan time, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(time, Network.Duration);
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.FromSeconds(Math.Max(0, Math.Max(reached, run.Time))));
        AdvanceTo((long)Math.Round(time.TotalSeconds), isLast: false, cancellation);
    }

    /// <summary>Runs to the end, and hands on the results at each report time.</summary>
    /// <param name="report">Takes the results, which hold only until it returns.</param>
    /// <param name="times">The only times to report, after the last of which the run stops; null for the network's own.</param>
    /// <param name="cancellation">Stops the run at the end of a step.</param>
    /// <exception cref="NoSolutionException">A step has no solution. What was reached before it has been reported.</exception>
    public void Run(Action<NetworkResults>? report = null, IEnumerable<TimeSpan>? times = null, CancellationToken cancellation = default)
    {
        if (times is null)
        {
            while (Advance(cancellation))
            {
                report?.Invoke(Results);
            }

            return;
        }

        long[] seconds = [.. times.Select(Timing.Seconds).Distinct().Order()];
        ArgumentOutOfRangeException.ThrowIfLessThan(seconds.FirstOrDefault(long.MaxValue), Math.Max(0, reached), nameof(times));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(seconds.LastOrDefault(), Network.Timing.Duration, nameof(times));
        foreach (long time in seconds)
        {
            AdvanceTo(time, isLast: time == seconds[^1], cancellation);
            report?.Invoke(Results);
        }
    }

    /// <summary>The summary of the one solution at the time last reached.</summary>
    internal RunSummary SummarizeInstant() => new(Network, RunRecord.OfInstant(Current))
    {
        Quality = quality is null ? null : QualitySummary.OfInstant(Network, QualityRun.Of(Current)),
    };

    /// <summary>A time between EPANET's steps is solved on a copy, unless the run is to go no further.</summary>
    internal void AdvanceTo(long time, bool isLast, CancellationToken cancellation)
    {
        bool mayStop = isLast || time == Network.Timing.Duration || Network.Timing.ControlsError;
        RunTo(mayStop ? time : time - (time % Network.Timing.ReportStep), cancellation);
        if (run.Time < time)
        {
            aside = CopyOfRun();
            while (aside.Time < time)
            {
                Step(aside, time, cancellation);
            }
        }

        reached = time;
        Results.Show(Current);
    }

    private NetworkRun CopyOfRun()
    {
        NetworkRun copy = aside ?? new NetworkRun(Network);
        if (quality is not null)
        {
            (aside is null ? QualityRun.Following(copy)! : QualityRun.Of(copy)).CopyFrom(quality);
        }

        copy.CopyFrom(run);
        return copy;
    }

    private void RunTo(long time, CancellationToken cancellation)
    {
        while (run.Time < time)
        {
            Step(run, time, cancellation);
            Stepped?.Invoke(run.Time);
        }
    }

    private void Step(NetworkRun stepped, long latest, CancellationToken cancellation)
    {
        if (failed)
        {
            throw new InvalidOperationException("A run cannot go on past a step that has no solution.");
        }

        cancellation.ThrowIfCancellationRequested();
        Results.Show(null);
        failed = true;
        stepped.Step(latest);
        failed = false;
    }
}
