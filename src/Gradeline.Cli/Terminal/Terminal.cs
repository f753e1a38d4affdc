using System.Text;
using Gradeline.Formats;
using Spectre.Console;

namespace Gradeline.Cli;

/// <summary>How a piece of text stands out, where there is color.</summary>
internal enum Tone
{
    Plain,
    Strong,
    Faint,
    Answer,
    Caution,
}

/// <summary>Text for a reader. All of it passes through here, so that no title or ID can act on the terminal.</summary>
internal sealed class Terminal(Stream stream, bool hasColor)
{
    private const int ProseWidth = 110;

    // A heading that is wider than this, and than its column's cells, takes more than one line.
    private const int HeadingWidth = 13;
    private const string Gap = "  ";

    public TextWriter Writer { get; } = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);

    /// <summary>The window's columns; null when piped, where lines are left whole for other programs.</summary>
    public int? Width { get; init; }

    private IAnsiConsole Colored => field ??= Create(Writer);

    /// <summary>Control characters, and those that reorder text, are shown as escapes.</summary>
    public static string Safe(string text) => !text.Any(UnsafeText.Is) ? text : string.Concat(text.Select(letter =>
        letter is '\n' or '\t' ? " " : UnsafeText.Is(letter) ? $"\\u{(int)letter:x4}" : letter.ToString()));

    public Terminal Write(string text, Tone tone = Tone.Plain)
    {
        if (!hasColor || tone == Tone.Plain)
        {
            Writer.Write(Safe(text));
            return this;
        }

        Colored.Write(new Text(Safe(text), tone switch
        {
            Tone.Strong => new Style(decoration: Decoration.Bold),
            Tone.Faint => new Style(decoration: Decoration.Dim),
            Tone.Answer => new Style(Color.Green, decoration: Decoration.Bold),
            _ => new Style(Color.Olive, decoration: Decoration.Bold),
        }));
        return this;
    }

    public void Line(string text = "", Tone tone = Tone.Plain) => Write(text, tone).Writer.WriteLine();

    /// <summary>A blank line, and a title.</summary>
    public void Heading(string title)
    {
        Line();
        Line(title, Tone.Strong);
    }

    /// <summary>Prose, broken between words to fit the window, with further lines indented like the first.</summary>
    public void Paragraph(string text, int indent = 0, Tone tone = Tone.Plain)
    {
        int room = Width is { } width ? Math.Min(width - 1, ProseWidth) - indent : int.MaxValue;
        foreach (string line in Wrapped(text, room))
        {
            Line(new string(' ', indent) + line, tone);
        }
    }

    public void Warnings(IReadOnlyCollection<Warning> warnings, Naming? names = null)
    {
        if (warnings.Count > 0)
        {
            Heading("Warnings");
        }

        foreach (Warning warning in warnings)
        {
            Line(Gap + (names ?? Naming.Plain).Heading(warning), Tone.Caution);
            Paragraph(warning.Message, indent: 4);
        }
    }

    /// <summary>Numbers to the right and text to the left, with units under the names. Empty columns are left out.</summary>
    public void Table(ResultTable table, DisplayUnits units)
    {
        string[][] cells = table.Format(units);
        int[] shown = [.. Enumerable.Range(0, table.Columns.Count).Where(i => cells.Any(row => row[i].Length > 0))];
        Column[] columns = [.. shown.Select(i => table.Columns[i])];
        string[][] headings =
            [.. shown.Select(i => Wrapped(table.Columns[i].Words, Math.Max(HeadingWidth, cells.Max(row => row[i].Length))))];
        int height = headings.Select(lines => lines.Length).DefaultIfEmpty(1).Max();
        IEnumerable<string[]> names = Enumerable.Range(0, height)
            .Select(line => Array.ConvertAll(headings, lines => lines.ElementAtOrDefault(line - height + lines.Length) ?? ""));
        string[] symbols = [.. columns.Select(column => column.Dimension is null ? "" : units.Symbol(column.Dimension))];
        Grid(
            symbols.Any(symbol => symbol.Length > 0) ? [.. names, symbols] : [.. names],
            [.. cells.Select(row => shown.Select(i => row[i]).ToArray())],
            column => columns[column].Dimension is not null);
    }

    /// <summary>Cells in columns. They are never wrapped, since a number broken over two lines would be misread.</summary>
    public void Grid(string[][] header, string[][] rows, Func<int, bool>? isNumeric = null)
    {
        string[][] all = [.. header.Concat(rows).Select(row => row.Select(Safe).ToArray())];
        int[] widths = [.. Enumerable.Range(0, all.FirstOrDefault()?.Length ?? 0).Select(column => all.Max(row => CellWidth(row[column])))];
        foreach ((int index, string[] row) in all.Index())
        {
            IEnumerable<string> padded = row.Select((cell, column) =>
                new string(' ', widths[column] - CellWidth(cell)) is var padding && isNumeric?.Invoke(column) == true
                    ? padding + cell
                    : cell + padding);
            Line((Gap + string.Join(Gap, padded)).TrimEnd(), index < header.Length ? Tone.Faint : Tone.Plain);
        }
    }

    // Broken between words. A word that is longer than the room has a line to itself.
    private static string[] Wrapped(string text, int room)
    {
        List<string> lines = [];
        while (text.Length > room && Math.Max(text.LastIndexOf(' ', room), text.AsSpan().IndexOf(' ')) is > 0 and var space)
        {
            lines.Add(text[..space]);
            text = text[(space + 1)..];
        }

        return [.. lines, text];
    }

    // Spectre knows which characters take two cells, but its tables of them are slow to load.
    private static int CellWidth(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', 'ÿ') ? text.GetCellWidth() : text.Length;

    private static IAnsiConsole Create(TextWriter writer)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = AnsiSupport.Yes,
            ColorSystem = ColorSystemSupport.Standard,
            Out = new AnsiConsoleOutput(writer),
        });
        console.Profile.Width = short.MaxValue;
        return console;
    }
}
