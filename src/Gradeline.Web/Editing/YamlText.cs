using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Gradeline.Formats;

namespace Gradeline.Web;

/// <summary>Finds the way about the text of a case, and writes values in its style.</summary>
internal static partial class YamlText
{
    /// <summary>The first character at or after a place that is neither a space nor in a comment.</summary>
    public static int SkipBlanks(string text, int index)
    {
        while (index < text.Length && (char.IsWhiteSpace(text[index]) || text[index] == '#'))
        {
            index = text[index] == '#' ? LineEnd(text, index) : index + 1;
        }

        return index;
    }

    public static int LineStart(string text, int index) => text.AsSpan(0, index).LastIndexOf('\n') + 1;

    public static int LineEnd(string text, int index) => text.IndexOf('\n', index) is >= 0 and var end ? end : text.Length;

    /// <summary>A line break, and the spaces that lead to the column of a place.</summary>
    public static string BreakTo(string text, int index) => "\n" + new string(' ', index - LineStart(text, index));

    public static bool IsFirstOnLine(string text, int index) => text.AsSpan(LineStart(text, index)..index).IsWhiteSpace();

    public static string Splice(string text, int start, int end, string put) => string.Concat(text.AsSpan(0, start), put, text.AsSpan(end));

    /// <summary>A value on one line. A case that is JSON stays JSON.</summary>
    public static string Write(string text, JsonNode? value, bool inBrackets) => value switch
    {
        JsonObject keys => $"{{{string.Join(", ", keys.Select(key => $"{Write(text, key.Key, true)}: {Write(text, key.Value, true)}"))}}}",
        JsonArray items => $"[{string.Join(", ", items.Select(item => Write(text, item, true)))}]",
        null => "null",
        _ => Word((string)value!, inBrackets, JsonStart().IsMatch(text)),
    };

    private static string Word(string word, bool inBrackets, bool isJson) =>
        isJson || NeedsQuotes().IsMatch(word) || word.Any(UnsafeText.Is) || (inBrackets && word.Any(",[]{}?:".Contains))
            ? $"\"{string.Concat(word.EnumerateRunes().Select(letter => letter.IsBmp ? Escaped(letter.ToString()) : letter.ToString()))}\""
            : word;

    // JSON's escapes are also YAML's, except for its pairs of surrogates.
    private static string Escaped(string letter) => JsonEncodedText.Encode(letter, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value;

    [GeneratedRegex("""^(|~|null|-)$|^(- |---|[ ?:,\[\]{}#&*!|>'"%@`])|[ :]$|: | #|[\u00A0\uFFFD]""")]
    private static partial Regex NeedsQuotes();

    [GeneratedRegex("""^\s*\{\s*["]""")]
    private static partial Regex JsonStart();
}
