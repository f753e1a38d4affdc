using System.Text.Json.Nodes;
using Gradeline.Formats;

namespace Gradeline.Web;

/// <summary>Puts pasted columns into a curve, a survey or a list of numbers.</summary>
internal sealed class PastedNumbers
{
    private readonly Paste paste;
    private readonly SpreadsheetCsv table;
    private readonly IReadOnlyList<NumberInput> inputs;
    private readonly FaultList faults = new();

    public PastedNumbers(Paste paste, SpreadsheetCsv table)
    {
        this.paste = paste;
        inputs = paste.List.Item is RowInput row ? row.Columns : [(NumberInput)paste.List.Item];
        this.table = RunsAcross(table) ? table.Transposed() : table;
    }

    private int Start => Math.Min(paste.Row ?? 0, paste.Items.Count);

    /// <exception cref="BadInputException">The columns cannot be told, or a cell is not a quantity of its column.</exception>
    public PasteReading Read()
    {
        NumberInput[] filled = Filled();
        ColumnLayout layout = ColumnLayout.Of(table, filled, faults) is { Rows: [_, ..] } found ? found : throw Unknown(filled);
        bool isWhole = filled.Length == inputs.Count;

        // A datasheet leaves a cell empty where it has no figure, as for NPSH at no flow.
        CsvRow[] gapped = [.. layout.Rows.Where(row => layout.Columns.Any(column => Paste.IsEmpty(row[column])))];
        CsvRow[] rows = [.. layout.Rows.Except(gapped)];
        if (rows.Length == 0 || (!isWhole && rows[^1].Line - rows[0].Line >= rows.Length))
        {
            throw Paste.Refusal("Some of the cells are empty, so the rest may not line up. Paste all the columns at once, or fill them.");
        }

        string[] units = [.. filled.Select((input, i) => layout.Units[i] is [_, ..] stated ? stated : UnitShown(input))];
        string[][] cells = [.. rows.Select(row => filled.Select((input, i) => Cell(input, row, layout.Columns[i], units[i])).ToArray())];
        Paste.ThrowIfAny(faults);

        // Several rows take the place of the rest of the list, since a curve that ended in another's points would still be solved.
        bool replacesRest = isWhole && (cells.Length > 1 || paste.Row is null);
        int dropped = replacesRest ? paste.Items.Count - Start - cells.Length : 0;
        IEnumerable<int> bare = Enumerable.Range(0, filled.Length)
            .Where(i => layout.Units[i] == "" && rows.Any(row => SpreadsheetCsv.IsBare(row[layout.Columns[i]])));
        string[] account =
        [
            $"Pasted {PasteReading.Counted(cells.Length, "row")}: {Spelling.Both(filled.Select((input, i) => Source(input, layout, i)))}.",
            .. PasteReading.Assumed(bare.Select(i => (filled[i].Key, units[i]))),
            .. PasteReading.LeftOut((layout.Header?.Cells ?? []).Where((cell, i) => cell != "" && !layout.Columns.Contains(i))),
            .. Sentence(gapped.Length + layout.Summaries.Length, "Passed over, as a total or for an empty cell"),
            .. Sentence(dropped, "Removed from the end of the list"),
        ];
        string first = string.Join(", ", filled.Select((input, i) => $"{Glossary.Noun(input.Key)} {cells[0][i]}"));
        return new PasteReading(isWhole ? Rows(cells, replacesRest) : Column(filled[0], cells), account, first);
    }

    private static string[] Sentence(int rows, string what) => rows > 0 ? [$"{what}: {PasteReading.Counted(rows, "row")}."] : [];

    private static string Source(NumberInput input, ColumnLayout layout, int i) => layout.Header?[layout.Columns[i]] is [_, ..] heading
        ? $"{Glossary.Noun(input.Key)} from \"{heading}\""
        : Glossary.Noun(input.Key);

