namespace Gradeline.Channels;

/// <summary>A Parshall flume. Its head is Ha, in the converging section, and its tailwater Hb, in the throat.</summary>
internal sealed class ParshallFlume : WeirKind
{
    // Past this the two heads are too nearly equal to tell the flow: 95 %, to the nearest percent.
    private const double MostSubmergence = 0.955;

    // Parshall's correction is already a few percent at the limit of free flow. It is brought in over this much more
    // submergence, so that every flow has a head.
    private const double Onset = 0.01;

    private static readonly double Foot = Units.Foot.ToSi(1);

    public ParshallFlume()
        : base("parshall", "a Parshall flume, whose width is that of its throat", Width, Head, Flow, Tailwater) =>
        Misplaced =
        [
            ("coefficient", "a Parshall flume's rating follows from the width of its throat; leave it out"),
            ("depth", "write head for Ha, the depth over the floor of the converging section, and tailwater for Hb"),
        ];

    public override void Conclude(Givens givens, Sought answer, Worksheet sheet)
    {
        double throat = Throat(givens.Body);
        if (answer.Input == Width && ParshallSize.All.FirstOrDefault(size => size.Throat >= throat * (1 - 1e-9)) is { } next)
        {
            double feet = Math.Pow(
                Units.CubicFootPerSecond.FromSi(givens.Body[Flow]) / ParshallSize.Coefficient(next.Throat),
                1 / ParshallSize.Exponent(next.Throat));
            sheet.Results.Group("next_size")
                .Add("name", next.Name)
                .Add("width", next.Throat * Foot, Dimension.Depth)
                .Add("head", feet * Foot, Dimension.Depth);
            sheet.Notes.Add(
                $"The next standard throat is {next.Name}, which passes this flow freely "
                + $"at a head of {sheet.Show(feet * Foot, Dimension.Depth)}.");
            sheet.Sizes.Add(new AdvisedSize(next.Name, givens.Body.Cell(Width)!, Width, next.Throat * Foot) { Outcome = Head });
        }
    }

    protected override double FreeFlow(Part weir, double gravity) => Units.CubicFootPerSecond.ToSi(
        ParshallSize.Coefficient(Throat(weir)) * Math.Pow(HeadOf(weir) / Foot, ParshallSize.Exponent(Throat(weir))));

    protected override void DescribeFreeFlow(Givens givens, Worksheet sheet)
    {
        Part weir = givens.Body;
        double throat = Throat(weir);
        var size = ParshallSize.Nearest(throat);
        string source = size.Matches(throat)
            ? $"the {size.Name} flume; {References.WaterMeasurement}, chapter 8"
            : "between the standard sizes";
        sheet.Remark("The rating is in feet and cubic feet per second.");
        sheet.Given(("ft", Foot, Dimension.Depth), ("cfs", Units.CubicFootPerSecond.ToSi(1), Dimension.Discharge));
        sheet.Step("Coefficient", "C", ParshallSize.Coefficient(throat), Dimension.Number, source);
        sheet.Step("Exponent", "n", ParshallSize.Exponent(throat), Dimension.Number, source);
        sheet.Step("Free flow", "Q_w = C * (H / ft)^n * cfs", FreeFlow(weir, givens.Gravity), Dimension.Discharge);
        sheet.Check(
            new Validity("head", size.LeastHead * Foot, size.MostHead * Foot, Dimension.Depth), HeadOf(weir), null,
            $"the rating of the {size.Name} flume");
        sheet.Ignored(givens.Root, CaseRoot.Gravity, "the rating is empirical, and has gravity built in");
        if (!size.Matches(throat) && !weir.Cell(Width)!.IsUnknown)
        {
            sheet.Warn(
                WarningCode.OutOfRange, Width.Key,
                $"no standard Parshall flume has this throat, so its rating is estimated; the nearest is {size.Name}");
        }

        if (!weir.Has(Tailwater))
        {
            sheet.Premise($"The flow is taken to be free, as it is while Hb is at most {Percent(size.FreeLimit)} of the head.");
        }
    }

    protected override double DrownedShare(Part weir, double gravity)
    {
        if (!IsDrowned(weir) || !ParshallSize.Middling.Contains(Throat(weir)))
        {
            return 1;
        }

        double share = 1 - (Correction(weir) / FreeFlow(weir, gravity));
        return Submergence(weir) <= MostSubmergence && share > 0
            ? share
            : throw new NoSolutionException(
                "the flume is too deeply drowned to have a rating: the tailwater must be at most 95 % of the head, and less at a low head");
    }

    protected override void DescribeDrowning(Givens givens, Worksheet sheet)
    {
        Part weir = givens.Body;
        var size = ParshallSize.Nearest(Throat(weir));
        if (!IsDrowned(weir) || !ParshallSize.Middling.Contains(Throat(weir)))
        {
            sheet.Step("Share of the free flow", "f", 1, Dimension.Number, $"free up to a submergence of {Percent(size.FreeLimit)}");
            if (IsDrowned(weir))
            {
                sheet.Warn(WarningCode.OutOfRange, Tailwater.Key,
                    $"the {size.Name} flume is drowned above a submergence of {Percent(size.FreeLimit)}, and only throats of 1 to 8 ft "
                    + "are corrected for that; this is the free rating, so the real flow is less, or the real head more");
            }

            return;
        }

        sheet.Step("Onset of drowning", $"w = min((S - 0.7) / {Figures.Format(Onset)}, 1)", OnsetShare(weir), Dimension.Number);
        sheet.Step(
            "Correction for submergence",
            "Q_c = w * ((H / ft / ((1.8 / S)^1.8 - 2.45))^(4.57 - 3.14 * S) + 0.093 * S) * (b / ft)^0.815 * cfs",
            Correction(weir), Dimension.Discharge, References.Parshall.Cite);
        sheet.Step("Share of the free flow", "f = 1 - Q_c / Q_w", DrownedShare(weir, givens.Gravity), Dimension.Number);
    }

    private static double Throat(Part weir) => weir[Width] / Foot;

    private static string Percent(double share) => $"{Figures.Format(100 * share)} %";

    private static double PastLimit(Part weir) => Submergence(weir) - ParshallSize.Nearest(Throat(weir)).FreeLimit;

    private static bool IsDrowned(Part weir) => PastLimit(weir) > 1e-9;

    private static double OnsetShare(Part weir) => Math.Min(PastLimit(weir) / Onset, 1);

    // What drowning takes from the free flow of a throat of 1 to 8 ft, in m³/s.
    private static double Correction(Part weir)
    {
        double submergence = Submergence(weir);
        double scaled = HeadOf(weir) / Foot / (Math.Pow(1.8 / submergence, 1.8) - 2.45);
        double ofOneFoot = Math.Pow(scaled, 4.57 - (3.14 * submergence)) + (0.093 * submergence);
        return Units.CubicFootPerSecond.ToSi(OnsetShare(weir) * ofOneFoot * Math.Pow(Throat(weir), 0.815));
    }
}
