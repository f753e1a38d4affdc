namespace Gradeline;

/// <summary>What is measured at a meter's two taps: their difference, a manometer's reading, or the pressure at each.</summary>
internal static class MeterTaps
{
    public static readonly NumberInput UpstreamPressure =
        new("upstream_pressure", "at its inlet's tap, gauge unless marked absolute", Dimension.Pressure, Limits.Any)
        {
            Alternative = Dimension.Head,
        };

    public static readonly NumberInput DownstreamPressure =
        new("downstream_pressure", "at its throat's tap, with upstream_pressure in place of differential", Dimension.Pressure, Limits.Any)
        {
            Alternative = Dimension.Head,
            Example = 200_000,
        };

    public static readonly NumberInput Rise =
        new("rise", "of the throat's tap above the inlet's, in a pipe that is not level", Dimension.Head, Limits.Any) { Example = 0.3 };

    public static readonly ChoiceInput Orientation =
        new("orientation", "how its pipe lies; gauges on one that is not level need rise", Level, "vertical", "inclined");

    private const string Level = "horizontal";

    // Air's density follows its pressure, and the flow half as fast.
    private const double SameAir = 0.02;

    public static void Check(Part meter, FaultList faults)
    {
        if (meter.Has(DownstreamPressure) && !meter.Has(UpstreamPressure))
        {
            faults.Add(meter, DownstreamPressure, "downstream_pressure needs upstream_pressure; or state their differential");
        }

        if (meter[Orientation] == Level && meter[Rise] is > 0 or < 0)
        {
            faults.Add(meter, Rise, "a horizontal meter has no rise; leave out one of the two");
        }
        else if (meter[Orientation] is not (null or Level) && !meter.Has(Rise) && (meter.Has(UpstreamPressure) || !ReadsHead(meter)))
        {
            faults.Add(meter, Orientation, "the pressures in a meter that is not level need rise, the throat's height above the inlet");
        }
    }

    /// <summary>Pa that drive the flow: the difference in pressure, less the weight of the liquid between the taps.</summary>
    public static double Measured(Givens givens)
    {
        Part meter = givens.Body;
        if (meter[MeterKind.Gauge] is { } gauge)
        {
            double weight = AreOpenColumns(gauge, givens)
                ? givens.Liquid.Density * givens.Gravity
                : Manometer.Weight(gauge, givens.Liquid, givens.Gravity);
            return gauge[Manometer.Reading] * weight;
        }

        if (meter.Cell(MeterKind.Differential) is { } differential)
        {
            return givens.Pascals(differential) - (differential.Measures == Physical.Length ? 0 : Lift(givens));
        }

        return givens.Gauge(meter.Cell(UpstreamPressure)) - givens.Gauge(meter.Cell(DownstreamPressure)) - Lift(givens);
    }

    /// <summary>Works out the symbol Δp_m.</summary>
    public static void Describe(Givens givens, Worksheet sheet)
    {
        Part meter = givens.Body;
        if (meter[MeterKind.Gauge] is { } gauge)
        {
            DescribeManometer(gauge, givens, sheet);
            return;
        }

        Number? differential = meter.Cell(MeterKind.Differential);
        bool hasLift = meter.Has(Rise) && differential?.Measures != Physical.Length;
        if (hasLift)
        {
            sheet.Given(("Δz", meter[Rise], Dimension.Head));
        }

        if (differential is null)
        {
            sheet.Given(
                ("p_a", givens.Gauge(meter.Cell(UpstreamPressure)), Dimension.Pressure),
                ("p_b", givens.Gauge(meter.Cell(DownstreamPressure)), Dimension.Pressure));
            string formula = hasLift ? "Δp_m = p_a - p_b - ρ * g * Δz" : "Δp_m = p_a - p_b";
            sheet.Step("Measured differential", formula, Measured(givens), Dimension.PressureDifference);
            return;
        }

        ExplainColumn(meter, differential, givens.Liquid, sheet);
        if (hasLift)
        {
            sheet.Given(("Δp_t", givens.Pascals(differential), Dimension.PressureDifference));
            sheet.Step("Measured differential", "Δp_m = Δp_t - ρ * g * Δz", Measured(givens), Dimension.PressureDifference);
            sheet.Premise(
                "The differential is taken as that of two gauges, each at its own tap. A cell on filled lines has allowed for the rise "
                + "already: for that, leave rise out.");
        }
        else
        {
            sheet.Given(("Δp_m", Measured(givens), Dimension.PressureDifference));
        }
    }

