using Gradeline.Formats;
using Gradeline.Networks;
using static Gradeline.Web.FieldMaker;

namespace Gradeline.Web;

/// <summary>The inputs of a whole .inp file: its options, times, tariff and water quality.</summary>
internal sealed class OptionFields(FieldMaker make)
{
    // Each in the order of its enum.
    private static readonly string[] Formulas = ["Hazen-Williams", "Darcy-Weisbach", "Manning"];
    private static readonly string[] PressureUnits = ["psi", "kPa", "bar", "ft", "m"];

    private static readonly NumberInput MinimumPressure = PressureInput("minimum_pressure", "below this, a junction gets nothing");
    private static readonly NumberInput RequiredPressure = PressureInput("required_pressure", "from this up, it gets its whole demand");

    private Network Network => make.Network;

    private NetworkOptions Options => Network.Options;

    public IEnumerable<MapField> All() =>
    [
        .. General(),
        .. Times().Select(field => field with { Section = "Times" }),
        .. new QualityFields(make).OfAll(),
        .. Demands().Select(field => field with { Section = "Demands" }),
        .. Energy().Select(field => field with { Section = "Energy" }),
        .. Liquid().Select(field => field with { Section = "Liquid" }),
    ];

    private static NumberInput PressureInput(string key, string help) =>
        new(key, help, Dimension.Pressure, Limits.NonNegative) { Alternative = Dimension.Head };

    private IEnumerable<MapField> General()
    {
        MapField title =
            Text("title", "its first line heads the report", Network.Content.Title, (builder, text) => builder.Title = $"{text}");
        yield return title with { IsLong = true };

        MapField flow = OneOf(
            "flow_units",
            "it also chooses feet or meters; every number is converted",
            InpWords.FlowUnits,
            (int)Options.FlowUnit,
            (builder, unit) => builder.Options = Options with { FlowUnit = (FlowUnit)unit });
        IEnumerable<Choice> units = InpWords.FlowUnits.Select((word, unit) => new Choice(word, FileUnits.UnitOf((FlowUnit)unit).Symbol));
        yield return flow with { Choices = units };

        int pressure = Array.IndexOf(PressureUnits, make.Units.Symbol(Dimension.Pressure));
        yield return OneOf("pressure_units", "every pressure is converted", PressureUnits, pressure, (builder, unit) =>
            builder.Options = Options with { PressureUnit = (PressureUnit)unit });

        MapField formula = OneOf("head_loss", "the formula for friction in pipes", Formulas, (int)Options.Formula, (builder, chosen) =>
            ChangeFormula(builder, (HeadLossFormula)chosen));
        yield return formula with { Choices = Formulas.Select((name, each) => new Choice(name, FormulaLabel((HeadLossFormula)each))) };
    }

    // A C of 130 is no roughness in millimeters, so the pipes cannot keep their numbers. The menu says what they get.
    private string FormulaLabel(HeadLossFormula formula)
    {
        string wall = make.Units.Show(ExampleValues.Wall(formula), LinkProperties.WallOf(formula).Dimension);
        bool resets = formula != Options.Formula && Network.Links.OfType<Pipe>().Any();
        return Formulas[(int)formula] + (resets ? $", resetting every pipe to {wall}" : "");
    }

    private void ChangeFormula(NetworkBuilder builder, HeadLossFormula formula)
    {
        builder.Options = Options with { Formula = formula };
        foreach (Pipe pipe in Network.Links.OfType<Pipe>().Where(_ => formula != Options.Formula))
        {
            builder.Replace(pipe with { Roughness = ExampleValues.Wall(formula) });
        }
    }

