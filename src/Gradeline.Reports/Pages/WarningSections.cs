namespace Gradeline.Reports;

/// <summary>A report's warnings: a few on its first page, with every kind among them or counted, and the rest after it.</summary>
internal sealed class WarningSections
{
    private const int MostOnFirstPage = 4;
    private const int MostLater = 40;

    private readonly Naming names;
    private readonly Warning[] first;
    private readonly Warning[] later;

    public WarningSections(IReadOnlyList<Warning> warnings, Naming names)
    {
        this.names = names;

        // The first of each kind, then the second of each, so that many of one kind do not hide another.
        Warning[] inTurn =
        [
            .. warnings.GroupBy(warning => warning.Code).SelectMany(kind => kind.Index()).OrderBy(one => one.Index).Select(one => one.Item),
        ];
        first = [.. inTurn.Take(MostOnFirstPage)];
        later = [.. inTurn.Skip(MostOnFirstPage)];
    }

    /// <summary>Says so if there are none.</summary>
    public void WriteFirst(Page page)
    {
        page.Section("Warnings");
        page.Cite(first.Concat(later).Select(warning => warning.Message));
        page.Add(first.Length == 0 ? Markup.Of($"<p>None.</p>") : Listed(first));
        if (later.Length > 0)
        {
            page.Paragraph($"More follow this page: {Counted(later)}.");
        }
    }

    public void WriteLater(Page page)
    {
        if (later.Length == 0)
        {
            return;
        }

        page.Section("More warnings");
        page.AddByDetail(isFull => isFull || later.Length <= MostLater
            ? Listed(later)
            : Listed(later[..MostLater]).Add($"<p>The full report has the rest: {Counted(later[MostLater..])}.</p>"));
    }

    private static string Counted(Warning[] warnings) =>
        Spelling.Both(warnings.CountBy(warning => warning.Code).Select(kind => $"{Glossary.Choice(kind.Key)} ({kind.Value})"));

    private Markup Listed(Warning[] warnings) => Markup.Join(warnings.GroupBy(warning => warning.Code).SelectMany(kind => kind)
        .Select(warning => Markup.Of($"<p class='warning'><b>{names.Heading(warning)}:</b> {warning.Message}</p>\n")));
}
