using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Gradeline.Reports;

namespace Gradeline.Web;

/// <summary>A solution or its faults as the page shows them: as text in the user's units, each tied to its field.</summary>
internal sealed partial class AnswerJson(YamlSpan? outline)
{
    // The report and CSV have the rest.
    private const int MostRows = 300;
    private const int MostFaults = 100;
    private const int MostResults = 1000;

    // Enough that an answer which is put back in as an input gives the same results, as they are shown.
    private const int KeptFigures = 6;

    public JsonObject Of(BadInputException error) => new()
    {
        ["faults"] = error.Faults.Take(MostFaults).ToJson(fault => new JsonObject
        {
            ["message"] = fault.Message,
            ["line"] = fault.Line,
            ["column"] = fault.Column,
            ["path"] = PathTo(fault.Line, fault.Column, MissingKey().Match(fault.Message) is { Success: true } key ? key.Value : null),
        }),
    };

    public JsonObject Of(Solution solution, CancellationToken cancellation)
    {
        DisplayUnits units = solution.Units;
        JsonObject Figure(Highlight figure) => Named(figure.Name, units.Show(figure.Value, figure.Dimension), figure.Remark);
        JsonObject Answer(Sought unknown) => Named(
            string.Join(" = ", unknown.Slots.Select(slot => slot.Name)),
            string.Join(" or ", unknown.Answers.Select(value => unknown.Show(value, units))));
        return new JsonObject
        {
            ["solution"] = new JsonObject
            {
                ["system"] = units.System == UnitSystem.US ? "us" : "si",
                ["answers"] = solution.Unknowns.Select(Answer).Concat(solution.LeadingFigures.Select(Figure)).ToJson(answer => answer),
                ["figures"] = solution.OtherFigures.ToJson(Figure),
                ["found"] = solution.Unknowns.SelectMany(unknown => unknown.Slots.Select(slot => Found(unknown, slot, units)))
                    .ToJson(found => found),
                ["ids"] =
                    Slot.All(solution.Givens.Root).Select(slot => slot.Owner).Distinct().Where(part => part.Id is not null).Take(MostRows)
                    .ToJson(part => new JsonObject { ["path"] = PathTo(part.Origin.Line, part.Origin.Column, "id"), ["id"] = part.Id }),
                ["results"] = solution.Sheet.Results.Names().Take(MostResults).ToJson(name => name),
                ["notes"] = solution.Sheet.Notes.ToJson(note => note),
                ["warnings"] = solution.Warnings.Take(MostRows).ToJson(),
                ["drawings"] = CaseDrawings.Of(solution, cancellation).ToJson(drawing =>
                    new JsonObject { ["title"] = drawing.Title, ["svg"] = drawing.Svg.ToString(), ["note"] = drawing.Note }),
                ["tables"] = solution.Sheet.Tables.ToJson(table => Table(table, units)),
            },
        };
    }

    public static JsonObject Table(ResultTable table, DisplayUnits units) => new()
    {
        ["title"] = table.Title,
        ["columns"] = table.Columns.ToJson(column => new JsonObject
        {
            ["name"] = Spelling.Plain(column.Name),
            ["unit"] = column.Dimension is null ? null : units.Symbol(column.Dimension),
        }),
        ["rows"] = table.Format(units).Take(MostRows).ToJson(row => row.ToJson(cell => cell)),
        ["moreRows"] = Math.Max(0, table.Rows.Count - MostRows),
    };

    private static JsonObject Named(string name, string value, string? remark = null) =>
        new() { ["name"] = Spelling.Plain(name), ["value"] = value, ["remark"] = remark };

    private JsonObject Found(Sought unknown, Slot slot, DisplayUnits units) => new()
    {
        ["path"] = PathTo(slot.Value!.Origin.Line, slot.Value.Origin.Column, null),
        ["shown"] = unknown.Show(unknown.Value, units),
        ["typed"] = FormDescription.Typed(unknown.Value, units.For(unknown.Input.Dimension), KeptFigures),
    };

    private JsonArray? PathTo(int line, int column, string? key) =>
        outline?.PathTo(line, column)?.Append(key).OfType<string>().ToJson(step => step);

    // A key that is missing has no place in the text, so its fault is at its group, and only the message names it.
    [GeneratedRegex(@"(?<= needs (one of )?)[a-z_]+(?= \(|,| or )")]
    private static partial Regex MissingKey();
}
