namespace Gradeline.Networks;

/// <summary>Puts on a case's sheet how long its tanks take to empty, fill, come to rest or reach a stated level.</summary>
internal sealed class TankTimes
{
    private const string LastLevel = "last_level";
    private const int MostHighlights = 6;

    private static readonly string[] Times =
        [TankArrival.ToLevel, TankArrival.ToEmpty, TankArrival.ToMinLevel, TankArrival.ToFill, TankArrival.ToSettle];

    private readonly Part[] nodes;
    private readonly TankForecast[] forecasts;

    /// <summary>Runs the network until its tanks are at rest, if it has any and each has a size.</summary>
    public TankTimes(Part body, Network network)
    {
        nodes = body.Parts(NetworkKind.Nodes);
        Tank[] tanks = [.. network.Nodes.OfType<Tank>()];
        forecasts = tanks.Length > 0 && !tanks.Any(tank => tank.IsSizeAssumed) ? TankForecast.Of(network) : [];
    }

    /// <summary>Whether the case asks when a tank comes to a level.</summary>
    public bool AreAskedFor => nodes.Any(node => node.Has(CaseTank.FinalLevel));

    /// <summary>Whether a target's result is one of these.</summary>
    public static bool Gives(string? result) =>
        result is not null && Times.Append(LastLevel).Any(key => Spelling.Key(result).EndsWith(key, StringComparison.Ordinal));

    public void AddResults(ResultGroup results)
    {
        foreach (TankForecast forecast in forecasts)
        {
            ResultGroup group = results.Group("nodes").Group(forecast.Tank.Id);
            TankArrival?[] arrivals = [AskedOf(forecast), .. Endings(forecast)];
            foreach (string key in Times)
            {
                group.Add(key, Array.Find(arrivals, arrival => arrival?.Key == key)?.Time ?? double.NaN, Dimension.Time);
            }

            group.Add(LastLevel, RisesForEver(forecast) ? double.NaN : forecast.LastLevel, Dimension.Depth);
        }
    }

    /// <summary>What was asked, and then the first few things that happen.</summary>
    public void AddHighlights(Worksheet sheet)
    {
        var all = forecasts.SelectMany(forecast => Arrivals(forecast).Select(arrival => (forecast.Tank, Arrival: arrival)));

        // Tanks that level off together keep the order of the case.
        var ordered = all.OrderBy(entry => !entry.Arrival.IsAskedFor).ThenBy(entry => Math.Round(entry.Arrival.Time));
        foreach ((Tank tank, TankArrival arrival) in ordered.Take(MostHighlights))
        {
            // A short time is already shown in seconds.
            string?[] remarks =
            [
                arrival.Time < 120 ? null : Clock(arrival.Time),
                arrival.Level == 0 ? null : $"at a depth of {sheet.Show(arrival.Level, Dimension.Depth)}",
            ];
            string remark = string.Join(", ", remarks.OfType<string>());
            sheet.Highlight($"nodes.{tank.Id}.{arrival.Key}", arrival.Time, Dimension.Time, remark == "" ? null : remark);
        }
    }

    /// <summary>Adds the notes that the times need, and gives the run's warnings of empty tanks the same times.</summary>
    public void AddCautions(CaseRun run, Worksheet sheet)
    {
        foreach (TankForecast forecast in forecasts)
        {
            string id = forecast.Tank.Id;
            foreach (TankArrival arrival in Arrivals(forecast).Where(arrival => arrival.Creeps))
            {
                sheet.Notes.Add(
                    $"Tank {id} nears its last level ever more slowly, and never quite gets there. Its time is to about "
                    + $"{Figures.Format(100 * TankArrival.LastShare)} % of the way; it has gone 99 % after "
                    + $"{Clock(arrival.Within(0.01).Time)}.");
            }

            if (forecast.Hovering is var (limit, since) && since < run.Network.Timing.Duration)
            {
                string lowest = forecast.Tank.MinLevel > 0 ? "at its min_level" : "empty";
                sheet.Notes.Add(
                    $"Tank {id} stays {(limit == TankLimit.Full ? "full" : lowest)} from {Clock(since)}, with its "
                    + $"{(limit == TankLimit.Full ? "inlets" : "outlets")} shut and open by turns. Flows after that are of one state or "
                    + "the other, not their mean.");
            }

            if (forecast.Arrivals.FirstOrDefault(arrival => arrival.Limit == TankLimit.Empty) is { } empty && empty.Time <= run.End)
            {
                sheet.Warnings.RemoveAll(warning => warning.Code == WarningCode.TankEmpty && warning.Where == id);
                string what = empty.Level > 0
                    ? $"falls to its min_level of {sheet.Show(empty.Level, Dimension.Depth)} and stops supplying"
                    : "runs empty";
                sheet.Warn(WarningCode.TankEmpty, id, $"Tank {id} {what}, first at {Timing.Show((long)Math.Round(empty.Time))}.");
            }

            if (AskedOf(forecast) is null)
            {
                sheet.Ignored(nodes[forecast.Place], CaseTank.FinalLevel, WhyUnreached(forecast, sheet));
            }

            if (double.IsNaN(forecast.LastLevel) && forecast.Arrivals.Count == 0 && forecast.Hovering is null)
            {
                sheet.Notes.Add($"Tank {id} was not followed to its end, so it has no time to empty, fill or settle.");
            }
        }
    }

