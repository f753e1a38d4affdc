using System.Text.RegularExpressions;

namespace Gradeline.Formats;

/// <summary>Where a spreadsheet's table has the columns of a list, such as a curve's flow and head.</summary>
/// <param name="Columns">The place in the table of each column that was asked for.</param>
/// <param name="Units">The unit of each, from the header or a row of units; "" where neither has one.</param>
/// <param name="Header">Null if the table starts with its numbers or their units.</param>
/// <param name="Rows">Those that hold the numbers.</param>
/// <param name="Summaries">Totals and averages, which are not among them.</param>
internal sealed partial record ColumnLayout(int[] Columns, string[] Units, CsvRow? Header, CsvRow[] Rows, CsvRow[] Summaries)
{
    // What datasheets call the columns of curves. These are not keys of a case, as the synonyms of a survey's columns are.
    private static readonly Dictionary<string, string[]> DatasheetWords = new()
    {
        ["flow"] = ["capacity"],
        ["head"] = ["h", "tdh"],
        ["efficiency"] = ["eff", "eta", "η"],
        ["npsh"] = ["npshr", "npsh3"],
        ["time"] = ["t"],
    };

    /// <summary>By their headings or else their order; null if they cannot be told.</summary>
    public static ColumnLayout? Of(SpreadsheetCsv csv, IReadOnlyList<NumberInput> wanted, FaultList faults)
    {
        if ((ByName(csv, wanted) ?? ByOrder(csv, wanted)) is not var (start, columns))
        {
            return null;
        }

        CsvRow? header = start > 0 ? csv.Rows[start - 1] : null;
        string[] units = [.. columns.Select(column => WithoutDatum(SpreadsheetCsv.Heading(header?[column] ?? "").Unit))];
        CsvRow[] rows = [.. csv.Rows.Skip(start).Where(row => columns.Any(column => row[column].Length > 0))];
        if (rows is [var first, .. var rest] && columns.All(column => SpreadsheetCsv.UnitIn(WithoutDatum(first[column])) is not null))
        {
            units = [.. columns.Select((column, i) => csv.UnitOf(first, column, WithoutDatum(first[column]), units[i], faults))];
            rows = rest;
        }

        CsvRow[] summaries = Array.FindAll(rows, IsSummary);
        rows = [.. rows.Except(summaries)];

        // Words under the table are a footnote; words within it are a fault.
        rows = rows[..(1 + Array.FindLastIndex(rows, row => columns.Any(column => SpreadsheetCsv.IsNumeric(row[column]))))];
        return new ColumnLayout(columns, units, header, rows, summaries);
    }

    /// <summary>A header that would do, such as "station (m),elevation (m)".</summary>
    public static string ExampleHeader(IEnumerable<NumberInput> wanted, string separator) =>
        string.Join(separator, wanted.Select(column => new Column(column.Key, column.Dimension).Heading(DisplayUnits.SI)));

    /// <summary>Whether a heading has a word for this column in it.</summary>
    public static bool Names(string heading, NumberInput column) => PlaceByName(column, [KeyOf(heading)]) == 0;

    /// <summary>A level's unit without its datum: the "m" of "m AOD".</summary>
    public static string WithoutDatum(string unit) => LevelDatum().Replace(unit.Trim('(', ')', '[', ']'), "");

    private static string KeyOf(string heading) => SpreadsheetCsv.Heading(heading).Key.TrimEnd('.');

    private static bool IsSummary(CsvRow row) =>
        row.IsTotal || row.LabelKey is "average" or "avg" or "mean" or "min" or "minimum" or "max" or "maximum" or "count";

    // The row under the first header that tells every column, and where those are.
    private static (int Start, int[] Columns)? ByName(SpreadsheetCsv csv, IReadOnlyList<NumberInput> wanted)
    {
        foreach ((int index, CsvRow row) in csv.Rows.Index())
        {
            string[] keys = [.. row.Cells.Select(KeyOf)];
            int[] columns = [.. wanted.Select(column => PlaceByName(column, keys) ?? PlaceByUnit(column, wanted, row))];
            if (!columns.Contains(-1) && columns.Distinct().Count() == columns.Length)
            {
                return (index + 1, columns);
            }
        }

        return null;
    }

