namespace Gradeline.Networks;

/// <summary>A <see cref="RunSummary"/> in a few tables and sentences.</summary>
internal sealed class SummaryTables(RunSummary summary)
{
    private readonly Network network = summary.Network;
    private readonly RunRecord record = summary.Record;

    /// <summary>Null if the run followed no quality.</summary>
    public QualityTables? Quality => summary.Quality is { } followed ? new(network, followed) : null;

    /// <summary>Such as "92 junctions, 3 tanks, 117 pipes and 2 pumps, over 24:00".</summary>
    public string Size()
    {
        IEnumerable<KeyValuePair<string, int>> counts =
            network.Nodes.Concat<NetworkElement>(network.Links).CountBy(element => element.Noun);
        string[] order = ["junction", "reservoir", "tank", "pipe", "pump", "valve"];
        string parts =
            Wording.List([.. counts.OrderBy(kind => order.IndexOf(kind.Key)).Select(kind => Wording.Count(kind.Value, kind.Key))]);
        long duration = network.Timing.Duration;
        if (duration == 0)
        {
            return $"{parts}, steady";
        }

        return record.Time < duration
            ? $"{parts}, up to {Timing.Show(summary.Time)} of {Timing.Show(duration)}"
            : $"{parts}, over {Timing.Show(duration)}";
    }

    /// <summary>The few lowest and highest among the junctions, and the lowest where water is drawn if that is not one of them.</summary>
    public ResultTable Pressures(int each)
    {
        var table = new ResultTable("Pressure", new(""), new("junction"), new("pressure", Dimension.Pressure), new("time"));
        void Add(string label, Extreme[] extremes)
        {
            foreach (Extreme extreme in extremes)
            {
                table.Add(extreme == extremes[0] ? label : null, extreme.Id, extreme.Value, When(extreme));
            }
        }

        Extreme[] lowest = summary.LowestPressures(each);
        Add("lowest", lowest);
        if (!Array.Exists(lowest, extreme => network.Get<Junction>(extreme.Id).HasDemand))
        {
            Add("lowest with demand", summary.LowestPressures(1, junction => junction.HasDemand));
        }

        Add("highest", summary.HighestPressures(each));
        return table;
    }

    public ResultTable FastestPipes(int count)
    {
        var table = new ResultTable(
            "Fastest pipes",
            new("pipe"),
            new("velocity", Dimension.Velocity),
            new("flow", Dimension.Flow),
            new("diameter", Dimension.Diameter),
            new("time"));
        foreach (Extreme speed in summary.HighestVelocities(count, link => link is Pipe))
        {
            table.Add(speed.Id, speed.Value, summary.GreatestFlowIn(speed.Id).Value, network.Get<Pipe>(speed.Id).Diameter, When(speed));
        }

        return table;
    }

    /// <summary>The range of each tank's level; of too many, those that came nearest to empty.</summary>
    public ResultTable Tanks(int most)
    {
        IReadOnlyList<TankRange> all = record.IsInstant ? [] : summary.Tanks;
        var table = new ResultTable(
            all.Count > most ? $"Tank levels, the {most} lowest of {all.Count}" : "Tank levels",
            new("tank"),
            new("start", Dimension.Depth),
            new("lowest", Dimension.Depth),
            new("time"),
            new("highest", Dimension.Depth),
            new("time"),
            new("empty", Dimension.Depth),
            new("full", Dimension.Depth));
        foreach ((string id, Extreme low, Extreme high) in all.Count > most ? all.OrderBy(LeastFill).Take(most) : all)
        {
            Tank tank = network.Get<Tank>(id);
            table.Add(id, tank.Level, low.Value, When(low), high.Value, When(high), tank.MinLevel, tank.MaxLevel);
        }

        return table;
    }

