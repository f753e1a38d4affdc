using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>One way to read pasted cells.</summary>
/// <param name="Edits">What puts them into the case.</param>
/// <param name="Account">Sentences that say what was taken, in what units, and what was left out.</param>
/// <param name="FirstRow">The first row as it was read, by which the user can tell this reading from another.</param>
internal sealed record PasteReading(IReadOnlyList<CaseEdit> Edits, IReadOnlyList<string> Account, string FirstRow)
{
    public JsonObject ToJson() => new()
    {
        ["edits"] = Edits.ToJson(edit => edit.ToJson()),
        ["account"] = string.Join(' ', Account),
        ["firstRow"] = FirstRow,
    };

    public static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>The sentence for numbers that came with no unit; none if all had one.</summary>
    public static IEnumerable<string> Assumed(IEnumerable<(string Key, string Unit)> units)
    {
        string[] each = [.. units.Where(one => one.Unit != "").Distinct().Select(one => $"{Glossary.Noun(one.Key)} in {one.Unit}")];
        return each.Length == 0 ? [] : [$"No unit came with them, so check this: {Spelling.Both(each)}."];
    }

    /// <summary>The sentence for columns that the list has no use for; none if it took them all.</summary>
    public static IEnumerable<string> LeftOut(IEnumerable<string> headings) =>
        headings.Select(heading => $"\"{heading}\"").ToArray() is [_, ..] each ? [$"Left out: {Spelling.Both(each)}."] : [];
}
