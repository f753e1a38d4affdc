namespace Gradeline.Channels;

/// <summary>The <c>weir</c> case: one equation joins the head to the flow, which a tailwater above the crest lessens.</summary>
internal abstract class WeirKind : CaseKind
{
    public static readonly NumberInput Width =
        new("width", "the crest's length across the flow, or a flume's throat", Dimension.Depth, Limits.Positive);

    public static readonly NumberInput Head =
        new("head", "the water's height above the crest, upstream of the drawdown", Dimension.Depth, Limits.Positive) { Example = 0.3 };

    public static readonly NumberInput Flow = new("flow", "the discharge over it", Dimension.Discharge, Limits.Positive)
    {
        Alternative = Dimension.UnitDischarge,
        Example = 0.2,
    };

    public static readonly NumberInput Height =
        new("height", "of the crest above the bed upstream", Dimension.Depth, Limits.Positive) { Example = 1 };

    public static readonly NumberInput UpstreamDepth =
        new("upstream_depth", "the water's depth above the bed upstream, with height, in place of head", Dimension.Depth, Limits.Positive);

    public static readonly NumberInput Tailwater =
        new("tailwater", "the water's height above the crest downstream; left out, the flow is free", Dimension.Depth, Limits.Any)
        {
            Example = 0.1,
        };

    protected WeirKind(string name, string help, params IReadOnlyList<Input> inputs)
        : base(name, help, inputs)
    {
        bool needsWidth = inputs.Contains(Width) && !inputs.Contains(UnitWidth.Discharge);
        Alternatives =
        [
            new OneOf([.. inputs.Where(input => input == Head || input == UpstreamDepth)]),
            new OneOf([.. inputs.Where(input => input == Flow || input == UnitWidth.Discharge)]),
            .. needsWidth ? [new OneOf(Width)] : (OneOf[])[],
        ];
    }

    public static IReadOnlyList<WeirKind> Types =>
        field ??=
        [
            new RectangularWeir(), new NotchWeir(), new CipollettiWeir(), new BroadWeir(), new OgeeWeir(), new ParshallFlume(),
            new TrapezoidalWeir(),
        ];

    public override IReadOnlyList<NumberInput> Outcomes => [Flow, UnitWidth.Discharge, Head, UpstreamDepth];

    public override Equation EquationOf(Part body) => Equation.Required;

    public override void Check(Part part, FaultList faults)
    {
        CheckWidth(part, faults);
        if (part.Has(UpstreamDepth) && !part.Has(Height))
        {
            faults.Add(
                part, UpstreamDepth, "upstream_depth needs the crest's height above the bed; state height, or state head in its place");
        }
        else if (part[UpstreamDepth] <= part[Height])
        {
            faults.Add(part, UpstreamDepth, "upstream_depth must be above height, or no water passes; it is measured from the bed");
        }
    }

    public override Limits Bounds(Givens givens, Sought unknown)
    {
        Part weir = givens.Body;
        Limits limits = unknown.Input.Limits;
        double lowestHead = double.MaxNumber(weir[Tailwater], 0);
        return unknown.Input switch
        {
            var input when input == Head => limits.AtLeast(lowestHead),
            var input when input == UpstreamDepth => limits.AtLeast(weir[Height] + lowestHead),
            var input when input == Height => limits.AtMost(weir[UpstreamDepth] - lowestHead),
            var input when input == Tailwater => limits.AtLeast(0).AtMost(HeadOf(weir)),
            _ => limits,
        };
    }

    public override double Residual(Givens givens) => Discharge(givens) - FlowOf(givens.Body);

