using Gradeline.Surges;

namespace Gradeline.Pipelines;

/// <summary>The <c>pipeline</c> case: one energy equation between two ends.</summary>
internal sealed class PipelineKind : CaseKind
{
    public static readonly NumberInput Flow =
        new("flow", "the flow along the path", Dimension.Flow, Limits.NonNegative);

    public static readonly NumberInput Velocity =
        new("velocity", "in the first pipe, in place of flow", Dimension.Velocity, Limits.NonNegative);

    public static readonly ListInput Path = new("path", "its elements in the direction of flow", Elements.Input) { Required = true };

    private const string IsAResult =
        "it is a result. To find the flow or size that gives it, mark that as unknown, and leave the ends off the path";

    private const string OverTime =
        "a pipeline is steady. A tank that drains or fills is a network: \"gradeline new tank\" prints one to start from. "
        + "For water hammer, see \"gradeline new surge\"";

    public PipelineKind()
        : base("pipeline", "pipes, fittings and pumps in a line", Flow, Velocity, PipeInputs.Friction, Path)
    {
        Alternatives = [new OneOf(Flow, Velocity)];
        Misplaced =
        [
            ("head_loss", IsAResult), ("pressure_drop", IsAResult),
            ("time", OverTime), ("duration", OverTime),
        ];
    }

    public override IReadOnlyList<NumberInput> Outcomes => [Flow, Velocity];

    public override string HowToAddEquation => "give the path both its ends (reservoirs, or points with a pressure), state head_loss";

    // A path that could not be read in full is given the benefit of the doubt.
    public override Equation EquationOf(Part body) =>
        body[Path].Count == 0 || body[Path].Any(element => element is not Part) || PathEnds.Of(body.Parts(Path)).HasEquation
            ? Equation.Optional
            : Equation.None;

    public override IEnumerable<(Part Owner, NumberInput Input)> ResultsAmongInputs(Part root)
    {
        Part[] path = CaseRoot.Body(root)!.Parts(Path);
        Part[] all = [.. Elements.All(path)];
        foreach (Part point in all.Where(part => part.Type == PointMember.Type && part != path[0] && part != path[^1]))
        {
            yield return (point, PointMember.GaugePressure);
        }

        if (all.Any(part => Elements.IsPipe(part) || (part.Type == PointMember.Type && OwnSize.IsStated(part))))
        {
            foreach (Part point in all.Where(part => part.Type == PointMember.Type))
            {
                yield return (point, PointMember.Velocity);
            }
        }

        // Where the case has no equation to spare for it, a catalog fitting's unknown loss is the catalog's.
        if (Sought.In(root).Length > Sought.Allowed(root))
        {
            foreach (Part fitting in all.Where(part => part.Type is FittingKind and not (OtherLoss or ControlValve)))
            {
                foreach (NumberInput way in StatedLoss.Ways.Where(way => fitting.Cell(way) is { IsUnknown: true }))
                {
                    yield return (fitting, way);
                }
            }
        }
    }

    public override void Check(Part part, FaultList faults) => PathCheck.Run(part, faults);

    public override double Residual(Givens givens) => PipelineModel.Of(givens).Residual();

    public override void Describe(Givens givens, Worksheet sheet) =>
        new PipelineDescription(PipelineModel.Of(givens), sheet).Write(Sought.In(givens.Root).Length);

    public override Trials TrialsOf(Givens givens, Sought[] unknowns) => new PipelineTrials(givens, unknowns);

    public override void Conclude(Givens givens, Sought answer, Worksheet sheet)
    {
        if (answer.Input == PipeInputs.Diameter)
        {
            NextSize.Describe(givens, answer, sheet);
        }
    }

    public override Limits Bounds(Givens givens, Sought unknown) => PipelineBounds.Of(givens, unknown);

    public override TargetPlan? PlanForTarget(Givens givens, Sought unknown) =>
        SurgeTarget.IsSet(givens.Root) ? SurgeTarget.Plan(givens, unknown) : null;

    /// <summary>Where a pump's curve has a peak, two duties may lie close on either side of it.</summary>
    public override IEnumerable<double> Landmarks(Givens givens, Sought unknown) =>
        unknown.Input == Flow
            ? DroopingPumps(givens).SelectMany(pump => pump.Curve!.Points.Points.Select(point => pump.FlowFor(point.X)))
            : [];

    /// <summary>At the lower of two duties the pump's head rises faster than the line's, so any stir moves the flow away from it.</summary>
    public override string? WhyHighestAnswer(Givens givens, Sought unknown) =>
        Outcomes.Contains(unknown.Input) && DroopingPumps(givens).Any()
            ? "where the pump runs steadily. Its curve droops, so it may hunt between them, or fail to start against the line's head"
            : null;

    public override string? WhyNoSolution(Givens givens, Sought unknown) => PipelineRefusal.Explain(givens, unknown);

    /// <summary>Over the flow that was unknown, the system curve: the head that is needed without the pumps, beside theirs.</summary>
    public override IEnumerable<Highlight> SweepColumns(Solution step, bool variedTheUnknown)
    {
        var line = (PipelineDescription)step.Sheet.Detail!;
        PipelineModel model = line.Model;
        IEnumerable<Highlight> figures = step.Sheet.Highlights;
        if (line.Surge is not null)
        {
            return figures.Where(SurgeResults.IsPeak);
        }

        if (!variedTheUnknown || step.Unknowns.Count > 0 || !model.Ends.HasEquation || !model.Path.Members.Any(PipelineModel.IsPumping))
        {
            return figures;
        }

        var system =
            new Highlight(PipelineDescription.RequiredHead, model.PumpHead(model.Flow) - model.SpareHead(model.Flow), Dimension.Head);
        return figures.Where(figure => figure.Name != system.Name).Prepend(system);
    }

    // Read from the case alone, since the flow may have no value yet. A point of the curve that is unknown leaves it out.
    private static IEnumerable<PumpRating> DroopingPumps(Givens givens) => givens.Body.Parts(Path)
        .Where(part => part.Has(PumpInputs.Curve))
        .Where(pump => PumpCurve.FromDatasheet(PumpInputs.PointsOf(pump, PumpInputs.Curve), out _) is { Droops: true })
        .Select(pump => new PumpRating(pump, givens.Liquid, givens.Gravity));
}
