namespace Gradeline.Pipelines;

/// <summary>A turbine that takes a fixed head, or gives a fixed power.</summary>
internal sealed class TurbineMember(Placement place) : Member(place)
{
    public static readonly NumberInput Head = new("head", "the head that it takes", Dimension.Head, Limits.NonNegative);

    public static readonly NumberInput Power = new("power", "the power at its shaft, in place of head", Dimension.Power, Limits.Positive);

    public static readonly NumberInput Efficiency =
        new("efficiency", "shaft power ÷ power from the liquid", Dimension.Share, Limits.UpTo(1)) { Default = 1 };

    public static readonly PartType Type = new("turbine", "a turbine", Head, Power, Efficiency) { Alternatives = [new OneOf(Head, Power)] };

    // One of stated power takes less head from a greater flow.
    public override bool DropNeverFalls => false;

    public override double Drop(double flow) =>
        Part.Stated(Head) ?? (Part[Power] / (Part[Efficiency] * Setting.Weight * Math.Max(flow, PumpRating.Trickle)));

    public override double VelocityAfter(double flow) => VelocityBeyond(flow);

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        double head = Drop(passage.Flow);
        double power = Part[Efficiency] * Setting.Weight * passage.Flow * head;
        sheet.Section(Id, "turbine");
        sheet.Given(("Q", passage.Flow, Dimension.Flow), ("η", Part[Efficiency], Dimension.Share));
        if (Part.Has(Head))
        {
            sheet.Given(("H_t", head, Dimension.Head));
            sheet.Step("Shaft power", "P = η * ρ * g * Q * H_t", power, Dimension.Power);
        }
        else if (passage.Flow > 0)
        {
            sheet.Given(("P", power, Dimension.Power));
            sheet.Step("Head", "H_t = P / (η * ρ * g * Q)", head, Dimension.Head);
        }
        else
        {
            throw new NoSolutionException($"with no flow, {Id} gives no power; state its head");
        }

        results.Add("head", head, Dimension.Head).Add("power", power, Dimension.Power);
        sheet.Highlight($"{Id}.head", head, Dimension.Head);
        sheet.Highlight($"{Id}.power", power, Dimension.Power, Part.Has(Efficiency) ? null : "from the liquid: no efficiency is stated");
    }
}
