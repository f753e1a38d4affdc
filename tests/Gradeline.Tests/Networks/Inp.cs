using System.Text;
using Gradeline.Formats;

namespace Gradeline.Tests.Networks;

/// <summary>A network that is typed on a line or two, in L/s and meters, and its run.</summary>
internal sealed class Inp
{
    /// <summary>Reservoir R at 90 m feeds junction A, which draws 10 L/s, through pipe P.</summary>
    public const string Main = "[JUNCTIONS]|A 0 10|[RESERVOIRS]|R 90|[PIPES]|P R A 800 200 100|";

    /// <summary>The area of a tank 10 m across.</summary>
    public const double TankArea = 25 * Math.PI;

    public Inp(string lines) => Simulation = new(Network = InpFile.Parse(Text(lines)));

    public Network Network { get; }

    public Simulation Simulation { get; }

    public IEnumerable<string> Codes => Simulation.GetWarnings().Select(warning => warning.Code);

    /// <summary>A bar stands for a new line. Options that the text gives overrule the units.</summary>
    public static string Text(string lines) => $"[OPTIONS]\nUNITS LPS\n{lines.Replace('|', '\n')}";

    /// <summary>The text of the file that a network is written as.</summary>
    public static string Written(Network network)
    {
        using var stream = new MemoryStream();
        InpFile.Write(network, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>The loss of a pipe like P, by the SI form of Hazen-Williams, which is within 2 × 10⁻⁵ of EPANET's.</summary>
    public static double Loss(double flow, double diameter = 0.2) =>
        10.667 * 800 * Math.Pow(flow / 100, 1.852) / Math.Pow(diameter, 4.871);

    /// <summary>The flow at which such a pipe loses a head.</summary>
    public static double FlowAt(double loss) => Math.Pow(loss / Loss(1), 1 / 1.852);

    public Inp At(double hours = 0)
    {
        Simulation.AdvanceTo(TimeSpan.FromHours(hours));
        return this;
    }

    public double Head(string node) => Simulation.Results.Heads[Network.NodeIndex(node)];

    public double Demand(string node) => Simulation.Results.Demands[Network.NodeIndex(node)];

    public double Quality(string node) => Simulation.Results.NodeQualities[Network.NodeIndex(node)];

    public double Flow(string link) => Simulation.Results.Flows[Network.LinkIndex(link)];

    public LinkStatus Status(string link) => Simulation.Results.Statuses[Network.LinkIndex(link)];

    public string Message(string code) => Simulation.GetWarnings().First(warning => warning.Code == code).Message;
}
