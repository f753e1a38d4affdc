using System.Text.Json.Nodes;
using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>The inputs of one group of keys in a case, as fields, and the edits that set them. A list is typed on one line.</summary>
/// <param name="type">What the group is.</param>
/// <param name="path">Where it stands in the case.</param>
/// <param name="keys">What it says, in Gradeline's own words.</param>
/// <param name="units">Those of a number that is typed with none.</param>
internal sealed class CaseFields(PartType type, string[] path, JsonObject keys, DisplayUnits units)
{
    private static readonly Input[] Everyday = [NodeProperties.Elevation, NodeProperties.Draw, CaseLinks.Status, NetworkKind.Duration];

    /// <summary>What is stated or needed comes first.</summary>
    public IEnumerable<MapField> All(Func<Input, bool> isShown) =>
        type.Inputs.Where(isShown).Select(Of).OrderBy(field => field.Section is not null);

    /// <summary>An empty text leaves the input out. Stating one of several rivals, such as a material, removes the others.</summary>
    /// <exception cref="BadInputException">The group has no such input, or the text is no value of it.</exception>
    public IEnumerable<CaseEdit> Set(string key, string typed)
    {
        Input input = type.Inputs.FirstOrDefault(input => input.Key == key) ?? throw new BadInputException($"a {type.Name} has no {key}");
        if (typed == "")
        {
            return [new CaseEdit("remove", [.. path, key])];
        }

        IEnumerable<Input> rivals = type.Alternatives.Where(group => group.Inputs.Contains(input)).SelectMany(group => group.Inputs)
            .Where(rival => rival != input && !rival.StandsBeside.Contains(input) && !input.StandsBeside.Contains(rival));
        return
        [
            new CaseEdit("set", [.. path, key], Read(input, typed)),
            .. rivals.Distinct().Where(rival => keys.ContainsKey(rival.Key)).Select(rival => new CaseEdit("remove", [.. path, rival.Key])),
        ];
    }

    /// <summary>A word, or a list or group in brackets.</summary>
    public static JsonNode? ReadYaml(string key, string typed) =>
        YamlOutline.Read($"value: {typed.ReplaceLineEndings(" ")}")?.Find("value")?.Value.ToJson()
        ?? throw new BadInputException($"{Spelling.Plain(key)} cannot be read; write a list as [a, b], and a group as {{key: value}}");

    private MapField Of(Input input)
    {
        JsonNode? value = keys[input.Key];
        bool isStated = value is not null && input != CaseNodes.X && input != CaseNodes.Y;
        bool isEveryday = isStated || input.Required || Everyday.Contains(input);
        string text = value is JsonValue ? (string)value! : value is null ? "" : YamlText.Write("", value, inBrackets: false);
        string unit = input is NumberInput number ? units.Symbol(number.Dimension) : "";

        // A number that is in the field's own unit is shown bare, as an .inp file's is. Any other keeps its unit.
        string[] words = text.Split(' ');
        bool isInUnit = words.Length == 2 && unit != "" && (words[1] == unit || words[1] == UnitSpelling.Ascii(unit));
        return new MapField(input.Key, input.Help, isInUnit ? words[0] : text)
        {
            Unit = unit,
            Section = isEveryday ? null : FieldMaker.More,
            Choices = input switch
            {
                ChoiceInput choice =>
                    choice.Choices.Select(word => new Choice(word, Spelling.Plain(word))).Prepend(new Choice("", "not stated")),
                FlagInput => [new Choice("", "no"), new Choice("true", "yes")],
                _ => null,
            },
        };
    }

    private JsonNode? Read(Input input, string typed)
    {
        if (input is not NumberInput number)
        {
            return input is ListInput or PartInput ? ReadYaml(input.Key, typed) : typed;
        }

        string text = FieldMaker.Bare(typed) is null ? typed : $"{typed} {UnitSpelling.Ascii(units.Symbol(number.Dimension))}".Trim();
        var faults = new FaultList();
        QuantityText.ReadInCase(number, text, default, faults);
        faults.ThrowIfAny();
        return text;
    }
}
