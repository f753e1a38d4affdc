using Gradeline.Networks;

namespace Gradeline.Cli;

/// <summary>A study in the terminal: what was done, and the worst of it.</summary>
internal static class StudyView
{
    private const int Worst = 20;
    private const int MostNotes = 5;

    public static void Write(StudyResults results, Terminal terminal)
    {
        Network network = results.Set.Network;
        if (network.Title.Length > 0)
        {
            terminal.Line(network.Title, Tone.Strong);
        }

        terminal.Paragraph(results.Scope);
        ResultTable worst = results.Worst(Worst);
        if (worst.Rows.Count > 0)
        {
            terminal.Paragraph(results.Summary);
            terminal.Heading(worst.Title);
            terminal.Table(worst, network.Display);
        }

        WriteNotes("Notes", results.Solved, terminal);
        WriteNotes($"{Wording.Count(results.Failed.Length, results.Set.Noun)} with no answer", results.Failed, terminal);
        NetworkView.WriteWarnings(results.Set.Warnings, terminal);
    }

    public static void WriteWhereSaved(StudyJob job, string path, Terminal terminal)
    {
        terminal.Line();
        terminal.Paragraph(
            !job.IsWhole ? $"The finished rows are in {path}. Repeat the command with --resume to complete it."
            : $"Wrote {Wording.Count(job.Total, "row")} to {path}{(job.Kept > 0 ? $", {job.Kept:N0} of them kept from before" : "")}.",
            tone: Tone.Faint);
    }

    private static void WriteNotes(string title, IEnumerable<object?[]> rows, Terminal terminal)
    {
        (string Note, string[] Ids)[] notes = StudyResults.Notes(rows);
        if (notes.Length > 0)
        {
            terminal.Heading(title);
        }

        foreach ((string note, string[] ids) in notes.Take(MostNotes))
        {
            terminal.Paragraph($"{Wording.List(ids)}: {note}", indent: 2);
        }

        if (notes.Length > MostNotes)
        {
            int more = notes.Skip(MostNotes).Sum(note => note.Ids.Length);
            terminal.Paragraph($"{more:N0} more; --csv has them all.", indent: 2, Tone.Faint);
        }
    }
}
