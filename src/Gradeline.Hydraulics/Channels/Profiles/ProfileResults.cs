namespace Gradeline.Channels;

/// <summary>The named results of a <c>profile</c>, which a target may aim at.</summary>
internal static class ProfileResults
{
    public static void Write(WaterSurface surface, Part body, Worksheet sheet)
    {
        // Jumps come first, since the first figure is shown as the answer.
        bool isLong = surface.Reaches.Any(reach => reach.IsLong);
        foreach ((int i, PlacedJump placed) in surface.Jumps.Index())
        {
            HighlightJump(i, placed, isLong, sheet);
        }

        WriteCurveLength(surface, isLong, sheet);
        (Stretch first, Stretch last) = (surface.Stretches[0], surface.Stretches[^1]);
        sheet.Headline("upstream_depth", first.First.Depth, Dimension.Depth, first.First.Regime);
        sheet.Headline("downstream_depth", last.Last.Depth, Dimension.Depth, last.Last.Regime);
        WriteOnlyReach(surface, sheet);
        if (sheet.Highlights[0].Name == "upstream_depth" && first.Curve.IsSupercritical)
        {
            // That depth is the control, which the case itself states.
            sheet.Lead = "downstream_depth";
        }

        sheet.Results
            .Add("flow", first.Reach.Flow.Flow, Dimension.Discharge)
            .Add("jump_distance", surface.Jumps.FirstOrDefault()?.Distance ?? double.NaN, Dimension.Length)
            .Add("upstream_energy", first.First.Energy, Dimension.Depth)
            .Add("upstream_level", first.Reach.BedAt(0) + first.First.Depth, Dimension.Level);

        List<double> depths = [];
        foreach ((int i, double distance) in body.Numbers(ProfileKind.ReportAt).Index())
        {
            depths.Add(
                ProfileKind.IsBeyond(distance, surface.Length) ? double.NaN : surface.StretchAt(distance).Curve.DepthAt(distance));
            if (double.IsFinite(depths[i]))
            {
                string words = $"depth at {sheet.Show(distance, Dimension.Length)}";
                sheet.Highlights.Add(new Highlight($"depths.{i}", depths[i], Dimension.Depth) { Words = words });
            }
        }

        ILookup<ReachFlow, Stretch> stretches = surface.Stretches.ToLookup(stretch => stretch.Reach);
        sheet.Results
            .Add("depths", new ResultList(depths, Dimension.Depth))
            .Add("reaches", new ResultList(surface.Reaches.Select(reach => Reach(reach, [.. stretches[reach]]))))
            .Add("jumps", new ResultList(surface.Jumps.Select(Jump)))
            .Add("controls", new ResultList(surface.Controls.Select(control => new ResultGroup()
                .Add("kind", control.Kind)
                .Add("distance", control.Distance, Dimension.Length)
                .Add("depth", control.Depth, Dimension.Depth))));
    }

    /// <summary>A table's rows as results, each cell under its column's name.</summary>
    public static ResultList Rows(ResultTable table) => new(table.Rows.Select(row => table.Columns.Zip(row).Aggregate(
        new ResultGroup(),
        (group, cell) => cell.First.Dimension is { } dimension
            ? group.Add(cell.First.Name, cell.Second as double? ?? double.NaN, dimension)
            : group.Add(cell.First.Name, cell.Second as string))));

    private static void HighlightJump(int index, PlacedJump placed, bool isLong, Worksheet sheet)
    {
        string kind = placed.IsHeld ? $"at the junction above {placed.Reach.Title}" : $"{placed.Jump.Type} jump in {placed.Reach.Title}";
        string rise = $"from {sheet.Show(placed.Jump.Before.Depth, Dimension.Depth)} to "
            + $"{sheet.Show(placed.Jump.After.Depth, Dimension.Depth)} deep";
        if (isLong)
        {
            string way = placed.IsFromBelow ? "upstream of its lower end" : "downstream of its upper end";
            sheet.Highlight($"jumps.{index}.from_control", placed.FromControl, Dimension.Length, $"{kind}, {way}, {rise}");
        }
        else
        {
            sheet.Highlight($"jumps.{index}.distance", placed.Distance, Dimension.Length, $"{kind}, {rise}");
        }
    }

    private static void WriteCurveLength(WaterSurface surface, bool isLong, Worksheet sheet)
    {
        const string Key = "curve_length";
        Stretch longest = surface.Stretches.MaxBy(stretch => double.MaxNumber(stretch.CurveLength, 0))!;
        double length = longest.CurveLength;
        sheet.Results.Add(Key, length, Dimension.Length);
        if (isLong)
        {
            bool endsInJump = surface.Jumps.Any(jump => jump.Distance == (longest.Curve.IsSupercritical ? longest.To : longest.From));
            string end = endsInJump ? "the jump" : "within 1 % of normal depth";
            sheet.Highlight(Key, length, Dimension.Length, $"of the {longest.Name} curve, from its control to {end}");
        }
    }

    // With one reach, these need no number to tell them apart.
    private static void WriteOnlyReach(WaterSurface surface, Worksheet sheet)
    {
        if (surface.Reaches is [var reach])
        {
            sheet.Results
                .Add("normal_depth", reach.NormalDepth, Dimension.Depth)
                .Add("critical_depth", reach.Flow.CriticalDepth, Dimension.Depth);
        }
    }

    private static ResultGroup Reach(ReachFlow reach, Stretch[] stretches) => new ResultGroup()
        .Add("slope_class", reach.SlopeClass)
        .Add(
            "curves",
            new ResultList(stretches.Select(stretch => stretch.Curve.Name).OfType<string>().Select(name => new Label(name))))
        .Add("length", reach.End - reach.Start, Dimension.Length)
        .Add("normal_depth", reach.NormalDepth, Dimension.Depth)
        .Add("critical_depth", reach.Flow.CriticalDepth, Dimension.Depth)
        .Add("upstream_depth", stretches[0].First.Depth, Dimension.Depth)
        .Add("downstream_depth", stretches[^1].Last.Depth, Dimension.Depth);

    private static ResultGroup Jump(PlacedJump placed) => new ResultGroup()
        .Add("distance", placed.Distance, Dimension.Length)
        .Add("from_control", placed.FromControl, Dimension.Length)
        .Add("depth_before", placed.Jump.Before.Depth, Dimension.Depth)
        .Add("depth_after", placed.Jump.After.Depth, Dimension.Depth)
        .Add("froude", placed.Jump.Before.Froude, Dimension.Number)
        .Add("loss", placed.Loss, Dimension.Depth)
        .Add("length", placed.IsHeld ? double.NaN : placed.Jump.Length, Dimension.Length)
        .Add("type", placed.IsHeld ? "held" : placed.Jump.Type);
}
