using Gradeline.Formats;

namespace Gradeline.Reports;

/// <summary>What a case states, in the units in which it was typed. The descriptions of the inputs serve every kind.</summary>
internal sealed class InputsSection(Part root)
{
    private const int MostColumns = 8;

    // The first page has these.
    private static readonly Input[] Heads = [CaseRoot.Format, CaseRoot.Title, CaseRoot.Project];

    private readonly Naming names = Naming.Of(root);

    public void Write(Page page)
    {
        Part body = CaseRoot.Body(root)!;
        (Input Input, Value Value)[] stated =
            [.. Stated(body).Concat(Stated(root)).Where(item => item.Value != body && !Heads.Contains(item.Input))];
        (string, Markup)[] type = body.Type.Name == CaseKinds.All.First(root.Has).Key ? [] : [("Type", Markup.Of($"{TypeOf(body)}"))];
        page.Section("Inputs");
        page.Facts(type.Concat(
            stated.Where(item => !IsTable(item.Value)).Select(item => (Label(item.Input), Show(item.Input, item.Value)))));
        foreach ((Input input, Value _) in stated.Where(item => IsTable(item.Value)))
        {
            WriteList(page, (ListInput)input, body.Parts((ListInput)input));
        }
    }

    private static bool IsTable(Value value) => value is ValueList { Items: [Part, ..] };

    private static IEnumerable<(Input Input, Value Value)> Stated(Part part) =>
        part.Type.Inputs.Where(part.Has).Select(input => (input, part.Get(input)!));

    private static string Label(Input input) => Glossary.Capital(Glossary.Noun(input.Key));

    private static string TypeOf(Part part) => Glossary.Choice(part.Type.Name);

    private static Markup Listed(IEnumerable<Markup> items) =>
        Markup.Join(items.Select((item, i) => Markup.Of($"{(i > 0 ? ", " : "")}{item}")));

    // A part with no ID goes by its place, from 1, as the results and the working count it.
    private static Markup Table(string? caption, IEnumerable<string> headings, Part[] parts, Func<Part, Markup> cells)
    {
        Markup head = Markup.Join(headings.Select(heading => Markup.Of($"<th scope='col'>{heading}</th>")));
        Markup rows = Markup.Join(parts.Select((part, i) =>
            Markup.Of($"<tr><td class='id'>{part.Id ?? Figures.Format(i + 1)}</td>{cells(part)}</tr>\n")));
        return $"<div class='{TableMarkup.Holder(parts.Length)}'><table class='{(caption is null ? "narrow" : "wide")}'>"
            + $"{(caption is null ? null : Markup.Of($"<caption>{caption}</caption>"))}"
            + $"<thead><tr>{head}</tr></thead><tbody>\n{rows}</tbody></table></div>";
    }

    // Parts of one type read best with a column for each input. A path mixes types, in an order that matters.
    private void WriteList(Page page, ListInput list, Part[] parts)
    {
        Part[][] groups = [.. parts.GroupBy(part => part.Type).Select(group => group.ToArray())];
        foreach (Part[] group in list.PrefixesIds || groups.Length == 1 ? groups : [parts])
        {
            Input[] inputs = [.. group[0].Type.Inputs.Where(input => Array.Exists(group, part => part.Has(input)))];
            bool hasColumns = inputs.Length <= MostColumns && Array.TrueForAll(group, part => part.Type == group[0].Type);
            page.Add(hasColumns
                ? Table(null, [Glossary.Capital(TypeOf(group[0])), .. inputs.Select(Label)], group, part => Cells(part, inputs))
                : Table(Label(list), ["ID", "Type", "Stated"], group, part =>
                    Markup.Of($"<td class='type'>{TypeOf(part)}</td><td class='long'>{Pairs(part)}</td>")));
        }
    }

    private Markup Cells(Part part, Input[] inputs) =>
        Markup.Join(inputs.Select(input => Markup.Of($"<td>{(part.Get(input) is { } value ? Show(input, value) : null)}</td>")));

    // What names a part needs no label: "water", and not "name water".
    private Markup Pairs(Part part, Input? naming = null) => Markup.Join(Stated(part).Select(item =>
    {
        Markup? label = item.Input == naming ? null : Markup.Of($"<span class='aside'>{Glossary.Noun(item.Input.Key)}</span> ");
        return Markup.Of($"<span class='pair'>{label}{Show(item.Input, item.Value)}</span>");
    }));

    private Markup Show(Input input, Value value) => (input, value) switch
    {
        (_, Number { IsUnknown: true }) => Markup.Of($"<b>unknown</b>"),
        (_, Number { Word: { } word }) => Markup.Of($"{Glossary.Choice(word)}"),
        (_, Number number) => Markup.Of($"{CaseText.Quantity(number)}"),
        (ChoiceInput, Word word) => Markup.Of($"{Glossary.Choice(word.Text)}"),
        (FlagInput, Word word) => Markup.Of($"{(word.Text == Word.True ? "yes" : "no")}"),
        (_, Word word) when input == TargetType.Result || input == CaseRoot.Find.Item => Markup.Of($"{names.Words(word.Text)}"),
        (_, Word word) => Markup.Of($"{word.Text}"),
        (_, Part { Id: { } id } part) =>
            Markup.Of($"<div>{id}, {TypeOf(part)}{(Stated(part).Any() ? ":" : "")} {Pairs(part)}</div>"),
        (PartInput { HasTypeKey: true }, Part part) => Markup.Of($"<span class='pair'>{TypeOf(part)}</span>{Pairs(part)}"),
        (_, Part part) => Pairs(part, input == CaseRoot.Fluid ? FluidType.Named : input == CaseRoot.Goal ? TargetType.Result : null),
        (RowInput row, ValueList cells) => Markup.Of($"({Listed(row.Columns.Zip(cells.Items, Show))})"),
        (ListInput list, ValueList { Items: [ValueList { Items: [Part, ..] }, ..] } groups) =>
            Markup.Join(groups.Items.Select(group => Markup.Of($"<div class='group'>{Show(list.Item, group)}</div>"))),
        (ListInput list, ValueList { Items: [Part, ..] } parts) => Markup.Join(parts.Items.Select(part => Show(list.Item, part))),
        (ListInput { Item: ListInput } list, ValueList groups) =>
            Listed(groups.Items.Select(group => Markup.Of($"({Show(list.Item, group)})"))),
        (ListInput list, ValueList items) => Listed(items.Items.Select(item => Show(list.Item, item))),
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };
}
