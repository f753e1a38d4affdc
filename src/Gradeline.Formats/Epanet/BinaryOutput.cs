using System.Runtime.InteropServices;
using System.Text;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// Writes EPANET's binary output file: a prolog, the pumps' energy, a <see cref="Period"/> for each report time, and an epilog. Every
/// number takes four bytes. The energy is known last, so the stream must be able to go back to it.
/// </summary>
internal sealed class BinaryOutput(EpanetFile file, Period period, Stream stream)
{
    private const int MagicNumber = 516114521;

    // EPANET 2.3 still says 2.00.12, since programs test for it.
    private const int Version = 20012;

    private const int TitleLines = 3;
    private const int TitleBytes = 80;
    private const int FileNameBytes = 260;
    private const int IdBytes = EpanetFile.LongestId + 1;
    private const int PumpBytes = 7 * sizeof(float);

    private long energyStart;
    private long periodsStart;

    /// <summary>How many have been written.</summary>
    public int Periods { get; private set; }

    public void WriteProlog()
    {
        int[] nodeNumbers = new int[file.Nodes.Length];
        for (int i = 0; i < nodeNumbers.Length; i++)
        {
            nodeNumbers[file.Nodes[i]] = i + 1;
        }

        WriteCounts(nodeNumbers);
        WriteNames();

        Network network = file.Network;
        int[] sources = file.Nodes[file.JunctionCount..];
        Write(Array.ConvertAll(file.Links, link => nodeNumbers[network.EndsOf(link).From]));
        Write(Array.ConvertAll(file.Links, link => nodeNumbers[network.EndsOf(link).To]));
        Write(Array.ConvertAll(file.Links, link => EpanetWords.TypeCode(network.Links[link])));
        Write(Array.ConvertAll(sources, node => nodeNumbers[node]));
        Write(Array.ConvertAll(sources, node => SquareFeetOf(network.Nodes[node])));
        Write<float>(period[Field.Elevation]);
        Write<float>(period[Field.Length]);
        Write<float>(period[Field.Diameter]);

        energyStart = stream.Position;
        stream.Write(new byte[(PumpBytes * file.IndexesOf<Pump>().Length) + sizeof(float)]);
        periodsStart = stream.Position;
    }

    /// <summary>Adds what the period now holds.</summary>
    public void WritePeriod()
    {
        stream.Write(period.Bytes);
        Periods++;
    }

    /// <summary>Completes the file, and leaves the stream at its end.</summary>
    public void Finish(EnergyUsage energy, ReactionRates rates, WarningFlag flag)
    {
        Write(rates.Bulk, rates.Wall, rates.Tank, rates.Source);
        Write(Periods, (int)flag, MagicNumber);

        long end = stream.Position;
        stream.Position = energyStart;
        foreach (PumpEnergy pump in energy.Pumps)
        {
            Write(pump.Index + 1);
            Write(pump.Utilization, pump.Efficiency, pump.Intensity, pump.MeanPower, pump.PeakPower, pump.DailyCost);
        }

        Write((float)energy.DemandCharge);
        stream.Position = end;
    }

    /// <summary>Puts one that was written back into the period, and leaves the stream where it was.</summary>
    public void ReadPeriod(int index)
    {
        long end = stream.Position;
        stream.Position = periodsStart + ((long)index * period.Bytes.Length);
        stream.ReadExactly(period.Bytes);
        stream.Position = end;
    }

    private void WriteCounts(int[] nodeNumbers)
    {
        Network network = file.Network;
        QualityInputs quality = network.Quality;
        Timing timing = network.Timing;
        Write(MagicNumber, Version);
        Write(file.Nodes.Length, file.Nodes.Length - file.JunctionCount);
        Write(file.Links.Length, file.IndexesOf<Pump>().Length, file.IndexesOf<Valve>().Length);
        Write(EpanetWords.QualityCode(quality));
        Write(quality.Kind == QualityKind.Trace ? nodeNumbers[network.NodeIndex(quality.TracedNode!)] : 0);
        Write((int)network.Options.FlowUnit, EpanetWords.PressureCode(network.Options), (int)file.Options.Statistic);
        Write(int.CreateSaturating(timing.NextReport(0)), int.CreateSaturating(timing.ReportStep), int.CreateSaturating(timing.Duration));
    }

    private void WriteNames()
    {
        for (int line = 0; line < TitleLines; line++)
        {
            WriteText(file.Titles.ElementAtOrDefault(line) ?? "", TitleBytes);
        }

        WriteText(file.Text.Of(file.Name), FileNameBytes);
        WriteText(file.Text.Of(file.Request.FileName ?? ""), FileNameBytes);
        WriteText(file.Text.Of(EpanetWords.QualityName(file.Network.Quality)), IdBytes);
        WriteText(file.Text.Of(EpanetWords.UnitOf(Field.Quality, file.Network)), IdBytes);
        foreach (string id in file.NodeIds.Concat(file.LinkIds))
        {
            WriteText(id, IdBytes);
        }
    }

    // EPANET gives a tank's area in square feet in any system of units, and zero marks a reservoir.
    private float SquareFeetOf(Node node)
    {
        double area = node is Tank tank ? tank.Area : 0;
        if (node is Tank shaped && file.Network.FindCurve(shaped.VolumeCurve)?.ToTable().Points is { Count: > 1 } points)
        {
            area = (points[^1].Y - points[0].Y) / (points[^1].X - points[0].X);
        }

        return (float)(area / (Units.Foot.Factor * Units.Foot.Factor));
    }

    // Zeros fill the rest of its place, and there is always one.
    private void WriteText(string text, int width)
    {
        Span<byte> place = stackalloc byte[width];
        place.Clear();
        Encoding.Latin1.GetBytes(file.Text.Cut(text, width - 1), place);
        stream.Write(place);
    }

    private void Write<T>(params ReadOnlySpan<T> numbers)
        where T : unmanaged =>
        stream.Write(MemoryMarshal.AsBytes(numbers));
}
