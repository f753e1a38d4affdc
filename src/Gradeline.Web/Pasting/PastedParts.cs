using System.Text.Json.Nodes;
using Gradeline.Formats;

namespace Gradeline.Web;

/// <summary>
/// Puts a pasted table into a list of elements, such as a network's nodes. Its header names the inputs. A row changes the element
/// that has its ID or, with no column of IDs, the next one down from the cursor. Any other row adds an element.
/// </summary>
internal sealed class PastedParts(Paste paste, PartInput parts, SpreadsheetCsv table)
{
    private const string Id = "id";
    private const string Type = "type";

    // Each changed value is an edit of its own, which reads the whole case.
    private const int MostRows = 500;

    // What people put over the column of IDs.
    private static readonly string[] IdWords = ["id", "name", "label", "node", "junction", "link", "pipe", "element"];

    private readonly FaultList faults = new();
    private readonly List<CaseEdit> edits = [];
    private readonly List<(string Key, string Unit)> assumed = [];
    private readonly HashSet<int> usedColumns = [];
    private string[] keys = [];
    private string[] units = [];

    /// <exception cref="BadInputException">There is no header, or a cell does not suit its input.</exception>
    public PasteReading Read()
    {
        (CsvRow header, CsvRow[] rows) = Split();
        JsonArray added = [];
        int changed = 0;
        foreach ((int offset, CsvRow row) in rows.Index())
        {
            int index = IndexOf(row, offset);
            if (paste.Items.ElementAtOrDefault(index) is JsonObject old)
            {
                Change(index, old, row);
                changed++;
            }
            else if (!parts.HasTypeKey && paste.Items is [.., JsonObject last])
            {
                // A reach needs a section, which no column states. It takes that of the last, marked as an example.
                edits.Add(new CaseEdit("insert", paste.PathOf(index), last.DeepClone()) { IsExample = true });
                Change(index, last, row);
            }
            else
            {
                added.Add((JsonNode)ValuesOf(row, TypeOf(row, null)));
            }
        }

        Paste.ThrowIfAny(faults);
        if (added.Count > 0)
        {
            edits.Add(new CaseEdit("extend", paste.PathOf(paste.End), added));
        }

        string[] account =
        [
            $"Pasted {PasteReading.Counted(rows.Length, "row")}: {changed} changed and {rows.Length - changed} added.",
            .. PasteReading.Assumed(assumed),
            .. PasteReading.LeftOut(header.Cells.Where((cell, i) => !usedColumns.Contains(i) && rows.Any(row => row[i] != ""))),
        ];
        return new PasteReading(edits, account, string.Join(", ", rows[0].Cells));
    }

    private static bool IsSingle(Input input) => input is not (PartInput or ListInput { TakesOne: false });

    private string Cell(CsvRow row, string key) => row[Array.IndexOf(keys, key)];

    // The header is the first row that names an input. A row of units may follow it.
    private (CsvRow Header, CsvRow[] Rows) Split()
    {
        bool IsInput(string cell) => parts.Types.Any(type => InputOf(type, cell) is not null);
        CsvRow header = table.Rows.FirstOrDefault(row => row.Cells.Any(IsInput) && !row.Cells.Any(SpreadsheetCsv.IsNumeric))
            ?? throw Paste.Refusal($"Copy a header with the cells, which names each input and its unit, such as {ExampleHeader()}.");

        // "Hazen Williams C" is not in °C, so a heading that is an input as it stands has no unit.
        (string Key, string Unit)[] headings = [.. header.Cells.Select(HeadingOf)];
        keys = [.. headings.Select(heading => heading.Key.EndsWith("_id", StringComparison.Ordinal) ? heading.Key[..^3] : heading.Key)];
        units = [.. headings.Select(heading => ColumnLayout.WithoutDatum(heading.Unit))];
        if (parts.HasId && !keys.Contains(Id) && Array.FindIndex(keys, IdWords.Contains) is >= 0 and var ids)
        {
            keys[ids] = Id;
        }

        CsvRow[] rows = [.. table.Rows.SkipWhile(row => row != header).Skip(1).Where(row => !row.IsTotal)];
        if (rows is [var first, .. var rest] && first.Cells.All(cell => SpreadsheetCsv.UnitIn(cell) is not null) && Cell(first, Id) == "")
        {
            units = [.. units.Select((unit, i) => table.UnitOf(first, i, first[i], unit, faults))];
            rows = rest;
        }

        return rows.Length is > 0 and <= MostRows
            ? (header, rows)
            : throw Paste.Refusal($"The form takes from 1 to {MostRows} rows under the header.");
    }

