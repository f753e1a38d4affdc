namespace Gradeline.Reports;

/// <summary>A table of results as HTML: numbers to the right, units under the names, and no empty columns.</summary>
internal static class TableMarkup
{
    private const int LongestUnbroken = 24;
    private const int FewestToFillThePage = 6;
    private const int FewestToCrowdIt = 9;
    private const int MostRowsKeptWhole = 9;

    public static Markup Of(ResultTable table, DisplayUnits units)
    {
        if (table.Rows.Count == 0)
        {
            return new Markup();
        }

        string[][] rows = table.Format(units);
        int[] shown = [.. Enumerable.Range(0, table.Columns.Count).Where(i => rows.Any(row => row[i].Length > 0))];
        string width = shown.Length < FewestToFillThePage ? "narrow" : shown.Length < FewestToCrowdIt ? "wide" : "wide crowded";
        Markup markup = $"<div class='{Holder(rows.Length)}'><table class='{width}'>"
            + $"<caption>{table.Caption}</caption><thead><tr>";
        bool hasUnits = shown.Any(i => table.Columns[i].Dimension is not null);
        foreach (Column column in shown.Select(i => table.Columns[i]))
        {
            markup.Add($"<th scope='col'{Class(column.Dimension, column.Words)}>{Glossary.Capital(column.Words)}"
                + $"{(hasUnits ? UnitLine(column.Dimension, units) : null)}</th>");
        }

        markup.Add($"</tr></thead><tbody>\n");
        foreach ((int index, string[] row) in rows.Index())
        {
            Markup cells = Markup.Join(shown.Select(i => Markup.Of($"<td{Class(table.Columns[i].Dimension, row[i])}>{row[i]}</td>")));
            bool isSum = table.EndsWithSums && index == rows.Length - 1;
            markup.Add(isSum ? Markup.Of($"<tr class='sum'>{cells}</tr>\n") : Markup.Of($"<tr>{cells}</tr>\n"));
        }

        return markup.Add($"</tbody></table></div>");
    }

    /// <summary>Names, each with a value.</summary>
    public static Markup Of(IEnumerable<(string Name, Markup Value)> facts)
    {
        Markup[] rows =
            [.. facts.Select(fact => Markup.Of($"<tr><th scope='row' class='long'>{fact.Name}</th><td>{fact.Value}</td></tr>"))];
        return rows.Length == 0
            ? new Markup()
            : Markup.Of($"<div class='{Holder(rows.Length)}'><table><tbody>{Markup.Join(rows)}</tbody></table></div>");
    }

    /// <summary>The classes of what holds a table. A short one is never broken between pages.</summary>
    public static string Holder(int rows) => rows <= MostRowsKeptWhole ? "scroll whole" : "scroll";

    /// <summary>The second line of a column's heading, which keeps its height where there is no unit.</summary>
    public static Markup UnitLine(Dimension? dimension, DisplayUnits units) =>
        $"<small>{(dimension is not null && units.Symbol(dimension) is [_, ..] unit ? unit : "\u00A0")}</small>";

    private static Markup? Class(Dimension? dimension, string text) =>
        dimension is not null ? Markup.Of($" class='n'") : text.Length > LongestUnbroken ? Markup.Of($" class='long'") : null;
}
