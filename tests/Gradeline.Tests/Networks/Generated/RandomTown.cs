using System.Text;
using static System.FormattableString;

namespace Gradeline.Tests.Networks;

/// <summary>
/// A small network from a seed, in L/s and meters: a tree with loops added, pipes from 10 mm to 3 m, junctions that draw
/// nothing, and pumps and valves of every type in any place and direction, sensible or not.
/// </summary>
internal sealed class RandomTown
{
    private static readonly string[] Devices =
        ["CV", "CLOSED", "PUMP", "POWER", "PRV", "PRV", "PSV", "FCV", "TCV", "PBV", "GPV", "PCV"];

    private readonly Random random;

    public RandomTown(int seed)
    {
        random = new Random(seed);
        Formula = ((string[])["H-W", "D-W", "C-M"])[random.Next(3)];
        IsPressureDriven = random.Next(4) == 0;
        Hours = random.Next(3) == 0 ? 6 : 0;
        (int junctions, int sources) = (random.Next(2, 30), random.Next(1, 4));
        for (int i = 0; i < sources; i++)
        {
            bool isTank = i > 0 && random.Next(3) > 0;
            Nodes.Add(
                new($"S{i}", isTank ? 'T' : 'R', Between(40, 100)) { Level = isTank ? ((double[])[0, 2, 4])[random.Next(3)] : 0 });
        }

        for (int i = 0; i < junctions; i++)
        {
            Nodes.Add(new($"J{i}", 'J', Between(0, 30))
            {
                Demand = random.Next(3) == 0 ? 0 : Between(-0.5, 5),
                Emitter = random.Next(12) == 0 ? Between(0.05, 1) : 0,
            });
        }

        Connect(sources, deviceShare: ((double[])[0, 0.1, 0.2, 0.35])[random.Next(4)]);
    }

    public static double[] DemandFactors { get; } = [1, 0.3, 0, 1.8];

    public string Formula { get; }

    /// <summary>If so, a junction draws nothing at 5 m and everything at 40 m.</summary>
    public bool IsPressureDriven { get; }

    public int Hours { get; }

    public List<Place> Nodes { get; } = [];

    public List<Joint> Links { get; } = [];

    /// <summary>The same town with most open pipes parted into rows of shorter ones, which are drawn either way.</summary>
    public static RandomTown WithRows(int seed)
    {
        var town = new RandomTown(seed);
        foreach (int link in Enumerable.Range(0, town.Links.Count).Where(link => town.Links[link].Kind == "OPEN"))
        {
            for (int parts = town.random.Next(5); parts > 0; parts--)
            {
                town.Part(link);
            }
        }

        return town;
    }

    public string ToInp()
    {
        var text = new StringBuilder(Invariant($"[OPTIONS]\nUNITS LPS\nHEADLOSS {Formula}\n[TIMES]\nDURATION {Hours}\n"));
        text.Append(Invariant($"[PATTERNS]\n1 {string.Join(' ', DemandFactors.Select(factor => Invariant($"{factor}")))}\n"));
        text.Append(IsPressureDriven ? "[OPTIONS]\nDEMAND MODEL PDA\nMINIMUM PRESSURE 5\nREQUIRED PRESSURE 40\n" : "");
        foreach (Place node in Nodes)
        {
            text.Append(node.Kind switch
            {
                'R' => Invariant($"[RESERVOIRS]\n{node.Id} {node.Elevation}\n"),
                'T' => Invariant($"[TANKS]\n{node.Id} {node.Elevation} {node.Level} 0 4 12\n"),
                _ => Invariant($"[JUNCTIONS]\n{node.Id} {node.Elevation} {node.Demand}\n[EMITTERS]\n{node.Id} {node.Emitter}\n"),
            });
        }

        foreach (Joint link in Links)
        {
            string start = $"{link.Id} {Nodes[link.From].Id} {Nodes[link.To].Id}";
            text.Append(link.Kind switch
            {
                "OPEN" or "CV" or "CLOSED" =>
                    Invariant($"[PIPES]\n{start} {link.Length} {link.Diameter} {link.Roughness} {link.MinorLoss} {link.Kind}\n"),
                "PUMP" => Invariant($"[PUMPS]\n{start} HEAD {link.Id}\n[CURVES]\n{link.Id} 20 {link.Setting}\n"),
                "POWER" => Invariant($"[PUMPS]\n{start} POWER {link.Setting}\n"),
                "GPV" => Invariant(
                    $"[VALVES]\n{start} {link.Diameter} GPV {link.Id}\n[CURVES]\n{link.Id} 0 0\n{link.Id} 10 {link.Setting}\n")
                    + Invariant($"{link.Id} 20 {4 * link.Setting}\n"),
                _ => Invariant($"[VALVES]\n{start} {link.Diameter} {link.Kind} {link.Setting} {link.MinorLoss}\n"),
            });
        }

        return text.ToString();
    }