    private (string Key, string Unit) HeadingOf(string cell) =>
        parts.Types.Any(type => Synonyms.InputFor(type, Spelling.Key(cell)) is not null)
            ? (Spelling.Key(cell), "")
            : SpreadsheetCsv.Heading(cell);

    private Input? InputOf(PartType type, string heading) => Synonyms.InputFor(type, HeadingOf(heading).Key);

    private string ExampleHeader()
    {
        IEnumerable<NumberInput> numbers = parts.Types[0].Inputs.OfType<NumberInput>().Take(2);
        return (parts.HasId ? "id, " : "") + ColumnLayout.ExampleHeader(numbers, ", ");
    }

    private int IndexOf(CsvRow row, int offset) => parts.HasId && keys.Contains(Id)
        ? paste.Items.Select(item => (item as JsonObject)?[Id]?.ToString()).ToList().IndexOf(Cell(row, Id))
        : Math.Min(paste.Row ?? (parts.HasTypeKey ? paste.Items.Count : 0), paste.Items.Count) + offset;

    // The row's own, or that of the element which it changes, or what its inputs imply.
    private PartType TypeOf(CsvRow row, JsonObject? old)
    {
        string[] stated = [.. keys.Where((_, i) => !Paste.IsEmpty(row[i]))];
        string named = Cell(row, Type) is [_, ..] cell ? cell : old?[Type]?.ToString() ?? "";
        PartType? type = !parts.HasTypeKey ? parts.Types[0]
            : named != "" ? parts.Type(Spelling.Key(named))
            : parts.TypeByKeys?.Invoke(stated) ?? parts.Type("pipe");
        if (type is null)
        {
            faults.Add(table.At(row, 0), $"there is no type \"{named}\"; {NamedType.Advice(parts, named)}");
        }

        return type ?? parts.Types[0];
    }

    private JsonObject ValuesOf(CsvRow row, PartType type)
    {
        JsonObject values = parts.HasTypeKey ? new() { [Type] = type.Name } : [];
        foreach ((int column, string key) in keys.Index().Where(each => !Paste.IsEmpty(row[each.Index])))
        {
            Input? input = type.InputTypedAs(key, keys);
            if (key == Id && parts.HasId)
            {
                values[Id] = row[column];
            }
            else if (input is not null && IsSingle(input))
            {
                if (!values.TryAdd(input.Key, ValueOf(input, row, column)))
                {
                    faults.Add(table.At(row, column), $"two columns state {Glossary.Noun(input.Key)}; leave one out");
                }
            }
            else if (key != Type)
            {
                // A column that suits other rows must not lose a cell in silence.
                bool suitsOthers = parts.Types.Any(other => other.InputTypedAs(key, keys) is { } taken && IsSingle(taken));
                if (suitsOthers && row[column] != "0")
                {
                    faults.Add(table.At(row, column), $"a {Glossary.Choice(type.Name)} has no {Spelling.Plain(key)}; empty that cell");
                }

                continue;
            }

            usedColumns.Add(column);
        }

        return values;
    }

    private string ValueOf(Input input, CsvRow row, int column)
    {
        if (((input as ListInput)?.Item ?? input) is not NumberInput number)
        {
            return row[column];
        }

        string unit = units[column];
        if (unit == "" && SpreadsheetCsv.IsBare(row[column]))
        {
            unit = paste.UnitShown(number, paste.Items.Select(item => (item as JsonObject)?[input.Key]));
            assumed.Add((input.Key, unit));
        }

        string text = Paste.Quantity(table, row[column], unit);
        QuantityText.ReadInCase(number, text, table.At(row, column), faults);
        return text;
    }

    private void Change(int index, JsonObject old, CsvRow row)
    {
        PartType type = TypeOf(row, old);
        JsonObject values = ValuesOf(row, type);
        if (parts.HasTypeKey && Spelling.Key(old[Type]?.ToString() ?? "") != type.Name)
        {
            edits.Add(new CaseEdit("set", paste.PathOf(index), values));
            return;
        }

        foreach ((string key, JsonNode? value) in values.Where(entry => entry.Key is not (Type or Id)))
        {
            // A pasted roughness takes the place of a Hazen-Williams C.
            Input input = type.Input(key)!;
            IEnumerable<Input> rivals = type.Alternatives.Where(group => group.Inputs.Contains(input)).SelectMany(group => group.Inputs);
            edits.AddRange(rivals
                .Where(rival => old.ContainsKey(rival.Key) && !values.ContainsKey(rival.Key) && !rival.StandsBeside.Contains(input))
                .Select(rival => new CaseEdit("remove", [.. paste.PathOf(index), rival.Key])));
            edits.Add(new CaseEdit("set", [.. paste.PathOf(index), key], value));
        }
    }
}
