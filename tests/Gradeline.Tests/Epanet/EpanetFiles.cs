using System.Text;
using Gradeline.Tests.Networks;

namespace Gradeline.Tests.Epanet;

/// <summary>One run of <c>gradeline epanet</c>, and the two files that it left.</summary>
internal sealed class EpanetFiles
{
    /// <summary>A pump that lifts 20 L/s to junction A, at 40 m, which is the one point of its curve.</summary>
    public const string Pumped = "[JUNCTIONS]|A 0 20|[RESERVOIRS]|R 0|[PUMPS]|U R A HEAD C|[CURVES]|C 20 40|";

    public EpanetFiles(byte[] inp)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("in.inp"), inp);
        Run = Run.Command("epanet", folder.PathOf("in.inp"), folder.PathOf("out.rpt"), folder.PathOf("out.bin"));
        Report = File.ReadAllText(folder.PathOf("out.rpt"), Encoding.Latin1).Replace("\r\n", "\n", StringComparison.Ordinal);
        Bytes = File.Exists(folder.PathOf("out.bin")) ? File.ReadAllBytes(folder.PathOf("out.bin")) : null;
    }

    /// <summary>Of a network that is typed as for <see cref="Inp"/>.</summary>
    public EpanetFiles(string lines)
        : this(Encoding.UTF8.GetBytes(Inp.Text(lines)))
    {
    }

    public Run Run { get; }

    /// <summary>With one character for each byte.</summary>
    public string Report { get; }

    public string[] Lines => Report.Split('\n');

    public byte[]? Bytes { get; }

    public OutputReader Output => field ??= new OutputReader(Bytes!);
}
