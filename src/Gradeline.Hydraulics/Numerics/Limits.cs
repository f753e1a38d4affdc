using System.Runtime.CompilerServices;

namespace Gradeline;

/// <summary>A range of SI values.</summary>
internal readonly record struct Limits(double Low, double High, bool ExcludesLow = false, bool ExcludesHigh = false)
{
    public static Limits Any => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Limits Positive => new(0, double.PositiveInfinity, ExcludesLow: true);

    public static Limits NonNegative => new(0, double.PositiveInfinity);

    /// <summary>Above zero, up to and including the limit.</summary>
    public static Limits UpTo(double high) => new(0, high, ExcludesLow: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(double value) =>
        (ExcludesLow ? value > Low : value >= Low) && (ExcludesHigh ? value < High : value <= High);

    public Limits AtLeast(double low) => low > Low ? this with { Low = low, ExcludesLow = false } : this;

    public Limits AtMost(double high) => high < High ? this with { High = high, ExcludesHigh = false } : this;

    /// <summary>The range in words, such as "above 0 and at most 100 %".</summary>
    public string Describe(Func<double, string> show) => (double.IsFinite(Low), double.IsFinite(High)) switch
    {
        (true, true) when !ExcludesLow && !ExcludesHigh => $"from {show(Low)} to {show(High)}",
        (true, true) => $"{Lower(show)} and {Upper(show)}",
        (true, false) => Lower(show),
        (false, true) => Upper(show),
        _ => "any value",
    };

    private string Lower(Func<double, string> show) => ExcludesLow ? $"above {show(Low)}" : $"at least {show(Low)}";

    private string Upper(Func<double, string> show) => ExcludesHigh ? $"below {show(High)}" : $"at most {show(High)}";
}
