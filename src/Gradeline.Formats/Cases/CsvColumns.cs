namespace Gradeline.Formats;

/// <summary>Takes a list of rows, such as a survey's <c>[station, elevation]</c>, from the columns of a CSV file.</summary>
internal static class CsvColumns
{
    private const int MostFaults = 10;

    /// <summary>The rows, just as if the case had listed them; <see cref="Unreadable"/> with faults added.</summary>
    public static Value Read(SpreadsheetCsv csv, RowInput input, Origin origin, FaultList faults)
    {
        string example = ColumnLayout.ExampleHeader(input.Columns, ",");
        if (ColumnLayout.Of(csv, input.Columns, faults) is not { Columns: var columns, Units: var units, Rows: var rows } layout)
        {
            faults.Add(
                new Origin(csv.File, 1, 1), $"its columns cannot be told; put a header such as \"{example}\" above the numbers");
            return new Unreadable();
        }

        int bare = Enumerable.Range(0, columns.Length)
            .FirstOrDefault(i => units[i] == "" && rows.Any(row => SpreadsheetCsv.IsBare(row[columns[i]])), -1);
        if (bare >= 0)
        {
            faults.Add(
                csv.At(layout.Header ?? csv.Rows[0], columns[bare]),
                $"{input.Columns[bare].Key} needs a unit; put it in a header above the numbers, such as \"{example}\"");
            return new Unreadable();
        }

        int before = faults.Count;
        var list = new ValueList(rows.TakeWhile(_ => faults.Count < before + MostFaults).Select(Row))
        {
            Origin = origin,
            Readings = [.. layout.Summaries.Select(row => new Reading.Noted(csv.PassedOver(row)))],
        };
        return faults.Count == before ? list : new Unreadable();

        Value Row(CsvRow row) =>
            new ValueList(input.Columns.Select((column, i) => csv.Quantity(column, row, columns[i], units[i], faults)))
            {
                Origin = csv.At(row, columns[0]),
            };
    }
}
