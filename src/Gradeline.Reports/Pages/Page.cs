using System.Reflection;

namespace Gradeline.Reports;

/// <summary>A report, built from the top down: one HTML file with no scripts, which can load nothing.</summary>
/// <param name="title">The user's name for the calculation.</param>
/// <param name="subject">What kind of calculation it is, and of which file.</param>
internal sealed class Page(string title, string subject)
{
    private readonly Markup body = new();
    private readonly List<string> sections = [];
    private int figures;

    private static string Version =>
        typeof(Page).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public void Add(Markup markup) => body.Add(markup).Add($"\n");

    /// <summary>Starts a part of the report, which is listed at its top.</summary>
    public void Section(string heading)
    {
        sections.Add(heading);
        Add($"<h2 id='{Spelling.Key(heading)}'>{heading}</h2>");
    }

    public void Heading(string heading) => Add($"<h3>{heading}</h3>");

    public void Paragraph(string text) => Add($"<p>{text}</p>");

    public void Answer(Statement answer) => Add(
        $"<p class='answer'>{answer.Opening} <b>{answer.Value}</b>{(answer.Ending is null ? "" : $" {answer.Ending}")}"
        + $"{Aside(answer.Remark)}.</p>");

    /// <summary>Names, each with a value.</summary>
    public void Facts(IEnumerable<(string Name, Markup Value)> facts)
    {
        Markup rows = Markup.Join(facts.Select(fact =>
            Markup.Of($"<tr><th scope='row' class='long'>{fact.Name}</th><td>{fact.Value}</td></tr>")));
        if (!rows.IsEmpty)
        {
            Add($"<div class='scroll whole'><table><tbody>{rows}</tbody></table></div>");
        }
    }

    public void Table(ResultTable table, DisplayUnits units) => Add(TableMarkup.Of(table, units));

    public void Figure(Drawing drawing) => Add(
        $"<figure class='{(drawing.IsHalf ? "half" : "full")}'>{drawing.Svg}"
        + $"<figcaption><b>Figure {++figures}.</b> {drawing.Title}. <span>{drawing.Note}</span></figcaption></figure>");

    /// <summary>A section of drawings, if there are any.</summary>
    public void Drawings(IEnumerable<Drawing> drawings)
    {
        foreach ((int index, Drawing drawing) in drawings.Index())
        {
            if (index == 0)
            {
                Section("Drawings");
            }

            Figure(drawing);
        }
    }

    /// <summary>A section of warnings, which says so if there are none.</summary>
    public void Warnings(IReadOnlyCollection<Warning> warnings)
    {
        const int MostShown = 40;
        Section("Warnings");
        foreach ((string code, string? where, string message) in warnings.Take(MostShown))
        {
            Add($"<p class='warning'><b>{Glossary.Capital(Glossary.Choice(code))}{(where is null ? "" : $" at {where}")}</b>{message}</p>");
        }

        if (warnings.Count is 0 or > MostShown)
        {
            IEnumerable<string> rest = warnings.Skip(MostShown).CountBy(warning => warning.Code)
                .Select(kind => $"{kind.Value} more of {Spelling.Plain(kind.Key)}");
            Paragraph(warnings.Count == 0 ? "None." : $"And {Spelling.Both(rest)}. The JSON results list them all.");
        }
    }

    public static Markup Aside(string? remark) =>
        remark is null ? new Markup() : Markup.Of($" <span class='aside'>({remark})</span>");

    public void WriteTo(Stream stream)
    {
        using var style = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        var css = new Markup();
        css.AppendLiteral(style.ReadToEnd());
        Markup links = Markup.Join(sections.Select(heading => Markup.Of($"<a href='#{Spelling.Key(heading)}'>{heading}</a>")));
        Markup.Of($"""
            <!DOCTYPE html>
            <html lang='en'>
            <head>
            <meta charset='utf-8'/>
            <meta http-equiv='Content-Security-Policy' content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
            <meta name='viewport' content='width=device-width, initial-scale=1'/>
            <link rel='icon' href='data:,'/>
            <title>{title}</title>
            <style>
            {css}</style>
            </head>
            <body>
            <header><p>{subject}</p><h1>{title}</h1><p>Calculated with Gradeline {Version}</p>
            <div class='signatures'><span>Prepared by</span><span>Checked by</span><span>Date</span></div></header>
            <nav aria-label='Contents'>{links}</nav>
            <main>
            {body}</main>
            </body>
            </html>

            """).WriteTo(stream);
    }
}
