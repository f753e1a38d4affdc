using Gradeline.Formats;

namespace Gradeline.Reports;

/// <summary>What a case states, in the units in which it was typed. The descriptions of the inputs serve every kind.</summary>
internal static class InputsSection
{
    public static void Write(Page page, Part root)
    {
        Part body = CaseRoot.Body(root)!;
        (Input Input, Value Value)[] stated =
            [.. Stated(body).Concat(Stated(root)).Where(item => item.Value != body && item.Input != CaseRoot.Title)];
        (string, Markup)[] type = body.Type.Name == CaseKinds.All.First(root.Has).Key
            ? []
            : [("Type", Markup.Of($"{Spelling.Plain(body.Type.Name)}"))];
        page.Section("Inputs");
        page.Facts(type.Concat(stated.Where(item => !IsTable(item.Value))
            .Select(item => (Glossary.Capital(Glossary.Noun(item.Input.Key)), Show(item.Input, item.Value)))));
        foreach ((Input input, Value value) in stated.Where(item => IsTable(item.Value)))
        {
            Markup rows = Markup.Join(((ValueList)value).Items.Cast<Part>().Select((part, i) => Markup.Of(
                $"<tr><td class='id'>{part.Id ?? Figures.Format(i)}</td><td class='type'>{Spelling.Plain(part.Type.Name)}</td>"
                + $"<td class='long'>{Pairs(part)}</td></tr>\n")));
            page.Add(
                $"<div class='scroll'><table class='wide'><caption>{Glossary.Capital(input.Key)}</caption><thead><tr><th scope='col'>ID</th>"
                + $"<th scope='col'>Type</th><th scope='col'>Stated</th></tr></thead><tbody>\n{rows}</tbody></table></div>");
        }
    }

    private static bool IsTable(Value value) => value is ValueList { Items: [Part, ..] };

    private static IEnumerable<(Input Input, Value Value)> Stated(Part part) =>
        part.Type.Inputs.Where(part.Has).Select(input => (input, part.Get(input)!));

    private static Markup Pairs(Part part) => Markup.Join(Stated(part).Select(item =>
        Markup.Of($"<span class='pair'><span class='aside'>{Spelling.Plain(item.Input.Key)}</span> "
            + $"{Show(item.Input, item.Value)}</span>")));

    private static Markup Show(Input input, Value value) => (input, value) switch
    {
        (_, Number { IsUnknown: true }) => Markup.Of($"<b>unknown</b>"),
        (_, Number number) => Markup.Of($"{CaseText.Quantity(number)}"),
        (_, Word word) => Markup.Of($"{(input is ChoiceInput ? Spelling.Plain(word.Text) : word.Text)}"),
        (_, Part { Id: { } id } part) => Markup.Of($"<div>{id}, {Spelling.Plain(part.Type.Name)}: {Pairs(part)}</div>"),
        (PartInput { HasTypeKey: true }, Part part) =>
            Markup.Of($"<span class='pair'>{Spelling.Plain(part.Type.Name)}</span>{Pairs(part)}"),
        (_, Part part) => Pairs(part),
        (RowInput row, ValueList cells) => Markup.Of($"({Listed(row.Columns.Zip(cells.Items, Show))})"),
        (ListInput list, ValueList { Items: [ValueList { Items: [Part, ..] }, ..] } groups) =>
            Markup.Join(groups.Items.Select(group => Markup.Of($"<div class='group'>{Show(list.Item, group)}</div>"))),
        (ListInput list, ValueList { Items: [Part, ..] } parts) => Markup.Join(parts.Items.Select(part => Show(list.Item, part))),
        (ListInput { Item: ListInput } list, ValueList groups) =>
            Listed(groups.Items.Select(group => Markup.Of($"({Show(list.Item, group)})"))),
        (ListInput list, ValueList items) => Listed(items.Items.Select(item => Show(list.Item, item))),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    private static Markup Listed(IEnumerable<Markup> items) =>
        Markup.Join(items.Select((item, i) => Markup.Of($"{(i > 0 ? ", " : "")}{item}")));
}
