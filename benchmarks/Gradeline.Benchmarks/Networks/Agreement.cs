using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Benchmarks;

/// <summary>How far Gradeline's heads are from those of EPANET at its tightest, over every node and report time, in m.</summary>
/// <param name="Early">The difference that 99 % stay within over the first 12 hours.</param>
/// <param name="Median">The median difference over the whole run.</param>
internal sealed record Agreement(double Early, double Median)
{
    private const long EarlyHours = 12;

    /// <summary>Later on, a control that acts a second sooner can set two right runs apart, so only the median is held.</summary>
    public bool Holds => Early <= 0.01 && Median <= 0.05;

    public static Agreement Of(string path)
    {
        Network network = InpFile.Read(path).WithQuality(QualityKind.None);
        var simulation = new Simulation(network);
        Unit unit = network.Display.For(Dimension.Level);
        (List<double> early, List<double> all) = ([], []);
        using var epanet = new Epanet(path, tight: true);
        foreach (long time in epanet.Steps().Where(time => time % network.Timing.ReportStep == 0 && time <= network.Timing.Duration))
        {
            simulation.AdvanceTo(TimeSpan.FromSeconds(time));
            foreach ((string id, double head) in epanet.Heads())
            {
                // EPANET gives a head where Gradeline, rightly, has none.
                if (network.FindNode(id) is { } node && !double.IsNaN(simulation.Results.Heads[node]))
                {
                    all.Add(Math.Abs(simulation.Results.Heads[node] - unit.ToSi(head)));
                }
            }

            early.AddRange(time <= EarlyHours * Timing.Hour ? all[early.Count..] : []);
        }

        return new(Percentile(early, 0.99), Percentile(all, 0.5));
    }

    private static double Percentile(List<double> values, double share)
    {
        values.Sort();
        return values.Count > 0 ? values[(int)(share * values.Count)] : double.NaN;
    }
}
