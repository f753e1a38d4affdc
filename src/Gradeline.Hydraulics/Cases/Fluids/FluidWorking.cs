namespace Gradeline;

/// <summary>Writes the working and the results of a case's fluid.</summary>
internal static class FluidWorking
{
    /// <summary>What the title of its section starts with.</summary>
    public const string Title = "Fluid";

    private const string Stated = "stated";

    /// <summary>Shows the fluid's properties, gives the symbols g, ρ, μ, ν and p_v their values, and raises the fluid's warnings.</summary>
    /// <exception cref="BadInputException">The answer depends on a property that is not stated.</exception>
    public static void Describe(Givens givens, Worksheet sheet)
    {
        Write(givens, sheet);
        FluidCautions.Raise(givens, sheet);
    }

    private static void Write(Givens givens, Worksheet sheet)
    {
        StatedFluid fluid = givens.Fluid;
        Liquid liquid = givens.Liquid;
        ResultGroup results = sheet.Results.Group("fluid")
            .Add("density", liquid.Density, Dimension.Density)
            .Add("viscosity", liquid.Viscosity, Dimension.DynamicViscosity)
            .Add("kinematic_viscosity", liquid.KinematicViscosity, Dimension.KinematicViscosity)
            .Add("vapor_pressure", liquid.VaporPressure, Dimension.AbsolutePressure);

        string temperature = sheet.Show(fluid.Kelvins, Dimension.Temperature);
        sheet.Section(fluid.Named is { } named ? $"{Title}: {Glossary.Choice(named.Name)} at {temperature}" : Title);
        sheet.Given(("g", givens.Gravity, Dimension.Acceleration));
        if (givens.Root.Stated(CaseRoot.Altitude) is { } altitude)
        {
            const string Formula = "p_atm = 101325 * (1 - 0.0065 * z_0 / 288.15)^5.25588";
            sheet.Given(("z_0", altitude, Dimension.Length));
            sheet.Step(
                "Atmosphere", Formula, givens.Atmosphere, Dimension.AbsolutePressure, References.StandardAtmosphere.Cite, inSi: true);
        }

        if (fluid is { Mixture: { } mixture, IsKnownAsMixed: true })
        {
            WriteMixture(fluid, mixture, sheet, results);
        }

        WriteDensity(givens, liquid, sheet);
        if (fluid.Line(liquid.Density) is { } line)
        {
            WriteLine(line, fluid.Kelvins, sheet);
            sheet.Step("Viscosity", "μ = ρ * ν", liquid.Viscosity, Dimension.DynamicViscosity);
        }
        else
        {
            sheet.Step("Viscosity", "μ", liquid.Viscosity, Dimension.DynamicViscosity, fluid.HasViscosity ? Stated : Source(fluid, liquid));
            sheet.Step("Kinematic viscosity", "ν = μ / ρ", liquid.KinematicViscosity, Dimension.KinematicViscosity);
        }

        if (liquid.IsAir)
        {
            sheet.Let(("p_v", liquid.VaporPressure, Dimension.AbsolutePressure));
        }
        else
        {
            sheet.Step("Vapor pressure", "p_v", liquid.VaporPressure, Dimension.AbsolutePressure, VaporSource(fluid, liquid));
        }
    }

    private static void WriteMixture(StatedFluid fluid, GlycolMixture mixture, Worksheet sheet, ResultGroup results)
    {
        if (fluid.Part.Stated(FluidType.ConcentrationByVolume) is { } byVolume)
        {
            sheet.Given(("φ", byVolume, Dimension.Share), ("s", mixture.SpecificGravity, Dimension.Number));
            sheet.Step(
                "Share of glycol by mass", "w = φ * s / (φ * s + 1 - φ)", fluid.MassFraction, Dimension.Share, "volumes before mixing");
        }
        else
        {
            sheet.Step("Share of glycol by mass", "w", fluid.MassFraction, Dimension.Share, Stated);
        }

        double freezing = mixture.FreezingPoint(fluid.MassFraction);
        sheet.Remark($"It freezes at {sheet.Show(freezing, Dimension.Temperature)}, by {References.Melinder}.");
        results.Add("concentration", fluid.MassFraction, Dimension.Share).Add("freezing_point", freezing, Dimension.Temperature);
    }

