namespace Gradeline;

/// <summary>One size of one series.</summary>
internal sealed record StockPipe(PipeSeries Series, PipeSize Size)
{
    /// <summary>The smallest that can be bought for a pipe which needs this bore; null if there is none.</summary>
    public static StockPipe? NextUp(Part pipe, double bore, UnitSystem system) =>
        In(Schedules.ToBuy(pipe, system), series => series.AtLeast(bore))
            .FirstOrDefault(stock => pipe.Has(PipeInputs.Schedule) || !stock.Size.IsRare);

    /// <summary>The size that is picked from each series, where it has one.</summary>
    public static IEnumerable<StockPipe> In(IEnumerable<PipeSeries> candidates, Func<PipeSeries, PipeSize?> pick)
    {
        foreach (PipeSeries series in candidates)
        {
            if (pick(series) is { } size)
            {
                yield return new StockPipe(series, size);
            }
        }
    }

    /// <summary>This size in place of a pipe's unknown diameter.</summary>
    public AdvisedSize AdviceFor(Part pipe) =>
        new(Size.Name, pipe.Cell(PipeInputs.Diameter)!, PipeInputs.Diameter, Size.Bore)
        {
            Schedule = Series.Name,
            Nominals = Size.Nominals,
        };

    /// <summary>As it is ordered, such as "6 in (DN 150) schedule 40 steel".</summary>
    public override string ToString() => $"{Size.Name} {Series.Title}";
}