    private static BadInputException Unknown(NumberInput[] wanted) => Paste.Refusal(
        $"It is not clear which column is {Spelling.Both(wanted.Select(input => Glossary.Noun(input.Key)))}. "
        + $"Copy only what is needed, or put a header above the numbers, such as {ColumnLayout.ExampleHeader(wanted, " and ")}.");

    // Datasheets often have a row of flows over a row of heads. Only their labels tell that from two points of a curve.
    private bool RunsAcross(SpreadsheetCsv cells)
    {
        bool IsLabel(string cell) => !SpreadsheetCsv.IsNumeric(cell)
            && (SpreadsheetCsv.Heading(cell).Unit != "" || inputs.Any(input => ColumnLayout.Names(cell, input)));

        CsvRow first = cells.Rows[0];
        bool isOneRun = inputs.Count == 1 && cells.Rows.Count == 1;
        bool hasLabel = IsLabel(first[0]) || (!SpreadsheetCsv.IsNumeric(first[0]) && SpreadsheetCsv.UnitIn(first[1]) is [_, ..]);
        return isOneRun || (hasLabel && first.Cells.Any(SpreadsheetCsv.IsNumeric));
    }

    // A lone column goes where its heading says, or else where the cursor was.
    private NumberInput[] Filled()
    {
        if (table.Rows.Any(row => row.Cells.Count(SpreadsheetCsv.IsNumeric) > 1))
        {
            return [.. inputs];
        }

        NumberInput atCursor = inputs[Math.Clamp(paste.Column, 0, inputs.Count - 1)];
        string[] headings = table.Rows[0].Cells;
        NumberInput[] named = [.. inputs.Where(input => headings.Any(heading => ColumnLayout.Names(heading, input)))];
        return named.Length > 0 ? named : [atCursor];
    }

    private string UnitShown(NumberInput input)
    {
        int column = inputs.ToList().IndexOf(input);
        IEnumerable<JsonNode?> nearestFirst = paste.Items.Skip(Start).Concat(paste.Items.Reverse());
        return paste.UnitShown(input, nearestFirst.Select(item => item is JsonArray row ? row.ElementAtOrDefault(column) : item));
    }

    private string Cell(NumberInput input, CsvRow row, int column, string unit)
    {
        string text = Paste.Quantity(table, row[column], unit);
        QuantityText.ReadInCase(input, text, table.At(row, column), faults);
        return text;
    }

    // Only what was pasted is set, so that the rest keeps its comments, and its marks as an example.
    private List<CaseEdit> Rows(string[][] cells, bool replacesRest)
    {
        JsonArray rows = cells.ToJson(row => paste.List.Item is RowInput ? row.ToJson(cell => cell) : (JsonNode)row[0]);
        if (Start == 0 && (replacesRest || paste.Items.Count <= 1))
        {
            return [new CaseEdit("set", paste.Path, rows)];
        }

        int replaced = replacesRest ? paste.Items.Count - Start : Math.Min(1, paste.Items.Count - Start);
        return
        [
            new CaseEdit("extend", paste.PathOf(Start), rows),
            .. Enumerable.Repeat(new CaseEdit("remove", paste.PathOf(Start + rows.Count)), replaced),
        ];
    }

    // The other cells of a new row are left empty, for the user to fill.
    private List<CaseEdit> Column(NumberInput input, string[][] cells)
    {
        int column = inputs.ToList().IndexOf(input);
        int old = Math.Min(cells.Length, paste.Items.Count - Start);
        List<CaseEdit> edits =
            [.. cells.Take(old).Select((cell, i) => new CaseEdit("set", [.. paste.PathOf(Start + i), $"{column}"], cell[0]))];
        if (cells.Length > old)
        {
            JsonArray added = cells.Skip(old).ToJson(cell => inputs.ToJson(each => each == input ? cell[0] : ""));
            edits.Add(paste.Items.Count == 0
                ? new CaseEdit("set", paste.Path, added)
                : new CaseEdit("extend", paste.PathOf(paste.Items.Count), added));
        }

        return edits;
    }
}
