using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Benchmarks;

/// <summary>The two engines on one file: each reads it and solves the hydraulics of its whole duration.</summary>
internal sealed class Race(string path)
{
    public long Iterations { get; private set; }

    public double EpanetIterations { get; private set; } = double.NaN;

    /// <summary>The bytes that the last run allocated in all.</summary>
    public long Allocated { get; private set; }

    /// <summary>Those of them after its first solution.</summary>
    public long AllocatedInSteps { get; private set; }

    /// <summary>Null if there is no library.</summary>
    public Action? RunEpanet => Epanet.IsLoaded ? SolveInEpanet : null;

    /// <summary>Compares the answers if there is a library, and says so if they differ.</summary>
    public bool Agrees()
    {
        Agreement? agreement = Epanet.IsLoaded ? Agreement.Of(path) : null;
        if (agreement is { Holds: false })
        {
            Console.WriteLine($"{Path.GetFileName(path)} is not timed, because the answers differ: {agreement}");
        }

        return agreement?.Holds ?? true;
    }

    public void Run()
    {
        long start = GC.GetAllocatedBytesForCurrentThread();
        var simulation = new Simulation(InpFile.Read(path).WithQuality(QualityKind.None));
        simulation.Advance();
        long running = GC.GetAllocatedBytesForCurrentThread();
        while (simulation.Advance())
        {
        }

        long end = GC.GetAllocatedBytesForCurrentThread();
        (Iterations, Allocated, AllocatedInSteps) = (simulation.Record.Iterations, end - start, end - running);
    }

    private void SolveInEpanet()
    {
        using var epanet = new Epanet(path);
        _ = epanet.Steps().Count();
        EpanetIterations = epanet.Iterations;
    }
}
