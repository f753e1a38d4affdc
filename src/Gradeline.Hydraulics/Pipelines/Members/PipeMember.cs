using Gradeline.Surges;

namespace Gradeline.Pipelines;

/// <summary>A length of pipe.</summary>
internal sealed class PipeMember(Placement place) : Member(place)
{
    public static readonly NumberInput K =
        new("k", "the sum of the loss coefficients of fittings that are not listed", Dimension.Number, Limits.NonNegative) { Default = 0 };

    public static readonly PartType Type = new(
        "pipe",
        "a length of pipe or duct, flowing full",
        [PipeInputs.Length, .. PipeInputs.Sizes, PipeInputs.Schedule, PipeInputs.WallThickness, .. PipeInputs.Walls, K, .. WaveInputs.All])
    {
        Alternatives = [new OneOf(PipeInputs.Length), new OneOf(PipeInputs.Sizes), new OneOf(PipeInputs.Walls)],
        Misplaced =
        [
            ("head_loss", IsAResult), ("pressure_drop", IsAResult),
            ("fittings", "list them in the path after the pipe, such as \"- {type: elbow, count: 2}\""),
            ("resistance", "for a loss of K·Q², write {type: loss, head: …, rated_flow: …} with the head that it takes at any one flow"),
            ("frictionless", "write \"friction_factor: 0\""),
            ("elevation", "state an elevation by a point before or after the pipe: {type: point, elevation: …}"),
            .. PipeInputs.Misplaced,
        ],
        Rule = PipeInputs.Check,
    };

    private const string IsAResult = "it is a result. To find the flow or size that gives it, mark that as unknown. For a loss that is "
        + "known, write {type: loss, head: …} in place of the pipe";

    public PipeRun Run => Host!;

    public override double Length => Run.Conduit.Length;

    public override double Drop(double flow) => Run.Loss(flow) + MinorLoss(flow);

    /// <summary>What its own k loses, m.</summary>
    public double MinorLoss(double flow) => Part.Has(K) ? Part[K] * Run.Conduit.VelocityHead(flow) : 0;

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        double flow = passage.Flow;
        OpenWall.Justify(Setting.Givens, Part, sheet);
        sheet.Section(Id, "pipe");
        PipeWorking.Describe(Run, flow, sheet);
        if (Part.Has(K))
        {
            sheet.Given(("ΣK", Part[K], Dimension.Number));
            sheet.Step("Minor loss", "h_m = ΣK * V^2 / (2 * g)", MinorLoss(flow), Dimension.Head);
        }

        PipeCautions.DescribeDefaultFormula(Setting.Givens.Body, sheet);
        FrictionValidity.Check(Run, flow, Setting.Liquid, sheet);
        double friction = Run.Loss(flow);
        results
            .Add("flow", flow, Dimension.Flow)
            .Add("velocity", Run.Conduit.Velocity(flow), Dimension.Velocity)
            .Add("reynolds", Run.Conduit.Reynolds(flow), Dimension.Number)
            .Add("regime", Run.Regime(flow))
            .Add("friction_factor", Run.Factor(flow), Dimension.Number)
            .Add("hydraulic_diameter", Run.Bore.Diameter, Dimension.Diameter)
            .Add("head_loss", passage.Drop, Dimension.Head)
            .Add("friction_loss", friction, Dimension.Head)
            .Add("pressure_drop", passage.Drop * Setting.Weight, Dimension.PressureDifference)
            .Add("power_loss", passage.Drop * Setting.Weight * flow, Dimension.Power)
            .Add("gradient", friction / Length, Dimension.Slope)
            .Add("loss_per_meter", friction / Length, Dimension.Head);
    }
}
