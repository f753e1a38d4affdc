namespace Gradeline.Surges;

/// <summary>The <c>surge</c> of a case: one event, and how long to follow it.</summary>
internal static class SurgeInputs
{
    public static readonly TextInput Valve = new("valve", "the ID of the fitting or jet that closes or opens") { Names = Referent.Element };

    public static readonly TextInput Pump = new("pump", "the ID of the pump that trips") { Names = Referent.Element };

    public static readonly NumberInput ClosingTime =
        new("closing_time", "in which the valve shuts; 0 s is at once", Dimension.ShortTime, Limits.NonNegative);

    public static readonly NumberInput OpeningTime =
        new("opening_time", "in which the valve opens, with the line at rest", Dimension.ShortTime, Limits.NonNegative);

    public static readonly ListInput Tau = new(
        "tau",
        "the valve's opening as [time, τ] points, from τ = 1 (as in steady flow) or 0 (shut)",
        new RowInput(
            "point",
            new NumberInput("time", "from the start", Dimension.ShortTime, Limits.NonNegative),
            new NumberInput("tau", "its effective area ÷ that in steady flow", Dimension.Number, new Limits(0, 10)) { Example = 1 }));

    public static readonly NumberInput Exponent =
        new("exponent", "m of τ = (1 − t/T)^m as it closes, or (t/T)^m as it opens", Dimension.Number, Limits.UpTo(20)) { Default = 1 };

    public static readonly NumberInput StoppingTime =
        new("stopping_time", "in which the pump's speed falls evenly to zero", Dimension.ShortTime, Limits.NonNegative);

    public static readonly NumberInput Inertia =
        new("inertia", "WR² of one pump with its motor and any flywheel, on which it runs down", Dimension.Inertia, Limits.Positive);

    public static readonly NumberInput Rotation =
        new("rotation", "the pump's steady speed, with inertia, if the pump states none in rpm", Dimension.Rotation, Limits.Positive);

    public static readonly NumberInput Duration = new("duration", "of the run", Dimension.ShortTime, Limits.Positive)
    {
        Required = true,
        Example = 60,
        WhyNeverUnknown = "it only says when to stop",
    };

    public static readonly ListInput ReportAt = new(
        "report_at",
        "times at which to give the head and flow at each point and at the valve",
        new NumberInput("report_at", "a time from the start", Dimension.ShortTime, Limits.NonNegative)
        {
            WhyNeverUnknown = "the times of the highest and lowest heads are results",
        });

    public static readonly FlagInput Cavities =
        new("cavities", "whether vapor cavities open and collapse; if not, the column is taken to hold, with a warning");

    public static readonly IReadOnlyList<Input> ValveMotions = [ClosingTime, OpeningTime, Tau];

    public static readonly IReadOnlyList<Input> PumpMotions = [StoppingTime, Inertia];

    public static readonly PartType Type = new(
        "surge",
        "water hammer in a pipeline, after one of its valves moves or one of its pumps trips",
        [Valve, Pump, .. ValveMotions, Exponent, .. PumpMotions, Rotation, Duration, ReportAt, Cavities])
    {
        Alternatives = [new OneOf(Valve, Pump), new OneOf([.. ValveMotions, .. PumpMotions])],
        Misplaced =
        [
            ("wave_speed", "state it on each pipe of the path"),
            ("bulk_modulus", "state it in the fluid"),
            ("time_step", ChoosesGrid), ("reaches", ChoosesGrid),
        ],
        Rule = Check,
    };

    private const string ChoosesGrid = "leave it out: the grid is refined until the peaks settle";

    private static void Check(Part surge, FaultList faults)
    {
        if (surge.Has(Valve) && PumpMotions.FirstOrDefault(surge.Has) is { } ofPump)
        {
            faults.Add(surge, ofPump, $"{ofPump.Key} is for a pump that trips; for a valve, state closing_time, opening_time or tau");
        }

        if (surge.Has(Pump) && ValveMotions.FirstOrDefault(surge.Has) is { } ofValve)
        {
            faults.Add(surge, ofValve, $"{ofValve.Key} is for a valve; for a pump that trips, state stopping_time or inertia");
        }

        foreach (Number time in surge[ReportAt].Cast<Number>().Where(time => time.Si > surge[Duration]))
        {
            faults.Add(surge, time, "this time of report_at is after the run has ended; lengthen duration, or leave the time out");
        }

        if (surge.Has(Tau))
        {
            CheckTau(surge, faults);
        }
    }

    private static void CheckTau(Part surge, FaultList faults)
    {
        (double Time, double Tau)[] points = surge.Pairs(Tau);
        if (points is not [(_, 0 or 1), ..])
        {
            faults.Add(surge, Tau, "tau must start from 1, the opening in steady flow, or from 0, such as \"tau: [[0 s, 1], [5 s, 0]]\"");
        }
        else if (points.Zip(points.Skip(1)).Any(pair => pair.Second.Time <= pair.First.Time))
        {
            faults.Add(surge, Tau, "in tau, time must rise from each point to the next; put them in order");
        }
    }
}
