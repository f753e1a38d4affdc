using System.Text.Json.Nodes;
using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>Runs fire flow or outages for the map, and sends the rows as they come, so that a stop keeps what was done.</summary>
internal static class MapStudy
{
    // The study is run in about this many parts, with a report after each. No thread is needed to tell of progress.
    private const int Parts = 40;

    public static async Task Run(MapVersion version, MapEdit asked, RunRecords records)
    {
        ScenarioSet study = Prepare(version, asked, records.Cancellation);
        int[] chosen = study.Choose(asked.Texts("only") is [_, ..] only ? only : null);
        DisplayUnits units = study.Network.Display;

        // An outage is judged by how much worse it makes things, so that leads its columns.
        Func<object?[], double>? affected = (study as OutageStudy)?.Affected();
        Column[] columns = affected is null ? study.Columns[1..] : [new("junctions_affected", Dimension.Number), .. study.Columns[1..]];
        JsonArray Row(object?[] cells)
        {
            object?[] shown = affected is null ? cells[1..] : [Math.Max(0, affected(cells)), .. cells[1..]];
            return shown.Zip(columns).ToJson(cell => cell.First is double value
                ? MapJson.Number(units.For(cell.Second.Dimension!).FromSi(value))
                : (JsonNode?)(cell.First as string));
        }

        await records.Write(new JsonObject
        {
            ["start"] = new JsonObject
            {
                ["count"] = chosen.Length,
                ["method"] = study.Method,
                ["columns"] = columns.ToJson(column => new JsonObject
                {
                    ["name"] = Spelling.Plain(column.Name),
                    ["unit"] = column.Dimension is null ? null : units.Symbol(column.Dimension),
                }),
            },
        });

        List<object?[]> rows = [];
        int threads = study.Options.Threads;
        foreach (int[] part in chosen.Chunk(Math.Max(study.BatchSize * threads, chosen.Length / Parts)))
        {
            int done = rows.Count;
            new StudyRunner(study, part, finished => rows.AddRange(finished.Select(row => row.Cells()))).Run(threads, records.Cancellation);
            await records.Write(
                new JsonObject { ["ids"] = rows[done..].ToJson(cells => (string?)cells[0]), ["rows"] = rows[done..].ToJson(Row) });
        }

        var results = new StudyResults(study, [.. rows], chosen, null);
        string failed = results.Failed.Length == 0
            ? ""
            : $" There is no answer for {Wording.Count(results.Failed.Length, study.Noun)}; the table says why.";
        await records.Write(new JsonObject
        {
            ["ending"] = new JsonObject
            {
                ["summary"] = $"{results.Scope} {results.Summary}{failed}",
                ["warnings"] = MapJson.Few(study.Warnings),
            },
        });
    }

    private static ScenarioSet Prepare(MapVersion version, MapEdit asked, CancellationToken cancellation)
    {
        Network network = version.Content.Faults.Count == 0 && !version.Network.Nodes.IsEmpty
            ? version.Network
            : throw new BadInputException("a study needs a network that can be solved");
        string at = asked.Text("at");
        long seconds = TimeText.Parse(at) ?? throw new BadInputException($"\"{at}\" is not a time; write it as 6:30");
        var options = new StudyOptions { At = TimeSpan.FromSeconds(seconds) };
        if (asked.Text("minimum").Trim() is { Length: > 0 } minimum)
        {
            options = options with { MinimumPascals = new FieldMaker(network).Read(NodeProperties.Pressure, minimum) };
        }

        var start = new BaseSolution(network, options, cancellation);
        return asked.Text("kind") == "fire" ? new FireStudy(start) : new OutageStudy(start);
    }
}