    /// <summary>Adds the pressure in the throat, where that at the inlet is known.</summary>
    public static void WritePressures(Givens givens, MeterFlow flow, Worksheet sheet)
    {
        Part meter = givens.Body;
        if (meter.Cell(UpstreamPressure) is not { } stated)
        {
            return;
        }

        double upstream = givens.Gauge(stated);
        double downstream = upstream - flow.Differential - Lift(givens);
        double absolute = downstream + givens.Atmosphere;
        if (absolute < 0)
        {
            throw new NoSolutionException("the pressure in the throat would be below a vacuum; raise upstream_pressure, or lower the flow");
        }

        sheet.Results
            .Add(UpstreamPressure.Key, upstream, Dimension.Pressure)
            .Add(DownstreamPressure.Key, downstream, Dimension.Pressure)
            .Add("downstream_absolute", absolute, Dimension.AbsolutePressure);
        sheet.Highlight(DownstreamPressure.Key, meter.Has(DownstreamPressure) ? double.NaN : downstream, Dimension.Pressure);
        if (absolute < flow.Liquid.VaporPressure)
        {
            sheet.Warn(
                WarningCode.Cavitation, meter.Name,
                $"the throat is at {sheet.Show(absolute, Dimension.AbsolutePressure)}, below the vapor pressure, so it would misread");
        }

        if (flow.Liquid.AirPressure is { } air && Math.Abs(((upstream + givens.Atmosphere) / air) - 1) > SameAir)
        {
            sheet.Warn(
                WarningCode.OutOfRange, UpstreamPressure.Key,
                $"the air's density is taken at {sheet.Show(air, Dimension.AbsolutePressure)}, which is not the pressure at the inlet, "
                + $"so the flow is wrong; give the fluid \"pressure: {sheet.Show(upstream, Dimension.Pressure)}\"");
        }
    }

    /// <summary>Warns of inputs that only heights or absolute pressures would have used.</summary>
    public static void ReviewUnused(Givens givens, Worksheet sheet)
    {
        Part meter = givens.Body;
        Part fluid = givens.Fluid.Part;
        bool readsHead = ReadsHead(meter);
        if (readsHead && !meter.Has(UpstreamPressure))
        {
            sheet.Ignored(meter, Rise, "a manometer or a difference in head reads the same at any slope");
        }
        else if (meter[Rise] is > 0 or < 0)
        {
            string height = sheet.Show(Math.Abs(meter[Rise]), Dimension.Head);
            sheet.Premise($"The throat is taken to be {height} {(meter[Rise] > 0 ? "above" : "below")} the inlet.");
        }

        if (meter[Orientation] is not (null or Level) and var lie)
        {
            sheet.Notes.Add($"The meter is {lie}; its differential is given without the weight of the liquid between the taps.");
        }

        Number?[] mayBeHeads = [meter.Cell(UpstreamPressure), meter.Cell(DownstreamPressure), fluid.Cell(FluidType.VaporPressure)];
        bool isByWeight = fluid.Has(FluidType.SpecificWeight) || fluid.Cell(FluidType.Density)?.Measures == Physical.SpecificWeight;
        if (!readsHead && !isByWeight && !meter.Has(Rise) && !mayBeHeads.Any(number => number?.Measures == Physical.Length))
        {
            sheet.Ignored(givens.Root, CaseRoot.Gravity, "the differential is a pressure, so no height enters");
        }

        bool boils = givens.Liquid.VaporPressure > givens.Atmosphere;
        if (!meter.Has(UpstreamPressure) && !givens.Fluid.IsAir && !boils)
        {
            const string Why = "only the difference between the taps counts; for the throat's own pressure, state upstream_pressure";
            sheet.Ignored(givens.Root, CaseRoot.Atmosphere, Why);
            sheet.Ignored(givens.Root, CaseRoot.Altitude, Why);
        }
    }