    private static void WriteDensity(Givens givens, Liquid liquid, Worksheet sheet)
    {
        StatedFluid fluid = givens.Fluid;
        if (fluid is { WarmsApiDensity: true, ApiDensity: { } api })
        {
            sheet.Step("Density at 60 °F", "ρ_0", api, Dimension.Density, "from its API gravity");
            double growth = Petroleum.Expansion(api) * fluid.AboveApiTemperature;
            sheet.Step("Expansion from 60 °F", "e", growth, Dimension.Number, $"{References.AstmD1250}, table 54B");
            sheet.Step("Density", "ρ = ρ_0 * exp(-e * (1 + 0.8 * e))", liquid.Density, Dimension.Density, $"{References.AstmD1250}");
        }
        else if (fluid.Part.Has(FluidType.SpecificWeight) || fluid.Part.Cell(FluidType.Density)?.Measures == Physical.SpecificWeight)
        {
            sheet.Given(("γ", liquid.Density * givens.Gravity, Dimension.SpecificWeight));
            sheet.Step("Density", "ρ = γ / g", liquid.Density, Dimension.Density);
        }
        else if (liquid.AirPressure is { } pressure && !fluid.HasDensity)
        {
            sheet.Given(("p_air", pressure, Dimension.AbsolutePressure));
            sheet.Let(("T", fluid.Kelvins, Dimension.Temperature));
            sheet.Step("Density", "ρ = p_air / (287.053 * T)", liquid.Density, Dimension.Density, Source(fluid, liquid), inSi: true);
        }
        else
        {
            sheet.Step("Density", "ρ", liquid.Density, Dimension.Density, fluid.HasDensity ? Stated : Source(fluid, liquid));
        }
    }

    // In the standard's formulas a viscosity is a number of cSt, which is 1e6 times that of m²/s.
    private static void WriteLine(ViscosityLine line, double kelvins, Worksheet sheet)
    {
        string source = $"{References.AstmD341}";
        sheet.Given(
            ("T_1", line.First.Kelvins, Dimension.Temperature),
            ("ν_1", line.First.Viscosity, Dimension.KinematicViscosity),
            ("T_2", line.Second.Kelvins, Dimension.Temperature),
            ("ν_2", line.Second.Viscosity, Dimension.KinematicViscosity),
            ("T", kelvins, Dimension.Temperature));
        WriteZ("Chart ordinate of the first point", "Z_1", "ν_1", line.First.Viscosity);
        WriteZ("Chart ordinate of the second point", "Z_2", "ν_2", line.Second.Viscosity);
        sheet.Step(
            "Chart ordinate at its temperature, less 0.7",
            "z = 10^(log10(Z_1) * (log10(Z_2) / log10(Z_1))^(ln(T / T_1) / ln(T_2 / T_1))) - 0.7",
            line.ZAt(kelvins) - 0.7,
            Dimension.Number,
            source,
            inSi: true);
        sheet.Step(
            "Kinematic viscosity",
            "ν = 1e-6 * (z - exp(-0.7487 - 3.295 * z + 0.6119 * z^2 - 0.3193 * z^3))",
            line.At(kelvins),
            Dimension.KinematicViscosity,
            source,
            inSi: true);

        void WriteZ(string title, string z, string nu, double viscosity) => sheet.Step(
            title,
            $"{z} = 1e6 * {nu} + 0.7 + exp(-1.47 - 1.84e6 * {nu} - 0.51e12 * {nu}^2)",
            ViscosityLine.Z(viscosity),
            Dimension.Number,
            source,
            inSi: true);
    }

    // Of a property that is not stated.
    private static string Source(StatedFluid fluid, Liquid liquid)
    {
        if (fluid.Mixture is not null)
        {
            return GlycolMixture.Source;
        }

        NamedLiquid standIn = liquid.IsGas ? NamedLiquid.Air : NamedLiquid.Water;
        return fluid.Named?.Source ?? $"assumed that of {standIn.Name}: {standIn.Source}";
    }

    private static string VaporSource(StatedFluid fluid, Liquid liquid)
    {
        if (fluid.Part.Has(FluidType.VaporPressure))
        {
            return Stated;
        }

        if (!liquid.HasVaporPressure)
        {
            return "not known";
        }

        return liquid.VaporPressure > 0 ? Source(fluid, liquid) : "negligible";
    }
}
