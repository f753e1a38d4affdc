namespace Gradeline.Reports;

/// <summary>The report of a solved case, of any kind.</summary>
internal static class CaseReport
{
    /// <summary>With no source, the case is written out from its values.</summary>
    public static Page Of(Solution solution, Source? source = null, CancellationToken cancellation = default)
    {
        Page page = Start(solution.Givens.Root, "calculation", source);
        WriteAnswer(page, solution);
        page.Warnings(solution.Warnings);
        InputsSection.Write(page, solution.Givens.Root);
        page.Drawings(CaseDrawings.Of(solution, cancellation));
        if (solution.Sheet.Tables.Count > 0)
        {
            page.Section("Results");
            solution.Sheet.Tables.ForEach(table => page.Table(table, solution.Units));
        }

        WorkingSection.Write(page, solution.Sheet.Working, solution.Units);
        WorkingSection.WriteCheck(page, solution);
        WorkingSection.WriteReferences(page, solution.Sheet.Working);
        (source ?? Source.Of(solution.Givens.Root)).Write(page);
        return page;
    }

    public static Page Start(Part root, string work, Source? source)
    {
        string subject = $"{Glossary.Capital(CaseKinds.All.First(root.Has).Key)} {work}";
        return new Page(
            root[CaseRoot.Title] is { Length: > 0 } title ? title : subject,
            source is null ? subject : $"{subject} · {source.Name}");
    }

    private static void WriteAnswer(Page page, Solution solution)
    {
        page.Section("Answer");
        foreach (Statement answer in solution.Headlines)
        {
            page.Answer(answer);
        }

        solution.Sheet.Notes.ForEach(page.Paragraph);
        page.Facts(solution.Sidelines.Select(figure => (figure.Label, Markup.Of($"{figure.Value}{Page.Aside(figure.Remark)}"))));
    }
}
