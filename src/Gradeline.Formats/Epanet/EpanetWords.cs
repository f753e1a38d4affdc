using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>The codes and words of EPANET's two files. Other programs look for them, so each is exactly EPANET's.</summary>
internal static class EpanetWords
{
    private static readonly string[] LinkTypes = ["CV", "Pipe", "Pump", .. InpWords.Valves];
    private static readonly string[] FlowUnits = ["cfs", "gpm", "mgd", "Imgd", "a-f/d", "L/s", "Lpm", "ML/d", "m3/h", "m3/d", "m3/s"];

    // In the order of their codes, which is not that of the input file's list.
    private static readonly PressureUnit[] PressureUnits =
        [PressureUnit.Psi, PressureUnit.Kilopascals, PressureUnit.Meters, PressureUnit.Bars, PressureUnit.Feet];

    public static int TypeCode(Link link) => link switch
    {
        Pipe pipe => pipe.HasCheckValve ? 0 : 1,
        Valve valve => 3 + (int)valve.Kind,
        _ => 2,
    };

    public static string TypeOf(Link link) => LinkTypes[TypeCode(link)];

    public static string TypeOf(Node node) => node switch
    {
        Junction => "Junction",
        Tank { HoldsLevel: false } => "Tank",
        _ => "Reservoir",
    };

    public static string Of(EpanetStatus status) => status switch
    {
        EpanetStatus.PumpBlocked => "closed because cannot deliver head",
        EpanetStatus.TemporarilyClosed => "temporarily closed",
        EpanetStatus.Closed => "closed",
        EpanetStatus.Open => "open",
        EpanetStatus.Active => "active",
        EpanetStatus.PumpPastCurve => "open but exceeds maximum flow",
        EpanetStatus.FlowNotHeld => "open but cannot deliver flow",
        _ => "open but cannot deliver pressure",
    };

    public static bool IsSi(NetworkOptions options) => options.FlowUnit >= FlowUnit.LitersPerSecond;

    public static int PressureCode(NetworkOptions options) => Array.IndexOf(PressureUnits, PressureUnitOf(options));

    public static int QualityCode(QualityInputs quality) => quality.Kind switch
    {
        QualityKind.Chemical => 1,
        QualityKind.Age => 2,
        QualityKind.Trace => 3,
        _ => 0,
    };

    public static string QualityName(QualityInputs quality) => quality.Kind switch
    {
        QualityKind.Age => "AGE",
        QualityKind.Trace => "% from",
        _ => quality.Chemical ?? "Chemical",
    };

    /// <summary>As the head of its column has it.</summary>
    public static string UnitOf(Field field, Network network)
    {
        bool isSi = IsSi(network.Options);
        return field switch
        {
            Field.Elevation or Field.Head or Field.Length => isSi ? "m" : "ft",
            Field.Demand or Field.Flow => FlowUnits[(int)network.Options.FlowUnit],
            Field.Pressure => InpWords.PressureUnits[(int)PressureUnitOf(network.Options)],
            Field.Diameter => isSi ? "mm" : "in",
            Field.Velocity => isSi ? "m/s" : "fps",
            Field.Headloss => isSi ? "/1000m" : "/1000ft",
            Field.Quality => QualityUnit(network.Quality),
            Field.Reaction when network.Quality.Kind == QualityKind.Chemical => $"{QualityUnit(network.Quality)}/day",
            _ => "",
        };
    }

    /// <summary>Elapsed time as H:MM:SS.</summary>
    public static string Clock(long time) => FormattableString.Invariant($"{time / Timing.Hour}:{time / 60 % 60:00}:{time % 60:00}");

    private static PressureUnit PressureUnitOf(NetworkOptions options) =>
        options.PressureUnit ?? (IsSi(options) ? PressureUnit.Meters : PressureUnit.Psi);

    private static string QualityUnit(QualityInputs quality) => quality.Kind switch
    {
        QualityKind.Chemical => quality.Unit ?? "mg/L",
        QualityKind.Age => "hrs",
        QualityKind.Trace => "% from",
        _ => "",
    };
}
