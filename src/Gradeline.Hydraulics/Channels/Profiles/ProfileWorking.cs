namespace Gradeline.Channels;

/// <summary>The working of a <c>profile</c>, with the notes and warnings that arise reach by reach.</summary>
internal static class ProfileWorking
{
    public static void Write(WaterSurface surface, Givens givens, Worksheet sheet)
    {
        sheet.Notes.Add($"{(surface.Controls.Count > 1 ? "The controls are" : "The control is")} {Controls(surface, sheet)}.");
        LongReaches.Describe(surface, sheet);
        if (surface.Reaches.Zip(surface.Reaches.Skip(1)).Any(pair => Differ(pair.First, pair.Second) && !pair.Second.Entry.HasLoss))
        {
            sheet.Premise(
                "No loss is taken where the section changes, unless the reach below states contraction, expansion or k.");
        }

        sheet.Section("Gradually varied flow");
        sheet.Given(("g", givens.Gravity, Dimension.Acceleration), ("Q", surface.Reaches[0].Flow.Flow, Dimension.Discharge));
        sheet.Remark(
            "Distance is the integral of (1 − Fr²) / (S_0 − S_f) over depth, by Gauss's rule with error control: upstream from a "
            + "subcritical control, and downstream from a supercritical one. "
            + "A jump stands where the two surfaces have equal specific force.");
        Liquid liquid = givens.Liquid;
        ILookup<ReachFlow, PlacedJump> jumps = surface.Jumps.ToLookup(jump => jump.Reach);
        foreach (IGrouping<ReachFlow, Stretch> stretches in surface.Stretches.GroupBy(stretch => stretch.Reach))
        {
            ReachFlow reach = stretches.Key;
            FlowState deepest =
                stretches.SelectMany(stretch => (FlowState[])[stretch.First, stretch.Last]).MaxBy(state => state.Depth);
            ChannelLimits.Check(reach.Flow.Waterway, reach.Slope, deepest, liquid, reach.Name, sheet);
            Bench.Check(reach.Flow.Waterway, deepest.Depth, $"{reach.Name}.section.banks", sheet);
            WriteReach(reach, sheet);
            foreach (Stretch stretch in stretches)
            {
                WriteStretch(stretch, sheet);
            }

            foreach (PlacedJump jump in jumps[reach])
            {
                WriteJump(jump, sheet);
            }
        }
    }

    private static bool Differ(ReachFlow one, ReachFlow other) =>
        other.Entry.Step != 0 || Math.Abs(one.Critical.Energy - other.Critical.Energy) > 1e-9 * one.Critical.Energy;

    private static string Controls(WaterSurface surface, Worksheet sheet)
    {
        const int MostListed = 6;
        IEnumerable<string> listed = surface.Controls.Take(MostListed).Select(control => control.Kind == "critical"
            ? $"critical depth at {sheet.Show(control.Distance, Dimension.Length)}"
            : $"the {control.Kind} depth");
        return Spelling.Both(
            surface.Controls.Count > MostListed ? listed.Append($"{surface.Controls.Count - MostListed} more") : listed);
    }

    private static void WriteReach(ReachFlow reach, Worksheet sheet)
    {
        sheet.Section($"Reach {reach.Ordinal}: {reach.Flow.Section.Name}, {reach.SlopeClass} slope");
        sheet.Given(("S_0", reach.Slope, Dimension.Slope), ("L", reach.End - reach.Start, Dimension.Length));
        if (!double.IsNaN(reach.NormalDepth))
        {
            sheet.Step(
                "Normal depth", "y_n", reach.NormalDepth, Dimension.Depth,
                $"where S_f = S_0, by {reach.Flow.Waterway.Roughness.Law}");
        }

        if (!double.IsNaN(reach.Flow.CriticalDepth))
        {
            sheet.Step("Critical depth", "y_c", reach.Flow.CriticalDepth, Dimension.Depth, "where specific energy is least");
        }
    }

    // The equation is shown at the end toward which the curve was traced, since at the other it may be infinite.
    private static void WriteStretch(Stretch stretch, Worksheet sheet)
    {
        (ReachFlow reach, bool downward) = (stretch.Reach, stretch.Curve.IsSupercritical);
        FlowState far = downward ? stretch.Last : stretch.First;
        string End(FlowState state, double distance) =>
            $"{sheet.Show(state.Depth, Dimension.Depth)} deep at {sheet.Show(distance, Dimension.Length)}";
        (string first, string last) = (End(stretch.First, stretch.From), End(stretch.Last, stretch.To));
        sheet.Remark(stretch.Curve.Name is { } name
            ? $"The {name} curve is traced {(downward ? $"downstream from {first} to {last}" : $"upstream from {last} to {first}")}. There:"
            : $"Uniform flow, from {first} to {last}:");
        FlowWorking.Geometry(reach.Flow.Waterway, far with { Depth = Math.Min(far.Depth, reach.Flow.Section.Top) }, sheet);
        FlowWorking.Motion(reach.Flow.Waterway, far, sheet);
        sheet.Step("Friction slope", "S_f = (Q / K)^2", far.FrictionSlope, Dimension.Slope);
        if (Math.Abs(reach.Slope - far.FrictionSlope) > 1e-4 * far.FrictionSlope && far is { IsCritical: false, FroudeSquared: > 0 }
            && far.Depth < reach.Flow.Section.Top)
        {
            double gradient = (reach.Slope - far.FrictionSlope) / (1 - far.FroudeSquared);
            sheet.Step("Change of depth along the channel", "dy/dx = (S_0 - S_f) / (1 - Fr^2)", gradient, Dimension.Slope);
        }

        foreach (double step in stretch.Curve.Steps.Where(step => step >= stretch.From && step <= stretch.To))
        {
            sheet.Warn(WarningCode.OutOfRange, reach.Name,
                $"near {sheet.Show(step, Dimension.Length)} the water passes the level of the floodplain, "
                + "where one energy has several depths; "
                + "the depth is taken to step between them, and the real flow there is not gradually varied");
        }
    }

    private static void WriteJump(PlacedJump placed, Worksheet sheet)
    {
        string distance = sheet.Show(placed.Distance, Dimension.Length);
        sheet.Section($"Hydraulic jump at {distance}");
        if (!placed.IsHeld)
        {
            placed.Jump.DescribeBalance(sheet);
            placed.Jump.Describe(sheet);
            return;
        }

        sheet.Remark(
            "The jump cannot stand in either reach, so it is held at the junction, whose walls take up the difference in force.");
        sheet.Given(("E_1", placed.Jump.Before.Energy, Dimension.Depth), ("E_2", placed.Jump.After.Energy, Dimension.Depth));
        sheet.Given(("Δz", placed.Step, Dimension.Depth));
        sheet.Step("Energy lost", "ΔE = E_1 - E_2 - Δz", placed.Loss, Dimension.Depth);
        sheet.Notes.Add(
            $"The jump at {distance} is held at the change of section, "
            + $"and loses {sheet.Show(placed.Loss, Dimension.Depth)} there.");
    }
}
