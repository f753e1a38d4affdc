namespace Gradeline;

/// <summary>Answers the results that a case asks for by name, in its <c>find</c>.</summary>
internal static class Questions
{
    /// <summary>The figures that were asked for. A result that is not one number is told in a note.</summary>
    /// <exception cref="BadInputException">The case has no result of some name.</exception>
    public static Highlight[] Answer(Givens givens, Worksheet sheet)
    {
        Part root = givens.Root;
        var faults = new FaultList();
        List<Highlight> figures = [];
        foreach (Word asked in root[CaseRoot.Find].Cast<Word>())
        {
            if (sheet.Results.NameOf(asked.Text) is not { } name)
            {
                faults.Add(
                    root, asked, $"\"{asked.Text}\" is neither an input nor a result of this case; {sheet.Results.Advice(asked.Text)}");
                continue;
            }

            if (Spelling.Key(name) != Spelling.Key(asked.Text))
            {
                sheet.Notes.Add($"Read \"{asked.Text}\" as the result {name}.");
            }

            Result result = sheet.Results.Find(name)!;
            if (result is Measure { Value: not double.NaN } measure)
            {
                Highlight? shown = sheet.Highlights.Find(figure => figure.Name == name);
                figures.Add(new Highlight(name, measure.Value, measure.Dimension, shown?.Remark) { Words = shown?.Words });
            }
            else
            {
                sheet.Notes.Add($"{Glossary.Capital(givens.Names.Definite(name))} {InWords(result)}.");
            }
        }

        faults.ThrowIfAny();
        return [.. figures.DistinctBy(figure => figure.Name)];
    }

    private static string InWords(Result result) => result switch
    {
        Label { Text: { } text } => $"is {text}",
        Truth truth => truth.Value ? "is true" : "is false",
        ResultList or ResultGroup => "is more than one figure; see the tables",
        _ => "has no value in this case",
    };
}
