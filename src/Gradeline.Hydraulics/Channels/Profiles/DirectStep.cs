namespace Gradeline.Channels;

/// <summary>The direct step method as it is worked by hand, Δx = ΔE / (S₀ − mean S_f), beside the integrated distances.</summary>
internal static class DirectStep
{
    public const string Name = "direct_step";
    private const int UsualSteps = 10;
    private const int MostSteps = 1000;

    // A depth typed as the control's, or as critical depth, may be rounded by this share.
    private const double Rounding = 1e-3;

    public static readonly ChoiceInput Method =
        new("method", "direct_step adds the table as it is worked by hand", "integration", Name)
        {
            Default = "integration",
        };

    public static readonly ListInput Steps = new(
        "steps",
        $"for direct_step: how many equal steps of depth each curve takes ({UsualSteps}), or the depths to step to from the control",
        new NumberInput("steps", "a count or a depth", Dimension.Depth, Limits.Positive)
        {
            Alternative = Dimension.Number,
            WhyNeverUnknown = "it only lays out the table",
        });

    public static void Check(Part body, FaultList faults)
    {
        Number[] steps = [.. body[Steps].Cast<Number>()];
        if (steps.Length > 0 && body[Method] != Name)
        {
            faults.Add(body, Steps, $"steps are for the table that is worked by hand; add \"method: {Name}\", or leave them out");
        }
        else if (steps.FirstOrDefault(step => step.Measures == Physical.Number) is { } count
            && (steps.Length > 1 || !double.IsInteger(count.Si) || count.Si > MostSteps))
        {
            faults.Add(
                body, count, $"steps must be one whole number up to {MostSteps}, or depths with their units, such as [2.8 m, 2.6 m]");
        }
    }

    public static void Write(WaterSurface surface, Part body, Worksheet sheet)
    {
        if (body[Method] != Name)
        {
            return;
        }

        var table = new ResultTable(
            "Direct step",
            new("curve"),
            new("depth", Dimension.Depth),
            new("area", Dimension.Area),
            new("radius", Dimension.Depth) { Words = "hydraulic radius" },
            new("velocity", Dimension.Velocity),
            new("energy", Dimension.Depth) { Words = "specific energy" },
            new("friction_slope", Dimension.Slope),
            new("step", Dimension.Length),
            new("distance", Dimension.Length),
            new("exact", Dimension.Length) { Words = "exact distance" },
            new("from_control", Dimension.Length));
        Number[] steps = [.. body[Steps].Cast<Number>()];
        if (steps is [{ Measures: Physical.Length }, ..])
        {
            Stretch controlled = Controlled(surface, steps[0].Si);
            List<double> depths = Stated(controlled, steps, body, sheet);
            Tabulate(controlled, depths, table, sheet);
            WriteSum(controlled, depths[^1], table.Rows[^1][^1] as double? ?? double.NaN, sheet);
        }
        else
        {
            foreach (Stretch stretch in surface.Stretches.Where(IsWorthStepping))
            {
                Tabulate(stretch, Even(stretch, steps is [var count] ? (int)count.Si : UsualSteps), table, sheet);
            }
        }

        sheet.Tables.Insert(0, table);
        sheet.Results.Add(Name, ProfileResults.Rows(table));
        sheet.Notes.Add(
            "In the direct step table, the distance is the sum of the steps and the exact distance is by integration; "
            + "both are from the upstream end. The last column is the sum from where the curve starts.");
    }

    // A long reach has no ends to report on, so the sum of the steps is what was asked.
    private static void WriteSum(Stretch stretch, double depth, double sum, Worksheet sheet)
    {
        const string Key = "step_distance";
        sheet.Results.Add(Key, sum, Dimension.Length);
        if (stretch.Reach.IsLong && double.IsFinite(sum))
        {
            string way = stretch.Curve.IsSupercritical ? "downstream" : "upstream";
            string remark = $"{way} of the control, to a depth of {sheet.Show(depth, Dimension.Depth)}";
            sheet.Highlights.Insert(0, new Highlight(Key, sum, Dimension.Length, remark));
        }
    }

    // A hand table would not show so slight a change, and cannot cross a step in the surface.
    private static bool IsWorthStepping(Stretch stretch) =>
        stretch.Curve.Steps is [] && Math.Abs((stretch.Last.Depth / stretch.First.Depth) - 1) > Rounding;

    private static (double Distance, double Depth) Start(Stretch stretch) =>
        stretch.Curve.IsSupercritical ? (stretch.From, stretch.First.Depth) : (stretch.To, stretch.Last.Depth);

