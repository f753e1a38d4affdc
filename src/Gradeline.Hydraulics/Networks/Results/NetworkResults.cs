using Gradeline.Networks;

namespace Gradeline;

/// <summary>
/// A network at one time, in SI, in the order of its <see cref="Network.NodeIds"/> and <see cref="Network.LinkIds"/>. Each span is
/// worked out when it is first read, and holds until the simulation advances.
/// </summary>
public sealed class NetworkResults
{
    private readonly Network network;
    private readonly MeasureValues?[] values = new MeasureValues?[Measures.All.Length];
    private readonly bool[] isCurrent = new bool[Measures.All.Length];
    private readonly NetworkMeasure? nodeQuality;
    private readonly NetworkMeasure? linkQuality;
    private NetworkRun? run;

    internal NetworkResults(Network network)
    {
        this.network = network;
        nodeQuality = Measures.Quality(ElementKind.Node, network);
        linkQuality = Measures.Quality(ElementKind.Link, network);
    }

    /// <summary>Since the start of the run.</summary>
    public TimeSpan Time => TimeSpan.FromSeconds(Seconds);

    /// <summary>Each node's head, m; NaN where it is cut off from every source.</summary>
    public ReadOnlySpan<double> Heads => this[Measures.Head].Numbers;

    /// <summary>Each node's gauge pressure, Pa; NaN where it is cut off.</summary>
    public ReadOnlySpan<double> Pressures => this[Measures.Pressure].Numbers;

    /// <summary>What leaves the network at each node, with emitters and leaks, m³/s. It is negative at a source.</summary>
    public ReadOnlySpan<double> Demands => this[Measures.Demand].Numbers;

    /// <summary>Each link's flow, positive from its first node, m³/s.</summary>
    public ReadOnlySpan<double> Flows => this[Measures.Flow].Numbers;

    /// <summary>Each link's mean speed, m/s; NaN for a pump or any other link with no bore.</summary>
    public ReadOnlySpan<double> Velocities => this[Measures.Velocity].Numbers;

    /// <summary>The head that each link takes along its flow, m: negative for a pump, and zero if it is closed.</summary>
    public ReadOnlySpan<double> HeadLosses => this[Measures.HeadLoss].Numbers;

    /// <summary>What each link is doing.</summary>
    public ReadOnlySpan<LinkStatus> Statuses => this[Measures.Status].Statuses;

    /// <summary>
    /// The water at each node: its age in s, its traced share from 0 to 1, or its concentration in kg/m³. Empty if the run follows
    /// none.
    /// </summary>
    public ReadOnlySpan<double> NodeQualities => nodeQuality is null ? [] : this[nodeQuality].Numbers;

    /// <summary>The same as a mean over each link's volume. A pump or valve has that of the water which it passes.</summary>
    public ReadOnlySpan<double> LinkQualities => linkQuality is null ? [] : this[linkQuality].Numbers;

    internal Network Network => network;

    internal long Seconds => Run.Time;

    private NetworkRun Run => run ?? throw new InvalidOperationException("There are no results until the simulation has advanced.");

    internal MeasureValues this[NetworkMeasure measure]
    {
        get
        {
            int row = measure.Row;
            MeasureValues found = values[row] ??= new MeasureValues(measure, network);
            if (!isCurrent[row])
            {
                found.Fill(Run);
                isCurrent[row] = true;
            }

            return found;
        }
    }

    /// <summary>What all the junctions draw, m³/s.</summary>
    internal double TotalDemand()
    {
        ReadOnlySpan<double> demands = Demands;
        double total = 0;
        for (int node = 0; node < demands.Length; node++)
        {
            total += network.Topology.IsJunction[node] ? Math.Max(demands[node], 0) : 0;
        }

        return total;
    }

    /// <summary>Turns to the solution that a workspace now holds, or to none.</summary>
    internal void Show(NetworkRun? solved)
    {
        run = solved;
        Array.Clear(isCurrent);
    }
}
