namespace Gradeline.Reports;

/// <summary>The range and ticks of one axis. It takes values in SI and is marked in the reader's unit.</summary>
internal sealed record Axis(string Title, Unit Unit, double Low, double High, IReadOnlyList<(double Value, string Label)> Ticks)
{
    // Values that come within this share of zero are shown from zero, unless their datum is arbitrary.
    private const double NearZero = 0.22;

    public bool IsLogarithmic { get; init; }

    /// <summary>An axis that holds the values, with a share of their range to spare at each end unless that end is zero.</summary>
    public static Axis Over(
        string name, Dimension dimension, DisplayUnits units, IEnumerable<double> values, double spare = 0.06, int ticks = 7)
    {
        Unit unit = units.For(dimension);
        double[] shown = [.. values.Where(double.IsFinite).Select(unit.FromSi).DefaultIfEmpty()];
        (double least, double most) = (shown.Min(), shown.Max());
        double size = Math.Max(Math.Abs(least), Math.Abs(most));
        double margin = most - least > 1e-7 * size ? spare * (most - least) : size > 0 ? 0.05 * size : 1;
        bool hasFloor = dimension != Dimension.Level && least >= 0 && least <= NearZero * most;
        return Between(name, dimension, units, hasFloor ? 0 : least - margin, most + margin, ticks);
    }

    /// <summary>An axis between two values in the reader's unit.</summary>
    public static Axis Between(string name, Dimension dimension, DisplayUnits units, double low, double high, int ticks = 7)
    {
        double step = dimension == Dimension.Time ? HourStep((high - low) / ticks) : RoundStep((high - low) / ticks);
        int decimals = Figures.Decimals(step * 1.001, 1);
        int figures = (int)Math.Log10(Math.Max(Math.Abs(low), Math.Abs(high)) / step) + 2;
        List<(double, string)> marks = [];
        for (double count = Math.Ceiling((low / step) - 1e-9); count <= (high / step) + 1e-9 && marks.Count <= 2 * ticks; count++)
        {
            double value = count * step;
            marks.Add((value, decimals > 5 || step >= 1e7 ? Exponential(value, figures) : Figures.Fixed(value, decimals)));
        }

        return new Axis(new Column(name, dimension).Heading(units), units.For(dimension), low, high, marks);
    }

    /// <summary>A logarithmic axis of plain numbers, with a label at each of the given ones.</summary>
    public static Axis Logarithmic(string name, double low, double high, Func<double, string> label)
    {
        IEnumerable<double> marks =
            from power in Enumerable.Range((int)Math.Floor(Math.Log10(low)), (int)Math.Log10(high / low) + 2)
            from digit in Enumerable.Range(1, 9)
            select digit * Math.Pow(10, power);
        return new Axis(
            name,
            Units.One,
            low,
            high,
            [.. marks.Where(mark => mark >= low * 0.999 && mark <= high * 1.001).Select(mark => (mark, label(mark)))])
        {
            IsLogarithmic = true,
        };
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is about this large.</summary>
    public static double RoundStep(double wanted)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        return power * (wanted / power) switch
        {
            < 1.3 => 1,
            < 2.9 => 2,
            < 6.5 => 5,
            _ => 10,
        };
    }

    /// <summary>Its title, cut short if need be, but never in its unit.</summary>
    public string TitleWithin(double width, double size)
    {
        string unit = Title.EndsWith(')') && Title.LastIndexOf(" (", StringComparison.Ordinal) is >= 0 and var start ? Title[start..] : "";
        return Lettering.Fit(Title[..^unit.Length], width - Lettering.Width(unit, size), size) + unit;
    }

    /// <summary>How far along a value in the reader's unit lies, from 0 to 1.</summary>
    public double Share(double shown) => IsLogarithmic ? Math.Log(shown / Low) / Math.Log(High / Low) : (shown - Low) / (High - Low);

    private static string Exponential(double value, int figures) =>
        value == 0 ? "0" : value.ToString($"0.{new string('#', figures)}e0", System.Globalization.CultureInfo.InvariantCulture);

    // Steps that divide a day, and then whole days.
    private static double HourStep(double wanted) => wanted switch
    {
        < 2.2 => RoundStep(wanted),
        < 3.5 => 3,
        < 7 => 6,
        < 14 => 12,
        _ => 24 * Math.Max(1, RoundStep(wanted / 24)),
    };
}
