namespace Gradeline.Benchmarks;

/// <summary>
/// Whole runs of real networks on one thread. The command is set against EPANET's library, which has no process to start.
/// </summary>
internal static class NetworkBenchmark
{
    // The aims are stated for these: the library's for all four, and the command's for those that outlast its start by far.
    private static readonly string[] Ordinary = ["Net6", "NJ1", "L-TOWN", "CTOWN"];
    private static readonly string[] Large = Ordinary[..3];

    public static bool Run(Settings settings)
    {
        string[] paths = settings.Networks([.. Ordinary, "BWSN_Network_2", "BIWS", "MICROPOLIS_v1"]);
        if (paths.Length == 0)
        {
            Console.WriteLine("Give --networks a folder of .inp files to run this.");
            return true;
        }

        var table = new MarkdownTable(
            "network", "EPANET (ms)", "iterations", "library (ms)", "iterations", "ratio", "process (ms)", "ratio", "bytes in steps");
        List<Ratios> ratios = [];
        foreach (string path in paths)
        {
            var race = new Race(path);
            if (race.Agrees())
            {
                string[] arguments = ["solve", path, "--quality", "none"];
                Action? process = settings.Command is { } command ? () => Clock.RunProcess(command, arguments) : null;
                double[] ms = Clock.Medians(settings.Rounds, race.RunEpanet, race.Run, process);
                var row = new Ratios(Path.GetFileNameWithoutExtension(path), ms[0] / ms[1], ms[0] / ms[2]);
                ratios.Add(row);
                table.Row(
                    row.Name, ms[0], race.EpanetIterations, ms[1], race.Iterations, row.Library, ms[2], row.Process, race.AllocatedInSteps);
            }
        }

        void Summarize(string title, Func<double[], double> average, Ratios[] rows) => table.Row(
            title, "", "", "", "", average([.. rows.Select(row => row.Library)]), "", average([.. rows.Select(row => row.Process)]));

        foreach (string[] group in (string[][])[Large, Ordinary])
        {
            Ratios[] rows = [.. ratios.Where(row => group.Contains(row.Name))];
            if (rows.Length == group.Length)
            {
                Summarize($"geometric mean, {group[0]} to {group[^1]}", GeometricMean, rows);
            }
        }

        Summarize("median of all", Median, [.. ratios]);
        return ratios.Count == paths.Length;
    }

    private static double GeometricMean(double[] ratios) => Math.Exp(ratios.Average(Math.Log));

    private static double Median(double[] ratios)
    {
        double[] sorted = [.. ratios.Order()];
        return sorted.Length == 0 ? double.NaN : (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
    }

    // EPANET's time over the library's, and over the whole process's.
    private sealed record Ratios(string Name, double Library, double Process);
}
