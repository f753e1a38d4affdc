using System.Text.RegularExpressions;

namespace Gradeline.Reports;

/// <summary>The working as it would be set out by hand: formula, numbers, result and source.</summary>
internal static partial class WorkingSection
{
    public static void Write(Page page, Solution solution)
    {
        List<Entry> working = solution.Sheet.Working;
        if (working.Count > 0)
        {
            page.Section("Working");
            page.AddByDetail(isFull => Of(working, solution.Units, isFull));
        }

        (string Section, Step Step)[] residuals =
            [.. solution.Entries.Where(item => item.Entry is Step { IsResidual: true }).Select(item => (item.Section, (Step)item.Entry))];
        if (residuals.Length > 0)
        {
            page.Section("Check");
            page.Paragraph("What is left of each equation when the answer is put back in, before any rounding.");
            page.AddByDetail(isFull => Check(residuals, solution.Units, isFull));
        }
    }

    /// <summary>The working alone, in an element that <c>working.css</c> styles.</summary>
    /// <param name="working">Its entries.</param>
    /// <param name="units">Those of its results.</param>
    /// <param name="isFull">If not, repeated rounds are left out, and like elements after the first are rows of a table.</param>
    public static Markup Of(IReadOnlyList<Entry> working, DisplayUnits units, bool isFull)
    {
        Markup markup = $"<div class='working'>\n";
        HashSet<string> symbols = [.. working.OfType<Step>().SelectMany(step => step.Terms.Keys.Append(step.Result.Symbol))];
        bool isLeavingOut = false;

        // A section with no shape is like no other.
        foreach (WorkedSection[] alike in WorkedSection.In(working).Index()
            .GroupBy(item => (isFull ? null : item.Item.Shape()) ?? (object)item.Index, item => item.Item)
            .Select(group => group.ToArray()))
        {
            bool wasLeavingOut = isLeavingOut;
            isLeavingOut = !isFull && alike[0].Heading is { IsRepetition: true };
            if (!isLeavingOut)
            {
                Markup? table = alike.Length > 1 ? new LikeSteps(alike, units).Write() : null;
                markup.Add($"{Worked(alike[0], symbols, units)}{table}");
            }
            else if (!wasLeavingOut)
            {
                markup.Add($"<p>{alike[0].Heading!.Title} and those like it are left out here. The full report has them.</p>\n");
            }
        }

        return markup.Add($"</div>");
    }

    /// <summary>"1.2e-6 m²/s" as it is printed in a book.</summary>
    public static Markup Typeset(string text) => Markup.Join(text.Split(' ').Select((word, i) =>
        word.Replace('-', '−').Split('e') is [[.., >= '0' and <= '9'] digits, [.., >= '0' and <= '9'] power]
            ? Markup.Of($"{(i > 0 ? " " : "")}{digits} × 10<sup>{power}</sup>")
            : Markup.Of($"{(i > 0 ? " " : "")}{word.Replace('-', '−')}")));

    private static Markup Worked(WorkedSection section, HashSet<string> symbols, DisplayUnits units)
    {
        Markup markup = section.Heading is null ? new Markup() : Markup.Of($"<h3>{section.Heading.Title}</h3>\n");
        foreach (Entry entry in section.Entries)
        {
            markup.Add(entry switch
            {
                Remark remark => Markup.Of($"<p>{Prose(remark.Text, symbols)}</p>"),
                GivenValues given => Row("Given", null, "sides given", Markup.Join(given.Terms.Select(term => Given(term, units)))),
                WorkedTable worked => TableMarkup.Of(worked.Table, units),
                Step { Formula: null, Source: not null } step =>
                    Row(step.Title, null, "sides", Sides(step, units).Add($"<small>{Prose(step.Source, symbols)}</small>")),
                Step step => Row(step.Title, step.Source, IsLong(step) ? "sides below" : "sides", Sides(step, units)),
                _ => throw new ArgumentOutOfRangeException(nameof(section)),
            }).Add($"\n");
        }

        return markup;
    }

    // Only the working's own symbols take subscripts, so that an ID with an underscore stays as it was typed.
    private static Markup Prose(string text, HashSet<string> symbols) => Markup.Join(Word().Split(text).Select(word =>
        symbols.Contains(word) && word.Split('_', 2) is [var letter, var index]
            ? Markup.Of($"<i>{letter}</i><sub>{index}</sub>")
            : Markup.Of($"{word}")));

    [GeneratedRegex(@"(\w+)")]
    private static partial Regex Word();

    // Repeats the residuals, so that a checker need not look for them. Of many of one equation, the largest speaks for all.
    private static Markup Check((string Section, Step Step)[] residuals, DisplayUnits units, bool isFull)
    {
        IEnumerable<Markup> rows =
            from item in residuals.Index()
            let formula = item.Item.Step.Formula
            group item.Item by isFull || formula is null ? item.Index : (object)FormulaText.WithSymbols(formula) into alike
            let worst = alike.MaxBy(one => Math.Abs(one.Step.Result.Value))
            let aside = alike.Count() > 1 ? $"the largest of {alike.Count()}" : null
            let title = worst.Step.Formula is null ? worst.Step.Title : worst.Section
            select Row(title, aside, "sides", Sides(worst.Step, units, withNumbers: false));
        return $"<div class='working'>{Markup.Join(rows)}</div>";
    }

    // A long fraction cannot break, so it takes the whole width of the page.
    private static bool IsLong(Step step) => step.Formula is not null && FormulaText.WithNumbers(step).Length > 90;

    private static Markup Row(string title, string? source, string style, Markup sides) =>
        $"<div class='step'><div>{title}<small>{source}</small></div><div class='{style}'>{sides}</div></div>";

    private static Markup Given(Term term, DisplayUnits units) =>
        $"<span><math>{MathMl.Symbol(term.Symbol)}</math> = {Typeset(term.Show(units, units.System))}</span>";

    private static Markup Sides(Step step, DisplayUnits units, bool withNumbers = true)
    {
        Markup? formula = step.Formula is null ? null : new MathMl(null).Side(step.Formula);
        Markup sides = $"<span><math>{MathMl.Symbol(step.Result.Symbol)}</math>{formula}</span>";
        if (withNumbers && step.Formula is not (null or Expression.Variable or Expression.Constant))
        {
            sides.Add($"<span>{new MathMl(step).Side(step.Formula)}</span>");
        }

        return sides.Add($"<span><math><mo>=</mo></math><b>{Typeset(step.ShowResult(units))}</b></span>");
    }
}
