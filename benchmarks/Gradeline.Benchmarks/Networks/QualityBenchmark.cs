using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Benchmarks;

/// <summary>
/// Whole runs with water quality on one thread, reading and hydraulics included. EPANET runs at each file's own settings.
/// Gradeline's error is measured against a run of its own with allowances a tenth the size, as a share of that run's highest value.
/// </summary>
internal static class QualityBenchmark
{
    private const double Finer = 0.1;

    // A file is not timed if more than 0.1 % of its values are further out than this.
    private const double MostError = 0.01;

    // The node that is traced in a network, where it is not age that is followed.
    private static readonly Dictionary<string, string> Traced = new() { ["L-TOWN"] = "R1" };

    public static bool Run(Settings settings)
    {
        string[] paths = settings.Networks("Net6", "NJ1", "CTOWN", "L-TOWN");
        if (paths.Length == 0)
        {
            Console.WriteLine("Give --networks a folder of .inp files to run this.");
            return true;
        }

        var table = new MarkdownTable("network", "follows", "EPANET (ms)", "library (ms)", "ratio", "99 % within (%)", "99.9 % within (%)");
        List<double> ratios = [];
        foreach (string path in paths)
        {
            string name = Path.GetFileNameWithoutExtension(path);
            string? node = Traced.GetValueOrDefault(name);
            Network Read() => InpFile.Read(path).WithQuality(node is null ? QualityKind.Age : QualityKind.Trace, node);

            double[] errors = SortedErrors(Read());
            double Within(double share) => errors.Length == 0 ? double.NaN : errors[(int)(share * errors.Length)];
            if (Within(0.999) > MostError)
            {
                Console.WriteLine($"{name} is not timed, because its values are too far from a finer run's.");
                continue;
            }

            Action? epanet = Epanet.IsLoaded ? () => SolveInEpanet(path, node) : null;
            double[] ms = Clock.Medians(settings.Rounds, epanet, () => new Simulation(Read()).Run());
            ratios.Add(ms[0] / ms[1]);
            table.Row(name, node is null ? "age" : $"trace {node}", ms[0], ms[1], ratios[^1], 100 * Within(0.99), 100 * Within(0.999));
        }

        table.Row("geometric mean", "", "", "", Math.Exp(ratios.DefaultIfEmpty(double.NaN).Average(Math.Log)));
        return ratios.Count == paths.Length;
    }

    private static void SolveInEpanet(string path, string? tracedNode)
    {
        using var epanet = new Epanet(path);
        epanet.SolveQuality(tracedNode);
    }

    // At every node and report time.
    private static double[] SortedErrors(Network network)
    {
        var usual = new Simulation(network);
        var fine = new Simulation(network, Finer);
        List<double> errors = [];
        double highest = double.Epsilon;
        while (usual.Advance() && fine.Advance())
        {
            ReadOnlySpan<double> values = usual.Results.NodeQualities;
            ReadOnlySpan<double> better = fine.Results.NodeQualities;
            for (int node = 0; node < values.Length; node++)
            {
                errors.Add(Math.Abs(values[node] - better[node]));
                highest = Math.Max(highest, better[node]);
            }
        }

        return [.. errors.Select(error => error / highest).Order()];
    }
}
