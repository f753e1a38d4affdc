namespace Gradeline.Pipelines;

/// <summary>A pump, or several alike, of fixed head or power or on its curve.</summary>
internal sealed class PumpMember(Placement place) : Member(place)
{
    public static readonly NumberInput Height = new("elevation", "of its inlet, for NPSH and pressures", Dimension.Level, Limits.Any);

    public static readonly PartType Type = new(
        "pump",
        "a pump, by its head, its power or its curve",
        [
            PumpInputs.Head, PumpInputs.Curve, PumpInputs.Power, .. PumpInputs.Datasheet, PumpInputs.MotorEfficiency, Height,
            PumpSuction.Required, PumpSuction.RequiredCurve,
        ])
    {
        Alternatives =
        [
            new OneOf(PumpInputs.Head, PumpInputs.Curve, PumpInputs.Power),
            PumpInputs.Efficiencies,
            new OneOf(PumpSuction.Required, PumpSuction.RequiredCurve) { IsOptional = true },
        ],
        Misplaced =
        [
            ("flow", "the flow is the pipeline's. For the pump's rated duty, write \"curve: [[flow, head]]\""),
            ("stages", "state the head or curve of the whole pump; for the curve of one stage, write count and \"arrangement: series\""),
            ("npsh_available", "it is a result. To require one, add \"target: {result: ID.npsh_available, value: …}\" with the pump's ID"),
        ],
        Rule = (pump, faults) =>
        {
            PumpInputs.Check(pump, faults);
            PumpInputs.CheckPoints(pump, PumpSuction.RequiredCurve, faults);
        },
    };

    public PumpRating Rating { get; } = new(place.Part, place.Setting.Liquid, place.Setting.Gravity, sharesHead: place.IsInBranch);

    public override double Elevation => Part[Height];

    public override bool DropNeverFalls => Rating.Curve is not { Droops: true };

    public override double Drop(double flow) => -Rating.Head(flow);

    public override double VelocityAfter(double flow) => VelocityBeyond(flow);

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        double flow = passage.Flow;
        if (flow == 0 && Part.Has(PumpInputs.Power))
        {
            throw new NoSolutionException($"with no flow, the power of {Id} gives it no head that has a meaning; state its head or curve");
        }

        sheet.Section(Id, "pump");
        new PumpWorking(Rating, flow, sheet).Describe(results);
        Highlight(flow, sheet);
        if (Rating.Head(flow) < 0)
        {
            sheet.Notes.Add(
                $"The line drives {Id} past the flow at which it adds any head. Its curve says nothing of the loss "
                    + "there, so this answer is a guess.");
        }

        new PumpSuction(this, passage).Describe(sheet, results);
    }

    private void Highlight(double flow, Worksheet sheet)
    {
        PumpDuty each = Rating.Each(flow);
        double power = Part[PumpInputs.Count] * each.Power;
        string? ofAll = PumpInputs.RemarkOnSet(Part);

        // The input of the same name is that of one pump.
        sheet.Highlight($"{Id}.head", Rating.Head(flow), Dimension.Head, Rating.InSeries > 1 ? ofAll : null);
        sheet.Highlight($"{Id}.power", power, Dimension.Power, PumpInputs.RemarkOnPower(Part));
        sheet.Highlight($"{Id}.input_power", power / Part[PumpInputs.MotorEfficiency], Dimension.Power, ofAll);
        if (Rating.InParallel > 1)
        {
            sheet.Highlight($"{Id}.flow_each", each.Flow, Dimension.Flow);
        }

        if (Part.Has(PumpInputs.Speed) && !PumpInputs.IsInRpm(Part))
        {
            sheet.Highlight($"{Id}.rotation", Rating.Rotation, Dimension.Rotation);
        }

        if (Rating.Efficiencies is not null)
        {
            string share = sheet.Units.Show(flow / Rating.BestFlow, Dimension.Share, 3);
            sheet.Highlight($"{Id}.efficiency", each.Efficiency, Dimension.Share, $"at {share} of the flow of best efficiency");
        }
    }
}
