using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>Follows a run, and writes what EPANET's report says during one: its status, its warnings and its balances.</summary>
internal sealed class RunLog : IRunObserver
{
    private readonly EpanetFile file;
    private readonly NetworkRun run;
    private readonly ReportPages pages;
    private readonly NetworkResults results;
    private readonly StepWarnings warnings;

    // Null unless [REPORT] asks for the status.
    private readonly StatusLines? status;
    private readonly FlowBalance? balance;

    /// <summary>Joins a simulation that has not started.</summary>
    public RunLog(EpanetFile file, Simulation simulation, ReportPages pages)
    {
        this.file = file;
        this.pages = pages;
        run = simulation.Current;
        results = new NetworkResults(file.Network);
        warnings = new StepWarnings(file);
        if (file.Request.HasStatus)
        {
            status = new StatusLines(file, simulation.Record, pages);
            balance = new FlowBalance(file, simulation.Summary);
        }

        run.Observers.Add(this);
    }

    /// <summary>The last warning so far.</summary>
    public WarningFlag Flag { get; private set; }

    public void Acted(Control control) => status?.Acted(control);

    public void Acted(Rule rule, int link) => status?.Acted(rule, run.Network.Links[run.State.Plan.LinkAt[link]]);

    public void Solved(Moment moment)
    {
        results.Show(run);
        var solution = new EpanetSolution(run, results);
        status?.Write(solution, moment.Time);
        balance?.Add(solution, moment);

        IReadOnlyList<StepWarning> raised = warnings.Of(solution, moment.Time);
        if (raised.Count == 0)
        {
            return;
        }

        // As in EPANET, a disconnection only explains another warning, if there is one.
        Flag = (raised.LastOrDefault(warning => warning.Flag != WarningFlag.Disconnected) ?? raised[0]).Flag;
        if (file.Request.HasMessages)
        {
            foreach (StepWarning warning in raised)
            {
                pages.Line($"WARNING: {warning.Text}");
            }

            pages.Blank();
        }
    }

    /// <summary>Ends the log of a run that reached its end, or else failed.</summary>
    public void Finish(NoSolutionException? failure)
    {
        if (failure is null)
        {
            balance?.Write(pages);
            return;
        }

        pages.Line($"WARNING: System unbalanced at {EpanetWords.Clock(run.Time)} hrs. EXECUTION HALTED.");
        pages.Line(file.Text.Of(failure.Message));
        pages.Line(EpanetError.Unsolvable.ToString());
    }
}
