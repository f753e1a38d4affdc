namespace Gradeline.Reports;

/// <summary>The entries of the working from one heading to the next.</summary>
/// <param name="Heading">Null for any that come before the first heading.</param>
/// <param name="Entries">In their order, with values that are given one after another gathered into one entry.</param>
internal sealed record WorkedSection(Heading? Heading, List<Entry> Entries)
{
    public static List<WorkedSection> In(IEnumerable<Entry> working)
    {
        List<WorkedSection> sections = [new(null, [])];
        foreach (Entry entry in working)
        {
            List<Entry> entries = sections[^1].Entries;
            if (entry is Heading heading)
            {
                sections.Add(new WorkedSection(heading, []));
            }
            else if (entry is GivenValues more && entries is [.., GivenValues before])
            {
                entries[^1] = new GivenValues([.. before.Terms, .. more.Terms]);
            }
            else
            {
                entries.Add(entry);
            }
        }

        return sections;
    }

    /// <summary>The same text for any two elements that are worked by the same formulas; null if it cannot be a row of a table.</summary>
    public string? Shape() => Heading?.Id is null || Entries.OfType<WorkedTable>().Any() || !Entries.OfType<Step>().Any()
        ? null
        : string.Join('\n', Entries.Select(entry => entry switch
        {
            GivenValues given => string.Join(' ', given.Terms.Select(term => $"{term.Symbol} {term.Dimension.Name}")),
            Step { Formula: null } step => $"{step.Title} {step.Result.Symbol}",
            Step step => $"{step.Title} {step.Result.Symbol} {FormulaText.WithSymbols(step.Formula)}",
            _ => ((Remark)entry).Text,
        }));
}
