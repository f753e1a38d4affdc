namespace Gradeline.Pipelines;

/// <summary>A free discharge to the air: an open end, a nozzle or hole, or a sprinkler.</summary>
internal sealed class JetMember(Placement place) : EndMember(place)
{
    public static readonly NumberInput Height = new("elevation", "of the outlet", Dimension.Level, Limits.Any) { Default = 0 };

    public static readonly NumberInput Diameter =
        new("diameter", "of the nozzle; the pipe's if left out", Dimension.Diameter, Limits.Positive) { Example = 0.05 };

    public static readonly NumberInput K =
        new("k", "the nozzle's loss coefficient, on the jet's velocity", Dimension.Number, Limits.NonNegative)
        {
            Default = 0,
            Example = 0.1,
        };

    public static readonly NumberInput Coefficient =
        new("coefficient", "the discharge coefficient of the nozzle or hole, in place of k", Dimension.Number, Limits.UpTo(1))
        {
            Example = 0.62,
        };

    public static readonly NumberInput KFactor =
        new(
            "k_factor",
            "K of a sprinkler or nozzle that passes Q = K√p, with p the pressure in its pipe",
            Dimension.KFactor,
            Limits.Positive);

    public static readonly NumberInput Count = new("count", "how many like outlets share the flow", Dimension.Number, Limits.Positive)
    {
        Default = 1,
        IsWhole = true,
        Example = 2,
    };

    public static readonly PartType Type =
        new("jet", "a free outlet to the air, as the last element", Height, Diameter, K, Coefficient, KFactor, Count)
        {
            Alternatives = [new OneOf(K, Coefficient, KFactor) { IsOptional = true }],
            Misplaced =
        [
            ("pressure", "a jet leaves at the air's pressure; for an end at another pressure, write \"type: point\""),
            ("velocity", "it is a result. To require one, add \"target: {result: ID.velocity, value: …}\" with the jet's ID"),
            ("cv", "write a nozzle's velocity coefficient as coefficient; for a valve's Cv, list a control_valve before the jet"),
        ],
        };

    // Of the pipe's area: room for a nominal size beside a true bore.
    private const double WidestFilled = 1.1;

    // A K-factor is measured with water. Within this share of its density, the flow differs by under 5 %.
    private const double LikeWater = 0.1;

    public override double Level => Elevation;

    public override double Pressure => 0;

    public override NumberInput LevelInput => Height;

    public override double Elevation => Part[Height];

    private bool IsByKFactor => Part.Has(KFactor);

    // Of all the outlets.
    private double Area => Part[Count] * (Part.Stated(Diameter) is { } diameter ? Bore.Round(diameter).Area : Host!.Bore.Area);

    // Q = C·A·√(2gH) leaves the head H = (1 + K)·V²/2g at the mean velocity over the opening.
    private double Loss => Part.Stated(Coefficient) is { } coefficient ? (1 / (coefficient * coefficient)) - 1 : Part[K];

    public override double Drop(double flow) => Loss * Setting.VelocityHead(VelocityAfter(flow));

    /// <summary>By its K-factor, the line ends in the pipe just before the nozzle.</summary>
    public override double VelocityAfter(double flow) => IsByKFactor ? base.VelocityAfter(flow) : flow / Area;

    public override double BackPressure(double flow) => IsByKFactor ? Math.Pow(flow / (Part[Count] * Part[KFactor]), 2) : 0;

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        sheet.Section(Id, "jet");
        sheet.Given(("Q", passage.Flow, Dimension.Flow));
        if (Part[Count] > 1)
        {
            sheet.Given(("count", Part[Count], Dimension.Number));
        }

        if (IsByKFactor)
        {
            DescribeSprinkler(passage, sheet);
        }
        else
        {
            DescribeOpening(passage, sheet);
        }

        results
            .Add("velocity", passage.Outlet.Velocity, Dimension.Velocity)
            .Add("head_loss", passage.Drop, Dimension.Head)
            .Add("nozzle_pressure", NozzlePressure(passage), Dimension.Pressure)
            .Add("flow_each", passage.Flow / Part[Count], Dimension.Flow);
        AddGradeLines(passage.Outlet, results);
    }

    // What drives it: for an opening, the total pressure just before it.
    private double NozzlePressure(Passage passage) =>
        IsByKFactor ? BackPressure(passage.Flow) : (1 + Loss) * Setting.VelocityHead(passage.Outlet.Velocity) * Setting.Weight;

    private void DescribeSprinkler(Passage passage, Worksheet sheet)
    {
        double pressure = BackPressure(passage.Flow);
        sheet.Given(("K", Part[KFactor], Dimension.KFactor));
        sheet.Step("Pressure at the nozzle", Part[Count] > 1 ? "p = (Q / (count * K))^2" : "p = (Q / K)^2", pressure, Dimension.Pressure);
        sheet.Highlight($"{Id}.nozzle_pressure", pressure, Dimension.Pressure);
        sheet.Ignored(Part, Diameter, "the k_factor alone gives the flow");
        if (Math.Abs((Setting.Liquid.Density / FluidType.ReferenceDensity) - 1) > LikeWater)
        {
            sheet.Warn(
                WarningCode.OutOfRange,
                Id,
                "its k_factor is used as it stands; if that was measured with water, "
                + "divide it by the root of this fluid's specific gravity");
        }
    }

    private void DescribeOpening(Passage passage, Worksheet sheet)
    {
        sheet.Given(("A", Area / Part[Count], Dimension.Area));
        sheet.Step("Velocity", Part[Count] > 1 ? "V = Q / (count * A)" : "V = Q / A", passage.Outlet.Velocity, Dimension.Velocity);
        if (Part.Stated(Coefficient) is { } coefficient)
        {
            sheet.Given(("C", coefficient, Dimension.Number));
            sheet.Step("Loss coefficient, on the mean velocity over the opening", "K = 1 / C^2 - 1", Loss, Dimension.Number);
        }
        else if (Loss > 0)
        {
            sheet.Given(("K", Loss, Dimension.Number));
        }

        if (Loss > 0)
        {
            sheet.Step("Loss in the nozzle", "h_m = K * V^2 / (2 * g)", passage.Drop, Dimension.Head);
        }

        if (Setting.Givens.Body.Cell(PipelineKind.Velocity) is { IsUnknown: true } && Part.Has(Diameter))
        {
            string velocity = sheet.Show(passage.Outlet.Velocity, Dimension.Velocity);
            sheet.Notes.Add($"That velocity is at the start of the line. The jet leaves at {velocity}.");
        }

        if (Area / Part[Count] > Host?.Bore.Area * WidestFilled)
        {
            sheet.Warn(
                WarningCode.OutOfRange,
                Id,
                $"the nozzle is wider than {Host!.Part.Name}, and is taken to run full and regain the velocity head; "
                    + "a real jet leaves at the pipe's bore. Check its diameter, or list an expansion and a pipe");
        }
    }
}
