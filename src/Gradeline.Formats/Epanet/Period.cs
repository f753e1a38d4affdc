using System.Runtime.InteropServices;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>Every <see cref="Field"/> at one report time, in the file's units and EPANET's order of nodes and links.</summary>
internal sealed class Period
{
    /// <summary>
    /// Stands for the head and pressure of a junction that is cut off. It is EPANET's own mark for a missing value. Unlike NaN, it
    /// is read by any parser and fails any test for enough pressure; unlike the junction's elevation, nobody takes it for a result.
    /// </summary>
    public const float Missing = -1e10f;

    private const int NodeFields = Field.Quality - Field.Demand + 1;
    private const int LinkFields = Field.Friction - Field.Flow + 1;

    // EPANET gives no friction factor at a flow below 10⁻⁶ cfs.
    private const double LeastFlow = 2.8317e-8;

    private readonly EpanetFile file;
    private readonly float[] elevations;
    private readonly float[] lengths;
    private readonly float[] diameters;

    public Period(EpanetFile file)
    {
        this.file = file;
        Network network = file.Network;
        FileUnits units = network.FileUnits;
        elevations = Array.ConvertAll(file.Nodes, node => (float)(network.Nodes[node].PressureDatum / units.Length));
        lengths = Array.ConvertAll(file.Links, link => network.Links[link] is Pipe pipe ? (float)(pipe.Length / units.Length) : 0);
        diameters = Array.ConvertAll(file.Links, link => (float)(DiameterOf(network.Links[link]) / units.Diameter));
        Values = new float[(NodeFields * file.Nodes.Length) + (LinkFields * file.Links.Length)];
    }

    /// <summary>The fields that change with time, one after another.</summary>
    public float[] Values { get; }

    /// <summary>The same, as the binary file has them. Like EPANET's, it is in the machine's order of bytes.</summary>
    public Span<byte> Bytes => MemoryMarshal.AsBytes(Values.AsSpan());

    public Span<float> this[Field field] => field switch
    {
        Field.Elevation => elevations,
        Field.Length => lengths,
        Field.Diameter => diameters,
        <= Field.Quality => Values.AsSpan((field - Field.Demand) * elevations.Length, elevations.Length),
        _ => Values.AsSpan((NodeFields * elevations.Length) + ((field - Field.Flow) * lengths.Length), lengths.Length),
    };

    public void Fill(EpanetSolution solution)
    {
        NetworkResults results = solution.Results;
        FileUnits units = file.Network.FileUnits;
        Convert(results.Demands, units.Flow, Field.Demand);
        Convert(results.Heads, units.Length, Field.Head);
        Convert(results.Pressures, units.Pressure * file.Network.Options.SpecificWeight, Field.Pressure);
        Convert(results.Flows, units.Flow, Field.Flow);
        Convert(results.Velocities, units.Length, Field.Velocity);
        FillLosses(results);

        Span<float> states = this[Field.State];
        Span<float> settings = this[Field.Setting];
        for (int i = 0; i < states.Length; i++)
        {
            states[i] = (float)solution.StatusOf(file.Links[i]);
            settings[i] = (float)SettingOf(file.Links[i], solution);
        }
    }

    /// <summary>Fills a field from values in the network's order. NaN is a cut-off junction's head, or a pump's velocity.</summary>
    public void Convert(ReadOnlySpan<double> measure, double unit, Field field)
    {
        int[] places = field < Field.Length ? file.Nodes : file.Links;
        float none = field is Field.Head or Field.Pressure ? Missing : 0;
        Span<float> values = this[field];
        for (int i = 0; i < values.Length; i++)
        {
            double value = measure[places[i]];
            values[i] = double.IsNaN(value) ? none : (float)(value / unit);
        }
    }

    private static double DiameterOf(Link link) => link switch
    {
        Pipe pipe => pipe.Diameter,
        Valve valve => valve.Diameter,
        _ => 0,
    };

    private void FillLosses(NetworkResults results)
    {
        Network network = file.Network;
        ReadOnlySpan<double> losses = results.HeadLosses;
        ReadOnlySpan<double> velocities = results.Velocities;
        ReadOnlySpan<double> flows = results.Flows;
        Span<float> shown = this[Field.Headloss];
        Span<float> factors = this[Field.Friction];
        for (int i = 0; i < shown.Length; i++)
        {
            int place = file.Links[i];
            double loss = losses[place];
            if (network.Links[place] is not Pipe pipe)
            {
                shown[i] = (float)((network.Links[place] is Pump ? loss : Math.Abs(loss)) / network.FileUnits.Length);
                continue;
            }

            // Darcy's f of the whole loss, h = f (L/D) V²/2g, whichever formula gave it.
            double gradient = loss / pipe.Length;
            double velocityHead = velocities[place] * velocities[place] / (2 * network.Options.Gravity);
            shown[i] = (float)(1000 * gradient);
            factors[i] = Math.Abs(flows[place]) > LeastFlow ? (float)(gradient * pipe.Diameter / velocityHead) : 0;
        }
    }

    // EPANET leaves a Darcy-Weisbach roughness in feet, whatever the file's units.
    private double SettingOf(int place, EpanetSolution solution)
    {
        Network network = file.Network;
        Link link = network.Links[place];
        if (link is Pipe pipe)
        {
            return network.Options.Formula == HeadLossFormula.DarcyWeisbach ? Units.Foot.FromSi(pipe.Roughness) : pipe.Roughness;
        }

        double setting = solution.SettingOf(place);
        return double.IsNaN(setting) ? 0 : setting / network.FileUnits.Setting(link);
    }
}
