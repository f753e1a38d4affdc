using System.Runtime.CompilerServices;

namespace Gradeline.Networks.WaterQuality;

/// <summary>The flows that carry the water through one step, by slot, and the links that meet at each node.</summary>
internal sealed class FlowField
{
    /// <summary>A flow under this is only the solver's rounding, m³/s. It is a liter in twelve days.</summary>
    public const double Still = 1e-9;

    private readonly NetworkState state;
    private readonly int[] firstTouch;
    private readonly Touch[] touches;

    public FlowField(NetworkState state)
    {
        this.state = state;
        NetworkPlan plan = state.Plan;
        Flow = new double[plan.LinkCount];
        TakesIn = new bool[plan.NodeCount];
        firstTouch = new int[plan.NodeCount + 1];
        for (int link = 0; link < plan.LinkCount; link++)
        {
            firstTouch[plan.From[link]]++;
            firstTouch[plan.To[link]]++;
        }

        // Each entry is first the end of its node's part, and is counted down to its start as that is filled.
        for (int node = 1; node < firstTouch.Length; node++)
        {
            firstTouch[node] += firstTouch[node - 1];
        }

        touches = new Touch[2 * plan.LinkCount];
        for (int link = 0; link < plan.LinkCount; link++)
        {
            touches[--firstTouch[plan.From[link]]] = new Touch(link, plan.To[link], -1);
            touches[--firstTouch[plan.To[link]]] = new Touch(link, plan.From[link], 1);
        }
    }

    /// <summary>Positive from a link's first node, m³/s.</summary>
    public double[] Flow { get; }

    /// <summary>The junctions where water enters the network: those with a negative demand, or an emitter that sucks.</summary>
    public bool[] TakesIn { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Touch> At(int node) => touches.AsSpan(firstTouch[node]..firstTouch[node + 1]);

    /// <summary>What a link brings to the node that it touches, m³/s; negative if it takes water away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Inflow(in Touch touch) => touch.Sign * Flow[touch.Link];

    /// <summary>Takes the flows of the solution that the run now holds.</summary>
    public void Read()
    {
        double[] flows = Flow;
        double[] solved = state.Flow;
        for (int link = 0; link < flows.Length; link++)
        {
            flows[link] = Math.Abs(solved[link]) > Still ? solved[link] : 0;
        }

        double[] netInflows = state.NetInflow;
        double[] demands = state.Demand;
        for (int node = 0; node < TakesIn.Length; node++)
        {
            TakesIn[node] = demands[node] < 0 || netInflows[node] < -Tolerance.Imbalance;
        }
    }

    /// <summary>Moves each flow by a share of the way to that of the solution which the run now holds.</summary>
    public void Approach(double share)
    {
        for (int link = 0; link < Flow.Length; link++)
        {
            double flow = double.Lerp(Flow[link], state.Flow[link], share);
            Flow[link] = Math.Abs(flow) > Still ? flow : 0;
        }
    }

    public void CopyFrom(FlowField other)
    {
        other.Flow.CopyTo(Flow, 0);
        other.TakesIn.CopyTo(TakesIn, 0);
    }
}

/// <summary>One end of a link, as its node sees it.</summary>
/// <param name="Link">The link.</param>
/// <param name="Other">The node at its other end.</param>
/// <param name="Sign">1 if positive flow comes to this node, and −1 if it leaves.</param>
internal readonly record struct Touch(int Link, int Other, int Sign);
