namespace Gradeline.Networks;

/// <summary>
/// What a <see cref="Simulation"/> has come to so far, in SI. It follows the run as that advances. Its extremes are over every
/// solution, those between report times too.
/// </summary>
public sealed class RunSummary
{
    internal RunSummary(Network network, RunRecord record, Extremes? extremes = null)
    {
        Network = network;
        Record = record;
        Extremes = extremes ?? record.Extremes;
    }

    /// <summary>The time of the last solution.</summary>
    public TimeSpan Time => TimeSpan.FromSeconds(Math.Max(0, Record.Time));

    /// <summary>The lowest pressure at any junction, Pa; null if every one is always cut off.</summary>
    public Extreme? LowestPressure => First(LowestPressures(1));

    /// <summary>The highest pressure at any junction, Pa.</summary>
    public Extreme? HighestPressure => First(HighestPressures(1));

    /// <summary>The greatest speed in any pipe, m/s; null if no pipe has a bore.</summary>
    public Extreme? HighestVelocity => First(HighestVelocities(1, link => link is Pipe));

    /// <summary>Where the water went: volumes in m³, or flows in m³/s while no time has passed.</summary>
    public WaterBalance Water => Record.IsInstant ? Record.Water.Rates : Record.Water.Volumes;

    /// <summary>The range of each tank's level.</summary>
    public IReadOnlyList<TankRange> Tanks =>
    [
        .. Network.Sources().Where(source => source.Node is Tank { HoldsLevel: false }).Select(source => RangeOf(source.Node.Id)),
    ];

    /// <summary>What each pump has done.</summary>
    public IReadOnlyList<PumpTotals> Pumps => Array.ConvertAll(Record.Energy.Pumps, use => new PumpTotals(
        use.Pump.Id,
        TimeSpan.FromSeconds(use.SecondsRunning),
        use.Volume,
        Record.IsInstant ? use.Power : use.PeakPower,
        use.Energy,
        use.Cost));

    /// <summary>The tariff's charge on the most that all the pumps drew together. It comes on top of their costs.</summary>
    public double DemandCharge => Record.Energy.DemandCharge;

    /// <summary>The figures of water quality; null if the run follows none.</summary>
    public QualitySummary? Quality { get; internal init; }

    internal Network Network { get; }

    internal RunRecord Record { get; }

    internal Extremes Extremes { get; }

    /// <summary>Of all the pumps, J.</summary>
    internal double Energy => Record.Energy.Pumps.Sum(use => use.Energy);

    /// <summary>Of all the pumps, with the demand charge.</summary>
    internal double Cost => Record.Energy.Pumps.Sum(use => use.Cost) + DemandCharge;

    /// <summary>As a mean over the run, m³/s.</summary>
    internal double UnmetDemand => Record.IsInstant ? Water.Unmet : Water.Unmet / Record.Time;

    /// <summary>A node's lowest pressure, Pa; NaN if it is always cut off.</summary>
    /// <exception cref="BadInputException">There is no such node.</exception>
    public Extreme LowestPressureAt(string node) => LowestPressureAt(Network.NodeIndex(node));

    /// <summary>A node's highest pressure, Pa; NaN if it is always cut off.</summary>
    /// <exception cref="BadInputException">There is no such node.</exception>
    public Extreme HighestPressureAt(string node) => HighestPressureAt(Network.NodeIndex(node));

    /// <summary>The greatest flow in a link, either way, m³/s.</summary>
    /// <exception cref="BadInputException">There is no such link.</exception>
    public Extreme GreatestFlowIn(string link) => Of(link, Extremes.Greatest(Network.LinkIndex(link)), 1);

    /// <summary>What has gone wrong in the run so far, once for each place.</summary>
    internal IEnumerable<Warning> Warnings() => [.. RunWarnings.Of(Network, Record), .. QualityWarnings.Of(Network, Quality)];

    /// <summary>Of each node, Pa.</summary>
    internal double[] AllLowestPressures() =>
        [.. Enumerable.Range(0, Network.Nodes.Length).Select(node => Extremes.Lowest(node).Height * Network.Options.SpecificWeight)];

    /// <summary>At the few junctions where it is lowest, lowest first.</summary>
    internal Extreme[] LowestPressures(int few, Func<Junction, bool>? among = null)
    {
        double Depth(int node) =>
            Network.Nodes[node] is Junction junction && (among?.Invoke(junction) ?? true) ? -Extremes.Lowest(node).Height : double.NaN;
        return Array.ConvertAll(Greatest(few, Network.Nodes.Length, Depth), LowestPressureAt);
    }

    internal Extreme[] HighestPressures(int few)
    {
        double Height(int node) => Network.Nodes[node] is Junction ? Extremes.Highest(node).Height : double.NaN;
        return Array.ConvertAll(Greatest(few, Network.Nodes.Length, Height), HighestPressureAt);
    }

    internal Extreme[] HighestVelocities(int few, Func<Link, bool> among)
    {
        double Speed(int link) => among(Network.Links[link]) ? Extremes.Greatest(link).Flow / Network.Links[link].Area : double.NaN;
        return Array.ConvertAll(
            Greatest(few, Network.Links.Length, Speed), link => Of(Network.LinkIds[link], (Speed(link), Extremes.Greatest(link).Time), 1));
    }

    /// <summary>How many junctions ever have less than a pressure head, in m.</summary>
    internal int CountBelow(double height) =>
        Enumerable.Range(0, Network.Nodes.Length).Count(node => Network.Nodes[node] is Junction && Extremes.Lowest(node).Height < height);

    /// <summary>The indexes of the few greatest values, greatest first and the earlier of equals, passing over NaN.</summary>
    internal static int[] Greatest(int few, int count, Func<int, double> value)
    {
        List<(int Index, double Value)> best = [];
        for (int i = 0; i < count; i++)
        {
            double next = value(i);
            int rank = best.Count;
            while (rank > 0 && next > best[rank - 1].Value)
            {
                rank--;
            }

            if (rank < few && !double.IsNaN(next))
            {
                best.Insert(rank, (i, next));
            }

            if (best.Count > few)
            {
                best.RemoveAt(few);
            }
        }

        return [.. best.Select(entry => entry.Index)];
    }

    private static Extreme? First(Extreme[] ranked) => ranked is [var first, ..] ? first : null;

    private static Extreme Of(string id, (double Value, long Time) peak, double scale) =>
        new(id, peak.Value * scale, TimeSpan.FromSeconds(peak.Time));

    private Extreme LowestPressureAt(int node) => Of(Network.NodeIds[node], Extremes.Lowest(node), Network.Options.SpecificWeight);

    private Extreme HighestPressureAt(int node) => Of(Network.NodeIds[node], Extremes.Highest(node), Network.Options.SpecificWeight);

    private TankRange RangeOf(string tank)
    {
        int node = Network.NodeIndex(tank);
        return new TankRange(tank, Of(tank, Extremes.Lowest(node), 1), Of(tank, Extremes.Highest(node), 1));
    }
}
