namespace Gradeline.Networks;

/// <summary>What a report keeps of a run: tanks, pumps and demand at each report time, and all of the busiest one.</summary>
internal sealed class NetworkHistory(Network network)
{
    // A demand must pass the peak by this share, so that rounding does not move the time of a steady one.
    private const double Noise = 1e-7;

    private double peakDemand = double.NegativeInfinity;

    public Network Network => network;

    /// <summary>Levels above their floors against time, by each tank's place in the network.</summary>
    public Dictionary<int, List<(double Time, double Value)>> Tanks { get; } = Series(network.Nodes.Select(node => node is Tank));

    /// <summary>The same for the quality of their water; empty if the run follows none.</summary>
    public Dictionary<int, List<(double Time, double Value)>> TankQualities { get; } =
        Series(network.FollowedQuality == QualityKind.None ? [] : network.Nodes.Select(node => node is Tank));

    /// <summary>Flows against time, by each pump's place in the network.</summary>
    public Dictionary<int, List<(double Time, double Value)>> Pumps { get; } = Series(network.Links.Select(link => link is Pump));

    /// <summary>The run's figures of water quality, for a report that has no summary of it.</summary>
    public QualitySummary? Quality { get; init; }

    /// <summary>What all the junctions draw, against time.</summary>
    public List<(double Time, double Value)> Demand { get; } = [];

    /// <summary>The first report time of greatest demand; null until there has been one.</summary>
    public Snapshot? Peak { get; private set; }

    public void Add(NetworkResults at)
    {
        MeasureValues levels = at[Measures.Level];
        foreach ((int node, List<(double, double)> series) in Tanks)
        {
            series.Add((at.Seconds, levels[node]));
        }

        foreach ((int link, List<(double, double)> series) in Pumps)
        {
            series.Add((at.Seconds, at.Flows[link]));
        }

        foreach ((int node, List<(double, double)> series) in TankQualities)
        {
            series.Add((at.Seconds, at.NodeQualities[node]));
        }

        double total = at.TotalDemand();
        Demand.Add((at.Seconds, total));
        if (total * (1 - Noise) > peakDemand)
        {
            peakDemand = total;
            Peak = new Snapshot(at);
        }
    }

    private static Dictionary<int, List<(double Time, double Value)>> Series(IEnumerable<bool> wanted) =>
        wanted.Index().Where(element => element.Item).ToDictionary(element => element.Index, _ => new List<(double, double)>());
}
