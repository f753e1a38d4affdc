using System.Text.RegularExpressions;

namespace Gradeline.Formats;

/// <summary>What ordinary typing does to YAML: finds it, says how to mend it, and mends a copy so that reading can go on.</summary>
internal static partial class YamlTyping
{
    /// <summary>Stands in the mended copy for a value whose fault has been reported. It is a private-use character.</summary>
    public const string Placeholder = "\uE000";

    /// <summary>
    /// Evens out what has only one reading: line ends, the spaces and fences that come with text from a page, and tabs in JSON.
    /// </summary>
    public static string Normalize(string text)
    {
        text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal).ReplaceLineEndings("\n").Replace('\u00A0', ' ');
        text = text.Contains("```", StringComparison.Ordinal) ? Fence().Replace(text, "") : text;
        return !text.Contains('\t', StringComparison.Ordinal) ? text
            : text.AsSpan().TrimStart().StartsWith('{') ? LooseTab().Replace(text, " ")
            : string.Join('\n', text.Split('\n').Select(KeepOnlyIndentTabs));
    }

    /// <summary>Reports each mistake that it knows, and returns the text without them, lines in place.</summary>
    public static string Mend(string text, string file, FaultList faults)
    {
        string[] lines = text.Split('\n');
        for (int i = 0; i < lines.Length; i++)
        {
            void Report(int index, string message) => faults.Add(new Origin(file, i + 1, index + 1), message);
            string line = lines[i];
            if (line.AsSpan().TrimStart().StartsWith('#'))
            {
                continue;
            }

            if (line.IndexOf('\t', StringComparison.Ordinal) is >= 0 and var tab && line.AsSpan(0, tab).IsWhiteSpace())
            {
                Report(tab, "YAML does not allow a tab as indentation; use spaces");
                line = line.Replace("\t", "  ", StringComparison.Ordinal);
            }

            if (AwkwardText().Match(line) is { Success: true } title)
            {
                Group words = title.Groups["text"];
                string cause = words.Value.Contains(':', StringComparison.Ordinal) ? "a colon" : $"its opening {words.Value[0]}";
                Report(
                    words.Index,
                    $"YAML takes {cause} in this text as its own; put the text in quotes: "
                        + $"'{words.Value.Replace("'", "''", StringComparison.Ordinal)}'");
                line = line[..words.Index] + Placeholder;
            }

            line = QuestionMark().Replace(line, mark =>
            {
                Report(mark.Index, $"YAML cannot read a bare \"?\"; to have this found, write {QuantityText.UnknownWord}");
                return Placeholder.PadRight(mark.Length);
            });
            lines[i] = TightColon().Replace(line, key =>
            {
                Report(key.Length - 1, "YAML needs a space after this colon");
                return key.Value + " ";
            });
        }

        return string.Join('\n', lines);
    }

    /// <summary>A message for a failure that <see cref="Mend"/> does not know.</summary>
    public static string Explain(string text, Origin origin, string parserMessage)
    {
        string[] lines = text.Split('\n');
        int unclosed = Array.FindLastIndex(lines, Math.Min(origin.Line, lines.Length) - 1, IsUnbalanced);
        string advice = unclosed >= 0 && IsUnbalanced(text) ? $"a {{ or [ on line {unclosed + 1} has no partner"
            : parserMessage.Contains("quoted", StringComparison.Ordinal)
                ? "check that its quotes are closed; inside double quotes, write inches as in"
            : "check that items of one list or group are indented alike, that a space follows each colon and dash, and "
                + "that commas part keys inside {}";
        return $"this is not valid YAML ({parserMessage.TrimEnd('.')}); {advice}";
    }

    private static bool IsUnbalanced(string text) =>
        text.Count(letter => letter is '{' or '[') != text.Count(letter => letter is '}' or ']');

    private static string KeepOnlyIndentTabs(string line)
    {
        int indent = line.Length - line.AsSpan().TrimStart(" \t").Length;
        indent = indent == line.Length || line[indent] == '#' ? 0 : indent;
        return line[..indent] + LooseTab().Replace(line[indent..], " ");
    }

    // A title or ID on a line of its own, unquoted, with a colon in it or a reserved character in front.
    [GeneratedRegex("""^[ -]*(title|id) *: +(?<text>[^"' ][^#]*:( .*)?|[@`%*&!|>\[{].*[^\]} ]|"[^"\\]*" *[^ #].*) *$""", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex AwkwardText();

    [GeneratedRegex(@"(?<=[:,\[] {0,40})\?+(?= *($|[,}\]#]))")]
    private static partial Regex QuestionMark();

    // A tab between two digits parts two cells of a spreadsheet. As a space it would part the thousands of one number.
    [GeneratedRegex(@"(?<![0-9])\t|\t(?![0-9]{3})")]
    private static partial Regex LooseTab();

    [GeneratedRegex(@"^```\w* *$", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"^[ -]*[A-Za-z_]+:(?=[^ ])")]
    private static partial Regex TightColon();
}
