namespace Gradeline;

/// <summary>The values at which a range is sampled for roots.</summary>
internal static class SearchGrid
{
    private const int PerDecade = 8;
    private const int DecadesBelow = 8;
    private const int DecadesAbove = 6;
    private const int EvenSteps = 48;

    /// <summary>Ascending values: even in logarithm around an everyday size, and also evenly spaced if the range has two ends.</summary>
    public static double[] Across(Limits limits, double everyday, IEnumerable<double>? landmarks = null)
    {
        List<double> values = [0, limits.Low, limits.High, .. landmarks ?? []];
        for (int i = -DecadesBelow * PerDecade; i <= DecadesAbove * PerDecade; i++)
        {
            double value = everyday * Math.Pow(10, (double)i / PerDecade);
            values.Add(value);
            values.Add(-value);
        }

        double span = limits.High - limits.Low;
        if (double.IsFinite(span))
        {
            values.AddRange(Enumerable.Range(1, EvenSteps - 1).Select(i => limits.Low + (span * i / EvenSteps)));
            values.Add(limits.ExcludesHigh ? limits.High - (span * 1e-9) : limits.High);
        }

        values.RemoveAll(value => !double.IsFinite(value) || !limits.Contains(value));
        values.Sort();

        // Two values that differ only by rounding would make a false dip.
        return [.. values.Where((value, i) => i == 0 || value - values[i - 1] > 1e-10 * Math.Abs(value))];
    }

    /// <summary>
    /// The two neighbors of a grid between which a falling function passes zero, found by halving. Where it does not plainly do so,
    /// the whole grid.
    /// </summary>
    public static double[] AroundFall(double[] grid, Func<double, double> function)
    {
        int above = -1;
        int below = grid.Length;
        while (below - above > 1)
        {
            int middle = (above + below) / 2;
            double value = function(grid[middle]);
            if (value == 0 || !double.IsFinite(value))
            {
                return grid;
            }

            (above, below) = value > 0 ? (middle, below) : (above, middle);
        }

        return above >= 0 && below < grid.Length ? [grid[above], grid[below]] : grid;
    }
}
