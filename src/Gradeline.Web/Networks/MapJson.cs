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

    public static JsonObject Model(MapVersion version, FrameLayout layout, long stride, CancellationToken cancellation)
    {
        Network network = version.Network;
        Point[] places = version.Places(cancellation);
        string?[] notes =
        [
            version.IsPlaced
                ? null
                : "The file has too few coordinates, so the map was laid out from its links and is not to scale. "
                    + "Drawing on it gives each node the place that it has here.",
            stride == 1
                ? null
                : $"The run is long, so the map and charts show one report time in {stride}. The summary and CSV cover them all.",
            .. version.Content.Solution?.Sheet.Notes ?? [],
        ];

        JsonObject nodes = Elements(version, MapGroup.Nodes, network.Nodes, layout);
        nodes["x"] = places.ToJson(place => place.X);
        nodes["y"] = places.ToJson(place => place.Y);

        JsonObject links = Elements(version, MapGroup.Links, network.Links, layout);
        links["from"] = network.Topology.From.ToArray().ToJson(node => node);
        links["to"] = network.Topology.To.ToArray().ToJson(node => node);
        links["bends"] = version.IsPlaced ? Bends(network) : [];
        links["statusStart"] = layout.StatusStart;

        return new JsonObject
        {
            ["title"] = network.Title,
            ["notes"] = notes.OfType<string>().ToJson(note => note),
            ["duration"] = network.Timing.Duration,
            ["isCase"] = version.IsCase,
            ["minimumPressure"] = Number(network.Display.For(Dimension.Pressure).FromSi(new StudyOptions().MinimumPascals)),
            ["nodes"] = nodes,
            ["links"] = links,
            ["patterns"] = network.Patterns.ToJson(pattern => pattern.Id),
            ["curves"] = network.Curves.ToJson(curve => curve.Id),
            ["made"] = version.Made is { } made ? new JsonObject { ["group"] = Word(made.Group), ["id"] = made.Id } : null,
            ["layers"] = new JsonArray(
                Layer(network, MapGroup.Nodes, "elevation", Dimension.Level, network.Nodes.Select(node => node.PressureDatum)),
                Layer(network, MapGroup.Links, "diameter", Dimension.Diameter, network.Links.Select(DiameterOf))),
        };
    }

    public static JsonObject Ending(MapVersion version, Simulation? simulation, string? failure, IReadOnlyList<string> faults)
    {
        Solution? solution = version.Content.Solution;
        RunSummary? summary = simulation is { Record.Solutions: > 0 } ? simulation.Summary : null;
        ResultTable[] tables = summary is null ? [] : Tables(summary);
        IEnumerable<Statement> answers = solution is { Unknowns.Count: > 0 } ? solution.Headlines : [];
        return new JsonObject
        {
            ["failure"] = failure,
            ["faults"] = faults.Take(MostRows).ToJson(fault => fault),
            ["answers"] = answers.ToJson(answer => $"{answer}"),
            ["warnings"] = Few(solution?.Warnings ?? simulation?.GetWarnings() ?? []),
            ["tables"] = tables.Where(table => table.Rows.Count > 0).ToJson(table => AnswerJson.Table(table, version.Network.Display)),
            ["layers"] = summary is null ? [] : OverTheRun(summary),
        };
    }

    /// <summary>The first few of each kind.</summary>
    public static JsonArray Few(IEnumerable<Warning> warnings) => warnings.GroupBy(warning => warning.Code).SelectMany(FirstFew).ToJson();

    /// <summary>With the precision of a frame. JSON has no NaN, so that is null.</summary>
    public static JsonNode? Number(double value) => float.IsFinite((float)value) ? (float)value : null;

    private static string Word(MapGroup group) => group.ToString().ToLowerInvariant();

    private static double DiameterOf(Link link) => (link as Pipe)?.Diameter ?? (link as Valve)?.Diameter ?? double.NaN;

    private static JsonObject Elements(MapVersion version, MapGroup group, IReadOnlyList<NetworkElement> elements, FrameLayout layout)
    {
        IEnumerable<string> examples = version.Remarks
            .Where(entry => entry.Key.Item.Group == group && entry.Value == MapVersion.ExampleRemark)
            .Select(entry => entry.Key.Item.Id);
        return new JsonObject
        {
            ["ids"] = elements.ToJson(element => element.Id),
            ["kinds"] = elements.ToJson(element => NetworkTables.Kind(element)),
            ["measures"] = layout.Describe((ElementKind)group, ofAll: true),
            ["rareMeasures"] = layout.Describe((ElementKind)group, ofAll: false),
            ["firstIds"] = version.FirstIds.Where(entry => entry.Key.Group == group)
                .ToJson(entry => new JsonArray(entry.Key.Id, entry.Value)),
            ["examples"] = examples.Distinct().Order(StringComparer.Ordinal).ToJson(id => id),
        };
    }

    private static ResultTable[] Tables(RunSummary summary)
    {
        var tables = new SummaryTables(summary);
        ResultTable[] quality = tables.Quality is { } followed ? [followed.AtCustomers(Extremes)] : [];
        return [tables.Pressures(Extremes), tables.FastestPipes(Extremes), .. quality, tables.Tanks(MostRows), tables.Pumps(MostRows)];
    }

    // These take in the solutions between report times too, which the page never sees.
    private static JsonArray OverTheRun(RunSummary summary)
    {
        Network network = summary.Network;
        IEnumerable<double> Pressures(Func<int, (double Height, long Time)> extreme) =>
            network.Nodes.Select((node, i) => node is Junction ? extreme(i).Height * network.Options.SpecificWeight : double.NaN);

        IEnumerable<double> speeds = network.Links.Select((link, i) => summary.Extremes.Greatest(i).Flow / link.Area);
        return network.Timing.Duration == 0 ? [] : new JsonArray(
            Layer(network, MapGroup.Nodes, "lowest pressure", Dimension.Pressure, Pressures(summary.Extremes.Lowest)),
            Layer(network, MapGroup.Nodes, "highest pressure", Dimension.Pressure, Pressures(summary.Extremes.Highest)),
            Layer(network, MapGroup.Links, "highest velocity", Dimension.Velocity, speeds));
    }

    private static JsonObject Layer(Network network, MapGroup group, string name, Dimension dimension, IEnumerable<double> values)
    {
        Unit unit = network.Display.For(dimension);
        return new JsonObject
        {
            ["group"] = Word(group),
            ["name"] = name,
            ["unit"] = unit.Symbol,
            ["values"] = values.ToJson(value => Number(unit.FromSi(value))),
        };
    }

    private static IEnumerable<Warning> FirstFew(IGrouping<string, Warning> alike) => alike.Count() - WarningsOfAKind is > 1 and var more
        ? alike.Take(WarningsOfAKind).Append(
            new Warning(alike.Key, null, $"{more} more like these; \"gradeline solve --json\" lists them all"))
        : alike;

    private static JsonObject Bends(Network network) => new(network.Map.Bends.Select(link => KeyValuePair.Create(
        $"{network.LinkIndex(link.Key)}", (JsonNode?)link.Value.SelectMany(bend => new[] { bend.X, bend.Y }).ToJson(value => value))));
}
