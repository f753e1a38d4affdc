namespace Gradeline.Networks;

/// <summary>Solves an outage with the whole solver, which can switch valves and pumps. It belongs to one thread.</summary>
internal sealed class OutageSolver(BaseSolution start, CancellationToken cancellation)
{
    private NetworkRun Run => field ??= new NetworkRun(start.Network);

    /// <summary>The row that describes a solution.</summary>
    public static Outage Measure(BaseSolution start, NetworkState state, string id)
    {
        (var tally, double demand) = (new PressureTally(start), 0.0);
        foreach (int node in start.Junctions)
        {
            if (state.IsCutOff[node])
            {
                demand += start.Demand(node);
            }
            else
            {
                tally.Add(node, state.Height(node));
            }
        }

        string? note = start.ForcedValve(state) is { } valve
            ? $"{valve.Name} cannot hold its setting and is taken to pass what is drawn, so pressures past it are too high"
            : null;
        return tally.ToRow(id, state.CutOff.Count, demand, note);
    }

    public Outage Close(int pipe)
    {
        cancellation.ThrowIfCancellationRequested();
        string id = start.State.Table.Links[pipe].Id;
        NetworkRun run = Run;
        run.CopyFrom(start.Run);
        run.State.TakeOut(pipe);
        try
        {
            run.Solve();
            return Measure(start, run.State, id);
        }
        catch (NoSolutionException error)
        {
            return new(id) { Failed = true, Note = $"no solution: {error.Message}" };
        }
    }
}
