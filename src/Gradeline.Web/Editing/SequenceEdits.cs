using System.Text.Json.Nodes;
using static Gradeline.Web.YamlText;

namespace Gradeline.Web;

/// <summary>Changes one item of a list that has some. Comments beside an item, and just above it, go where it goes.</summary>
internal sealed class SequenceEdits(string text, YamlSpan.Sequence list)
{
    /// <summary>Takes out an item or key and one comma: the next, or else the one that follows the item before.</summary>
    public static string CutInBrackets(string text, int start, int end, int? previousEnd)
    {
        int next = SkipBlanks(text, end);
        if (text[next] == ',')
        {
            return Splice(Splice(text, next, text.Length - text.AsSpan(next + 1).TrimStart().Length, ""), start, end, "");
        }

        int comma = previousEnd is { } previous ? SkipBlanks(text, previous) : start;
        string between = comma < start ? text[(comma + 1)..start] : "";
        return Splice(text, comma, end, string.IsNullOrWhiteSpace(between) ? "" : between);
    }

    public string Set(int index, JsonNode? value)
    {
        YamlSpan old = list.Items[index];
        return Splice(text, old.Start, old.End, (old.Start == old.End ? " " : "") + Write(text, value, !list.IsBlock));
    }

    public string Insert(int index, IEnumerable<JsonNode?> values)
    {
        string separator = list.IsBlock ? BreakTo(text, list.Start) : ", ";
        string items = string.Join(separator, values.Select(value => (list.IsBlock ? "- " : "") + Write(text, value, !list.IsBlock)));
        int place = index < list.Items.Count ? Extent(index).Start : Extent(index - 1).End;
        return Splice(text, place, place, index < list.Items.Count ? items + separator : separator + items);
    }

    /// <summary>The list must have another item.</summary>
    public string Remove(int index)
    {
        (int start, int end) = Extent(index);
        return !list.IsBlock ? CutInBrackets(text, start, end, index > 0 ? list.Items[index - 1].End : null)
            : index == 0 ? Splice(text, start, text.Length - text.AsSpan(end).TrimStart().Length, "")
            : Splice(text, text.AsSpan(0, start).TrimEnd().Length, end, "");
    }

    public string SwapWithNext(int index)
    {
        var (first, second) = (Extent(index), Extent(index + 1));
        return Splice(
            text, first.Start, second.End, text[second.Start..second.End] + text[first.End..second.Start] + text[first.Start..first.End]);
    }

    private (int Start, int End) Extent(int index)
    {
        YamlSpan item = list.Items[index];
        if (!list.IsBlock)
        {
            return (item.Start, item.End);
        }

        int start = index == 0 ? list.Start : SkipBlanks(text, list.Items[index - 1].End);
        int column = start - LineStart(text, start);
        while (start > column && IsFirstOnLine(text, start)
            && LineStart(text, start - column - 1) + column is var above
            && above < start - column && text[above] == '#' && IsFirstOnLine(text, above))
        {
            start = above;
        }

        return (start, LineEnd(text, item.End));
    }
}
