namespace Gradeline.Benchmarks;

/// <summary>How time and memory grow with size, reading and ordering included, and the worst case for fill.</summary>
internal static class TownBenchmark
{
    public static bool Run(Settings settings)
    {
        var table = new MarkdownTable("network", "EPANET (ms)", "library (ms)", "ratio", "iterations", "allocated (MB)", "process (ms)");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("gradeline-towns");
        try
        {
            // EPANET is left out where it takes minutes to set up its matrix.
            return Time("town of 15,000", 123, GeneratedTown.TownDensity, settings.Rounds, withEpanet: true)
                & Time("town of 150,000", 388, GeneratedTown.TownDensity, settings.Rounds, withEpanet: false)
                & Time("town of 1,000,000", 1000, GeneratedTown.TownDensity, rounds: 1, withEpanet: false)
                & Time("grid of 100 × 100", 100, GeneratedTown.FullGrid, rounds: 1, withEpanet: true)
                & Time("grid of 300 × 300", 300, GeneratedTown.FullGrid, rounds: 1, withEpanet: false);
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        bool Time(string name, int side, double density, int rounds, bool withEpanet)
        {
            string path = Path.Combine(folder.FullName, $"{side}.inp");
            GeneratedTown.Write(path, side, density);
            var race = new Race(path);
            if (withEpanet && !race.Agrees())
            {
                return false;
            }

            Action? process = settings.Command is { } command ? () => Clock.RunProcess(command, "solve", path) : null;
            double[] ms = Clock.Medians(rounds, withEpanet ? race.RunEpanet : null, race.Run, process);
            table.Row(name, ms[0], ms[1], ms[0] / ms[1], race.Iterations, race.Allocated / 1e6, ms[2]);
            return true;
        }
    }
}
