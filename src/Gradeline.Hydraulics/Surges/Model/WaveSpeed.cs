using Gradeline.Pipelines;

namespace Gradeline.Surges;

/// <summary>
/// The speed of a pressure wave in a pipe: as stated, or by Korteweg's formula for a thin elastic wall,
/// a² = (K/ρ) / (1 + c·K·D / (E·e)), with c for how the pipe is held lengthwise.
/// </summary>
internal static class WaveSpeed
{
    /// <summary>K. That of 100 °C, with room for 212 °F's rounding.</summary>
    public const double HottestWater = 373.15 + 1e-9;

    // The formula is for a bore of 25 walls or more. At 10, it makes a plastic pipe's wave about 10 % too fast.
    private const double ThickestWall = 10;

    // m/s. Thin polyethylene gives about 150. A modulus in MPa where GPa was meant gives far less, and so far too small a surge.
    private const double SlowestLikely = 100;

    // The speed of sound in water at one atmosphere, m/s, by kelvins (IAPWS-95).
    private static readonly Table SoundInWater =
        new((273.15, 1402), (293.15, 1482), (313.15, 1529), (333.15, 1551), (353.15, 1554), (373.15, 1543));

    public static bool IsFromWall(Part pipe) => !pipe.Has(WaveInputs.Speed);

    /// <summary>m/s.</summary>
    public static double Of(PipeMember pipe, LineSetting setting)
    {
        Part part = pipe.Part;
        if (!IsFromWall(part))
        {
            return part[WaveInputs.Speed];
        }

        double bulk = BulkModulus(setting);
        double stretch = RestraintFactor(part) * bulk * pipe.Run.Bore.Diameter / (part[WaveInputs.Modulus] * WaveInputs.ThicknessOf(part));
        return Math.Sqrt(bulk / setting.Liquid.Density / (1 + stretch));
    }

    /// <summary>Gives the symbol K its value.</summary>
    public static void DescribeLiquid(LineSetting setting, Worksheet sheet)
    {
        if (setting.Givens.Fluid.Part.Has(FluidType.BulkModulus))
        {
            sheet.Given(("K", BulkModulus(setting), Dimension.Modulus));
            return;
        }

        sheet.Step("Speed of sound in the water", "s", SoundInWater.At(setting.Givens.Fluid.Kelvins), Dimension.Velocity, "IAPWS-95");
        sheet.Step("Bulk modulus", "K = ρ * s^2", BulkModulus(setting), Dimension.Modulus);
    }

    /// <summary>Works out the wave speed of a pipe that states its wall, from the symbol K.</summary>
    public static void DescribeWall(SurgePipe pipe, Worksheet sheet)
    {
        Part part = pipe.Member.Part;
        double bore = pipe.Member.Run.Bore.Diameter;
        double thickness = WaveInputs.ThicknessOf(part);
        string source = References.WylieStreeter.Cite;
        sheet.Section(pipe.Id, "wave speed");
        sheet.Given(
            ("D", bore, Dimension.Diameter), ("e", thickness, Dimension.Diameter), ("E", part[WaveInputs.Modulus], Dimension.Modulus));
        if (part[WaveInputs.Restraint] == "joints")
        {
            sheet.Step("Restraint, with expansion joints", "c", 1, Dimension.Number, source);
            sheet.Ignored(part, WaveInputs.Poisson, "with expansion joints the wall has no lengthwise stress");
        }
        else
        {
            bool isAnchored = part[WaveInputs.Restraint] == "anchored";
            sheet.Given(("ν_w", part[WaveInputs.Poisson], Dimension.Number));
            sheet.Step(
                $"Restraint, anchored {(isAnchored ? "throughout" : "only upstream")}",
                isAnchored ? "c = 1 - ν_w^2" : "c = 1 - ν_w / 2",
                RestraintFactor(part),
                Dimension.Number,
                source);
        }

        sheet.Step("Wave speed", "a = sqrt(K / ρ / (1 + c * K * D / (E * e)))", pipe.WaveSpeed, Dimension.Velocity, source);
        if (pipe.WaveSpeed < SlowestLikely)
        {
            sheet.Warn(WarningCode.OutOfRange, pipe.Id, $"its wave speed comes to {sheet.Show(pipe.WaveSpeed, Dimension.Velocity)}, which "
                + "is that of a soft hose; check the units of elastic_modulus, wall_thickness and any bulk_modulus");
        }

        if (bore < ThickestWall * thickness)
        {
            sheet.Warn(WarningCode.OutOfRange, pipe.Id, $"its bore is only {Figures.Format(bore / thickness, 2)} times its wall, and the "
                + "formula for the wave speed is for a thin wall, so the wave is really slower; state wave_speed if it is known");
        }
    }

    private static double BulkModulus(LineSetting setting)
    {
        StatedFluid fluid = setting.Givens.Fluid;
        return fluid.Part.Stated(FluidType.BulkModulus) ?? (setting.Liquid.Density * Math.Pow(SoundInWater.At(fluid.Kelvins), 2));
    }

    private static double RestraintFactor(Part pipe) => pipe[WaveInputs.Restraint] switch
    {
        "joints" => 1,
        "upstream" => 1 - (pipe[WaveInputs.Poisson] / 2),
        _ => 1 - Math.Pow(pipe[WaveInputs.Poisson], 2),
    };
}
