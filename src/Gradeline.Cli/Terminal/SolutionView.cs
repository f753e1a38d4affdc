namespace Gradeline.Cli;

/// <summary>A solution in the terminal: the answer, then its tables, then its warnings.</summary>
internal static class SolutionView
{
    public static void Write(Solution solution, Terminal terminal)
    {
        DisplayUnits units = solution.Units;
        if (solution.Title is { Length: > 0 } title)
        {
            terminal.Line(title, Tone.Strong);
            terminal.Line();
        }

        foreach (Statement answer in solution.Headlines)
        {
            terminal.Write(answer.Clause, Tone.Answer).Line($"{answer.Aside}.");
        }

        Statement[] figures = [.. solution.Sidelines];
        solution.Sheet.Notes.ForEach(note => terminal.Paragraph(note));
        if (figures.Length > 0)
        {
            terminal.Line();
        }

        terminal.Grid([], [.. figures.Select(figure => new[] { figure.Label, figure.Value + figure.Aside })]);
        foreach (ResultTable table in solution.Sheet.Tables)
        {
            terminal.Heading(table.Caption);
            terminal.Table(table, units);
        }

        terminal.Warnings(solution.Warnings, solution.Givens.Names);
    }
}
