namespace Gradeline.Pipelines;

/// <summary>Warns of what a whole line assumes: its elevations, a vapor pressure, and that a gas is incompressible.</summary>
internal static class LineCautions
{
    // The change of absolute pressure up to which Crane TP-410 lets a gas be taken as incompressible.
    private const double MostChange = 0.1;

    // m/s. Mach 0.3 in air at room temperature, where moving alone changes the density by 5 %.
    private const double FastestGas = 100;

    public static void Describe(GradeLines lines, PipelineModel model, Worksheet sheet)
    {
        string[] level =
            [.. lines.AllPassages.Select(passage => passage.Member.Part).Where(Elements.LacksElevation).Select(part => part.Name)];
        if (level.Length > 0 && !model.Path.Members.Any(member => member is ReservoirMember))
        {
            sheet.Premise("With no elevation stated, the line is taken as level.");
        }
        else if (level.Length > 0)
        {
            sheet.Assumed(
                null, $"no elevation is stated for {Spelling.Both(level)}, so it is taken as 0; state it if the line is not level");
        }

        CheckInletLosses(model.Path.Members, sheet);
        if (model.Setting.Liquid.IsGas)
        {
            CheckGas(lines, model, sheet);
        }
        else if (!model.Setting.Liquid.HasVaporPressure && lines.Lowest is { Pressure: < 0, Margin: >= 0 } lowest)
        {
            sheet.Warn(
                WarningCode.Unchecked,
                lowest.Member.Id,
                $"the pressure falls to {sheet.Show(lowest.Pressure + model.Setting.Atmosphere, Dimension.AbsolutePressure)}, and whether "
                    + "the liquid boils there cannot be checked; state the fluid's vapor_pressure");
        }
    }

    private static void CheckInletLosses(Member[] path, Worksheet sheet)
    {
        Member[] inlets = [.. path.Skip(1).TakeWhile(member => member is FittingMember)];
        Member? entrance = inlets.FirstOrDefault(member => member.Part.Type is Entrance);
        Member? other =
            inlets.FirstOrDefault(member => member.Part.Type is Strainer or SumpIntake && FittingKind.IsFromCatalog(member.Part));
        if (entrance is not null && other is not null)
        {
            sheet.Warn(
                WarningCode.CountedTwice,
                entrance.Id,
                $"the coefficient of {other.Id} already includes the entrance, and both are counted; leave out {entrance.Id}");
        }
    }

    private static void CheckGas(GradeLines lines, PipelineModel model, Worksheet sheet)
    {
        LineSetting setting = model.Setting;
        Station[] stations = [.. lines.AllStations];

        // A station of no known elevation is taken as level with an end, which is close for a gas.
        double level = (model.Ends.HasStart ? model.Upstream : model.Downstream).Level;
        double[] gauges = [.. stations.Select(station => station.PressureAt(double.IsNaN(station.Elevation) ? level : station.Elevation))];

        // With no end, the line starts at the pressure for which the gas's density is given.
        double highest = model.Ends.HasNeither ? setting.Liquid.AirPressure ?? setting.Atmosphere : gauges.Max() + setting.Atmosphere;
        double lowest = highest - (gauges.Max() - gauges.Min());
        string Show(double pressure) => sheet.Show(pressure, Dimension.AbsolutePressure);
        if (highest - lowest > MostChange * highest)
        {
            Warn("the gas is taken as incompressible, which holds while its pressure changes by up to 10 %, and here it goes from "
                + $"{Show(highest)} to {Show(lowest)}; this needs a method for compressible flow");
        }
        else if (setting.Liquid.AirPressure is { } own && (own < lowest * (1 - MostChange) || own > highest * (1 + MostChange)))
        {
            Warn($"the air's density is that at {Show(own)}, but the line is at {Show(highest)}; state the fluid's pressure");
        }

        double fastest = stations.Max(station => station.Velocity);
        if (fastest > FastestGas)
        {
            Warn($"the gas is taken as incompressible, and at {sheet.Show(fastest, Dimension.Velocity)} it is too near the speed of sound");
        }

        double rise = model.Ends.HasEquation ? model.Downstream.Level - model.Upstream.Level : 0;
        if (rise != 0 && !setting.Liquid.IsAir)
        {
            Warn("a fluid this light is taken as a gas, whose gauge pressure is against air at 20 °C outside. Its weight over the "
                + $"line's rise then counts for {sheet.Show(setting.HeadOfHeight(rise) * setting.Weight, Dimension.Pressure)}. For air, "
                + "write \"name: air\" with its temperature");
        }

        void Warn(string message) => sheet.Warn(WarningCode.OutOfRange, null, message);
    }
}
