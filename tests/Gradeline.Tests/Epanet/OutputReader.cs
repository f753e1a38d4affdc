using System.Text;

namespace Gradeline.Tests.Epanet;

/// <summary>Reads a binary output file by the layout in EPANET's manual. It shares nothing with the code that writes one.</summary>
internal sealed class OutputReader
{
    private const int Magic = 516114521;

    private static readonly string[] NodeVariables = ["demand", "head", "pressure", "quality"];

    private static readonly string[] LinkVariables =
        ["flow", "velocity", "headloss", "link quality", "status", "setting", "reaction", "friction"];

    private readonly List<Dictionary<string, float[]>> periods = [];

    public OutputReader(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        int[] Integers(int count) => [.. Enumerable.Range(0, count).Select(_ => reader.ReadInt32())];
        float[] Reals(int count) => [.. Enumerable.Range(0, count).Select(_ => reader.ReadSingle())];
        string[] Texts(int count, int width) =>
            [.. Enumerable.Range(0, count).Select(_ => Encoding.Latin1.GetString(reader.ReadBytes(width)).Split('\0')[0])];

        Assert.Equal([Magic, 20012], Integers(2));
        Counts = Integers(5);
        Options = Integers(5);
        Times = Integers(3);
        Titles = Texts(3, 80);
        FileNames = Texts(2, 260);
        Chemical = Texts(2, 32);
        NodeIds = Texts(Counts[0], 32);
        LinkIds = Texts(Counts[2], 32);
        Starts = Integers(LinkIds.Length);
        Ends = Integers(LinkIds.Length);
        Types = Integers(LinkIds.Length);
        TankNodes = Integers(Counts[1]);
        Areas = Reals(Counts[1]);
        Elevations = Reals(NodeIds.Length);
        Lengths = Reals(LinkIds.Length);
        Diameters = Reals(LinkIds.Length);
        for (int pump = 0; pump < Counts[3]; pump++)
        {
            Pumps.Add(LinkIds[reader.ReadInt32() - 1], Reals(6));
        }

        DemandCharge = reader.ReadSingle();
        int count = BitConverter.ToInt32(bytes, bytes.Length - 12);
        for (int period = 0; period < count; period++)
        {
            periods.Add(NodeVariables.Concat(LinkVariables)
                .ToDictionary(name => name, name => Reals(NodeVariables.Contains(name) ? NodeIds.Length : LinkIds.Length)));
        }

        Rates = Reals(4);
        Assert.Equal(count, reader.ReadInt32());
        WarningFlag = reader.ReadInt32();
        Assert.Equal(Magic, reader.ReadInt32());
        Assert.Equal(bytes.Length, reader.BaseStream.Position);
    }

    /// <summary>Nodes, reservoirs and tanks, links, pumps, valves.</summary>
    public int[] Counts { get; }

    /// <summary>Quality, traced node, flow unit, pressure unit, statistic.</summary>
    public int[] Options { get; }

    /// <summary>Report start, report step, duration.</summary>
    public int[] Times { get; }

    public string[] Titles { get; }

    public string[] FileNames { get; }

    /// <summary>Its name and its unit.</summary>
    public string[] Chemical { get; }

    public string[] NodeIds { get; }

    public string[] LinkIds { get; }

    public int[] Starts { get; }

    public int[] Ends { get; }

    public int[] Types { get; }

    public int[] TankNodes { get; }

    public float[] Areas { get; }

    public float[] Elevations { get; }

    public float[] Lengths { get; }

    public float[] Diameters { get; }

    /// <summary>Utilization, efficiency, energy for each volume, mean and peak power, cost a day.</summary>
    public Dictionary<string, float[]> Pumps { get; } = [];

    public float DemandCharge { get; }

    /// <summary>Bulk, wall, tank and source.</summary>
    public float[] Rates { get; }

    public int WarningFlag { get; }

    public int PeriodCount => periods.Count;

    public double this[string variable, string id, int period = 0] =>
        periods[period][variable][Array.IndexOf(NodeVariables.Contains(variable) ? NodeIds : LinkIds, id)];
}
