namespace Gradeline.Surges;

/// <summary>A surge's results, and its figures beside the answer.</summary>
internal static class SurgeResults
{
    public static void Add(SurgeStudy study, Worksheet sheet)
    {
        SurgeLine line = study.Line;
        SurgeRun run = study.Run;
        ResultGroup results = sheet.Results.Group(CaseRoot.Surge.Key);
        AddPeaks(run.Peaks, line, results, withPlaces: true);
        results
            .Add("joukowsky_rise", line.JoukowskyRise, Dimension.Head)
            .Add("period", line.Period, Dimension.ShortTime)
            .Add("separation_time", run.Separation?.Time ?? double.NaN, Dimension.ShortTime)
            .Add("separation_distance", run.Separation?.Distance ?? double.NaN, Dimension.Length)
            .Add("largest_vapor_volume", line.HasCavities ? run.MostVapor : double.NaN, Dimension.Volume)
            .Add("reaches", run.Grid.TotalReaches, Dimension.Number)
            .Add("time_step", run.Grid.TimeStep, Dimension.ShortTime)
            .Add("grid_error", study.Error, Dimension.Head);
        AddElements(study, results.Group(ResultGroup.Elements));

        // They are what was asked for, so they come before the steady figures.
        sheet.Highlights.InsertRange(0, Headlines(study, sheet).Where(figure => double.IsFinite(figure.Value)));
    }

    /// <summary>Whether a figure is one of a surge's extremes, which are all that a sweep of it has room for.</summary>
    public static bool IsPeak(Highlight figure) =>
        figure.Name.StartsWith("surge.", StringComparison.Ordinal) && figure.Name is not ("surge.joukowsky_rise" or "surge.period");

    /// <summary>Pa by which a pipe's highest pressure is below its rating; NaN if either is not known.</summary>
    public static double RatingMargin(Envelope envelope, SurgeLine line) =>
        envelope.Pipe.Rating - (envelope.Peaks.HighestPressure.First.Head * line.Setting.Weight);

    private static void AddElements(SurgeStudy study, ResultGroup elements)
    {
        SurgeLine line = study.Line;
        SurgeRun run = study.Run;
        foreach ((int index, Envelope envelope) in run.Envelopes.Index())
        {
            SurgePipe pipe = envelope.Pipe;
            AddPeaks(envelope.Peaks, line, elements.Group(pipe.Id), withPlaces: false);
            elements.Group(pipe.Id)
                .Add("wave_speed", pipe.WaveSpeed, Dimension.Velocity)
                .Add("wave_speed_change", run.Grid.SpeedChange(index, pipe), Dimension.Share)
                .Add("rating_margin", RatingMargin(envelope, line), Dimension.PressureDifference);
        }

        foreach (Gauge gauge in run.Gauges)
        {
            AddPeaks(gauge.Peaks, line, elements.Group(gauge.Id), withPlaces: false);
            elements.Group(gauge.Id)
                .Add("heads", new ResultList(gauge.Readings.Select(reading => reading.Head), Dimension.Level))
                .Add("flows", new ResultList(gauge.Readings.Select(reading => reading.Flow), Dimension.Flow));
        }

        foreach (StorageRecord record in run.Storages)
        {
            foreach (StorageFigure figure in StorageFigure.Of(record))
            {
                elements.Group(record.Storage.Id)
                    .Add(figure.Name, figure.Value, figure.Dimension)
                    .Add($"{figure.Name}_time", figure.Time, Dimension.ShortTime);
            }
        }
    }

    private static void AddPeaks(Peaks peaks, SurgeLine line, ResultGroup results, bool withPlaces)
    {
        foreach (PeakFigure figure in PeakFigure.Of(peaks, line))
        {
            results.Add(figure.Name, figure.Value, figure.Dimension).Add($"{figure.Name}_time", figure.Peak.Time, Dimension.ShortTime);
            if (withPlaces)
            {
                results.Add($"{figure.Name}_distance", figure.Peak.Distance, Dimension.Length).Add($"{figure.Name}_at", figure.Peak.Where);
            }
        }
    }

    private static IEnumerable<Highlight> Headlines(SurgeStudy study, Worksheet sheet)
    {
        SurgeLine line = study.Line;
        SurgeRun run = study.Run;
        string After(double time) => $"after {sheet.Units.Show(time, Dimension.ShortTime, 3)}";

        // Even a peak from before the column parts is in doubt, since its collapse may make a greater one.
        string doubt = run.Separation is null ? ""
            : line.HasCavities ? "; an estimate, as the column separates"
            : "; NOT TO BE TRUSTED, as the column separates";
        PeakFigure[] peaks = PeakFigure.Of(run.Peaks, line);

        // A pipe is judged by its pressures, which a line with no elevations does not have.
        Dimension judged = Array.TrueForAll(peaks, figure => double.IsFinite(figure.Value)) ? Dimension.Pressure : Dimension.Level;
        foreach (PeakFigure figure in peaks)
        {
            string place = $"in {figure.Peak.Where} at {sheet.Show(figure.Peak.Distance, Dimension.Length)}";
            string remark = $"{place}, {After(figure.Peak.Time)}{doubt}";
            yield return new Highlight($"surge.{figure.Name}", figure.Value, figure.Dimension, remark)
            {
                IsAnswer = figure.Dimension == judged,
            };
        }

        foreach (StorageRecord record in run.Storages)
        {
            foreach (StorageFigure figure in StorageFigure.Of(record))
            {
                string name = $"surge.elements.{record.Storage.Id}.{figure.Name}";
                yield return new Highlight(name, figure.Value, figure.Dimension, After(figure.Time) + doubt);
            }
        }

        yield return new Highlight("surge.joukowsky_rise", line.JoukowskyRise, Dimension.Head, "if the flow stopped at once");
        yield return new Highlight("surge.period", line.Period, Dimension.ShortTime);
    }
}

/// <summary>One of four extremes, as a result.</summary>
internal sealed record PeakFigure(string Name, double Value, Dimension Dimension, Peak Peak)
{
    /// <summary>The highest and lowest head, and then the highest and lowest pressure.</summary>
    public static PeakFigure[] Of(Peaks peaks, SurgeLine line)
    {
        static PeakFigure Head(string name, Peak peak) => new(name, peak.Head, Dimension.Level, peak);
        PeakFigure Pressure(string name, Peak peak) => new(name, peak.Head * line.Setting.Weight, Dimension.Pressure, peak);

        return
        [
            Head("highest_head", peaks.HighestHead.First), Head("lowest_head", peaks.LowestHead.First),
            Pressure("highest_pressure", peaks.HighestPressure.First), Pressure("lowest_pressure", peaks.LowestPressure.First),
        ];
    }
}

/// <summary>An extreme of a tank's level or of a vessel's gas, as a result.</summary>
internal sealed record StorageFigure(string Name, double Value, Dimension Dimension, double Time)
{
    public static StorageFigure[] Of(StorageRecord record)
    {
        static StorageFigure Level(string name, Peak peak) => new(name, peak.Head, Dimension.Level, peak.Time);
        StorageFigure Gas(string name, Peak peak) => new(name, record.Storage.GasVolumeAt(peak.Head), Dimension.Volume, peak.Time);

        return record.Storage.IsVessel
            ? [Gas("largest_gas_volume", record.Lowest.First), Gas("smallest_gas_volume", record.Highest.First)]
            : [Level("highest_level", record.Highest.First), Level("lowest_level", record.Lowest.First)];
    }
}
