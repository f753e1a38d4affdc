using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Benchmarks;

/// <summary>
/// Scenarios a second, from a network that has been read: the base solution and all setting up are timed too. Then the whole process of
/// the command, which closes every pipe and writes every row, against EPANET's time to read the file and run its loop.
/// </summary>
internal static class StudyBenchmark
{
    // How many outages are compared with EPANET's, and how many fires are timed.
    private const int Sample = 400;

    public static bool Run(Settings settings)
    {
        string[] paths = settings.Networks("Net6", "NJ1", "EXN", "BIWS");
        if (paths.Length == 0)
        {
            Console.WriteLine("Give --networks a folder of .inp files to run this.");
            return true;
        }

        var table = new MarkdownTable(
            "network", "outages", "EPANET (/s)", "iterations", "unsolved",
            "1 thread (/s)", "to EPANET", "process (ms)", "to EPANET", "2 threads (/s)", "to 1 thread", "fires (/s)");
        return paths.Count(path => Time(path, settings, table)) == paths.Length;
    }

    private static bool Time(string path, Settings settings, MarkdownTable table)
    {
        // EPANET will not close a pipe with a check valve, and lets a control open one again.
        Network network = InpFile.Read(path);
        string[] pipes = [.. network.Links
            .Where(link => link is Pipe { HasCheckValve: false, Status: LinkStatus.Open })
            .Select(link => link.Id)
            .Except(network.Controls.Select(control => control.Action.Link))];
        if (Epanet.IsLoaded && !Agrees(path, network, Spread(pipes)))
        {
            return false;
        }

        using Epanet? epanet = Epanet.IsLoaded ? new Epanet(path) : null;
        string[] fires = Spread([.. network.Nodes.OfType<Junction>().Select(junction => junction.Id)]);
        string rows = Path.GetTempFileName();
        string[] arguments = ["study", "outage", path, "--threads", "1", "--csv", rows];

        // EPANET's loop takes seconds or minutes, so it is run once, between two sets of Gradeline's rounds.
        Action?[] contenders =
        [
            () => Study.Outages(network, new() { Only = pipes, Threads = 1 }),
            Clock.CountsCpu ? null : () => Study.Outages(network, new() { Only = pipes, Threads = 2 }),
            () => Study.Fire(network, new() { Only = fires, Threads = 1 }),
            settings.Command is { } command ? () => Clock.RunProcess(command, arguments) : null,
            epanet is null ? null : () => new Epanet(path).Dispose(),
        ];
        int rounds = (settings.Rounds + 1) / 2;
        double[] before = Clock.Medians(rounds, contenders);
        double loop = epanet is null ? double.NaN : Clock.Once(() => epanet.Outages(pipes, Minimum(network)));
        double[] ms = [.. before.Zip(Clock.Medians(rounds, contenders), (first, second) => (first + second) / 2)];
        File.Delete(rows);
        (double oneThread, double twoThreads, double ofFires, double process, double reading) = (ms[0], ms[1], ms[2], ms[3], ms[4]);

        double Rate(double time) => 1000 * pipes.Length / time;
        table.Row(
            Path.GetFileNameWithoutExtension(path), pipes.Length, Rate(loop), (epanet?.Iterations ?? double.NaN) / pipes.Length,
            epanet?.Failures ?? double.NaN, Rate(oneThread), loop / oneThread, process, (reading + loop) / process,
            Rate(twoThreads), oneThread / twoThreads, 1000 * fires.Length / ofFires);
        return true;
    }

    // EPANET goes on drawing from a zone that is cut off, so those outages are not compared.
    private static bool Agrees(string path, Network network, string[] pipes)
    {
        Outage[] rows = [.. Study.Outages(network, new() { Only = pipes }).Where(row => row.JunctionsCutOff is null or 0)];
        using var epanet = new Epanet(path, tight: true);
        if (network.Options.IsPressureDriven)
        {
            epanet.SettleEveryFlow();
        }

        Unit unit = network.Display.For(Dimension.Pressure);
        foreach ((Outage row, (double lowest, int below)) in rows.Zip(epanet.Outages([.. rows.Select(row => row.Id)], Minimum(network))))
        {
            double meters = Math.Abs(row.LowestPascals - unit.ToSi(lowest)) / network.Options.SpecificWeight;
            if (!(meters <= 0.01) || Math.Abs(row.JunctionsBelowMinimum!.Value - below) > 1)
            {
                Console.WriteLine($"{Path.GetFileName(path)} is not timed, because the answers for pipe {row.Id} differ: "
                    + $"by {meters:G3} m, with {row.JunctionsBelowMinimum} junctions below the minimum against {below}");
                return false;
            }
        }

        return true;
    }

    private static double Minimum(Network network) => network.Display.For(Dimension.Pressure).FromSi(new StudyOptions().MinimumPascals);

    private static string[] Spread(string[] ids) => [.. ids.Where((_, i) => i % Math.Max(1, ids.Length / Sample) == 0)];
}
