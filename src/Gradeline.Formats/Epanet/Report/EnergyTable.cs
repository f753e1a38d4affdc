using static Gradeline.Formats.ReportNumber;

namespace Gradeline.Formats;

/// <summary>The part of the report that ENERGY asks for.</summary>
internal static class EnergyTable
{
    private const int Width = 64;

    public static void Write(EpanetFile file, EnergyUsage energy, ReportPages pages)
    {
        pages.Blank();
        WriteHead(file, pages, isContinued: false);
        foreach (PumpEnergy pump in energy.Pumps)
        {
            if (pages.IsFull)
            {
                WriteHead(file, pages, isContinued: true);
            }

            pages.Line(string.Join(
                ' ',
                $"{file.LinkIds[pump.Index],-8} ",
                Fixed(pump.Utilization, 2, 6),
                Fixed(pump.Efficiency, 2, 6),
                Fixed(pump.Intensity, 2, 9),
                Fixed(pump.MeanPower, 2, 9),
                Fixed(pump.PeakPower, 2, 9),
                Fixed(pump.DailyCost, 2, 9)));
        }

        double total = energy.Pumps.Sum(pump => (double)pump.DailyCost) + energy.DemandCharge;
        pages.Rule(Width);
        pages.Line($"{"",39}Demand Charge: {Fixed(energy.DemandCharge, 2, 9)}");
        pages.Line($"{"",39}Total Cost:    {Fixed(total, 2, 9)}");
        pages.Blank();
    }

    private static void WriteHead(EpanetFile file, ReportPages pages, bool isContinued)
    {
        string volume = EpanetWords.IsSi(file.Network.Options) ? "/m3" : "/Mgal";
        pages.Caption("Energy Usage:", Width, isContinued);
        pages.Line("           Usage   Avg.     Kw-hr      Avg.      Peak      Cost");
        pages.Line($"Pump      Factor Effic.{volume,10}        Kw        Kw      /day");
        pages.Rule(Width);
    }
}
