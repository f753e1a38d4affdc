namespace Gradeline.Networks;

/// <summary>The results of a whole run by name, as JSON has them for both kinds of file.</summary>
internal static class RunTotals
{
    public static void AddTo(ResultGroup results, RunSummary summary, Residuals residuals)
    {
        ResultGroup pumps = results.Group("pumps");
        foreach (PumpTotals pump in summary.Pumps)
        {
            pumps.Group(pump.Id)
                .Add("peak_power", pump.PeakPower, Dimension.Power)
                .Add("running_time", pump.RunningTime.TotalSeconds, Dimension.Time)
                .Add("volume", pump.Volume, Dimension.Volume)
                .Add("energy", pump.Energy, Dimension.Energy)
                .Add("cost", pump.Cost, Dimension.Number);
        }

        results.Add("demand_charge", summary.DemandCharge, Dimension.Number);

        WaterBalance water = summary.Water;
        Dimension amount = summary.Record.IsInstant ? Dimension.Flow : Dimension.Volume;
        results.Group("water_balance")
            .Add("unit", summary.Record.IsInstant ? "m3/s" : "m3")
            .Add("supplied", water.Supplied, amount)
            .Add("delivered", water.Delivered, amount)
            .Add("leaked", water.Leaked, amount)
            .Add("spilled", water.Spilled, amount)
            .Add("stored", water.Stored, amount)
            .Add("error", water.Error, amount)
            .Add("unmet_demand", water.Unmet, amount);

        results.Group("residuals")
            .Add("head", residuals.Head, Dimension.Head)
            .Add("flow", residuals.Flow, Dimension.Flow)
            .Add("imbalance", residuals.Imbalance, Dimension.Flow);
        if (summary.Quality is { } quality)
        {
            new QualityTables(summary.Network, quality).AddTo(results);
        }
    }

    /// <summary>The figures that stand beside a network's answer, and that a sweep follows.</summary>
    /// <param name="summary">The run.</param>
    /// <param name="first">The first time that is reported.</param>
    public static IEnumerable<Highlight> Highlights(RunSummary summary, Snapshot first)
    {
        bool isSteady = summary.Network.Timing.Duration == 0;
        Highlight[] Of(string name, Extreme[] found, Dimension dimension) =>
            Array.ConvertAll(found, extreme => Located(summary.Network, name, extreme, dimension));

        // Heads that are relative to one junction say nothing of pressure.
        int pressures = summary.Network.HasSource ? 1 : 0;
        return
        [
            new Highlight("supply", first.Supply, Dimension.Flow, isSteady ? null : $"at {Timing.Show(first.Time)}"),
            .. Of("lowest_pressure", summary.LowestPressures(pressures), Dimension.Pressure),
            .. Of("highest_pressure", summary.HighestPressures(pressures), Dimension.Pressure),
            .. Of("highest_velocity", summary.HighestVelocities(1, _ => true), Dimension.Velocity),
        ];
    }

    /// <summary>The figures of water quality that people act on; none if the run follows none.</summary>
    public static IEnumerable<Highlight> QualityHighlights(RunSummary summary)
    {
        Highlight[] Of(string name, Extreme? extreme) =>
            extreme is null ? [] : [Located(summary.Network, name, extreme, summary.Quality!.Dimension)];

        return summary.Quality switch
        {
            null => [],
            { Kind: QualityKind.Age } ages => Of("highest_age", ages.Highest),
            { Kind: QualityKind.Trace } shares => [.. Of("lowest_share", shares.Lowest), .. Of("highest_share", shares.Highest)],
            var chemical => [.. Of("lowest_concentration", chemical.Lowest), .. Of("highest_concentration", chemical.Highest)],
        };
    }

    /// <summary>The extreme of a pressure or a velocity, with where and when it is found.</summary>
    public static Highlight Located(Network network, string name, Extreme extreme, Dimension dimension)
    {
        string place = dimension == Dimension.Velocity ? $"in link {extreme.Id}" : $"at junction {extreme.Id}";
        string remark = network.Timing.Duration == 0 ? place : $"{place}, at {Timing.Show(extreme.Time)}";
        return new Highlight(name, extreme.Value, dimension, remark);
    }
}