    // Stated depths step from the downstream end, unless they are supercritical or that end does not control.
    private static Stretch Controlled(WaterSurface surface, double firstDepth)
    {
        Stretch? above = surface.Stretches.Find(stretch => stretch.Curve.IsSupercritical);
        Stretch? below = surface.Stretches.FindLast(stretch => !stretch.Curve.IsSupercritical);
        return below is null || above?.Reach.Flow.At(firstDepth) is { IsSupercritical: true, IsCritical: false } ? above! : below;
    }

    private static List<double> Even(Stretch stretch, int count)
    {
        double from = Start(stretch).Depth;
        double to = (stretch.Curve.IsSupercritical ? stretch.Last : stretch.First).Depth;
        if (Curve.Goal(stretch.Reach, from, stretch.Curve.IsSupercritical) is (var normal, IsNormal: true))
        {
            double margin = Math.Min(Curve.NearlyNormal * normal, Math.Abs(from - normal) / 2);
            to = Math.Abs(to - normal) < margin ? normal + Math.CopySign(margin, from - normal) : to;
        }

        return [.. Enumerable.Range(0, count + 1).Select(i => double.Lerp(from, to, (double)i / count))];
    }

    private static List<double> Stated(Stretch stretch, Number[] steps, Part body, Worksheet sheet)
    {
        string Show(double depth) => sheet.Show(depth, Dimension.Depth);
        List<double> depths = [Start(stretch).Depth];
        (double goal, bool isNormal) = Curve.Goal(stretch.Reach, depths[0], stretch.Curve.IsSupercritical);
        double sense = goal > depths[0] ? 1 : -1;
        (string curve, double top) = ($"the {stretch.Name} curve", stretch.Reach.Flow.Section.Top);
        foreach (Number step in steps.SkipWhile(step => Math.Abs(step.Si - depths[0]) < Rounding * depths[0]))
        {
            double past = sense * (step.Si - goal);
            string? problem = stretch.Curve.Name is null ? "has no curve to follow, since the flow is uniform"
                : sense * (step.Si - depths[^1]) <= 0 ? $"goes the wrong way; from its control {curve} {(sense > 0 ? "rises" : "falls")}"
                : isNormal && past >= 0 ? $"crosses the normal depth of {Show(goal)}, which the water only approaches; stop short of it"
                : past > Rounding * goal ? $"crosses the critical depth of {Show(goal)}, where {curve} ends; stop there"
                : step.Si > top ? $"rises above the top of the section, at {Show(top)}"
                : null;
            if (problem is not null)
            {
                var faults = new FaultList();
                faults.Add(body, step, $"the step from {Show(depths[^1])} to {Show(step.Si)} {problem}");
                faults.ThrowIfAny();
            }

            depths.Add(past > 0 ? goal : step.Si);
        }

        return depths;
    }

    private static void Tabulate(Stretch stretch, List<double> depths, ResultTable table, Worksheet sheet)
    {
        ReachFlow reach = stretch.Reach;
        (double distance, double exact) = (Start(stretch).Distance, Start(stretch).Distance);
        FlowState? previous = null;
        foreach ((int row, FlowState state) in depths.Select(reach.Flow.At).Index())
        {
            double step = double.NaN;
            if (previous is { } before)
            {
                step = (state.Energy - before.Energy) / (reach.Slope - ((before.FrictionSlope + state.FrictionSlope) / 2));
                distance += step;
                double run = CurveLength.Panels(reach, before.Depth, state.Depth).Sum(panel => panel.Length);
                exact += stretch.Curve.IsSupercritical ? run : -run;
                if (row == 1 && double.IsFinite(step))
                {
                    sheet.Section($"Direct step: the first step of the {stretch.Name} curve in {reach.Title}");
                    sheet.Given(
                        ("S_0", reach.Slope, Dimension.Slope), ("E_1", before.Energy, Dimension.Depth),
                        ("E_2", state.Energy, Dimension.Depth),
                        ("S_f1", before.FrictionSlope, Dimension.Slope), ("S_f2", state.FrictionSlope, Dimension.Slope));
                    sheet.Step(
                        "Length of the step, positive downstream", "Δx = (E_2 - E_1) / (S_0 - (S_f1 + S_f2) / 2)", step,
                        Dimension.Length);
                }
            }

            table.Add(
                stretch.Name, state.Depth, state.Wet.Area, state.Wet.Radius, state.Velocity, state.Energy, state.FrictionSlope,
                step, distance, exact, stretch.FromControl(distance));
            previous = state;
        }

        if (exact < stretch.From - (1e-6 * reach.End) || exact > stretch.To + (1e-6 * reach.End))
        {
            sheet.Notes.Add($"The steps go on past the end of the {stretch.Name} curve, as if its reach did.");
        }
    }
}
