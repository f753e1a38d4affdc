namespace Gradeline.Channels;

/// <summary>Culverts are bought in sizes: this gives the first that is large enough, and the pool that it needs.</summary>
internal static class NextCulvert
{
    private const string Key = "next_size";

    // m. Precast boxes go up by the foot, or by 300 mm.
    private const double MetricStep = 0.3;

    // Where control changes, a larger barrel may need a higher pool. So a few sizes are tried.
    private const int MostTried = 3;

    public static void Describe(Givens givens, Worksheet sheet)
    {
        if (givens.Body.Cell(CulvertInputs.Count) is { IsUnknown: true } count)
        {
            double whole = Math.Ceiling(count.Si - 1e-9);
            sheet.Notes.Add($"Barrels come whole, so use {Figures.Format(whole)}.");
            string barrels = whole == 1 ? "1 barrel" : $"{Figures.Format(whole)} barrels";
            sheet.Sizes.Add(new AdvisedSize(barrels, count, CulvertInputs.Count, whole));
        }

        Part section = givens.Body[CulvertInputs.Section]!;
        NumberInput? sought = section.Type.Inputs.OfType<NumberInput>().FirstOrDefault(input => section.Cell(input) is { IsUnknown: true });
        if (sought is null)
        {
            return;
        }

        // The units that the case is written in, so that the answer does not change with those that it is shown in.
        UnitSystem system = CaseUnits.Of(givens.Root).System;
        bool isRound = section.Type == SectionInputs.Circular;
        NumberInput input = isRound ? SectionInputs.Diameter : sought;
        IEnumerable<PipeSize> sizes = isRound ? Pipes(SectionInputs.HeightOf(section), system) : Boxes(section[sought], system);
        double allowed = CulvertInputs.HeadwaterOf(givens.Body) * (1 + 1e-6);
        foreach (PipeSize size in sizes.Take(MostTried))
        {
            Givens sized = givens.Settled();
            sized.Body[CulvertInputs.Section]!.Replace(input, Number.Of(input, size.Bore));
            CrossingFlow state = new Crossing(sized).Balanced(sized.Body[CulvertInputs.Flow]);
            if (state.Headwater <= allowed)
            {
                Describe(size, input, state, sheet);
                sheet.Sizes.Add(new AdvisedSize(size.Name, section.Cell(sought)!, input, size.Bore));
                return;
            }
        }

        sheet.Results.Add(Key, (string?)null);
        sheet.Notes.Add("No standard size will do; try more barrels, or a box.");
    }

    private static IEnumerable<PipeSize> Pipes(double least, UnitSystem system) =>
        PipeSeries.ForSewers(system).Sizes.Where(size => size.Bore >= least * (1 - 1e-9));

    private static IEnumerable<PipeSize> Boxes(double least, UnitSystem system)
    {
        bool isMetric = system == UnitSystem.SI;
        double step = isMetric ? MetricStep : Units.Foot.Factor;
        for (double steps = Math.Max(1, Math.Ceiling((least / step) - 1e-9)); ; steps++)
        {
            string name = isMetric ? $"{Figures.Format(1000 * step * steps)} mm" : $"{Figures.Format(steps)} ft";
            yield return new PipeSize(name, [step * steps], double.NaN, step * steps);
        }
    }

    private static void Describe(PipeSize size, NumberInput input, CrossingFlow state, Worksheet sheet)
    {
        double level = state.Each.Barrel.InletInvert + state.Headwater;
        string control = state.Each.Control;
        sheet.Results.Group(Key)
            .Add("name", size.Name)
            .Add(input.Key, size.Bore, input.Dimension)
            .Add("control", control)
            .Add("headwater_depth", state.Headwater, Dimension.Depth)
            .Add("headwater_elevation", level, Dimension.Level)
            .Add("outlet_velocity", state.Each.OutletVelocity, Dimension.Velocity);
        string at = level == state.Headwater ? "" : $", at {sheet.Show(level, Dimension.Level)},";
        sheet.Notes.Insert(0, $"The next standard {input.Key} is {size.Name}. With it the pool is "
            + $"{sheet.Show(state.Headwater, Dimension.Depth)} deep{at} under {control} control, "
            + $"and the water leaves at {sheet.Show(state.Each.OutletVelocity, Dimension.Velocity)}.");
    }
}
