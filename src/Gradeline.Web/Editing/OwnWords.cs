using Gradeline.Formats;

namespace Gradeline.Web;

/// <summary>
/// The outline of a case with Gradeline's own words in place of synonyms, so that the form has a control for each. The text keeps the
/// user's words.
/// </summary>
internal static class OwnWords
{
    public static YamlSpan.Mapping? Of(YamlSpan.Mapping? typed) => typed is null ? null : Of(typed, CaseRoot.Type);

    /// <summary>The path in the text of what the form knows by a path of own words.</summary>
    public static string[] AsTyped(YamlSpan.Mapping typed, string[] path)
    {
        string[] steps = [.. path];
        YamlSpan? here = Of(typed);
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = (here as YamlSpan.Mapping)?.Find(path[i])?.TypedName ?? path[i];
            here = here?.Child(path[i]);
        }

        return steps;
    }

    private static YamlSpan.Mapping Of(YamlSpan.Mapping group, PartType type)
    {
        string[] keys = [.. group.Entries.Select(entry => entry.Name)];
        return group with { Entries = [.. group.Entries.Select(entry => Of(entry, type, keys))] };
    }

    private static YamlSpan.Entry Of(YamlSpan.Entry entry, PartType type, string[] keys)
    {
        bool isOwn = entry.Name == "id" || (entry.Name == "type" && type is not FluidType);
        if (isOwn || type.InputTypedAs(entry.Name, keys) is not { } input)
        {
            return entry;
        }

        // A key that is given twice keeps its two names, and the fault says so.
        input = entry.Value is YamlSpan.Sequence ? type.TakerOfList(input) : input;
        return entry with { Name = keys.Contains(input.Key) ? entry.Name : input.Key, Value = Of(entry.Value, input) };
    }

    private static YamlSpan Of(YamlSpan value, Input input) => (value, input) switch
    {
        (YamlSpan.Scalar { Text: { } text } word, ChoiceInput choice) when Synonyms.ChoiceFor(choice, Spelling.Key(text)) is not null =>
            word with { Text = choice.Read(text).Text },
        (YamlSpan.Scalar, PartInput { Shorthand: { } shorthand }) => Of(value, shorthand),
        (YamlSpan.Scalar { Text: { } text } word, PartInput { HasId: true } part)
            when NamedType.Find(part, text) is { Synonym.Implies: [] } named => word with { Text = named.Type.Name },
        (YamlSpan.Sequence items, ListInput list) => items with { Items = [.. items.Items.Select(item => Of(item, list.Item))] },
        (YamlSpan.Mapping group, PartInput { HasTypeKey: false } part) => Of(group, part.Types[0]),
        (YamlSpan.Mapping group, PartInput part) => OfNamedType(group, part),
        _ => value,
    };

    private static YamlSpan.Mapping OfNamedType(YamlSpan.Mapping group, PartInput input)
    {
        if (group.Find("type") is null && input.TypeByKeys?.Invoke([.. group.Entries.Select(entry => entry.Name)]) is { } type)
        {
            YamlSpan.Mapping untyped = Of(group, type);
            untyped.Entries.Add(Implied(("type", new Word(type.Name))));
            return untyped;
        }

        if (group.Find("type") is not { Value: YamlSpan.Scalar { Text: { } text } word } typeEntry
            || NamedType.Find(input, text, [.. group.Entries.Select(entry => entry.Name)]) is not { } named)
        {
            return group;
        }

        YamlSpan.Mapping own = Of(group, named.Type);
        if (named.Synonym is { } synonym)
        {
            own.Entries[group.Entries.IndexOf(typeEntry)] = typeEntry with { Value = word with { Text = named.Type.Name } };
            own.Entries.AddRange(synonym.Implies.Where(implied => own.Find(implied.Key) is null).Select(Implied));
        }

        return own;
    }

    // It stands nowhere in the text.
    private static YamlSpan.Entry Implied((string Key, Value Value) input)
    {
        string text = input.Value is Number number ? CaseText.Quantity(number) : ((Word)input.Value).Text;
        return new YamlSpan.Entry(new YamlSpan.Scalar(0, 0, input.Key), new YamlSpan.Scalar(0, 0, text));
    }
}
