using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>What one pump did, in EPANET's terms.</summary>
/// <param name="Index">Its index among the links, from 0.</param>
/// <param name="Utilization">The percentage of the time that it was on.</param>
/// <param name="Efficiency">Its mean while it ran, in percent.</param>
/// <param name="Intensity">kWh for each million gallons, or each m³.</param>
/// <param name="MeanPower">While it was on, kW.</param>
/// <param name="PeakPower">In kW.</param>
/// <param name="DailyCost">In the currency of the prices.</param>
internal sealed record PumpEnergy(
    int Index, float Utilization, float Efficiency, float Intensity, float MeanPower, float PeakPower, float DailyCost);

/// <summary>The energy section of both of EPANET's files.</summary>
/// <param name="Pumps">In the order of the links.</param>
/// <param name="DemandCharge">The charge on the most that they drew together.</param>
internal sealed record EnergyUsage(PumpEnergy[] Pumps, double DemandCharge)
{
    /// <summary>Of a run so far. One steady solution is taken to hold all day.</summary>
    public static EnergyUsage Of(EpanetFile file, RunRecord record)
    {
        double seconds = record.IsInstant ? Timing.Day : record.Time;
        Dictionary<string, PumpUse> uses =
            record.Energy.Pumps.ToDictionary(use => use.Pump.Id, use => record.IsInstant ? use.HeldFor(seconds) : use);
        double volumeUnit = EpanetWords.IsSi(file.Network.Options) ? 1 : 1e6 * Units.Gallon.Factor;

        PumpEnergy Row(int index)
        {
            PumpUse use = uses[file.LinkAt(index).Id];
            return new PumpEnergy(
                index,
                (float)(100 * use.SecondsOn / seconds),
                (float)(100 * use.MeanEfficiency),
                (float)Units.KilowattHour.FromSi(use.MeanIntensity * volumeUnit),
                (float)Units.Kilowatt.FromSi(use.SecondsOn > 0 ? use.Energy / use.SecondsOn : 0),
                (float)Units.Kilowatt.FromSi(use.PeakPower),
                (float)(use.Cost * Timing.Day / seconds));
        }

        double charge = record.IsInstant
            ? file.Network.Tariff.DemandCharge * Units.Kilowatt.FromSi(uses.Values.Sum(use => use.Power))
            : record.Energy.DemandCharge;
        return new EnergyUsage(Array.ConvertAll(file.IndexesOf<Pump>(), Row), charge);
    }
}
