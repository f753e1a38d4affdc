namespace Gradeline.Reports;

/// <summary>A table of results as HTML: numbers to the right, units under the names, and no empty columns.</summary>
internal static class TableMarkup
{
    private const int LongestUnbroken = 24;
    private const int FewestToFillThePage = 6;
    private const int FewestToCrowdIt = 9;
    private const int MostRowsKeptWhole = 14;

    public static Markup Of(ResultTable table, DisplayUnits units)
    {
        if (table.Rows.Count == 0)
        {
            return new Markup();
        }

        string[][] rows = table.Format(units);
        int[] shown = [.. Enumerable.Range(0, table.Columns.Count).Where(i => rows.Any(row => row[i].Length > 0))];
        string width = shown.Length < FewestToFillThePage ? "narrow" : shown.Length < FewestToCrowdIt ? "wide" : "wide crowded";
        Markup markup = $"<div class='scroll{(rows.Length <= MostRowsKeptWhole ? " whole" : "")}'><table class='{width}'>"
            + $"<caption>{table.Caption}</caption><thead><tr>";
        foreach (Column column in shown.Select(i => table.Columns[i]))
        {
            string unit = column.Dimension is null ? "" : units.Symbol(column.Dimension);
            markup.Add($"<th scope='col'{Class(column.Dimension, column.Words)}>{Glossary.Capital(column.Words)}"
                + $"<small>{(unit.Length > 0 ? unit : "\u00A0")}</small></th>");
        }

        markup.Add($"</tr></thead><tbody>\n");
        foreach (string[] row in rows)
        {
            Markup cells = Markup.Join(shown.Select(i => Markup.Of($"<td{Class(table.Columns[i].Dimension, row[i])}>{row[i]}</td>")));
            markup.Add($"<tr>{cells}</tr>\n");
        }

        return markup.Add($"</tbody></table></div>");
    }

    private static Markup? Class(Dimension? dimension, string text) =>
        dimension is not null ? Markup.Of($" class='n'") : text.Length > LongestUnbroken ? Markup.Of($" class='long'") : null;
}
