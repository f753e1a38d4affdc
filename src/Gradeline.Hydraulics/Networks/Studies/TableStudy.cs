namespace Gradeline.Networks;

/// <summary>A whole run for each row of a what-if table. Each is a plain simulation that shares the network's plan.</summary>
internal sealed class TableStudy(Network network, Scenario[] scenarios, StudyOptions options) : ScenarioSet(network, options)
{
    private readonly long? at = options.SecondsWithin(network);

    private bool HasQuality => Options.FollowsQuality && Network.FollowedQuality != QualityKind.None;

    public override string Title => "What-if table";

    public override string Noun => "scenario";

    public override string Method =>
        "Each scenario is a run of its own. The worst are those with the most junctions cut off, and then below the minimum.";

    /// <summary>Warnings from reading the table.</summary>
    public IReadOnlyList<Warning> Notes { get; init; } = [];

    public override IReadOnlyList<Warning> Warnings =>
        [.. base.Warnings, .. Notes, .. Options.FollowsQuality ? QualityWarnings.Of(Network, null) : []];

    public override string[] Ids { get; } = Array.ConvertAll(scenarios, scenario => scenario.Id);

    public override Column[] Columns { get; } =
    [
        new("id"), new("lowest_pressure", Dimension.Pressure), new("lowest_at"), new("lowest_time", Dimension.Time),
        new("highest_pressure", Dimension.Pressure), new("junctions_below_minimum", Dimension.Number),
        new("junctions_cut_off", Dimension.Number), new("highest_velocity", Dimension.Velocity), new("unmet_demand", Dimension.Flow),
        new("pump_energy", Dimension.Energy), new("energy_cost", Dimension.Number), .. QualityColumns(network, options), new("note"),
    ];

    public override ScenarioWorker NewWorker(CancellationToken cancellation) =>
        chosen => Array.ConvertAll(chosen, StudyRow (scenario) => Run(scenarios[scenario], cancellation));

    public override IEnumerable<object?[]> WorstFirst(IEnumerable<object?[]> rows) =>
        rows.OrderByDescending(Figure("junctions_cut_off"))
            .ThenByDescending(Figure("junctions_below_minimum"))
            .ThenBy(Figure("lowest_pressure"));

    public override string Summarize(IReadOnlyList<object?[]> rows)
    {
        string Having(string column) => Wording.Count(rows.Select(Figure(column)).Count(count => count > 0), Noun);
        return $"Junctions are below the minimum in {Having("junctions_below_minimum")}, and cut off in {Having("junctions_cut_off")}.";
    }

    /// <summary>
    /// Runs a scenario again, for the lowest pressure in Pa at each node of the study's network; NaN at any that it removes.
    /// </summary>
    public double[] LowestPressures(int scenario)
    {
        RunSummary summary = Simulate(scenarios[scenario], followsQuality: false, CancellationToken.None);
        return [.. Network.NodeIds.Select(id => summary.Network.FindNode(id) is null ? double.NaN : summary.LowestPressureAt(id).Value)];
    }

    private static Column[] QualityColumns(Network network, StudyOptions options)
    {
        Dimension dimension = Measures.DimensionOf(network.FollowedQuality);
        return options.FollowsQuality && network.FollowedQuality != QualityKind.None
            ? [new("highest_quality", dimension), new("highest_quality_at"), new("lowest_quality", dimension), new("lowest_quality_at")]
            : [];
    }

    private RunSummary Simulate(Scenario scenario, bool followsQuality, CancellationToken cancellation)
    {
        Network changed = scenario.Change(Network);
        var simulation = new Simulation(followsQuality ? changed : changed.WithoutQuality());
        simulation.AdvanceTo(at ?? simulation.Network.Timing.Duration, isLast: true, cancellation);
        return at is null ? simulation.Summary : simulation.SummarizeInstant();
    }

    private ScenarioSummary Run(Scenario scenario, CancellationToken cancellation)
    {
        try
        {
            return Summarize(scenario.Id, Simulate(scenario, Options.FollowsQuality, cancellation));
        }
        catch (BadInputException error)
        {
            return new(scenario.Id) { Failed = true, HasQualityCells = HasQuality, Note = string.Join("; ", error.Faults) };
        }
        catch (NoSolutionException error)
        {
            return new(scenario.Id) { Failed = true, HasQualityCells = HasQuality, Note = $"no solution: {error.Message}" };
        }
    }

    private ScenarioSummary Summarize(string id, RunSummary summary)
    {
        RunRecord record = summary.Record;
        Extreme? lowest = summary.LowestPressure;
        string[] codes = [.. summary.Warnings().Select(warning => warning.Code).Distinct()];
        return new(id)
        {
            LowestPascals = lowest?.Value ?? double.NaN,
            LowestAt = lowest?.Id,
            LowestSeconds = lowest?.Time.TotalSeconds ?? double.NaN,
            HighestPascals = summary.HighestPressure?.Value ?? double.NaN,
            JunctionsBelowMinimum = summary.CountBelow(Options.LeastHeight(summary.Network)),
            JunctionsCutOff = record.CutOff.Zones().Sum(zone => zone.Nodes.Count),
            Velocity = summary.HighestVelocity?.Value ?? double.NaN,
            UnmetFlow = summary.UnmetDemand,
            Joules = record.IsInstant ? double.NaN : summary.Energy,
            EnergyCost = record.IsInstant ? null : summary.Cost,
            HighestQuality = summary.Quality?.Highest,
            LowestQuality = summary.Quality?.Lowest,
            HasQualityCells = HasQuality,
            Note = codes.Length > 0 ? $"warnings: {string.Join(", ", codes)}" : null,
        };
    }
}
