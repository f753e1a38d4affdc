namespace Gradeline;

/// <summary>The classical venturi tube of ISO 5167-4.</summary>
internal sealed class Venturi() : MeterDevice("venturi", "a classical venturi tube", Style, Loss)
{
    private static readonly string Standard = $"{References.Iso5167}-4";

    private static readonly ChoiceInput Style =
        new("style", "how its inlet cone is made", "machined", "as_cast", "welded") { Default = "machined" };

    private static readonly NumberInput Loss =
        new("loss_ratio", "the share of the differential that is lost", Dimension.Share, new Limits(0, 1))
        {
            Default = 0.15,
            Example = 0.15,
        };

    protected override double StandardCoefficient(MeterFlow meter, string style) => style switch
    {
        "as_cast" => 0.984,
        "welded" => 0.985,
        _ => 0.995,
    };

    protected override void DescribeStandard(MeterFlow meter, string style, Worksheet sheet)
    {
        sheet.Step("Discharge coefficient", "C", meter.Coefficient, Dimension.Number, $"{Standard}, {Spelling.Plain(style)} inlet");
        var (pipe, beta, highestReynolds) = style switch
        {
            "as_cast" => ((100, 800), (0.3, 0.75), 2e6),
            "welded" => ((200, 1200), (0.4, 0.7), 2e6),
            _ => ((50, 250), (0.4, 0.75), 1e6),
        };
        CheckLimits(meter, sheet, Standard, pipe, beta, (2e5, highestReynolds));
    }

    protected override double LossRatio(MeterFlow meter, double coefficient) => meter.Part[Loss];

    protected override void DescribeLoss(MeterFlow meter, Worksheet sheet)
    {
        sheet.Let(("ξ", meter.LossRatio, Dimension.Share));
        string source = meter.Part.Has(Loss) ? "stated loss ratio" : $"assumed; the chart of {Standard} runs from 0.04 to 0.16";
        sheet.Step("Permanent loss", "Δp_loss = ξ * Δp", meter.PermanentLoss, Dimension.PressureDifference, source);
        if (meter.Part.Has(FittingKind.K))
        {
            sheet.Ignored(meter.Part, Loss, "k gives the loss in the line; keep one of them");
        }
        else if (!meter.Part.Has(Loss))
        {
            string share = sheet.Units.Show(meter.LossRatio, Dimension.Share, 2);
            sheet.Premise(
                $"The venturi is taken to lose {share} of its differential, which is on the high side; state loss_ratio for another.");
        }
    }
}
