namespace Gradeline.Pipelines;

/// <summary>Pipes are bought in sizes: this gives the first that is large enough, and what it does.</summary>
internal static class NextSize
{
    private const string Key = "next_size";

    public static void Describe(Givens givens, Sought diameter, Worksheet sheet)
    {
        // The units that the case is written in, so that the answer does not change with those that it is shown in.
        UnitSystem system = CaseUnits.Of(givens.Root).System;
        Part[] pipes = [.. diameter.Slots.Select(slot => slot.Owner)];
        Part pipe = pipes.FirstOrDefault(each => each.Has(PipeInputs.Schedule))
            ?? pipes.FirstOrDefault(each => each.Has(PipeInputs.Material))
            ?? pipes[0];
        foreach (Part other in pipes.Where(each => each[PipeInputs.Schedule] != pipe[PipeInputs.Schedule]))
        {
            sheet.Ignored(other, PipeInputs.Schedule, $"it shares its diameter with {pipe.Name}, whose schedule gives the next size");
        }

        if (StockPipe.NextUp(pipe, diameter.Value, system) is { } stock)
        {
            Describe(givens, diameter, stock, sheet);
            sheet.Sizes.Add(stock.AdviceFor(pipe));
        }
        else
        {
            sheet.Results.Add(Key, (string?)null);
            sheet.Notes.Add(SizeAdvice.WhyNoNextSize(pipe, system));
        }
    }

    private static void Describe(Givens givens, Sought diameter, StockPipe stock, Worksheet sheet)
    {
        // The flow is fixed first, since a stated velocity would mean another flow in another bore.
        double duty = PipelineModel.Of(givens).Flow;
        double bore = stock.Size.Bore;
        Givens sized = givens.Settled();
        sized.Body.Replace(PipelineKind.Flow, Number.Of(PipelineKind.Flow, duty));
        HashSet<string> names = [.. diameter.Slots.Select(slot => slot.Name)];
        foreach (Slot slot in Slot.All(sized.Root).Where(slot => names.Contains(slot.Name)).ToArray())
        {
            slot.Set(Number.Of(PipeInputs.Diameter, bore));
        }

        double loss = TotalLoss(sized);
        bool hasEquation = sized.Kind.EquationOf(sized.Body) != Equation.None;
        double flow = hasEquation ? NearestOutcome.Solve(sized, Slot.Named(sized.Root, PipelineKind.Flow.Key)) ?? double.NaN : double.NaN;
        sheet.Results.Group(Key)
            .Add("name", stock.Size.Name)
            .Add("schedule", stock.Series.Name)
            .Add("diameter", bore, Dimension.Diameter)
            .Add("flow", flow, Dimension.Flow)
            .Add("total_loss", loss, Dimension.Head);

        string carries = double.IsNaN(flow) ? "" : $"carries {sheet.Show(flow, Dimension.Flow)} under the same head, or ";
        string effect = double.IsNaN(loss)
            ? "It does not suit the fittings beside it."
            : $"With it the line {carries}loses {sheet.Show(loss, Dimension.Head)} at {sheet.Show(duty, Dimension.Flow)}.";
        sheet.Notes.Add($"The next size up is {stock}, with a bore of {sheet.Show(bore, Dimension.Diameter)}. {effect}");
    }

    private static double TotalLoss(Givens sized)
    {
        try
        {
            var totals = LossTotals.Of(GradeLines.Of(PipelineModel.Of(sized)).Passages);
            return totals.Friction + totals.Minor;
        }
        catch (NoSolutionException)
        {
            return double.NaN;
        }
    }
}