    public override void Describe(Givens givens, Worksheet sheet)
    {
        Part weir = givens.Body;
        double discharge = Discharge(givens);
        sheet.Headline("flow", FlowOf(weir), Dimension.Discharge);
        sheet.Headline("head", HeadOf(weir), Dimension.Depth);
        sheet.Section($"Weir: {Glossary.Choice(Name)}");
        sheet.Given(
            ("g", givens.Gravity, Dimension.Acceleration), Size(weir), ("H", HeadOf(weir), Dimension.Depth),
            ("Q", FlowOf(weir), Dimension.Discharge));
        if (Inputs.Contains(UnitWidth.Discharge))
        {
            UnitWidth.DescribeStructure(weir, Width, sheet);
        }

        DescribeFreeFlow(givens, sheet);
        string? rating = weir.Has(CrestedWeir.Coefficient) ? null : "a rating that was made in water";
        OpenWater.Review(givens, new LiquidUse { WaterFormula = rating }, sheet);
        if (Submergence(weir) == 0)
        {
            sheet.Residual("r = Q_w - Q", discharge - FlowOf(weir), Dimension.Discharge);
            sheet.Results.Add("submergence", 0, Dimension.Share).Add("free_flow", discharge, Dimension.Discharge);
            if (weir.Has(Tailwater))
            {
                sheet.Notes.Add("The tailwater is not above the crest, so the flow is free.");
            }

            return;
        }

        sheet.Given(("H_t", weir[Tailwater], Dimension.Depth));
        sheet.Step("Submergence", "S = H_t / H", Submergence(weir), Dimension.Number);
        DescribeDrowning(givens, sheet);
        sheet.Step("Flow against the tailwater", "Q_s = f * Q_w", discharge, Dimension.Discharge);
        sheet.Residual("r = Q_s - Q", discharge - FlowOf(weir), Dimension.Discharge);
        sheet.Headline("submergence", Submergence(weir), Dimension.Share, "tailwater over head, both from the crest");
        sheet.Headline("free_flow", FreeFlow(weir, givens.Gravity), Dimension.Discharge, "with no tailwater");
    }

    public override string? WhyNoSolution(Givens givens, Sought unknown)
    {
        double free = FreeFlow(givens.Body, givens.Gravity);
        return unknown.Input == Tailwater && free < FlowOf(givens.Body)
            ? $"no tailwater lets this flow through: even running free, it passes {givens.Units.Show(free, Dimension.Discharge)}"
            : null;
    }

    protected static double WidthOf(Part weir) => UnitWidth.WidthOf(weir, Width);

    protected static double FlowOf(Part weir) => UnitWidth.Flow(weir, WidthOf(weir));

    /// <summary>H, however it is stated.</summary>
    protected static double HeadOf(Part weir) => weir.Stated(Head) ?? (weir[UpstreamDepth] - weir[Height]);

    /// <summary>The tailwater as a share of the head; 0 if it is below the crest.</summary>
    protected static double Submergence(Part weir) => weir[Tailwater] > 0 ? weir[Tailwater] / HeadOf(weir) : 0;

    protected virtual Term Size(Part weir) => ("b", WidthOf(weir), Dimension.Depth);

    protected abstract double FreeFlow(Part weir, double gravity);

    /// <summary>Works out the symbol Q_w, and checks the limits of its source.</summary>
    protected abstract void DescribeFreeFlow(Givens givens, Worksheet sheet);

    /// <summary>The share of the free flow that passes against a tailwater above the crest.</summary>
    protected abstract double DrownedShare(Part weir, double gravity);

    /// <summary>Works out that share as the symbol f, from the submergence S.</summary>
    protected abstract void DescribeDrowning(Givens givens, Worksheet sheet);

    private void CheckWidth(Part weir, FaultList faults)
    {
        if (!Inputs.Contains(UnitWidth.Discharge))
        {
            UnitWidth.RefuseIfStated(weir, $"a {Name} weir, whose flow is not the same all across it", faults);
        }
        else if (weir.Cell(Width) is { IsUnknown: true })
        {
            UnitWidth.RefuseIfStated(weir, "a weir whose width is sought", faults);
        }
        else if (!weir.Has(Width) && (weir.Has(CrestedWeir.ChannelWidth) || weir[RectangularWeir.Contractions] > 0))
        {
            faults.Add(weir, "a weir that is narrower than its channel needs width, such as \"width: 2 m\"");
        }
        else if (!weir.Has(Width) && !UnitWidth.NeedsNoWidth(weir))
        {
            UnitWidth.RefuseWholeFlow(weir, faults);
        }
    }

    private double Discharge(Givens givens)
    {
        Part weir = givens.Body;
        if (HeadOf(weir) <= 0 || Submergence(weir) > 1)
        {
            throw new NoSolutionException(
                "no water passes: the water upstream must stand above both the crest and the tailwater. "
                + "The tailwater is measured from the crest, not from the bed");
        }

        return FreeFlow(weir, givens.Gravity) * (Submergence(weir) > 0 ? DrownedShare(weir, givens.Gravity) : 1);
    }
}
