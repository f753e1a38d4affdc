namespace Gradeline.Networks;

/// <summary>Each pipe closed in turn.</summary>
internal sealed class OutageStudy : ScenarioSet
{
    private readonly BaseSolution start;
    private readonly int[] pipes;

    public OutageStudy(BaseSolution start)
        : base(start.Network, start.Options)
    {
        this.start = start;
        pipes = Array.FindAll(Network.Plan.LinkSlot, slot => start.State.Table.Links[slot] is Pipe);
        Ids = Array.ConvertAll(pipes, slot => start.State.Table.Links[slot].Id);
        (Before, Lanes) = (OutageSolver.Measure(start, start.State, ""), LanePlan.For(start));
    }

    public override string Title => "Pipe outages";

    public override string Noun => "pipe";

    public override string Method =>
        "Each pipe is closed by itself, with the tanks at their levels. A row counts what was wrong before too, and the worst "
        + "are those with the most junctions cut off or below the minimum.";

    public override string[] Ids { get; }

    public override Column[] Columns { get; } =
    [
        new("id"), new("demand_cut_off", Dimension.Flow), new("junctions_cut_off", Dimension.Number),
        new("junctions_below_minimum", Dimension.Number), new("lowest_pressure", Dimension.Pressure), new("lowest_at"), new("note"),
    ];

    public override IReadOnlyList<Warning> Warnings => start.Warnings;

    // Lanes fall idle at the end of each batch.
    public override int BatchSize => Lanes is null ? 8 : 128;

    /// <summary>Null if every outage needs the whole solver.</summary>
    public LanePlan? Lanes { get; }

    /// <summary>The row of the network with nothing closed.</summary>
    public Outage Before { get; }

    public override ScenarioWorker NewWorker(CancellationToken cancellation)
    {
        var solver = new OutageSolver(start, cancellation);
        OutageLanes? lanes = Lanes is null ? null : new(Lanes, Before);
        return scenarios =>
        {
            int[] closed = Array.ConvertAll(scenarios, scenario => pipes[scenario]);
            Outage?[]? quick = lanes?.Run(closed, cancellation);
            return [.. closed.Select((pipe, i) => quick?[i] ?? RowIfClosed(pipe) ?? solver.Close(pipe))];
        };
    }

    // A junction that is short of pressure may be as dry as one that is cut off, so they count alike.
    public override IEnumerable<object?[]> WorstFirst(IEnumerable<object?[]> rows) =>
        rows.OrderByDescending(Affected()).ThenByDescending(Figure("demand_cut_off")).ThenBy(Figure("lowest_pressure"));

    /// <summary>Reads from a row of cells how many more junctions are cut off or short than with nothing closed.</summary>
    public Func<object?[], double> Affected()
    {
        (var cutOff, var below) = (Figure("junctions_cut_off"), Figure("junctions_below_minimum"));
        return cells => cutOff(cells) + below(cells) - Before.JunctionsCutOff!.Value - Before.JunctionsBelowMinimum!.Value;
    }

    public override string Summarize(IReadOnlyList<object?[]> rows)
    {
        string Worse(string column, int? before) => Wording.Count(rows.Select(Figure(column)).Count(count => count > before), "outage");
        string lowest = Before.LowestAt is null ? ""
            : $"; the lowest pressure is {Network.Display.Show(Before.LowestPascals, Dimension.Pressure)}, at {Before.LowestAt}";
        return $"With nothing closed the network has {Wording.Count(Before.JunctionsCutOff!.Value, "junction")} cut off "
            + $"and {Before.JunctionsBelowMinimum} below the minimum{lowest}. "
            + $"More are cut off in {Worse("junctions_cut_off", Before.JunctionsCutOff)}, "
            + $"and more are below the minimum in {Worse("junctions_below_minimum", Before.JunctionsBelowMinimum)}.";
    }

    // Closing a pipe that is closed already changes nothing.
    private Outage? RowIfClosed(int pipe) =>
        start.State.Commands[pipe].Status == LinkStatus.Closed ? Before.For(start.State.Table.Links[pipe].Id) : null;
}