    private IEnumerable<MapField> Times()
    {
        RunTimes times = Network.Times;
        MapField Of(string key, string help, TimeSpan? value, Func<TimeSpan, RunTimes> with) =>
            Time(key, help, value, (builder, time) => builder.Times = with(time));

        yield return Of("duration", "0 for one steady solution", times.Duration, time => times with { Duration = time });
        yield return Of(
            "hydraulic_step", "the longest between solutions", times.HydraulicStep, time => times with { HydraulicStep = time });
        yield return Of("report_step", "between the times on the map", times.ReportStep, time => times with { ReportStep = time });
        yield return Of("report_start", "the first time on the map", times.ReportStart, time => times with { ReportStart = time });
        yield return Of("pattern_step", "how long each factor holds", times.PatternStep, time => times with { PatternStep = time });
        yield return Of(
            "pattern_start", "how far into its patterns it starts", times.PatternStart, time => times with { PatternStart = time });
        yield return Of(
            "rule_step", "between tests of rules; a tenth of a step by default", times.RuleStep, time => times with { RuleStep = time });
        yield return Of("clock_start", "the time of day at the start", times.ClockStart, time => times with { ClockStart = time });
    }

    private IEnumerable<MapField> Demands()
    {
        MapField Pressure(NumberInput input, double head, Func<double, NetworkOptions> with) =>
            make.Quantity(input, head * Options.SpecificWeight, (builder, pascals) =>
                builder.Options = with(pascals / Options.SpecificWeight));

        yield return make.Quantity(NetworkProperties.DemandMultiplier, Options.DemandMultiplier, (builder, value) =>
            builder.Options = Options with { DemandMultiplier = value });
        yield return make.Pattern("default_pattern", "for demands that name none", Options.DefaultPattern, (builder, id) =>
            builder.Options = Options with { DefaultPattern = id });
        yield return Flag("pressure_driven", "whether low pressure cuts demand", Options.IsPressureDriven, (builder, isOn) =>
            builder.Options = Options with { IsPressureDriven = isOn });
        if (Options.IsPressureDriven)
        {
            yield return Pressure(RequiredPressure, Options.FullDemandPressure, head => Options with { RequiredPressure = head });
            yield return Pressure(MinimumPressure, Options.MinimumPressure, head => Options with { MinimumPressure = head });
            yield return Plain("pressure_exponent", "of the demand between the two", Options.PressureExponent, (builder, value) =>
                builder.Options = Options with { PressureExponent = value });
        }

        yield return Plain("emitter_exponent", "0.5 for a nozzle or sprinkler", Options.EmitterExponent, (builder, value) =>
            builder.Options = Options with { EmitterExponent = value });
        yield return Flag("emitter_backflow", "whether an emitter under suction lets water in", Options.EmitterBackflow, (builder, isOn) =>
            builder.Options = Options with { EmitterBackflow = isOn });
    }

    private IEnumerable<MapField> Liquid()
    {
        yield return Plain("specific_gravity", "1 for water", Options.SpecificGravity, (builder, value) =>
            builder.Options = Options with { SpecificGravity = value });
        yield return Plain(
            "relative_viscosity",
            "1 for water at 20 °C; only Darcy-Weisbach uses it",
            Options.KinematicViscosity,
            (builder, value) => builder.Options = Options with { KinematicViscosity = value },
            NetworkOptions.WaterViscosity);
    }

    private IEnumerable<MapField> Energy()
    {
        Tariff tariff = Network.Tariff;
        MapField efficiency = Plain(
            "efficiency",
            "of pumps with no curve of it",
            tariff.Efficiency,
            (builder, value) => builder.Tariff = tariff with { Efficiency = value },
            scale: 0.01);
        yield return efficiency with { Unit = "%" };
        yield return Plain("price", "of a kWh", tariff.Price, (builder, value) => builder.Tariff = tariff with { Price = value });
        yield return make.Pattern("price_pattern", "multiplies the price over time", tariff.PricePattern, (builder, id) =>
            builder.Tariff = tariff with { PricePattern = id });
        yield return Plain("demand_charge", "for each kW of the run's peak", tariff.DemandCharge, (builder, value) =>
            builder.Tariff = tariff with { DemandCharge = value });
    }
}
