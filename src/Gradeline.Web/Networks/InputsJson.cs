using System.Text.Json.Nodes;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>The inputs of a network on the map, as forms and as tables.</summary>
internal static class InputsJson
{
    // These tell one element from another, so a selection does not have them.
    private static readonly string[] OwnKeys = ["from", "to", "x", "y"];

    /// <summary>A form for each kind of element among some IDs, or the one form of the options or the controls.</summary>
    public static Task Forms(MapVersion version, MapEdit asked, RunRecords records)
    {
        MapGroup group = asked.Group;
        IEnumerable<JsonNode> forms = group is MapGroup.Options or MapGroup.Controls
            ? [Form(version, group, "", [""])]
            : asked.Texts("ids").Select(id => version.Network.Find((ElementKind)group, id)).OfType<NetworkElement>()
                .GroupBy(NetworkTables.Kind, element => element.Id)
                .Select(alike => Form(version, group, alike.Key, [.. alike]));
        return records.Write(new JsonObject { ["forms"] = forms.ToJson(form => form) });
    }

    /// <summary>The everyday inputs of every node or link, by column.</summary>
    public static Task Table(MapVersion version, MapEdit asked, RunRecords records)
    {
        IReadOnlyList<string> ids = asked.Group == MapGroup.Nodes ? version.Network.NodeIds : version.Network.LinkIds;
        OrderedDictionary<(string Key, string Unit), string?[]> columns = [];
        foreach ((int row, string id) in ids.Index())
        {
            foreach (MapField field in version.File.FieldsOf(asked.Group, id).TakeWhile(field => field.Section is null))
            {
                if (!columns.TryGetValue((field.Key, field.Unit), out string?[]? cells))
                {
                    cells = new string?[ids.Count];
                    columns.Add((field.Key, field.Unit), cells);
                }

                cells[row] = field.Value == "" ? null : field.Value;
            }
        }

        return records.Write(new JsonObject
        {
            ["columns"] = columns.Where(column => column.Value.Any(cell => cell is not null)).ToJson(column => new JsonObject
            {
                ["name"] = Spelling.Plain(column.Key.Key),
                ["unit"] = column.Key.Unit,
                ["cells"] = column.Value.ToJson(cell => cell),
            }),
        });
    }

    private static JsonObject Form(MapVersion version, MapGroup group, string kind, string[] ids)
    {
        // A selection has the fields that all of it has. A value on which it does not agree is null.
        MapField[] first = [.. version.File.FieldsOf(group, ids[0]).Where(field => ids.Length == 1 || !OwnKeys.Contains(field.Key))];
        Dictionary<string, string?> shared = first.ToDictionary(field => field.Key, string? (field) => field.Value);
        foreach (string id in ids.Skip(1))
        {
            Dictionary<string, string> own = version.File.FieldsOf(group, id).ToDictionary(field => field.Key, field => field.Value);
            shared = shared.Where(entry => own.ContainsKey(entry.Key))
                .ToDictionary(entry => entry.Key, entry => entry.Value == own[entry.Key] ? entry.Value : null);
        }

        MapField[] before = ids is [var only] && version.FirstId(new MapItem(group, only)) is { } firstId
            ? [.. version.Opened.File.FieldsOf(group, firstId)]
            : [];
        JsonObject Json(MapField field) => new()
        {
            ["key"] = field.Key,
            ["help"] = field.Help,
            ["value"] = shared[field.Key],
            ["unit"] = field.Unit,
            ["section"] = field.Section,
            ["isLong"] = field.IsLong,
            ["choices"] = field.Choices?.ToJson(choice => new JsonObject { ["value"] = choice.Value, ["label"] = choice.Label }),
            ["was"] = Array.Find(before, old => old.Key == field.Key && old.Unit == field.Unit && old.Value != field.Value)?.Value,
            ["remark"] = ids.Select(id => version.Remarks.GetValueOrDefault((new MapItem(group, id), field.Key)))
                .FirstOrDefault(text => text is not null),
        };
        return new JsonObject
        {
            ["kind"] = kind,
            ["ids"] = ids.ToJson(id => id),
            ["fields"] = first.Where(field => shared.ContainsKey(field.Key)).ToJson(Json),
            ["plot"] = ids.Length == 1 && kind != "" ? PlotJson.Of(version.Network, (ElementKind)group, ids[0]) : null,
        };
    }
}