    // A heading that is the name, or else the only one that has it as a word, as "bed_elevation" has. It is -1 if several
    // have it, and null if none has.
    private static int? PlaceByName(NumberInput column, string[] keys)
    {
        string[] names =
            [column.Key, .. Synonyms.WordsFor(SynonymKind.Key, column.Key, "point"), .. DatasheetWords.GetValueOrDefault(column.Key, [])];
        foreach (string name in names)
        {
            int[] having = [.. Enumerable.Range(0, keys.Length).Where(i => keys[i] == name || keys[i].Split('_').Contains(name))];
            if (having.Length > 0)
            {
                return having.Where(i => keys[i] == name).ToArray() is [var exact] ? exact : having is [var only] ? only : -1;
            }
        }

        return null;
    }

    // In any language, the only heading in m³/h is the flow. Units say nothing where two of the wanted columns measure alike.
    private static int PlaceByUnit(NumberInput column, IReadOnlyList<NumberInput> wanted, CsvRow row)
    {
        Physical measures = column.Dimension.Measures;
        bool Fits(string heading) => !SpreadsheetCsv.IsNumeric(heading)
            && SpreadsheetCsv.Heading(heading).Unit is [_, ..] unit
            && UnitSpelling.Find(unit)?.Unit.Measures == measures
            && !IsOfAnother(KeyOf(heading), column);

        bool isTelling = wanted.Count > 1 && wanted.Count(other => other.Dimension.Measures == measures) == 1;
        return isTelling && Enumerable.Range(0, row.Cells.Length).Where(i => Fits(row[i])).ToArray() is [var only] ? only : -1;
    }

    // NPSH is in meters too, and is not the head. A survey's "h" is its elevation.
    private static bool IsOfAnother(string key, NumberInput column) =>
        DatasheetWords.ContainsKey(column.Key)
        && DatasheetWords.Any(other => other.Key != column.Key && key.Split('_').Intersect([other.Key, .. other.Value]).Any());

    // Headings in another language will do, where there are no other numbers to choose from.
    private static (int Start, int[] Columns)? ByOrder(SpreadsheetCsv csv, IReadOnlyList<NumberInput> wanted)
    {
        foreach ((int index, CsvRow row) in csv.Rows.Index())
        {
            int[] columns = [.. Enumerable.Range(0, row.Cells.Length).Where(column => SpreadsheetCsv.IsNumeric(row[column]))];
            if (columns.Length >= wanted.Count)
            {
                // A row of units may stand between the header and the numbers.
                bool hasUnits =
                    index > 0 && columns.All(column => SpreadsheetCsv.UnitIn(WithoutDatum(csv.Rows[index - 1][column])) is [_, ..]);
                int start = hasUnits ? index - 1 : index;
                string[] keys = [.. columns.Select(column => start > 0 ? KeyOf(csv.Rows[start - 1][column]) : "")];
                return columns.Length == wanted.Count && !Contradict(keys, wanted) ? (start, columns) : null;
            }
        }

        return null;
    }

    // Soundings are not elevations.
    private static bool Contradict(string[] keys, IReadOnlyList<NumberInput> wanted) =>
        keys.Any(key => key.Contains("depth", StringComparison.Ordinal))
        || wanted.Index().Any(column => IsOfAnother(keys[column.Index], column.Item)
            || (PlaceByName(column.Item, keys) is >= 0 and var found && found != column.Index));

    // The datum that surveyors put after the unit of a level: "m AOD", "masl", "ft NAVD88", "m above datum".
    [GeneratedRegex(@"(?<=^(m|ft|feet))[ ,.]*(a\.?o\.?d|a?m?\.?s\.?l|ahd|od|navd|ngvd|nh?n|ngf|nap|above).*", RegexOptions.IgnoreCase)]
    private static partial Regex LevelDatum();
}
