using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>
/// The gradient method on a skeleton, with one scenario in each vector lane and every link in its base state. Heads, flows
/// and losses are all changes from the base solution. No lane ever reads another, so its bits do not depend on its neighbors.
/// </summary>
/// <remarks>
/// <para>
/// A chain's flow x is right when the rise in its loss equals the drop H(from) − H(to). On the tangent at the present x,
/// with the conductance c = 1 ÷ gradient, the flow that meets a drop is
/// </para>
/// <code>
/// x′ = (x − c·rise) + c·(H(from) − H(to))
/// </code>
/// <para>
/// These flows must balance the inflow at each hub of unknown head. The first part goes into the hubs' surpluses, and the
/// second makes a matrix of conductances. A source has H = 0, and is the matrix's ground. A hub that a valve holds is tied to it.
/// </para>
/// </remarks>
internal sealed class LaneNewton
{
    // A conductance to ground (m²/s) that lets no head move.
    private const double Tie = 1e30;

    private readonly LanePlan plan;
    private readonly LaneLdl matrix;
    private readonly LaneLosses losses;
    private readonly LaneOutlets outlets;
    private readonly LaneArray inflows;
    private readonly Disturbance?[] disturbances = new Disturbance?[LaneArray.Width];

    // All bits are set in the lanes that have been loaded since the last step, whose arrays still hold the scenario before.
    private Vector<long> isFresh;

    public LaneNewton(LanePlan plan)
    {
        this.plan = plan;
        matrix = new LaneLdl(plan.Pattern, plan.Targets);
        Flows = new LaneArray(plan.Ends.Length);
        Heads = new LaneArray(plan.HubCount);
        inflows = new LaneArray(plan.HubCount);
        losses = new LaneLosses(plan, Flows);
        outlets = new LaneOutlets(plan);
    }

    /// <summary>At the start of each chain, m³/s.</summary>
    public LaneArray Flows { get; }

    /// <summary>At each hub, m.</summary>
    public LaneArray Heads { get; }

    /// <summary>The sum over the chains and outlets of |drop − loss|, m, which bounds the error of every head.</summary>
    /// <remarks>
    /// <para>
    /// The flows balance after every step. So the lane is the exact solution of a network in which each chain also has a
    /// fixed head, e = drop − loss, in its way. Take these out one at a time. Every loss rises with its flow, so a hub whose
    /// head moved further than all its neighbors' would be out of balance. The extremes of the move are therefore on the two
    /// sides of e, which part by |e|, and the sources, which do not move, lie between them. No head moves by more than |e|,
    /// and so in all by no more than the sum.
    /// </para>
    /// <para>
    /// A throttling pressure valve is outside this argument, since it passes on to its other end whatever its hub needs.
    /// On that side the sum is an estimate, and <see cref="Imbalance"/> must settle too.
    /// </para>
    /// </remarks>
    public Vector<double> HeadError { get; private set; }

    /// <summary>How far the flows of pressure valves and outlets have moved, or must, since the heads were solved, m³/s.</summary>
    public Vector<double> Imbalance { get; private set; }

    /// <summary>No hub's head has changed by less, m. It is zero or negative.</summary>
    public Vector<double> LeastChange { get; private set; }

    /// <inheritdoc cref="LaneOutlets.LeastDraw"/>
    public Vector<double> LeastDraw => outlets.LeastDraw;

    /// <summary>Gives a lane a disturbance or none. Unless it starts afresh, only the size of its inflow may change.</summary>
    public void Load(int lane, Disturbance? disturbance, bool afresh)
    {
        if (disturbances[lane] is { } last)
        {
            inflows[plan.HubOf(last.Hub), lane] = 0;
        }

        disturbances[lane] = disturbance;
        isFresh = isFresh.WithElement(lane, afresh ? -1 : 0);
        outlets.SetZone(lane, disturbance?.Zone ?? default);
        if (disturbance is not null)
        {
            inflows[plan.HubOf(disturbance.Hub), lane] = disturbance.Inflow;
        }
    }

    /// <summary>Takes one step in every lane, and measures the errors that are left.</summary>
    public void Step()
    {
        if (isFresh != Vector<long>.Zero)
        {
            ResetFreshLanes();
        }

        // A lane may have been given another disturbance since its losses were last evaluated.
        EvaluateDisturbed();
        SolveHeads();
        isFresh = Vector<long>.Zero;
        UpdateFlows();
        BalanceValves();
        losses.Evaluate();
        EvaluateDisturbed();
        Measure();
    }

