using System.Text;
using Gradeline.Formats;

namespace Gradeline.Web;

/// <summary>
/// Splits what was on the clipboard into cells. A spreadsheet puts tabs between them. Text from a PDF has spaces and text from a
/// CSV file has commas, and either may also stand within one number: "0,62" and "62 540".
/// </summary>
internal static class PastedText
{
    private const int MostRows = 5000;

    /// <summary>For a table with words in it, whose cells cannot be told by spaces.</summary>
    public static SpreadsheetCsv AsTable(string text)
    {
        if (text.AsSpan().Count('\n') > MostRows)
        {
            throw Paste.Refusal($"The form takes up to {MostRows} rows at once.");
        }

        SpreadsheetCsv table = text.Contains('\t', StringComparison.Ordinal)
            ? SpreadsheetCsv.Read(text, Paste.Name, '\t')
            : SpreadsheetCsv.Read(Encoding.UTF8.GetBytes(text), Paste.Name);
        return table.Rows.Count > 0 ? table : throw Paste.Refusal("There is nothing in the cells.");
    }

    /// <summary>Each split that leaves only whole quantities, as many in one row as in the next; or else the plainest split.</summary>
    public static SpreadsheetCsv[] AsNumbers(string text)
    {
        SpreadsheetCsv plainest = AsTable(text);
        if (text.AsSpan().ContainsAny("\t;|"))
        {
            return [plainest];
        }

        var byCommas = SpreadsheetCsv.Read(text, Paste.Name, ',');
        var bySpaces = SpreadsheetCsv.Read(string.Join('\n', text.Split('\n').Select(WithTabs)), Paste.Name, '\t');
        var whole = SpreadsheetCsv.Read(text, Paste.Name, '\t');
        SpreadsheetCsv[] splits = [.. new[] { byCommas, bySpaces }.Where(table => Width(table) > 1)];
        bool isHeaded = splits.Any(table => table.Rows[0].Cells.Count(IsName) > 1);
        SpreadsheetCsv[] all = Width(whole) == 1 && !isHeaded ? [.. splits, whole] : splits;
        return all.Length > 0 ? all : [whole];
    }

    private static bool IsName(string cell) => !SpreadsheetCsv.IsNumeric(cell) && SpreadsheetCsv.UnitIn(cell) is null;

    private static bool IsSymbol(string word) => UnitSpelling.Find(word)?.Unit is { } unit && unit != Units.One;

    private static bool IsQuantity(string cell) => SpreadsheetCsv.UnitIn(SpreadsheetCsv.AfterNumber(cell)) is not null;

    // How many cells each row of numbers has; 0 if they differ, if a number is broken, or if the header does not line up.
    private static int Width(SpreadsheetCsv table)
    {
        CsvRow[] rows = [.. table.Rows.Where(row => row.Cells.Any(SpreadsheetCsv.IsNumeric))];
        if (rows.Length == 0 || !rows.SelectMany(row => row.Cells).Where(SpreadsheetCsv.IsNumeric).All(IsQuantity))
        {
            return 0;
        }

        CsvRow header = table.Rows.TakeWhile(row => row != rows[0]).LastOrDefault(rows[0]);
        return rows.All(row => row.Cells.Length == header.Cells.Length) ? header.Cells.Length : 0;
    }

    // A number starts a cell. Other words run on until a unit ends the heading: "Total head (m)". With no unit, each is a heading.
    private static string WithTabs(string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool hasBrackets = line.AsSpan().ContainsAny('(', '[');

        // Beside Q, an H is the head and not an hour.
        bool IsUnit(int i) => i > 0 && (hasBrackets ? words[i][^1] is ')' or ']' : words[i] != "H" && IsSymbol(words[i]));

        bool runsOn = words.Any(SpreadsheetCsv.IsNumeric) || Enumerable.Range(0, words.Length).Any(IsUnit);
        var cells = new StringBuilder();
        for (int i = 0; i < words.Length; i++)
        {
            bool startsCell = SpreadsheetCsv.IsNumeric(words[i]) || !runsOn || IsUnit(i - 1);
            cells.Append(i == 0 ? "" : startsCell ? "\t" : " ").Append(words[i]);
        }

        return cells.ToString();
    }
}
