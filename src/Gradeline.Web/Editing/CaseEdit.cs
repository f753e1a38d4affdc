using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>One change that the form makes to the text of a case. Comments, layout and keys that it does not know all stay.</summary>
/// <param name="Action">
/// <c>set</c>, <c>remove</c>, <c>insert</c> an item, <c>extend</c> a list by several, <c>swap</c> with the next item, <c>rename</c> to
/// the key that is the value, or <c>wrap</c> a lone word in a list, or under the key that is the value.
/// </param>
/// <param name="Path">Keys in their plain form, and positions from 0.</param>
/// <param name="Value">Text, or lists and groups of text.</param>
internal sealed record CaseEdit(string Action, string[] Path, JsonNode? Value = null)
{
    public static CaseEdit Read(JsonNode json) =>
        new((string)json["action"]!, [.. (json["path"]?.AsArray() ?? []).Select(step => (string?)step ?? "")], json["value"]?.DeepClone());

    /// <summary>Whether the page is to mark its value as an example, which the user has yet to replace.</summary>
    public bool IsExample { get; init; }

    /// <summary>For the page, which sends it back to be made.</summary>
    public JsonObject ToJson() => new()
    {
        ["action"] = Action,
        ["path"] = Path.ToJson(step => step),
        ["value"] = Value?.DeepClone(),
        ["isExample"] = IsExample,
    };

    /// <summary>The text with the change made; null if it is written in a way that cannot be changed safely.</summary>
    public string? Apply(string text)
    {
        if (Path.Length == 0 || YamlOutline.Read(text) is not { } root)
        {
            return null;
        }

        try
        {
            // The change is made twice, to the text and to its content, and is kept only if the two agree.
            JsonNode expected = root.ToJson();
            string? changed = (this with { Path = OwnWords.AsTyped(root, Path) }).Apply(text, root, expected);
            return changed is not null && JsonNode.DeepEquals(YamlOutline.Read(changed)?.ToJson(), expected) ? changed : null;
        }
        catch (Exception error) when (error is ArgumentOutOfRangeException or IndexOutOfRangeException)
        {
            return null;
        }
    }

    private string? Apply(string text, YamlSpan root, JsonNode content)
    {
        YamlSpan? parent = Path[..^1].Aggregate((YamlSpan?)root, (span, step) => span?.Child(step));
        YamlSpan? target = parent?.Child(Path[^1]);
        JsonNode? value = Value?.DeepClone();
        string? Instead(string[] path, JsonNode put) => new CaseEdit("set", path, put).Apply(text, root, content);
        switch (Action, parent)
        {
            case ("wrap", _):
                return target is not YamlSpan.Scalar { Text: { } word } ? text
                    : Instead(Path, value is null ? new JsonArray((JsonNode)word) : new JsonObject { [(string)value!] = word });
            case ("remove" or "rename", _) when target is null:
                return text;
            case ("set", null or YamlSpan.Scalar { Text: null }):
                return Instead(Path[..^1], new JsonObject { [Path[^1]] = value });
            case ("insert", null or YamlSpan.Scalar { Text: null } or YamlSpan.Sequence { Items: [] }):
                return Instead(Path[..^1], new JsonArray(value));
            case ("extend", null or YamlSpan.Scalar { Text: null } or YamlSpan.Sequence { Items: [] }) when value is JsonArray:
                return Instead(Path[..^1], value);
            case ("remove", YamlSpan.Sequence { Items: [_] }):
                return Instead(Path[..^1], new JsonArray());
            case (_, YamlSpan.Mapping or YamlSpan.Sequence):
                JsonNode holder =
                    Path[..^1].Aggregate(content, (node, step) => (node is JsonArray ? node[YamlSpan.Position(step)!.Value] : node[step])!);
                return parent is YamlSpan.Mapping group
                    ? Change(new MappingEdits(text, group), group.Find(Path[^1]), holder.AsObject(), value)
                    : Change(
                        new SequenceEdits(text, (YamlSpan.Sequence)parent), YamlSpan.Position(Path[^1]) ?? -1, holder.AsArray(), value);
            default:
                return null;
        }
    }

    private string? Change(MappingEdits edits, YamlSpan.Entry? entry, JsonObject content, JsonNode? value)
    {
        string key = Path[^1];
        content.Remove(key, out JsonNode? old);
        switch (Action)
        {
            case "set":
                content[key] = value;
                return edits.Set(key, value);
            case "remove":
                return edits.Remove(entry!);
            case "rename":
                content[(string)value!] = old;
                return edits.Rename(entry!, (string)value!);
            default:
                return null;
        }
    }

    private string? Change(SequenceEdits edits, int index, JsonArray content, JsonNode? value)
    {
        switch (Action)
        {
            case "set":
                content[index] = value;
                return edits.Set(index, value);
            case "insert":
                content.Insert(index, value);
                return edits.Insert(index, [value]);
            case "extend" when value is JsonArray items:
                foreach ((int offset, JsonNode? item) in items.Index())
                {
                    content.Insert(index + offset, item?.DeepClone());
                }

                return edits.Insert(index, items);
            case "remove":
                content.RemoveAt(index);
                return edits.Remove(index);
            case "swap":
                JsonNode? moved = content[index];
                content.RemoveAt(index);
                content.Insert(index + 1, moved);
                return edits.SwapWithNext(index);
            default:
                return null;
        }
    }
}
