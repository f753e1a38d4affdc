using System.Globalization;

namespace Gradeline.Formats;

/// <summary>Numbers as C's printf writes them in EPANET's report.</summary>
internal static class ReportNumber
{
    /// <summary>The room that a cell needs: a sign, seven digits, a point and nine decimals, or a number with an exponent.</summary>
    public const int MostLetters = 20;

    /// <summary>The width of a column of results.</summary>
    public const int ColumnWidth = 10;

    // A larger result is given with an exponent.
    private const double LargestPlain = 1e6;

    private static ReadOnlySpan<double> Scales => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

    /// <summary>With so many decimals, and blanks before it up to a width.</summary>
    public static string Fixed(double value, int decimals, int width = 0) =>
        value.ToString($"F{decimals}", CultureInfo.InvariantCulture).PadLeft(width);

    /// <summary>As 1.23e+04, with so many decimals.</summary>
    public static string Scientific(double value, int decimals, int width) =>
        value.ToString($"0.{new string('0', decimals)}e+00", CultureInfo.InvariantCulture).PadLeft(width);

    /// <summary>
    /// A result in its column, written into the end of a buffer. A report has millions, so the digits are those of a whole number.
    /// A float times 10⁹ is exact in a double, so that is rounded as printf rounds.
    /// </summary>
    public static ReadOnlySpan<char> Cell(float value, int decimals, Span<char> buffer)
    {
        if (!(Math.Abs(value) <= LargestPlain))
        {
            return Scientific(value, 2, ColumnWidth);
        }

        long digits = (long)Math.Round(Math.Abs(value) * Scales[decimals], MidpointRounding.ToEven);
        bool isNegative = value < 0 && digits > 0;
        int start = buffer.Length;
        buffer.Fill(' ');
        for (int place = 0; digits > 0 || place <= decimals; place++)
        {
            if (place == decimals && decimals > 0)
            {
                buffer[--start] = '.';
            }

            buffer[--start] = (char)('0' + (digits % 10));
            digits /= 10;
        }

        if (isNegative)
        {
            buffer[--start] = '-';
        }

        return buffer[Math.Min(start, buffer.Length - ColumnWidth)..];
    }
}