    private double Between(double low, double high) => Math.Round(low + ((high - low) * random.NextDouble()), 3);

    private void Connect(int sources, double deviceShare)
    {
        List<(int From, int To)> ends = [];
        for (int node = sources; node < Nodes.Count; node++)
        {
            ends.Add((node == sources ? 0 : random.Next(Math.Max(sources, node - 4), node), node));
        }

        ends.AddRange(Enumerable.Range(1, sources - 1).Select(source => (source, random.Next(sources, Nodes.Count))));
        ends.AddRange(Enumerable.Range(0, random.Next(Nodes.Count / 2 + 1))
            .Select(_ => (random.Next(sources, Nodes.Count), random.Next(sources, Nodes.Count))));
        foreach ((int from, int to) in ends.Where(pair => pair.From != pair.To))
        {
            string kind = random.NextDouble() < deviceShare ? Devices[random.Next(Devices.Length)] : "OPEN";

            // Two pumps of constant power in one loop would have no solution.
            kind = kind == "POWER" && Links.Exists(link => link.Kind == kind) ? "PUMP" : kind;
            Links.Add(random.Next(8) == 0 ? NewLink(kind, to, from) : NewLink(kind, from, to));
        }
    }

    private void Part(int link)
    {
        int stop = Nodes.Count;
        Nodes.Add(new($"K{stop}", 'J', Between(0, 30)) { Demand = random.Next(2) == 0 ? 0 : Between(-0.1, 1) });
        Joint first = Links[link] with { To = stop, Length = Math.Round(Links[link].Length * Between(0.5, 0.9), 2) };
        int end = Links[link].To;
        Joint second = first with { Id = $"L{Links.Count}", Length = Between(1, 100) };
        Links[link] = first;
        Links.Add(random.Next(2) == 0 ? second with { From = stop, To = end } : second with { From = end, To = stop });
    }

    private Joint NewLink(string kind, int from, int to) => new($"L{Links.Count}", kind, from, to)
    {
        Length = Math.Round(Math.Pow(10, Between(0, 3.3)), 2),
        Diameter = random.Next(6) == 0 ? Math.Round(10 * Math.Pow(300, random.NextDouble())) : Between(100, 400),
        Roughness = Formula switch { "H-W" => Between(70, 150), "D-W" => Between(0.01, 1), _ => Between(0.009, 0.016) },
        MinorLoss = kind == "PCV" || random.Next(3) == 0 ? Between(0.5, 10) : 0,
        Setting = kind switch
        {
            "FCV" => Between(0.5, 30),
            "PBV" or "GPV" or "POWER" => Between(0.5, 10),
            _ => Between(5, 80),
        },
    };

    /// <summary>A junction, a reservoir, or a tank that is 12 m wide and 4 m deep.</summary>
    public sealed record Place(string Id, char Kind, double Elevation)
    {
        public double Level { get; init; }

        public double Demand { get; init; }

        public double Emitter { get; init; }
    }

    public sealed record Joint(string Id, string Kind, int From, int To)
    {
        public double Length { get; init; }

        public double Diameter { get; init; }

        public double Roughness { get; init; }

        public double MinorLoss { get; init; }

        /// <summary>A valve's setting, a pump's head at 20 L/s or its kW, or a general valve's loss at 10 L/s.</summary>
        public double Setting { get; init; }
    }
}
