using System.Buffers;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>The report's table of nodes, or of links, for whatever time the period holds.</summary>
internal sealed class ResultsTable
{
    private const int IdWidth = 15;
    private const int ColumnWidth = ReportNumber.ColumnWidth;

    private readonly EpanetFile file;
    private readonly Period period;
    private readonly ReportPages pages;
    private readonly ElementKind kind;
    private readonly ReportColumn[] shown;
    private readonly ReportColumn[] limited;
    private readonly Row[] rows;
    private readonly ArrayBufferWriter<char> line = new();

    public ResultsTable(EpanetFile file, Period period, ReportPages pages, ElementKind kind)
    {
        this.file = file;
        this.period = period;
        this.pages = pages;
        this.kind = kind;
        shown = Array.FindAll(file.Request.ColumnsOf(kind), column => column.IsShown);
        limited = Array.FindAll(file.Request.ColumnsOf(kind), column => column.HasLimits);
        int[] places = kind == ElementKind.Node ? file.Nodes : file.Links;
        rows = [.. Enumerable.Range(0, places.Length).Where(index => Selection.Has(places[index])).Select(RowAt)];
    }

    private Selection Selection => kind == ElementKind.Node ? file.Request.Nodes : file.Request.Links;

    public void Write(long time)
    {
        if (Selection.Extent == Extent.None || shown.Length == 0)
        {
            return;
        }

        WriteHead(time, isContinued: false);
        foreach (Row row in rows)
        {
            if (!IsWithinLimits(row.Index))
            {
                continue;
            }

            if (pages.IsFull)
            {
                WriteHead(time, isContinued: true);
            }

            WriteRow(row);
        }

        pages.Blank();
    }

    private static string StateOf(float code)
    {
        EpanetStatus plain = (EpanetStatus)code switch
        {
            <= EpanetStatus.Closed => EpanetStatus.Closed,
            EpanetStatus.Active => EpanetStatus.Active,
            _ => EpanetStatus.Open,
        };
        return EpanetWords.Of(plain).PadLeft(ColumnWidth);
    }

    // Any but a junction or a pipe has its type after its numbers.
    private Row RowAt(int index)
    {
        if (kind == ElementKind.Node)
        {
            Node node = file.NodeAt(index);
            return new Row(index, file.NodeIds[index].PadRight(IdWidth), node is Junction ? "" : $"  {EpanetWords.TypeOf(node)}");
        }

        Link link = file.LinkAt(index);
        return new Row(index, file.LinkIds[index].PadRight(IdWidth), link is Pipe ? "" : $"  {EpanetWords.TypeOf(link)}");
    }

    private bool IsWithinLimits(int index)
    {
        foreach (ReportColumn column in limited)
        {
            if (!column.Admits(period[column.Field][index]))
            {
                return false;
            }
        }

        return true;
    }

    private void WriteRow(Row row)
    {
        Span<char> buffer = stackalloc char[ReportNumber.MostLetters];
        line.ResetWrittenCount();
        line.Write(row.Start.AsSpan());
        foreach (ReportColumn column in shown)
        {
            float value = period[column.Field][row.Index];
            line.Write(column.Field == Field.State ? StateOf(value) : ReportNumber.Cell(value, column.Decimals, buffer));
        }

        line.Write(row.End.AsSpan());
        pages.Line(line.WrittenSpan);
    }

    private void WriteHead(long time, bool isContinued)
    {
        string caption = file.Options.Statistic switch
        {
            Statistic.None when file.Network.Timing.Duration == 0 => $"{kind} Results:",
            Statistic.None => $"{kind} Results at {EpanetWords.Clock(time)} hrs:",
            Statistic.Range => $"DIFFERENTIAL {kind} Results:",
            var other => $"{other.ToString().ToUpperInvariant()} {kind} Results:",
        };
        int width = IdWidth + (ColumnWidth * shown.Length) + 1;
        pages.Caption(caption, width, isContinued);
        pages.Line(Across("", NameOf));
        pages.Line(Across(kind.ToString(), UnitOf));
        pages.Rule(width);
    }

    private string Across(string first, Func<ReportColumn, string> text) =>
        first.PadRight(IdWidth) + string.Concat(shown.Select(column => file.Text.Of(text(column)).PadLeft(ColumnWidth)));

    private string NameOf(ReportColumn column) =>
        column.Field == Field.Quality ? EpanetWords.QualityName(file.Network.Quality) : column.Name;

    // A trace is headed "% from" over the ID of its node.
    private string UnitOf(ReportColumn column) =>
        column.Field == Field.Quality && file.Network.Quality is { Kind: QualityKind.Trace, TracedNode: { } traced }
            ? traced
            : EpanetWords.UnitOf(column.Field, file.Network);

    private sealed record Row(int Index, string Start, string End);
}
