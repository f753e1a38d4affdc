using System.Text.Json.Nodes;
using Gradeline.Networks;
using Gradeline.Reports;

namespace Gradeline.Web;

/// <summary>What the page's map needs of a network besides its results: before the run, and after it.</summary>
internal static class MapJson
{
    private const int Extremes = 3;
    private const int MostRows = 20;
    private const int WarningsOfAKind = 5;

    public static JsonObject Model(Network network, long stride, CancellationToken cancellation)
    {
        DisplayUnits units = network.Display;
        Point[] places = NetworkLayout.Of(network, cancellation);
        bool isPlaced = NetworkLayout.HasCoordinates(network);
        string?[] notes =
        [
            isPlaced ? null : "The file has too few coordinates, so the map was laid out from its links and is not to scale.",
            stride == 1
                ? null
                : $"The run is long, so the map and charts show one report time in {stride}. The summary and CSV cover them all.",
        ];
        JsonArray Measures(NetworkMeasure[] measures) => measures.Where(measure => measure.Words is null).ToJson(measure =>
            new JsonObject { ["name"] = measure.PlainColumn.Name, ["unit"] = units.Symbol(measure.Dimension!) });
        return new JsonObject
        {
            ["title"] = network.Title,
            ["notes"] = notes.OfType<string>().ToJson(note => note),
            ["duration"] = network.Timing.Duration,
            ["nodes"] = new JsonObject
            {
                ["ids"] = network.NodeIds.ToJson(id => id),
                ["kinds"] = network.Nodes.ToJson(node => NetworkTables.Kind(node)),
                ["facts"] = network.Nodes.ToJson(node => Facts(node, network)),
                ["measures"] = Measures(RunRecords.NodeMeasures),
                ["x"] = places.ToJson(place => place.X),
                ["y"] = places.ToJson(place => place.Y),
            },
            ["links"] = new JsonObject
            {
                ["ids"] = network.LinkIds.ToJson(id => id),
                ["kinds"] = network.Links.ToJson(link => NetworkTables.Kind(link)),
                ["facts"] = network.Links.ToJson(link => Facts(link, network)),
                ["measures"] = Measures(RunRecords.LinkMeasures),
                ["from"] = network.Topology.From.ToArray().ToJson(node => node),
                ["to"] = network.Topology.To.ToArray().ToJson(node => node),
                ["bends"] = isPlaced ? Bends(network) : [],
            },
        };
    }

    public static JsonObject Ending(Simulation simulation, string? failure)
    {
        var summary = new SummaryTables(simulation.Summary);
        ResultTable[] tables = simulation.Record.Solutions == 0
            ? []
            : [summary.Pressures(Extremes), summary.FastestPipes(Extremes), summary.Tanks(MostRows), summary.Pumps(MostRows)];
        return new JsonObject
        {
            ["failure"] = failure,
            ["warnings"] = simulation.GetWarnings().GroupBy(warning => warning.Code).SelectMany(FirstFew).ToJson(),
            ["tables"] = tables.Where(table => table.Rows.Count > 0).ToJson(table => AnswerJson.Table(table, simulation.Network.Display)),
        };
    }

    private static IEnumerable<Warning> FirstFew(IGrouping<string, Warning> alike) => alike.Count() - WarningsOfAKind is > 1 and var more
        ? alike.Take(WarningsOfAKind).Append(
            new Warning(alike.Key, null, $"{more} more like these; \"gradeline solve --json\" lists them all"))
        : alike;

    private static JsonObject Bends(Network network) => new(network.Map.Bends.Select(link => KeyValuePair.Create(
        $"{network.LinkIndex(link.Key)}", (JsonNode?)link.Value.SelectMany(bend => new[] { bend.X, bend.Y }).ToJson(value => value))));

    // Its inputs, less its status, which the results show, and those that are zero as they are when a file leaves them out.
    private static string Facts(NetworkElement element, Network network) => string.Join(
        ", ",
        from property in Property.AllOf(element, network.Options)
        let value = property.IsWord ? null : property.Get(element, network.Options)
        where value is not null && (value != 0 || property.Input.Dimension == Dimension.Level)
        select $"{Spelling.Plain(property.Key)} {network.Display.Show(value.Value, property.Input.Dimension)}");
}
