using Gradeline.Pipelines;

namespace Gradeline;

/// <summary>Tells the user which of a fluid's inputs had no effect, what was assumed of it, and where its formulas stop.</summary>
internal static class FluidCautions
{
    // Pa·s. A liquid that is thicker than this at 20 °C changes by a quarter or more in 10 K, so its temperature is no detail.
    private const double Thick = 2e-3;

    // Kelvins beyond its two points to which a viscosity line is trusted: from a data sheet's 40 °C down to 0 °C.
    private const double Reach = 40;

    // Pa absolute. Here real air is 1 % denser than the ideal gas at 20 °C.
    private static readonly Validity IdealAir = new("absolute pressure", 0, 3e6, Dimension.AbsolutePressure);

    private static readonly Validity OilTables = new("temperature", 223.15, 423.15, Dimension.Temperature);

    /// <exception cref="BadInputException">The answer depends on a property that is not stated.</exception>
    public static void Raise(Givens givens, Worksheet sheet)
    {
        // A search wants only results, and a stand-in is tested by solving the case again.
        if (!sheet.KeepsWorking)
        {
            return;
        }

        StatedFluid fluid = givens.Fluid;
        Liquid liquid = givens.Liquid;
        if (double.IsNaN(liquid.Density))
        {
            throw new NoSolutionException("the air has no pressure, and so no density; check atmosphere and the fluid's pressure");
        }

        if (fluid is { Named: null, IsComplete: false })
        {
            StandIn.Justify(givens, sheet);
        }

        Unused(givens, liquid, sheet);
        Assumptions(fluid, liquid, sheet);
        if (liquid.IsGas)
        {
            Gas(givens, liquid, sheet);
        }
        else if (liquid.VaporPressure > givens.Atmosphere)
        {
            Boiling(givens, liquid, sheet);
        }

        if (fluid.WarmsApiDensity)
        {
            sheet.Check(OilTables, fluid.Kelvins, fluid.Part.Name, $"{References.AstmD1250}");
        }

        if (fluid.Line(liquid.Density) is { } line)
        {
            double coldest = Math.Min(line.First.Kelvins, line.Second.Kelvins) - Reach;
            double hottest = Math.Max(line.First.Kelvins, line.Second.Kelvins) + Reach;
            var near = new Validity("temperature", coldest, hottest, Dimension.Temperature);
            sheet.Check(near, fluid.Kelvins, fluid.Part.Name, $"{References.AstmD341}, from these two points,");
        }
    }

    private static void Unused(Givens givens, Liquid liquid, Worksheet sheet)
    {
        StatedFluid fluid = givens.Fluid;
        Part part = fluid.Part;
        const string Complete = "the density and viscosity are stated, and are used as they stand";

        bool givesVaporPressure = !part.Has(FluidType.VaporPressure) && liquid.VaporPressure > 0;
        bool usesCatalog = !fluid.IsComplete || givesVaporPressure;
        if (!usesCatalog && !fluid.IsAir && !fluid.WarmsApiDensity && !part.Has(FluidType.ViscosityPoints))
        {
            sheet.Ignored(part, FluidType.Temperature, $"{Complete}; see that they and the vapor_pressure are those at that temperature");
        }

        if (!usesCatalog && fluid.ConcentrationInput is { } concentration)
        {
            sheet.Ignored(part, concentration, Complete);
        }
        else if (fluid.Named?.Mixture is null && fluid.ConcentrationInput is { } stray)
        {
            sheet.Ignored(part, stray, "only a glycol has a concentration");
        }

        if (fluid.IsAir)
        {
            sheet.Ignored(part, FluidType.VaporPressure, "air does not boil");
        }
        else
        {
            sheet.Ignored(part, FluidType.Pressure, "it only sets the density of \"name: air\"; a line's pressure goes on a point");
        }

        if (!fluid.IsAir || givens.Kind is not PipelineKind)
        {
            sheet.Ignored(part, FluidType.OutsideTemperature, "it only gives the draft in a pipeline of \"name: air\"");
        }
    }

