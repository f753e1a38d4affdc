namespace Gradeline.Pipelines;

/// <summary>Says why a pipeline's energy equation cannot be met.</summary>
internal static class PipelineRefusal
{
    public static string Explain(Givens givens, Sought unknown)
    {
        var model = PipelineModel.Of(givens);
        string Head(double value) => givens.Units.Show(Math.Abs(value), Dimension.Head);
        string Level(double value) => givens.Units.Show(value, Dimension.Level);

        if (ValveChoking.Tightest(model) is { Margin: < 0 } choking && !givens.Kind.Outcomes.Contains(unknown.Input))
        {
            return $"no value of {unknown.Name} gives a flow of {givens.Units.Show(model.Flow, Dimension.Flow)}: {choking.Valve.Id} chokes "
                + $"at a smaller one, whatever the pressure after it. {NearestOutcome.Describe(givens, unknown)}";
        }

        if (model.Path.Members.FirstOrDefault(member => member.Part.Has(TurbineMember.Power)) is { } turbine
            && model.SpareHead(model.Flow) < 0)
        {
            return $"no value of {unknown.Name} gives {turbine.Id} that much power: "
                + $"at best the line lacks {Head(model.SpareHead(model.Flow))} "
                + $"of head, with {unknown.Name} at {unknown.Show(unknown.Value, givens.Units)}";
        }

        if (unknown.Input == PipelineKind.Flow || unknown.Input == PipelineKind.Velocity)
        {
            double lacking = -model.SpareHead(0);
            string pumps = model.PumpHead(0) > 0 ? $", even with the {Head(model.PumpHead(0))} that pumps add at no flow" : "";
            double taken = model.Path.Members.Where(member => member is TurbineMember or FittingMember).Sum(member => member.Drop(0));
            string takers = model.Path.Members.Any(member => member is TurbineMember) ? "turbines" : "fixed losses";
            string turbines = taken > 0 ? $", since {takers} take {Head(taken)}" : "";
            if (model.Ends.IsLoop && lacking > 0)
            {
                return $"nothing flows around the loop: it lacks {Head(lacking)}{turbines}{pumps}";
            }

            return lacking > 0
                ? $"nothing flows from {model.Upstream.Id} (head {Level(model.Upstream.StillHead)}) to {model.Downstream.Id} "
                    + $"(head {Level(model.Downstream.StillHead)}): the line lacks {Head(lacking)}{turbines}{pumps}. Flow starts once "
                    + $"{model.Upstream.Id}.{model.Upstream.LevelInput!.Key} is above {Level(model.Upstream.Level + lacking)}; "
                    + "if it runs the other way, list the path in that order"
                : "nothing limits the flow: at every flow the line loses less than the head that drives it. "
                    + "Add the losses that it has, such as friction and an exit";
        }

        double spare = model.SpareHead(model.Flow);
        string flow = givens.Units.Show(model.Flow, Dimension.Flow);
        string reason = spare < 0
            ? $"at best the line lacks {Head(spare)} of head"
            : $"the line always has {Head(spare)} of head or more to spare";
        string vacuum = unknown.Input.Dimension == Dimension.Pressure ? ", since no pressure is below a vacuum" : "";
        return $"no value of {unknown.Name} gives a flow of {flow}: {reason}{vacuum}. {NearestOutcome.Describe(givens, unknown)}";
    }
}
