namespace Gradeline.Networks;

/// <summary>Finds a fire flow with the whole solver, which can switch valves and pumps. It belongs to one thread.</summary>
internal sealed class FireSolver(BaseSolution start, FireLimits limits, CancellationToken cancellation)
{
    private NetworkRun Run => field ??= new NetworkRun(start.Network);

    /// <summary>The row of a junction's slot, with a guess at its flow if there is one.</summary>
    public FireFlow At(int node, double? guess = null)
    {
        if (limits.RowWithNoFlow(node) is { } row)
        {
            return row;
        }

        FireBracket bracket = limits.Search(node, guess);
        FireTrial? last = null;
        do
        {
            // A control that has acted stays so, and a trial that went wrong is no place to start from.
            if (last is not { Note: null } || start.PressureControls.Length > 0)
            {
                Run.CopyFrom(start.Run);
            }

            last = Try(node, bracket.Flow);
        }
        while (!bracket.Take(last.Value));

        return limits.Row(node, bracket.Safe, bracket.Limit);
    }

    private FireTrial Try(int node, double flow)
    {
        cancellation.ThrowIfCancellationRequested();

        // A fire is drawn in full, even where other demands follow the pressure.
        Run.State.Demand[node] = start.State.Demand[node] + flow;
        Run.State.DrawsHaveChanged = true;
        var tooMuch = FireTrial.TooMuch(flow, node);
        try
        {
            Run.Solve();
        }
        catch (NoSolutionException error)
        {
            string drawn = start.Network.Display.Show(flow, Dimension.Flow);
            return tooMuch with { Failed = true, Note = $"no solution with {drawn} drawn: {error.Message}" };
        }

        if (start.ForcedValve(Run.State) is { } valve)
        {
            return tooMuch with { Note = $"{valve.Name} will pass no more" };
        }

        foreach (int lost in Run.State.CutOff)
        {
            if (lost == node || limits.Weights[lost] > 0)
            {
                return tooMuch with { Node = lost, Note = $"more would cut off junction {start.NodeId(lost)}" };
            }
        }

        return Measure(node, flow);
    }

    private FireTrial Measure(int node, double flow)
    {
        (double[] before, double[] after, double[] weights) = (start.State.Head, Run.State.Head, limits.Weights);
        (double most, int limit) = (((before[node] - after[node]) * limits.OwnWeight(node)) + FireTrial.Rounding, node);
        for (int other = 0; other < weights.Length; other++)
        {
            double used = (before[other] - after[other]) * weights[other];
            if (used > most)
            {
                (most, limit) = (used, other);
            }
        }

        return new(flow, most, limit, Run.State.Height(node));
    }
}
