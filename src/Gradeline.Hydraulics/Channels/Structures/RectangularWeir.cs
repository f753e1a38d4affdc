namespace Gradeline.Channels;

/// <summary>
/// A rectangular thin-plate weir, across all or part of its channel, after Kindsvater and Carter. Where its end contractions are
/// counted instead, Francis's rule takes a tenth of the head off its width for each.
/// </summary>
internal sealed class RectangularWeir()
    : CrestedWeir("rectangular", "a thin plate with a level crest", Width, Contractions, UnitWidth.Discharge, Formula)
{
    /// <summary>Francis's 3.33 in feet, as a dimensionless coefficient under standard gravity.</summary>
    public const double FrancisCoefficient = 0.62268;

    public static readonly NumberInput Contractions =
        new(
            "contractions", "how many of its ends are clear of the channel's walls, for Francis's formula",
            Dimension.Number, Limits.NonNegative)
        {
            IsWhole = true,
            Example = 2,
            WhyNeverUnknown = "count the ends that are clear of the walls: 0, 1 or 2",
        };

    public static readonly ChoiceInput Formula =
        new(
            "formula",
            "for the coefficient; Francis's if contractions are counted, unless stated",
            KindsvaterCarter,
            Francis,
            Rehbock.Name);

    private const string KindsvaterCarter = "kindsvater_carter";
    private const string Francis = "francis";

    // What surface tension and viscosity are worth as head, in meters.
    private const double HeadAllowance = 0.001;

    // Each is by b/B: C_e = c_0 + c_1·H/P, and the allowance on the width in meters.
    private static readonly Table Base =
        new((0, 0.587), (0.2, 0.589), (0.4, 0.591), (0.6, 0.593), (0.7, 0.595), (0.8, 0.597), (0.9, 0.599), (1, 0.602));
    private static readonly Table Approach =
        new(
            (0, -0.0023), (0.2, -0.0018), (0.4, 0.0058), (0.5, 0.011), (0.6, 0.018), (0.7, 0.030), (0.8, 0.045), (0.9, 0.064),
            (1, 0.075));
    private static readonly Table WidthAllowance =
        new((0.2, 0.0024), (0.4, 0.0027), (0.6, 0.0037), (0.8, 0.0043), (0.9, 0.0037), (1, -0.001));

    private static readonly Validity Heads = new("head", 0.03, double.PositiveInfinity, Dimension.Depth);
    private static readonly Validity Widths = new("width", 0.15, double.PositiveInfinity, Dimension.Depth);
    private static readonly Validity Heights = new("height", 0.1, double.PositiveInfinity, Dimension.Depth);
    private static readonly Validity HeadRatios = new("head/height", 0, 2, Dimension.Number);

    // Francis's weirs were at least three heads wide and two heads high.
    private static readonly Validity FrancisWidths = new("head/width", 0, 1 / 3.0, Dimension.Number);
    private static readonly Validity FrancisHeights = new("head/height", 0, 0.5, Dimension.Number);

    private static string Source => References.KindsvaterCarter.Cite;

    public override void Check(Part part, FaultList faults)
    {
        base.Check(part, faults);
        if (part[Formula] == KindsvaterCarter && Ends(part) > 0 && !part.Has(Coefficient))
        {
            faults.Add(part, Formula, "Kindsvater and Carter allow for contraction by the channel's width; state channel_width");
        }

        if (part[Formula] == Rehbock.Name && (part[Contractions] > 0 || Share(part) < 1 - 1e-9))
        {
            faults.Add(part, Formula, "Rehbock's formula is for a weir that spans its channel; leave out formula");
        }
    }

    protected override bool TakesApproach(Part weir) => base.TakesApproach(weir) || IsByFrancis(weir);

    // Past this head, Francis's rule would have the flow fall as the water rises.
    protected override double Span(Part weir) => 6 * WidthOf(weir) >= Ends(weir) * HeadOf(weir)
        ? WidthOf(weir) - (0.1 * Ends(weir) * HeadOf(weir))
        : throw new NoSolutionException(
            "the weir is too narrow for its head to take Francis's contractions; state channel_width in their place");

    protected override string DescribeSpan(Part weir, Worksheet sheet)
    {
        if (Ends(weir) == 0)
        {
            return SpanFormula;
        }

        sheet.Given(("N", Ends(weir), Dimension.Number));
        sheet.Step("Width less its end contractions", "b_e = b - 0.1 * N * H", Span(weir), Dimension.Depth, References.Francis.Cite);
        sheet.Check(FrancisWidths, HeadOf(weir) / weir[Width], null, "Francis's rule for end contractions");
        return "b_e";
    }

    protected override void ReviewUnused(Part weir, Worksheet sheet)
    {
        sheet.Ignored(weir, Formula, "it only chooses a published coefficient; leave out coefficient to have that one");
        if (Share(weir) < 1 && !weir.Has(Contractions))
        {
            sheet.Ignored(
                weir, ChannelWidth, "a stated coefficient is taken to allow for the channel; if it does not, add \"contractions: 2\"");
        }
    }

    protected override double DefaultCoefficient(Part weir)
    {
        if (IsByFrancis(weir))
        {
            return FrancisCoefficient;
        }

        if (weir[Formula] == Rehbock.Name)
        {
            return Rehbock.Coefficient(HeadOf(weir), HeadRatio(weir));
        }

        return Effective(weir) * (1 + (AllowanceOnWidth(weir) / WidthOf(weir))) * Math.Pow(1 + (HeadAllowance / HeadOf(weir)), 1.5);
    }

    protected override void DescribeDefault(Part weir, Worksheet sheet)
    {
        if (IsByFrancis(weir))
        {
            sheet.Step("Discharge coefficient, which is 3.33 in feet", "C", FrancisCoefficient, Dimension.Number, References.Francis.Cite);
            CheckLimits(References.Francis.Cite, sheet, (FrancisHeights, HeadRatio(weir)));
            if (Share(weir) < 1)
            {
                sheet.Ignored(weir, ChannelWidth, "Francis's formula counts the ends that are clear of the walls, as \"contractions: 2\"");
            }

            return;
        }

        DescribeHeight(weir, sheet);
        if (weir[Formula] == Rehbock.Name)
        {
            string source = References.Rehbock.Cite;
            sheet.Given(("k_h", Rehbock.HeadAllowance, Dimension.Depth));
            sheet.Step("Discharge coefficient", Rehbock.Formula(weir.Has(Height)), DefaultCoefficient(weir), Dimension.Number, source);
            CheckLimits(
                source, sheet, (Rehbock.Heads, HeadOf(weir)), (Rehbock.Heights, weir[Height]), (Rehbock.HeadRatios, HeadRatio(weir)));
            return;
        }

        double share = Share(weir);
        ReviewEnds(weir, sheet);
        sheet.Remark(
            share < 1
                ? $"The weir spans {sheet.Show(share, Dimension.Share)} of its channel, which sets these:"
                : "The weir spans its channel, which sets these:");
        sheet.Given(
            ("c_0", Base.At(share), Dimension.Number), ("c_1", Approach.At(share), Dimension.Number),
            ("k_b", AllowanceOnWidth(weir), Dimension.Depth), ("k_h", HeadAllowance, Dimension.Depth));
        sheet.Step(
            "Effective coefficient", weir.Has(Height) ? "C_e = c_0 + c_1 * H / P" : "C_e = c_0", Effective(weir),
            Dimension.Number, Source);
        sheet.Step(
            "Discharge coefficient", "C = C_e * (1 + k_b / b) * (1 + k_h / H)^1.5", DefaultCoefficient(weir), Dimension.Number,
            Source);
        CheckLimits(
            Source, sheet, (Heads, HeadOf(weir)), (Widths, weir[Width]), (Heights, weir[Height]), (HeadRatios, HeadRatio(weir)));
    }

    // The end contractions that come off its width. Kindsvater and Carter's coefficient for a stated channel already has them.
    private static double Ends(Part weir) =>
        weir.Has(ChannelWidth) && !weir.Has(Coefficient) && weir[Formula] != Francis ? 0 : weir.Stated(Contractions) ?? 0;

    private static bool IsByFrancis(Part weir) => weir[Formula] == Francis || Ends(weir) > 0;

    private static void ReviewEnds(Part weir, Worksheet sheet)
    {
        if (!weir.Has(Width))
        {
            return;
        }

        if (!weir.Has(ChannelWidth) && !weir.Has(Contractions))
        {
            sheet.Premise("The weir is taken to span its channel; if it does not, state channel_width, or \"contractions: 2\".");
        }
        else if (weir[Contractions] != (Share(weir) < 1 - 1e-9 ? 2 : 0))
        {
            sheet.Ignored(
                weir, Contractions, "channel_width sets the contraction, for a weir in the middle of its channel; keep one of them");
        }
    }

    // A strip of a long crest has no ends.
    private static double AllowanceOnWidth(Part weir) => weir.Has(Width) ? WidthAllowance.At(Share(weir)) : 0;

    private static double Effective(Part weir) => Base.At(Share(weir)) + (Approach.At(Share(weir)) * HeadRatio(weir));
}
