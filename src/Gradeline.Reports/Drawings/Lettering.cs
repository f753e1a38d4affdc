using System.Globalization;
using System.Text;

namespace Gradeline.Reports;

/// <summary>Measures text without a font at hand. Arial, Helvetica and Liberation Sans share their widths.</summary>
internal static class Lettering
{
    public const string Fonts = "Arial,Helvetica,Liberation Sans,sans-serif";
    public const double Size = 11;
    public const double LineHeight = 13;

    // In ems, each the widest of its group.
    private static readonly (string Letters, double Width)[] Groups =
    [
        ("ijl'|", 0.26), (" !,./:;I[\\]ft·", 0.28), ("()-`r{}\"²³", 0.36), ("Jcksvxyz*^°", 0.5),
        ("0123456789#$?L_abdeghnopqu", 0.56), ("+<=>~FTZ−×", 0.62), ("&ABEKPSVXY", 0.67), ("CDHNRUw", 0.73), ("GOQØ", 0.78),
        ("Mm%", 0.89),
    ];

    public static double Width(string text, double size = Size) => size * text.EnumerateRunes().Sum(Ems);

    /// <summary>One line no wider than this, cut short with an ellipsis if need be.</summary>
    public static string Fit(string text, double width, double size = Size)
    {
        string line = text.ReplaceLineEndings(" ");
        if (Width(line, size) <= width)
        {
            return line;
        }

        int end = 0;
        double room = width - Width("…", size);
        while (StringInfo.GetNextTextElement(line, end) is { Length: > 0 } letter && (room -= Width(letter, size)) >= 0)
        {
            end += letter.Length;
        }

        return line[..end].TrimEnd() + "…";
    }

    /// <summary>An ID, short enough for a label.</summary>
    public static string Short(string id) => Fit(id, 120);

    private static double Ems(Rune letter)
    {
        foreach ((string letters, double width) in Groups)
        {
            if (letter.IsBmp && letters.Contains((char)letter.Value, StringComparison.Ordinal))
            {
                return width;
            }
        }

        return letter.Value is > 0x7F and < 0x2000 ? (Rune.IsUpper(letter) ? 0.78 : 0.62) : letter.IsBmp ? 1.02 : 1.3;
    }
}