    // A difference in head takes in the taps' heights.
    private static bool ReadsHead(Part meter) =>
        meter.Has(MeterKind.Gauge) || meter.Cell(MeterKind.Differential)?.Measures == Physical.Length;

    // Pa that the liquid between the two taps weighs.
    private static double Lift(Givens givens) => (givens.Body.Stated(Rise) ?? 0) * givens.Liquid.Density * givens.Gravity;

    // "30 cm of water" on a meter that passes water can only be the difference of two standpipes.
    private static bool AreOpenColumns(Part gauge, Givens givens)
    {
        if (gauge[Manometer.Named] is not { } name)
        {
            return false;
        }

        bool isWhatFlows = name == givens.Fluid.Named?.Name;
        if (ColumnReading.NamedItsLiquid(gauge))
        {
            return isWhatFlows || Manometer.IsLike(gauge, givens.Liquid);
        }

        if (isWhatFlows)
        {
            var faults = new FaultList();
            faults.Add(gauge, Manometer.Named, $"the gauge liquid cannot be {name}, which is what flows. {Manometer.OpenColumns}");
            faults.ThrowIfAny();
        }

        return false;
    }

    private static void DescribeManometer(Part gauge, Givens givens, Worksheet sheet)
    {
        sheet.Given(("y", gauge[Manometer.Reading], Dimension.Diameter));
        sheet.Results.Add("reading", gauge[Manometer.Reading], Dimension.Diameter);
        if (AreOpenColumns(gauge, givens))
        {
            sheet.Step("Measured differential", "Δp_m = ρ * g * y", Measured(givens), Dimension.PressureDifference);
            sheet.Notes.Add("They are columns of the flowing liquid itself, with air above them.");
            return;
        }

        Manometer.ShowDensity(gauge, sheet);
        Manometer.CheckContrast(gauge, givens.Liquid, givens.Body.Name, sheet);
        sheet.Step("Measured differential", "Δp_m = abs(ρ_m - ρ) * g * y", Measured(givens), Dimension.PressureDifference);
        if (Manometer.Density(gauge) < givens.Liquid.Density)
        {
            sheet.Premise("The gauge liquid is the lighter, so the manometer is taken as an inverted U.");
        }

        // Books also give a difference of pressure as its equivalent in water, which is several times as much.
        if (ColumnReading.NamedItsLiquid(gauge) && gauge[Manometer.Named] == NamedLiquid.Water.Name && !givens.Liquid.IsGas)
        {
            sheet.Assumed(
                givens.Body.Name,
                "the water is taken to lie in a U-tube under the flowing liquid; if the reading is a pressure in water gauge, "
                + "write it as differential");
        }
    }

    // A differential that is typed as the height of a column may be a manometer's reading, which means something else.
    private static void ExplainColumn(Part meter, Number differential, Liquid liquid, Worksheet sheet)
    {
        if (liquid.IsGas && differential.Measures == Physical.Length)
        {
            sheet.Assumed(meter.Name, "differential is read as a head of the gas itself; for a water gauge, write mmH2O or inH2O");
        }
        else if (!liquid.IsGas && differential.Unit is { } unit && unit.Symbol.EndsWith("Hg", StringComparison.Ordinal))
        {
            sheet.Assumed(
                meter.Name,
                $"differential in {unit.Symbol} is read as a pressure. A U-tube with the flowing liquid above its mercury "
                + "means less pressure for the same height: for that, write manometer in place of differential");
        }
    }
}
