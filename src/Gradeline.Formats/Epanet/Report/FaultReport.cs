using System.Text.RegularExpressions;

namespace Gradeline.Formats;

/// <summary>
/// The report of a file that has faults. As in EPANET's, each is a numbered error with the line that holds it, and Error 200 ends
/// the list. The words are Gradeline's, since they say how to mend it.
/// </summary>
internal static partial class FaultReport
{
    private const int SyntaxError = 201;

    // EPANET's longest line of input.
    private const int LongestLine = 1024;

    // EPANET's number for each kind of fault, by words that Gradeline's message for it has. The first that fits is taken.
    private static readonly (string Words, int Code)[] Codes =
    [
        ("there is no node", 203),
        ("there is no link", 204),
        ("there is no pattern", 205),
        ("there is no curve", 206),
        ("has a check valve", 207),
        ("the required pressure must be at least", 208),
        ("there is already a", 215),
        ("starts and ends at node", 222),
        ("has no reservoir or tank", 224),
        ("the initial level of tank", 225),
        ("needs HEAD and the ID of a curve", 226),
        ("the curve of pump", 227),
        ("is not a section of", 299),
        ("must be a number", 202),
    ];

    public static void Write(InpDocument document, IReadOnlyList<Fault> faults, Stream stream)
    {
        var text = new EpanetText(document);
        string[] lines = LineEnd().Split(TextDecoding.Decode(document.Bytes, document.NamedEncoding));
        using var pages = new ReportPages(stream);
        string? section = null;
        int passed = 0;
        foreach (Fault fault in faults)
        {
            for (; passed < Math.Min(fault.Line - 1, lines.Length); passed++)
            {
                Match heading = Heading().Match(lines[passed]);
                section = heading.Success ? heading.Groups[1].Value.ToUpperInvariant() : section;
            }

            string line = lines.ElementAtOrDefault(fault.Line - 1) ?? "";
            string place = fault.Line == 0 ? "" : $", at line {fault.Line}";
            place += section is null || Heading().IsMatch(line) ? "" : $" in {section} section";
            pages.Line($"Error {CodeOf(fault, section)}: {text.Cut(text.Of(fault.Message), LongestLine)}{place}:");
            pages.Paragraph(text.Cut(text.Of(line), LongestLine));
        }

        pages.Line(EpanetError.BadInput.ToString());
    }

    private static int CodeOf(Fault fault, string? section)
    {
        const int BadOption = 213;
        int known = Array.FindIndex(Codes, entry => fault.Message.Contains(entry.Words, StringComparison.Ordinal));
        return known >= 0 ? Codes[known].Code : section is "[OPTIONS]" or "[TIMES]" ? BadOption : SyntaxError;
    }

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"^[ \t]*(\[[A-Za-z]{1,20}\])")]
    private static partial Regex Heading();
}
