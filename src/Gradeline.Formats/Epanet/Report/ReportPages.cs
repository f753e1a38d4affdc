using System.Globalization;
using System.Text;

namespace Gradeline.Formats;

/// <summary>
/// The lines and pages of EPANET's text report. Parsers count its blank lines and the blanks in them, so all are kept: each line is
/// indented by two, and is ended only by the next. Users' text must have been through <see cref="EpanetText"/>.
/// </summary>
internal sealed class ReportPages : IDisposable
{
    /// <summary>The room for the title at the top of each page after the first.</summary>
    public const int TitleWidth = 60;

    private const int BannerWidth = 64;

    // A table starts on a new page unless this many lines are left.
    private const int LeastRoom = 11;

    private readonly StreamWriter writer;
    private readonly int pageSize;
    private readonly string title;
    private int page = 1;
    private int line = 2;

    /// <summary>Starts a report, with its banner.</summary>
    public ReportPages(Stream stream, int pageSize = 0, string title = "")
    {
        writer = new StreamWriter(stream, Encoding.Latin1, bufferSize: 1 << 16, leaveOpen: true);
        writer.WriteLine($"  {"Page 1",-42}{Now()}");
        string stars = new('*', BannerWidth + 2);
        Line(stars);
        Banner("G R A D E L I N E");
        Banner("Hydraulic and Water Quality");
        Banner("Analysis for Pipe Networks");
        Banner($"Version {typeof(ReportPages).Assembly.GetName().Version!.ToString(3)}, in the layout of EPANET 2.3");
        Line(stars);
        Line("");

        // The banner is never broken, and a page that is shorter than it never ends.
        this.pageSize = pageSize;
        this.title = title;
    }

    /// <summary>Whether the next line will start a page.</summary>
    public bool IsFull => line == pageSize;

    public void Line(ReadOnlySpan<char> text)
    {
        if (IsFull)
        {
            page++;
            line = 3;
            writer.WriteLine();
            writer.WriteLine('\f');
            writer.WriteLine(FormattableString.Invariant($"  Page {page}    {title,TitleWidth}"));
        }

        writer.WriteLine();
        writer.Write("  ");
        writer.Write(text);
        line++;
    }

    /// <summary>A line with an empty one after it, which the page does not count.</summary>
    public void Paragraph(string text)
    {
        Line(text);
        writer.WriteLine();
    }

    public void Blank() => Line(" ");

    public void Rule(int width) => Line(new string('-', width));

    /// <summary>Says when something happened, by the machine's clock.</summary>
    public void Stamp(string what) => Paragraph($"{what} {Now()}");

    /// <summary>Starts a table: its caption, and a rule under that.</summary>
    public void Caption(string caption, int width, bool isContinued = false)
    {
        while (line < pageSize && line + LeastRoom > pageSize)
        {
            Blank();
        }

        Blank();
        Line(isContinued ? $"{caption} (continued)" : caption);
        Rule(width);
    }

    public void Dispose() => writer.Dispose();

    // As C's ctime has it: "Thu Jan  1 09:05:00 2026".
    private static string Now()
    {
        DateTime now = DateTime.Now;
        return string.Create(CultureInfo.InvariantCulture, $"{now:ddd MMM} {now.Day,2} {now:HH:mm:ss yyyy}");
    }

    private void Banner(string text) => Line($"*{text.PadLeft((BannerWidth + text.Length + 1) / 2),-BannerWidth}*");
}