    // Back to the base solution. A mask clears a NaN that the scenario before has left, which a product with zero would not.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ResetFreshLanes()
    {
        Span<Vector<double>> flows = Flows.Vectors;
        Span<Vector<double>> rises = losses.Rises.Vectors;
        Span<Vector<double>> gradients = losses.Gradients.Vectors;
        ChainLaw[] laws = plan.Laws;
        Vector<double> fresh = Vector.AsVectorDouble(isFresh);
        for (int chain = 0; chain < laws.Length; chain++)
        {
            flows.At(chain) = Vector.AndNot(flows.At(chain), fresh);
            rises.At(chain) = Vector.AndNot(rises.At(chain), fresh);
            gradients.At(chain) = Vector.ConditionalSelect(fresh, new(laws.At(chain).Gradient), gradients.At(chain));
        }
    }

    // Heads holds each hub's surplus until the matrix turns that into its head.
    private void SolveHeads()
    {
        Span<Vector<double>> heads = Heads.Vectors;
        heads.Clear();
        for (int lane = 0; lane < disturbances.Length; lane++)
        {
            if (disturbances[lane] is { } disturbance)
            {
                Heads[plan.HubOf(disturbance.Hub), lane] = disturbance.Inflow;
            }
        }

        Assemble();
        Span<Vector<double>> ground = matrix.Entries.Vectors[plan.Pattern.Ground(0)..];
        outlets.Assemble(Vector.AsVectorDouble(isFresh), ground, heads);
        foreach (int hub in plan.Held)
        {
            ground[hub] = new(Tie);
            heads[hub] = Vector<double>.Zero;
        }

        matrix.Solve(heads);

        // The sources come after the rows of the matrix.
        heads[plan.Pattern.Size..].Clear();
    }

    // Leaves each chain's conductance c in place of its gradient, and x − c·rise in place of its flow.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble()
    {
        Span<Vector<double>> flows = Flows.Vectors;
        Span<Vector<double>> rises = losses.Rises.Vectors;
        Span<Vector<double>> gradients = losses.Gradients.Vectors;
        Span<Vector<double>> entries = matrix.Entries.Vectors;
        Span<Vector<double>> surplus = Heads.Vectors;
        LanePlan.ChainEnds[] ends = plan.Ends;
        for (int chain = 0; chain < ends.Length; chain++)
        {
            (int from, int to, int entry) = ends[chain];
            Vector<double> conductance = Vector<double>.One / gradients.At(chain);
            Vector<double> flow = flows.At(chain) - (conductance * rises.At(chain));
            gradients.At(chain) = conductance;
            flows.At(chain) = flow;
            entries.At(entry) += conductance;
            surplus.At(from) -= flow;
            surplus.At(to) += flow;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateFlows()
    {
        Span<Vector<double>> flows = Flows.Vectors;
        Span<Vector<double>> conductances = losses.Gradients.Vectors;
        Span<Vector<double>> heads = Heads.Vectors;
        LanePlan.ChainEnds[] ends = plan.Ends;
        for (int chain = 0; chain < ends.Length; chain++)
        {
            flows.At(chain) += conductances.At(chain) * (heads.At(ends[chain].From) - heads.At(ends[chain].To));
        }
    }

    // A pressure valve passes whatever balances its hub. Its other end learns of that a step later.
    private void BalanceValves()
    {
        Span<Vector<double>> flows = Flows.Vectors;
        Imbalance = Vector<double>.Zero;
        foreach (LanePlan.PressureValve valve in plan.Valves)
        {
            Vector<double> surplus = inflows.Vectors[valve.Hub] + (valve.Inward * flows[valve.Chain]);
            foreach ((int chain, double inward) in valve.Others)
            {
                surplus += inward * flows[chain];
            }

            flows[valve.Chain] -= valve.Inward * surplus;
            Imbalance += Vector.Abs(surplus);
        }
    }

    private void EvaluateDisturbed()
    {
        for (int lane = 0; lane < disturbances.Length; lane++)
        {
            if (disturbances[lane] is { } disturbance)
            {
                losses.EvaluateDisturbed(lane, disturbance);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure()
    {
        Span<Vector<double>> rises = losses.Rises.Vectors;
        Span<Vector<double>> gradients = losses.Gradients.Vectors;
        Span<Vector<double>> heads = Heads.Vectors;
        LanePlan.ChainEnds[] ends = plan.Ends;
        (Vector<double> error, Vector<double> imbalance) = outlets.Follow(heads);
        for (int chain = 0; chain < ends.Length; chain++)
        {
            // A chain whose flow does not follow its heads has no error.
            Vector<double> excess = heads.At(ends[chain].From) - heads.At(ends[chain].To) - rises.At(chain);
            Vector<double> ignoresHeads = Vector.Equals<double>(gradients.At(chain), new(double.PositiveInfinity));
            error += Vector.AndNot(Vector.Abs(excess), ignoresHeads);
        }

        Vector<double> least = Vector<double>.Zero;
        foreach (Vector<double> head in heads)
        {
            least = Vector.MinNative(least, head);

            // This is NaN for a head that is not finite, which the mask above or the minimum might hide.
            error += 0 * head;
        }

        HeadError = error;
        Imbalance += imbalance;
        LeastChange = least;
    }
}
