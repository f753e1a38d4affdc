using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// Reduces the periods of a run to one, as STATISTIC asks. As in EPANET, a flow counts by its size, and a status as 1 for open and 0
/// for closed. A head that is missing at any time has no average, minimum or range.
/// </summary>
internal sealed class PeriodStatistic(Statistic statistic, Period period)
{
    private readonly double[] sums = new double[period.Values.Length];
    private readonly float[] lows = [.. Enumerable.Repeat(float.MaxValue, period.Values.Length)];
    private readonly float[] highs = [.. Enumerable.Repeat(float.MinValue, period.Values.Length)];
    private int count;

    /// <summary>Counts what the period now holds, and spoils it.</summary>
    public void Add()
    {
        foreach (ref float flow in period[Field.Flow])
        {
            flow = Math.Abs(flow);
        }

        foreach (ref float state in period[Field.State])
        {
            state = state >= (float)EpanetStatus.Open ? 1 : 0;
        }

        float[] values = period.Values;
        for (int i = 0; i < values.Length; i++)
        {
            sums[i] += values[i];
            lows[i] = Math.Min(lows[i], values[i]);
            highs[i] = Math.Max(highs[i], values[i]);
        }

        count++;
    }

    /// <summary>Leaves the statistic in the period. False if none was counted.</summary>
    public bool Finish()
    {
        float[] values = period.Values;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = statistic switch
            {
                Statistic.Maximum => highs[i],
                _ when lows[i] == Period.Missing => Period.Missing,
                Statistic.Minimum => lows[i],
                Statistic.Range => highs[i] - lows[i],
                _ => (float)(sums[i] / count),
            };
        }

        foreach (ref float state in period[Field.State])
        {
            state = (float)(state < 0.5 ? EpanetStatus.Closed : EpanetStatus.Open);
        }

        return count > 0;
    }
}
