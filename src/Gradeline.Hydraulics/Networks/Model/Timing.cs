namespace Gradeline.Networks;

/// <summary>The clock of a run, in whole seconds and with its defaults filled in. A duration of zero is one steady solution.</summary>
internal sealed class Timing
{
    public const long Hour = 3600;
    public const long Day = 24 * Hour;

    public Timing(RunTimes times)
    {
        Duration = Seconds(times.Duration);
        PatternStep = Seconds(times.PatternStep);
        PatternStart = Seconds(times.PatternStart);
        ReportStep = Seconds(times.ReportStep);
        ReportStart = Seconds(times.ReportStart);
        ClockStart = Seconds(times.ClockStart) % Day;
        HydraulicStep = Math.Min(Seconds(times.HydraulicStep), Math.Min(PatternStep, ReportStep));
        RuleStep = Math.Max(1, times.RuleStep is { } stated ? Math.Min(Seconds(stated), HydraulicStep) : HydraulicStep / 10);
    }

    public long Duration { get; }

    /// <summary>
    /// Whether tanks are integrated in steps that control the error, as in a case, in place of EPANET's steps. The network then has
    /// no patterns, controls or rules, and its tanks are cylinders that do not spill.
    /// </summary>
    public bool ControlsError { get; init; }

    /// <summary>Water quality needs time to pass. It goes by the hour at most, so a run of over a century would never end.</summary>
    public bool AllowsQuality => Duration is > 0 and <= 36525 * Day;

    /// <summary>The longest that flows are held before they are solved again.</summary>
    public long HydraulicStep { get; }

    public long PatternStep { get; }

    public long PatternStart { get; }

    public long ReportStep { get; }

    public long ReportStart { get; }

    public long RuleStep { get; }

    public long ClockStart { get; }

    public static long Seconds(TimeSpan time) => (long)Math.Round(time.TotalSeconds);

    /// <summary>Elapsed time as H:MM, with seconds only if there are any.</summary>
    public static string Show(long time) =>
        time % 60 == 0 ? $"{time / Hour}:{time / 60 % 60:00}" : $"{time / Hour}:{time / 60 % 60:00}:{time % 60:00}";

    public static string Show(TimeSpan time) => Show(Seconds(time));

    /// <summary>A step, or a wait to the nearest second if that is shorter and not over. A wait of NaN never ends.</summary>
    public static long Sooner(long step, double wait) => wait >= 0.5 && wait < step ? (long)(wait + 0.5) : step;

    /// <summary>Refuses a run so long that its duration or step must be a mistake. Ten years by the minute is half the limit.</summary>
    public void RefuseIfEndless(bool hasRules)
    {
        const long MostSteps = 10_000_000;
        if (Duration / HydraulicStep > MostSteps || (hasRules && Duration / RuleStep > 10 * MostSteps))
        {
            throw new BadInputException(
                $"a run of {Show(Duration)} in steps of {Show(HydraulicStep)} is past the limit of ten million steps, "
                + "or a hundred million tests of its rules; shorten its duration, or lengthen its steps");
        }
    }

    public long PeriodAt(long time) => (time + PatternStart) / PatternStep;

    public long ClockAt(long time) => (time + ClockStart) % Day;

    /// <summary>The first report time at or after a time, which may be past the end.</summary>
    public long NextReport(long time)
    {
        long first = ReportStart > Duration ? 0 : ReportStart;
        return time <= first ? first : first + ((time - first + ReportStep - 1) / ReportStep * ReportStep);
    }
}