    private static void Assumptions(StatedFluid fluid, Liquid liquid, Worksheet sheet)
    {
        Part part = fluid.Part;
        bool followsTemperature = part.Has(FluidType.ViscosityPoints) || (!fluid.HasViscosity && liquid.Viscosity > Thick);
        if (followsTemperature && !part.Has(FluidType.Temperature))
        {
            string room = sheet.Show(fluid.Kelvins, Dimension.Temperature);
            sheet.Assumed(part.Name, $"it is taken at {room}, and its viscosity depends strongly on that; state its temperature");
        }

        if (fluid.Named is not { } named || fluid.HasViscosity)
        {
            return;
        }

        string viscosity = $"{Figures.Format(Units.Centistokes.FromSi(liquid.KinematicViscosity), 3)} cSt";
        string mend = "for a known product, state its viscosity from the data sheet";
        if (named.Spread == GradeSpread.Wide)
        {
            sheet.Assumed(part.Name, $"{named.Name} is taken as {viscosity}, but its grade allows half or twice that; {mend}");
        }
        else if (named.Spread == GradeSpread.Narrow)
        {
            sheet.Premise($"The {Glossary.Choice(named.Name)} is taken as a typical one, with {viscosity}; {mend}.");
        }
        else if (fluid.Mixture is not null)
        {
            sheet.Notes.Add(MixtureNote(fluid, sheet));
        }
        else if (named.Mixture is not null && fluid.ConcentrationInput is null)
        {
            sheet.Assumed(part.Name, $"{named.Name} is taken as pure; state its concentration in water, or \"concentration: 100 %\"");
        }
    }

    private static string MixtureNote(StatedFluid fluid, Worksheet sheet)
    {
        string byMass = $"{sheet.Show(fluid.MassFraction, Dimension.Share)} by mass";
        string freezes = $"It freezes at {sheet.Show(fluid.Temperatures.Low, Dimension.Temperature)}.";
        return fluid.Part.Stated(FluidType.ConcentrationByVolume) is { } byVolume
            ? $"The glycol is {sheet.Show(byVolume, Dimension.Share)} by volume, which is {byMass}. {freezes}"
            : $"The glycol is {byMass}; for a share by volume, write concentration_by_volume. {freezes}";
    }

    // Pipelines and meters allow for a gas themselves.
    private static void Gas(Givens givens, Liquid gas, Worksheet sheet)
    {
        string where = givens.Fluid.Part.Name;
        if (givens.Kind is not (PipelineKind or MeterKind))
        {
            sheet.Warn(
                WarningCode.OutOfRange,
                where,
                $"this is a gas, and a {givens.Kind.Name} is solved as for a liquid: the gas keeps its density, "
                + "and the air outside does not balance its weight. The results hold only for closed pipes on one level, "
                + "whose absolute pressure changes by less than 10 %");
        }

        if (gas.AirPressure is not { } pressure)
        {
            return;
        }

        if (givens.Root.Cell(CaseRoot.Atmosphere)?.Measures == Physical.Length)
        {
            sheet.Assumed(null, "atmosphere is read as a head of water; state it as a pressure");
        }

        if (!givens.Fluid.HasDensity)
        {
            sheet.Check(IdealAir, pressure, where, "the ideal gas law");
            string taken = $"The air is taken at {sheet.Show(pressure, Dimension.AbsolutePressure)}";
            sheet.Notes.Add(givens.Fluid.Part.Has(FluidType.Pressure)
                ? $"{taken}. A flow is its volume at that pressure, not that of free air; a mass flow is the same at both."
                : $"{taken}, the atmosphere's pressure; for compressed air, state the fluid's pressure.");
        }
    }

    // A pipeline checks each of its points against the vapor pressure.
    private static void Boiling(Givens givens, Liquid liquid, Worksheet sheet)
    {
        if (givens.Kind is not PipelineKind)
        {
            string least = sheet.Show(liquid.VaporPressure - givens.Atmosphere, Dimension.Pressure);
            sheet.Warn(
                WarningCode.Unchecked,
                givens.Fluid.Part.Name,
                $"it boils below {least} gauge, and only a pipeline is checked for that; see that the pressure stays higher everywhere");
        }
    }
}