    public void AddWorking(CaseRun run, Worksheet sheet)
    {
        if (forecasts.Length == 0)
        {
            return;
        }

        sheet.Section("Tank levels over time");
        sheet.Remark(
            "Each tank's depth y follows A·dy/dt = Q, its net inflow, with the network solved anew at every depth. The steps are those "
            + $"of the implicit Runge-Kutta method of {References.Alexander}, each short enough to keep its error under "
            + $"{Figures.Format(TankCourse.StepError)} of the distance that the level has moved.");
        foreach (TankForecast forecast in forecasts)
        {
            foreach (TankArrival arrival in Arrivals(forecast))
            {
                Describe(forecast, arrival, run.Start.Demands[forecast.Place] + forecast.Tank.Inflow, sheet);
            }
        }
    }

    // Such as "1 h 32 min 5 s", or "18.3 s".
    private static string Clock(double time)
    {
        long whole = (long)Math.Round(time);
        (long Count, string Unit)[] parts = [(whole / Timing.Hour, "h"), (whole / 60 % 60, "min"), (whole % 60, "s")];
        return whole < 100
            ? $"{Figures.Format(time, 3)} s"
            : string.Join(' ', parts.Where(part => part.Count > 0).Select(part => $"{part.Count} {part.Unit}"));
    }

    private static ResultTable Progress(TankArrival arrival)
    {
        var table = new ResultTable("On the way", new("depth", Dimension.Depth), new("time", Dimension.Time), new("elapsed"));
        double[] shares = [0.8, 0.6, 0.4, 0.2, 0.1, 0.01];
        foreach (LevelSample sample in shares.Select(arrival.Within).Append(new(arrival.Time, arrival.Level)))
        {
            table.Add(sample.Level, sample.Time, Clock(sample.Time));
        }

        return table;
    }

    private void Describe(TankForecast forecast, TankArrival arrival, double firstFlow, Worksheet sheet)
    {
        (Tank tank, Part part) = (forecast.Tank, nodes[forecast.Place]);
        sheet.Section(tank.Id, Glossary.Noun(arrival.Key));
        sheet.Given(("y_0", tank.Level, Dimension.Depth), ("y_1", arrival.Level, Dimension.Depth));
        if (part.Has(NodeProperties.Diameter))
        {
            sheet.Given(("D", tank.Diameter, Dimension.Length));
            sheet.Step("Area in plan", "A = π * D^2 / 4", tank.Area, Dimension.Area);
        }
        else
        {
            sheet.Given(("A", tank.Area, Dimension.Area));
        }

        double volume = tank.Area * Math.Abs(arrival.Level - tank.Level);
        sheet.Step("Volume between the two", "W = A * abs(y_1 - y_0)", volume, Dimension.Volume);
        if (firstFlow * (arrival.Level - tank.Level) > 0)
        {
            sheet.Given(("Q_0", Math.Abs(firstFlow), Dimension.Flow));
            sheet.Step("Time if the first flow held", "t_0 = W / Q_0", volume / Math.Abs(firstFlow), Dimension.Time);
        }

        sheet.Table(Progress(arrival));
        if (arrival.Tail is not var (far, near))
        {
            sheet.Step("Time, by integration", "t", arrival.Time, Dimension.Time, $"{References.Alexander}");
            return;
        }

        sheet.Given(
            ("t_a", far.Time, Dimension.Time), ("h_a", arrival.Remaining(far), Dimension.Depth),
            ("t_b", near.Time, Dimension.Time), ("h_b", arrival.Remaining(near), Dimension.Depth));
        sheet.Step(
            "Time, with the last of the way h taken by Torricelli's law",
            "t = t_b + (t_b - t_a) * sqrt(h_b) / (sqrt(h_a) - sqrt(h_b))",
            arrival.Time,
            Dimension.Time);
    }

    // A tank with no max_level has only a stand-in for its top.
    private bool RisesForEver(TankForecast forecast) =>
        !nodes[forecast.Place].Has(NodeProperties.MaxLevel) && forecast.Arrivals.Any(arrival => arrival.Limit == TankLimit.Full);

    private string WhyUnreached(TankForecast forecast, Worksheet sheet)
    {
        if (RisesForEver(forecast))
        {
            return "the tank never falls to that depth, but rises without end";
        }

        return double.IsNaN(forecast.LastLevel)
            ? "the tank had not come to that depth when it could be followed no further"
            : $"the tank never comes to that depth. It ends at {sheet.Show(forecast.LastLevel, Dimension.Depth)}";
    }

    private TankArrival? AskedOf(TankForecast forecast) =>
        nodes[forecast.Place].Stated(CaseTank.FinalLevel) is { } level && level != forecast.Tank.Level ? forecast.ArrivalAt(level) : null;

    // Those that are shown. The answer to a question stands alone.
    private IEnumerable<TankArrival> Arrivals(TankForecast forecast) => AskedOf(forecast) is { } asked ? [asked] : Endings(forecast);

    private IEnumerable<TankArrival> Endings(TankForecast forecast) =>
        RisesForEver(forecast) ? forecast.Arrivals.Where(arrival => arrival.Limit == TankLimit.Empty) : forecast.Arrivals;
}
