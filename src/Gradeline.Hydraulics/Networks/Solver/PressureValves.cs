namespace Gradeline.Networks;

/// <summary>
/// Finds the flows of the reducing and sustaining valves that are throttling, within the same Newton step as the heads.
/// Each adds an unknown, its flow, and an equation, that its node keeps its head. Those would make the matrix A
/// unsymmetric, so they are solved apart, through the small matrix of what each flow does to each held head. Its entries
/// uᵀA⁻¹v = (L⁻¹u)ᵀ D⁻¹ (L⁻¹v) need only a few columns of the factor.
/// </summary>
internal sealed class PressureValves(NetworkState state, SparseLdl matrix)
{
    // Ties each held node to ground, so that A has an inverse. Any size would do: it passes nothing at the held head.
    private const double Tie = 1;

    // A valve that moves its node's head by less than this share of what an inflow there would has no hold on it.
    private const double LeastHold = 1e-10;
    private const double RunawayFlow = 1e4;

    private readonly List<int> valves = new(state.Table.PressureValves.Count);
    private readonly (SparseColumn From, SparseColumn To)[] paths = RoomForPaths(state);
    private readonly double[] scratch = new double[state.Table.PressureValves.Count > 0 ? state.Plan.FreeCount : 0];
    private readonly double[] equations = new double[state.Table.PressureValves.Count * (state.Table.PressureValves.Count + 2)];

    // An equation's row holds the response to each valve, then the right-hand side, then the response to an inflow.
    private int Width => valves.Count + 2;

    /// <summary>Lists the pressure valves that are throttling, and puts each throttling flow valve at its setting.</summary>
    public void Hold()
    {
        valves.Clear();
        foreach (int link in state.Devices)
        {
            if (!state.IsThrottling(link) || state.TouchesCutOff(link))
            {
                continue;
            }

            if (state.HeldNode(link) >= 0)
            {
                valves.Add(link);
            }
            else
            {
                state.Flow[link] = state.FlowLimit(link);
            }
        }
    }

    public void Assemble(Span<double> ground, Span<double> surplus)
    {
        foreach (int link in valves)
        {
            int node = state.HeldNode(link);
            ground[node] += Tie;
            surplus[node] += Tie * (state.HeldHead(link) - state.Head[node]);
        }
    }

    /// <summary>
    /// Finds each valve's step and adds its effect to <paramref name="forward"/>, which is L⁻¹ of the right-hand side.
    /// False if instead a valve had to be opened or shut, which makes the step worthless.
    /// </summary>
    public bool TrySolve(double[] forward, Span<double> steps, bool shutReversed)
    {
        BuildEquations(forward);
        if (!Eliminate())
        {
            return false;
        }

        bool solved = true;
        for (int i = valves.Count - 1; i >= 0; i--)
        {
            Span<double> row = Row(i);
            double step = row[valves.Count];
            for (int j = i + 1; j < valves.Count; j++)
            {
                step -= row[j] * steps[valves[j]];
            }

            steps[valves[i]] = step /= row[i];
            paths[i].To.AddTo(forward, step);
            paths[i].From.AddTo(forward, -step);
            if (Math.Abs(step) > RunawayFlow || (shutReversed && state.Flow[valves[i]] + step < -Tolerance.SwitchFlow))
            {
                state.Switch(valves[i], step > 0 ? LinkStatus.Open : LinkStatus.Closed);
                solved = false;
            }
        }

        return solved;
    }

    private static (SparseColumn, SparseColumn)[] RoomForPaths(NetworkState state)
    {
        NetworkPlan plan = state.Plan;
        int longest = 0;
        state.Table.PressureValves.ForEach(
            link => longest = Math.Max(longest, Math.Max(plan.Pattern.Depth(plan.From[link]), plan.Pattern.Depth(plan.To[link]))));
        return [.. state.Table.PressureValves.Select(_ => (new SparseColumn(longest), new SparseColumn(longest)))];
    }

    // The paths of one pressure zone all end at its last row, and those of different zones share no row.
    private static double DotInZone(SparseColumn path, SparseColumn held, double[] dense) =>
        path.LastRow == held.LastRow ? path.Dot(dense) : 0;

    private Span<double> Row(int i) => equations.AsSpan(i * Width, Width);

    private void BuildEquations(ReadOnlySpan<double> forward)
    {
        for (int i = 0; i < valves.Count; i++)
        {
            matrix.ForwardUnit(state.Plan.From[valves[i]], scratch, paths[i].From);
            matrix.ForwardUnit(state.Plan.To[valves[i]], scratch, paths[i].To);
        }

        for (int i = 0; i < valves.Count; i++)
        {
            BuildEquation(i, forward);
        }
    }

    // More flow raises a reducing valve's node and lowers a sustaining valve's: the sign makes each diagonal positive.
    private void BuildEquation(int i, ReadOnlySpan<double> forward)
    {
        int node = state.HeldNode(valves[i]);
        (var held, int sign) = node == state.Plan.To[valves[i]] ? (paths[i].To, 1) : (paths[i].From, -1);
        ReadOnlySpan<double> inverses = matrix.InversePivots;
        foreach ((int at, double value) in held.Entries)
        {
            scratch[at] = value * inverses[at];
        }

        Span<double> row = Row(i);
        for (int j = 0; j < valves.Count; j++)
        {
            row[j] = sign * (DotInZone(paths[j].To, held, scratch) - DotInZone(paths[j].From, held, scratch));
        }

        double headStep = 0;
        row[^1] = held.Dot(scratch);
        foreach ((int at, _) in held.Entries)
        {
            headStep += scratch[at] * forward[at];
            scratch[at] = 0;
        }

        row[^2] = sign * (state.HeldHead(valves[i]) - state.Head[node] - headStep);
    }

    // Every leading minor is the same problem with fewer valves, so no pivot is negative and none need be chosen.
    private bool Eliminate()
    {
        for (int i = 0; i < valves.Count; i++)
        {
            Span<double> pivot = Row(i);
            if (pivot[i] <= LeastHold * pivot[^1])
            {
                // A bypass or another valve undoes all that this one does, so it runs to the end of its travel.
                state.Switch(valves[i], pivot[^2] > Tolerance.Imbalance * pivot[^1] ? LinkStatus.Open : LinkStatus.Closed);
                return false;
            }

            for (int below = i + 1; below < valves.Count; below++)
            {
                Span<double> row = Row(below);
                double factor = row[i] / pivot[i];
                for (int j = i + 1; factor != 0 && j <= valves.Count; j++)
                {
                    row[j] -= factor * pivot[j];
                }
            }
        }

        return true;
    }
}