    /// <summary>What each pump drew, and all of them; of too many, those that drew most.</summary>
    public ResultTable Pumps(int most)
    {
        PumpUse[] all = record.Energy.Pumps;
        string title = all.Length > most ? $"Pumps, the {most} largest users of {all.Length}" : "Pumps";
        PumpUse[] shown = all.Length > most ? [.. all.OrderByDescending(use => record.IsInstant ? use.Power : use.Energy).Take(most)] : all;
        return record.IsInstant ? Duties(title, shown) : Totals(title, shown);
    }

    public string Balance()
    {
        WaterBalance water = summary.Water;
        string Show(double amount, int figures = Figures.Usual) =>
            network.Display.Show(Math.Abs(amount), record.IsInstant ? Dimension.Flow : Dimension.Volume, figures);

        double least = 1e-7 * (water.Supplied + water.Delivered + Math.Abs(water.Stored));
        (double Amount, string Word)[] parts =
        [
            (water.Supplied, "supplied"),
            (-water.Stored, "taken from tanks"),
            (water.Delivered, "delivered"),
            (water.Leaked, "through emitters and leaks"),
            (-water.Leaked, "let in by emitters"),
            (water.Spilled, "spilled"),
            (water.Stored, "added to tanks"),
        ];
        string flows = string.Join(", ", parts.Where(part => part.Amount > least).Select(part => $"{Show(part.Amount)} {part.Word}"));
        string verdict = Math.Abs(water.Error) > least ? $"{Show(water.Error, 2)} unaccounted for" : "it balances";
        return flows.Length == 0 ? "No water moves." : $"Water: {flows}; {verdict}.";
    }

    public string Convergence()
    {
        Residuals worst = record.Residuals;
        DisplayUnits units = network.Display;
        string work = record.IsInstant ? "" : $"{Wording.Count(record.Solutions, "step")} and ";
        return $"Solved in {work}{Wording.Count(record.Iterations, "iteration")}. "
            + $"Worst residuals: head {units.Show(worst.Head, Dimension.Head, 2)}, "
            + $"flow {units.Show(worst.Flow, Dimension.Flow, 2)}, imbalance {units.Show(worst.Imbalance, Dimension.Flow, 2)}.";
    }

    private static ResultTable Duties(string title, PumpUse[] shown)
    {
        var table = new ResultTable(
            title, new("pump"), new("flow", Dimension.Flow), new("efficiency", Dimension.Share), new("power", Dimension.Power));
        foreach (PumpUse use in shown)
        {
            table.Add(use.Pump.Id, use.Flow, use.Flow > 0 ? use.Efficiency : null, use.Power);
        }

        return table;
    }

    private ResultTable Totals(string title, PumpUse[] shown)
    {
        var table = new ResultTable(
            title,
            new("pump"),
            new("running", Dimension.Share),
            new("volume", Dimension.Volume),
            new("peak", Dimension.Power),
            new("energy", Dimension.Energy),
            new("cost", Dimension.Number));
        bool isPriced = summary.Cost > 0;
        foreach (PumpUse use in shown)
        {
            table.Add(use.Pump.Id, use.SecondsRunning / record.Time, use.Volume, use.PeakPower, use.Energy, isPriced ? use.Cost : null);
        }

        if (record.Energy.Pumps.Length > 1 || summary.DemandCharge > 0)
        {
            string label = summary.DemandCharge > 0 ? "all, with demand charge" : "all";
            double volume = record.Energy.Pumps.Sum(use => use.Volume);
            table.Add(label, null, volume, record.Energy.PeakPower, summary.Energy, isPriced ? summary.Cost : null);
        }

        return table;
    }

    private double LeastFill(TankRange range)
    {
        Tank tank = network.Get<Tank>(range.Id);
        return tank.MaxLevel > tank.MinLevel ? (range.Lowest.Value - tank.MinLevel) / (tank.MaxLevel - tank.MinLevel) : 1;
    }

    private string? When(Extreme extreme) => record.IsInstant ? null : Timing.Show(extreme.Time);
}
