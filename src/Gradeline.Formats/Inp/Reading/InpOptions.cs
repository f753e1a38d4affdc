using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>[OPTIONS]: the units, the liquid and the laws. Its numbers are kept as typed until the units are known.</summary>
internal sealed class InpOptions
{
    public const string Units = "UNITS";
    public const string Pressure = "PRESSURE";
    public const string Headloss = "HEADLOSS";
    public const string Gravity = "SPECIFIC GRAVITY";
    public const string Viscosity = "VISCOSITY";
    public const string Pattern = "PATTERN";
    public const string Multiplier = "DEMAND MULTIPLIER";
    public const string Model = "DEMAND MODEL";
    public const string Minimum = "MINIMUM PRESSURE";
    public const string Required = "REQUIRED PRESSURE";
    public const string Exponent = "PRESSURE EXPONENT";
    public const string Emitter = "EMITTER EXPONENT";
    public const string Backflow = "BACKFLOW ALLOWED";
    public const string Quality = "QUALITY";
    public const string Diffusivity = "DIFFUSIVITY";

    /// <summary>Stands for every option of EPANET's own iteration and files. None changes the answer that is sought.</summary>
    public const string OfEpanet = "EPANET";

    /// <summary>A viscosity above this is a ratio to water's, and a smaller one is in ft²/s or m²/s.</summary>
    public const double LeastRelativeViscosity = 1e-3;

    private static readonly string[] EpanetOptions =
    [
        "TRIAL", "ACCU", "UNBA", "CHECKFREQ", "MAXCHECK", "DAMPLIMIT", "HEADERROR", "FLOWCHANGE", "HTOL", "QTOL", "RQTOL",
        "TOLER", "SEGM", "MAP", "VERI", "HYDR", "PREC",
    ];

    private NetworkOptions options = new() { FlowUnit = FlowUnit.GallonsPerMinute, DefaultPattern = "1", KinematicViscosity = 1 };

    /// <summary>The option that a line sets, by as few letters as any EPANET reads; null if it is none.</summary>
    public static string? NameOf(InpLine line) => line switch
    {
        _ when line.Among(0, EpanetOptions) >= 0 => OfEpanet,
        _ when line.Is(0, "UNIT") => Units,
        _ when line.Is(0, "HEADL") => Headloss,
        _ when line.Is(0, "PATT") => Pattern,
        _ when line.Is(0, "QUAL") => Quality,
        _ when line.Is(0, "DIFF") => Diffusivity,
        _ when line.Is(0, "BACK") || (line.Is(0, "EMIT") && line.Is(1, "BACK")) => Backflow,
        _ when line.Is(0, "EMIT") => Emitter,
        _ when line.Is(0, "VISC") || (line.Is(0, "SPEC") && line.Is(1, "VISC")) => Viscosity,
        _ when line.Is(0, "SPEC") => Gravity,
        _ when line.Is(0, "DEMA") => line.Is(1, "MODEL") ? Model : Multiplier,
        _ when line.Is(0, "PRES") => line.Is(1, "EXP") ? Exponent : Pressure,
        _ when line.Is(0, "MINI") => Minimum,
        _ when line.Is(0, "REQ") => Required,
        _ => null,
    };

    public static NetworkOptions Read(InpReader reader)
    {
        var read = new InpOptions();
        for (InpLine line = reader.Source.Lines(InpSection.Options); line.Next();)
        {
            if (line.Count > 1)
            {
                read.Read(line, reader);
            }
        }

        return read.InSi(reader.Builder);
    }

    // It follows a name of one word or two, or is the first number after a longer one.
    private static int NumberWord(InpLine line) =>
        Enumerable.Range(1, line.Count - 1).FirstOrDefault(word => line.TryNumber(word, out _), Math.Min(2, line.Count - 1));

    private static bool IsYes(InpLine line)
    {
        int word = Enumerable.Range(1, line.Count - 1).FirstOrDefault(word => line.Among(word, "YES", "NO") >= 0, line.Count - 1);
        return line.Choice(word, "backflow", "YES", "NO") == 0;
    }

    // An option that has only its name is passed over, as in EPANET.
    private static bool HasOnlyName(InpLine line, string name) =>
        line.Count == 2 && name.Split(' ') is [_, var second] && line.Is(1, second[..3]);

    private void Read(InpLine line, InpReader reader)
    {
        string? name = NameOf(line);
        if (name is null)
        {
            line.Fault(0, $"\"{line.TextFrom(0, skipLast: 1)}\" is not an option of EPANET's; check its spelling, or put ; before it");
        }
        else if (name is not (OfEpanet or Quality or Diffusivity) && !HasOnlyName(line, name))
        {
            options = Set(name, line);
        }

        if (name == Required)
        {
            reader.Offsets["required_pressure"] = line.Offset(NumberWord(line));
        }

        if (name == Multiplier)
        {
            reader.Source.MultiplierOffset = line.Offset(0);
        }
    }

    private NetworkOptions Set(string name, InpLine line) => name switch
    {
        Units when line.Is(1, "SI") => options with { FlowUnit = FlowUnit.LitersPerSecond },
        Units => options with { FlowUnit = (FlowUnit)Math.Max(0, line.Choice(1, "the flow unit", InpWords.FlowUnits)) },
        Pressure when line.Is(1, "METRE") => options with { PressureUnit = PressureUnit.Meters },
        Pressure => options with { PressureUnit = (PressureUnit)Math.Max(0, line.Choice(1, "the pressure unit", InpWords.PressureUnits)) },
        Headloss => options with { Formula = (HeadLossFormula)Math.Max(0, line.Choice(1, "the head loss formula", InpWords.Formulas)) },
        Pattern => options with { DefaultPattern = line.Text(1) },
        Backflow => options with { EmitterBackflow = IsYes(line) },
        Model => options with { IsPressureDriven = line.Choice(2, "the demand model", "DDA", "PDA") == 1 },
        Viscosity => options with { KinematicViscosity = line.Positive(NumberWord(line), "viscosity") },
        Gravity => options with { SpecificGravity = OrOne(line.Positive(NumberWord(line), "specific gravity")) },
        Emitter => options with { EmitterExponent = OrOne(line.Positive(NumberWord(line), "the emitter exponent")) },
        Multiplier => options with { DemandMultiplier = line.NotNegative(NumberWord(line), "the demand multiplier") },
        Minimum => options with { MinimumPressure = line.NotNegative(NumberWord(line), "the minimum pressure") },
        Required => options with { RequiredPressure = line.NotNegative(NumberWord(line), "the required pressure") },
        _ => options with { PressureExponent = line.Positive(NumberWord(line), "the pressure exponent") },
    };

    // The units of other numbers depend on these, and one fault should not spread to all of them.
    private static double OrOne(double value) => double.IsNaN(value) ? 1 : value;

    private NetworkOptions InSi(NetworkBuilder builder)
    {
        var units = new FileUnits(options);
        double viscosity = options.KinematicViscosity;
        return options with
        {
            KinematicViscosity =
                viscosity * (viscosity > LeastRelativeViscosity ? NetworkOptions.WaterViscosity : units.Length * units.Length),
            MinimumPressure = options.MinimumPressure * units.Pressure,

            // EPANET writes its default of 0.1 whatever the minimum, and reads that as "just above the minimum".
            RequiredPressure = options.RequiredPressure == NetworkOptions.LeastPressureSpan
                ? null
                : options.RequiredPressure * units.Pressure,

            // The default pattern need not exist.
            DefaultPattern = builder.PatternList.Find(options.DefaultPattern!)?.Id,
        };
    }
}
