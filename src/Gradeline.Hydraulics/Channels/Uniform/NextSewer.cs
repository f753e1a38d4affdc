namespace Gradeline.Channels;

/// <summary>Sewers are bought in sizes: this gives the first that is large enough, what it can carry, and how full it runs.</summary>
internal static class NextSewer
{
    private const string Key = "next_size";

    public static void Describe(ChannelDetail channel, Givens givens, Worksheet sheet)
    {
        // The units that the case is written in, so that the answer does not change with those that it is shown in.
        PipeSeries series = PipeSeries.ForSewers(CaseUnits.Of(givens.Root).System);
        if (series.AtLeast(channel.Flow.Section.Top) is not { } size)
        {
            sheet.Results.Add(Key, (string?)null);
            sheet.Notes.Add($"That is larger than any {series.Title}, whose largest size is {series.Sizes[^1].Name}.");
            return;
        }

        var pipe = new Waterway(new Circle(size.Bore), channel.Flow.Waterway.Roughness);
        double duty = channel.Flow.Flow;
        double slope = channel.HasFriction && channel.Slope > 0 ? channel.Slope : double.NaN;
        double depth = new ChannelFlow(pipe, duty, givens.Gravity).NormalDepths(slope) is [var lowest, ..] ? lowest : double.NaN;
        double Carried(double share) => slope > 0 ? pipe.Discharge(share * size.Bore, slope) : double.NaN;
        double full = Carried(1);
        double fullVelocity = full / pipe.Area(size.Bore);
        double velocity = duty / pipe.Area(depth);
        sheet.Results.Group(Key)
            .Add("name", size.Name)
            .Add("schedule", series.Name)
            .Add("diameter", size.Bore, Dimension.Diameter)
            .Add("flow", Carried(channel.State.Depth / channel.Flow.Section.Top), Dimension.Discharge)
            .Add("full_flow", full, Dimension.Discharge)
            .Add("full_velocity", fullVelocity, Dimension.Velocity)
            .Add("depth", depth, Dimension.Depth)
            .Add("depth_ratio", depth / size.Bore, Dimension.Share)
            .Add("velocity", velocity, Dimension.Velocity);

        string effect = double.IsNaN(depth)
            ? ""
            : $" Full, it carries {sheet.Show(full, Dimension.Discharge)} at {sheet.Show(fullVelocity, Dimension.Velocity)}. "
                + $"With {sheet.Show(duty, Dimension.Discharge)} it runs {sheet.Show(depth, Dimension.Depth)} deep "
                + $"({sheet.Units.Show(depth / size.Bore, Dimension.Share, 2)} of its bore), "
                + $"at {sheet.Show(velocity, Dimension.Velocity)}.";
        sheet.Notes.Add($"The next size up is {new StockPipe(series, size)}.{effect}");

        Part section = givens.Body[SectionInputs.Section]!;
        Number sought = (section.Cell(SectionInputs.Diameter) ?? section.Cell(SectionInputs.Radius))!;
        bool hasDepth = !double.IsNaN(depth) && givens.Body.Has(ChannelKind.Flow);
        sheet.Sizes.Add(new AdvisedSize(size.Name, sought, SectionInputs.Diameter, size.Bore)
        {
            Outcome = hasDepth ? ChannelDepth.Depth : null,
        });
    }
}
