using System.Text.Json.Nodes;
using static Gradeline.Web.YamlText;

namespace Gradeline.Web;

/// <summary>Changes one key of a group. Each method returns the whole text, with all else as it was.</summary>
internal sealed class MappingEdits(string text, YamlSpan.Mapping group)
{
    private const int MostOnALine = 6;

    public string Set(string key, JsonNode? value) => group.Find(key) is { } entry ? Replace(entry, value) : Add(key, value);

    public string Rename(YamlSpan.Entry entry, string key) => Splice(text, entry.Key.Start, entry.Key.End, Write(text, key, true));

    /// <summary>A comment beside the key stays.</summary>
    public string Remove(YamlSpan.Entry entry)
    {
        (int start, int end) = (entry.Key.Start, entry.Value.End);
        int index = group.Entries.IndexOf(entry);
        if (!group.IsBlock)
        {
            return SequenceEdits.CutInBrackets(text, start, end, index > 0 ? group.Entries[index - 1].Value.End : null);
        }

        if (group.Entries.Count == 1)
        {
            return Splice(text, start, end, start == LineStart(text, start) ? "" : "{}");
        }

        int lineEnd = LineEnd(text, end);
        return IsFirstOnLine(text, start) && text.AsSpan(end..lineEnd).IsWhiteSpace()
            ? Splice(text, LineStart(text, start), Math.Min(lineEnd + 1, text.Length), "")
            : Splice(text, start, text.Length - text.AsSpan(end).TrimStart().Length, "");
    }

    private string Replace(YamlSpan.Entry entry, JsonNode? value)
    {
        YamlSpan old = entry.Value;
        return old is YamlSpan.Scalar { Text: not null } && value is JsonValue
            ? Splice(text, old.Start, old.End, Write(text, value, !group.IsBlock))
            : Splice(text, entry.Key.End, old.End, AfterKey(value));
    }

    private string Add(string key, JsonNode? value)
    {
        string entry = Write(text, key, true) + AfterKey(value);
        if (!group.IsBlock)
        {
            int place = group.Entries is [.., var final] ? final.Value.End : group.Start + 1;
            return Splice(text, place, place, group.Entries.Count > 0 ? $", {entry}" : entry);
        }

        if (group.Entries.Count == 0)
        {
            return $"{text}{(text is "" or [.., '\n'] ? "" : "\n")}{entry}\n";
        }

        // A single value reads best above the long lists and groups.
        int next = value is JsonValue ? group.Entries.FindIndex(other => other.Value.IsBlock) : -1;
        if (next == 0)
        {
            return Splice(text, group.Start, group.Start, entry + BreakTo(text, group.Start));
        }

        int end = LineEnd(text, group.Entries[next < 0 ? ^1 : next - 1].Value.End);
        return Splice(text, end, end, BreakTo(text, group.Start) + entry);
    }

    // Elements go one to a line, as people write them, and so do the points of a long curve.
    private string AfterKey(JsonNode? value) =>
        group.IsBlock && value is JsonArray and ([JsonObject, ..] or [JsonArray, ..] and { Count: > MostOnALine })
            ? ":" + string.Concat(value.AsArray().Select(item => $"{BreakTo(text, group.Start)}  - {Write(text, item, false)}"))
            : $": {Write(text, value, !group.IsBlock)}";
}
