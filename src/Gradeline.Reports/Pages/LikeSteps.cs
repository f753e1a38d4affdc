namespace Gradeline.Reports;

/// <summary>
/// Elements that are worked by the same formulas, as one table: a row for each, and a column for each value. It holds every number
/// that differs between them, so that any row can be checked by the formulas of the first.
/// </summary>
internal sealed class LikeSteps(IReadOnlyList<WorkedSection> sections, DisplayUnits units)
{
    // More would not fit across a page, so they go on in a second table.
    private const int MostColumns = 12;

    private readonly Cell[][] rows = [.. sections.Select(CellsOf)];

    public Markup Write()
    {
        int[] columns = [.. Enumerable.Range(0, rows[0].Length).Where(i => !rows[0][i].IsCarried || Differs(i, cell => cell.Term.Value))];
        int tables = (columns.Length + MostColumns - 1) / MostColumns;
        Markup markup = $"<p class='lead-in'>By the same steps:</p>";
        foreach (int[] chunk in columns.Chunk((columns.Length + tables - 1) / tables))
        {
            markup.Add(Table(chunk));
        }

        return markup;
    }

    // In the order of the working, with each value that a formula takes from elsewhere just before its step.
    private static Cell[] CellsOf(WorkedSection section)
    {
        List<Cell> cells = [];
        foreach (Entry entry in section.Entries)
        {
            if (entry is GivenValues given)
            {
                cells.AddRange(given.Terms.Select(term => new Cell(term, null)));
            }
            else if (entry is Step step)
            {
                Term[] carried = [.. step.Terms.Values.Where(term =>
                    term.Symbol != step.Result.Symbol && !cells.Exists(cell => cell.Term.Symbol == term.Symbol))];
                cells.AddRange(carried.Select(term => new Cell(term, null) { IsCarried = true }));
                cells.Add(new Cell(step.Result, step));
            }
        }

        return [.. cells];
    }

    private bool Differs<T>(int column, Func<Cell, T> aspect) => rows.Select(row => aspect(row[column])).Distinct().Skip(1).Any();

    private Markup Table(int[] columns)
    {
        int[] sourced = Array.FindAll(columns, i => Differs(i, cell => cell.Step?.Source));
        Markup head = Markup.Join(columns.Select(i => rows[0][i].Term).Select(term =>
            Markup.Of($"<th scope='col' class='n'>{Symbol(term)}{TableMarkup.UnitLine(term.Dimension, units)}</th>")));
        head.Add(Markup.Join(sourced.Select(i => Markup.Of($"<th scope='col'>Source of {Symbol(rows[0][i].Term)}</th>"))));
        Markup body = Markup.Join(sections.Zip(rows, (section, row) => Markup.Of(
            $"<tr><th scope='row'>{section.Heading!.Title}</th>"
            + $"{Markup.Join(columns.Select(i => Markup.Of($"<td class='n'>{Number(row[i])}</td>")))}"
            + $"{Markup.Join(sourced.Select(i => Markup.Of($"<td class='source'>{row[i].Step!.Source}</td>")))}</tr>\n")));
        return $"<div class='{TableMarkup.Holder(rows.Length)}'><table class='wide like'><thead><tr><td></td>{head}</tr></thead>"
            + $"<tbody>\n{body}</tbody></table></div>";
    }

    private static Markup Symbol(Term term) => $"<math>{MathMl.Symbol(term.Symbol)}</math>";

    private Markup Number(Cell cell)
    {
        double shown = units.For(cell.Term.Dimension).FromSi(cell.Term.Value);
        int figures = cell.Step is { IsResidual: true } ? 2 : Figures.For(shown, cell.Term.Dimension, Term.WorkingFigures);
        return WorkingSection.Typeset(Figures.Format(shown, figures));
    }

    private sealed record Cell(Term Term, Step? Step)
    {
        /// <summary>Whether it comes from outside the section, as gravity does. It needs a column only if it differs.</summary>
        public bool IsCarried { get; init; }
    }
}
