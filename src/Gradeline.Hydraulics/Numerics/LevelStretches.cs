namespace Gradeline;

/// <summary>
/// A search's grid reaches many decades beyond the values that matter, and there a result only creeps toward a limit: a pipe is as
/// good as shut, or a demand as good as none. Such stretches need few samples.
/// </summary>
internal static class LevelStretches
{
    // One sample in so many is always taken, which is at least one in each decade.
    private const int Stride = 8;

    // The share of its distance from zero by which a level function may move over three strides.
    private const double MostChange = 0.02;

    /// <summary>
    /// The grid without the inside of each stride over which the function is level, as it is over the strides on either side. It must
    /// also move steadily one way. One that does not move at all may be held by a valve, which says nothing of the values between.
    /// </summary>
    public static double[] LeftOutOf(double[] grid, Func<double, double> function)
    {
        int[] taken = [.. Enumerable.Range(0, grid.Length).Where(i => i % Stride == 0 || i == grid.Length - 1)];
        double[] values = Array.ConvertAll(taken, i => function(grid[i]));
        List<double> kept = [.. grid.Take(1)];
        for (int stride = 1; stride < taken.Length; stride++)
        {
            bool isLevel = IsLevel(values[Math.Max(stride - 2, 0)..Math.Min(stride + 2, values.Length)]);
            int first = isLevel ? taken[stride] : taken[stride - 1] + 1;
            kept.AddRange(grid[first..(taken[stride] + 1)]);
        }

        return [.. kept];
    }

    private static bool IsLevel(double[] values)
    {
        double[] changes = [.. values.Zip(values.Skip(1), (before, after) => after - before)];
        bool isSteady = changes.Length > 1 && (changes.All(change => change > 0) || changes.All(change => change < 0));
        return isSteady && Math.Abs(values[^1] - values[0]) <= MostChange * Math.Abs(values[0]);
    }
}
