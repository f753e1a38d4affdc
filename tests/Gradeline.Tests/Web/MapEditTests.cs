using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Networks;
using Gradeline.Web;

namespace Gradeline.Tests.Web;

/// <summary>Edits are written out as browsers keep them, so these also hold their form steady.</summary>
public class MapEditTests
{
    private static readonly string Town = File.ReadAllText(Repository.Example("hill-town.inp"));

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("links", "High", "diameter", "6 in", "High Bridge Market 450 152.4 110")]
    [InlineData("links", "Reducer", "setting", "35", "Reducer Bridge Gate 150 PRV 35")]
    [InlineData("links", "Reducer", "type", "psv", "Reducer Bridge Gate 150 PSV 30")]
    [InlineData("nodes", "Market", "pattern", "homes", "Market 24 6.5 homes")]
    [InlineData("nodes", "Market", "demand_factor", "2", "Market 24 13 shops")]
    [InlineData("nodes", "Market", "emitter", "0,5", "Market 0.5")]
    [InlineData("nodes", "Tower", "max_level", "5.5", "Tower 68 2.5 0.5 5.5 14")]
    [InlineData("curves", "duty", "points", "0\t88\r\n45, 72\n80,36", "duty 45 72")]
    [InlineData("patterns", "tariff", "factors", "0,5\n1,5", "tariff 0.5 1.5")]
    [InlineData("options", "", "duration", "2 d", "DURATION 48:00")]
    [InlineData("options", "", "efficiency", "80", "GLOBAL EFFICIENCY 80")]
    [InlineData("options", "", "quality", "trace", "QUALITY TRACE River")]
    [InlineData("controls", "", "controls", "link Lift open at clocktime 6 am", "LINK Lift OPEN AT CLOCKTIME 6:00")]
    public void OneInputChangesOneLine(string group, string id, string key, string value, string line) =>
        Assert.Equal([line], NewLines(After(Town, Set(group, id, key, value))));

    [Theory]
    [InlineData("links", "High", "diameter", "-5", "diameter must be")]
    [InlineData("links", "High", "length", "1,200", "two readings")]
    [InlineData("links", "High", "to", "Nowhere", "there is no node \"Nowhere\"")]
    [InlineData("nodes", "Tower", "level", "9", "from its minimum level to its maximum")]
    [InlineData("curves", "duty", "points", "0 88 3", "two numbers on each line")]
    [InlineData("controls", "", "controls", "LINK Lift OPEN AT TIME 1\nLINK Lost OPEN AT TIME 2", "line 2: ")]
    [InlineData("controls", "", "rules", "RULE 1\nIF TANK Tower LEVEL < 2", "THEN")]
    public void WhatCannotBeIsRefusedWithItsReason(string group, string id, string key, string value, string reason) => Assert.Contains(
        reason, Assert.Throws<BadInputException>(() => After(Town, Set(group, id, key, value))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("LPS")]
    [InlineData("GPM")]
    public void EveryFieldTakesBackWhatItShows(string units)
    {
        string text = Town.Replace("UNITS LPS", $"UNITS {units}\n QUALITY Chlorine\n DEMAND MODEL PDA", StringComparison.Ordinal).Replace(
            "[END]",
            "[EMITTERS]\nGate 0.3\n[DEMANDS]\nWorks 1 homes\nWorks 2 shops ;shops\n[REACTIONS]\nWALL High -0.2\n[SOURCES]\nRiver CONCEN 1\n"
                + "[LEAKAGE]\nHigh 2 0.1\n[RULES]\nRULE 1\nIF TANK Tower LEVEL < 1\nTHEN VALVE Reducer SETTING IS 20\n[END]",
            StringComparison.Ordinal);
        MapVersion opened = After(text);
        MapItem[] items =
        [
            new(MapGroup.Options, ""), new(MapGroup.Controls, ""), new(MapGroup.Patterns, "homes"), new(MapGroup.Curves, "duty"),
            .. "Works Gate River Tower".Split(' ').Select(id => new MapItem(MapGroup.Nodes, id)),
            .. "High Lift Reducer".Split(' ').Select(id => new MapItem(MapGroup.Links, id)),
        ];

        // The unit of pressure and the required pressure show what holds by default, and giving that back would state it.
        MapFile file = opened.File;
        foreach (MapItem item in items)
        {
            foreach (MapField field in opened.File.FieldsOf(item.Group, item.Id).Where(field => field.Value != ""))
            {
                file = field.Key is "pressure_units" or "required_pressure"
                    ? file
                    : file.Set(item.Group, [item.Id], field.Key, field.Value);
            }
        }

        Assert.NotSame(opened.File, file);
        Assert.Equal(text, Encoding.UTF8.GetString(file.Save().Bytes));
    }

    [Theory]
    [InlineData("hill-town.inp", "Mill")]
    [InlineData("network.yaml", "RA")]
    public void SplittingAPipeChangesNoHead(string name, string pipe)
    {
        MapVersion opened = After(name == "network.yaml" ? Starters.Find("network")! : Town);
        Gradeline.Reports.Point[] line = opened.Line(opened.Network.LinkIndex(pipe), Cancellation);
        var at = Gradeline.Reports.Point.Between(line[^2], line[^1], 0.3);
        string edit =
            FormattableString.Invariant($$"""{"action": "node", "kind": "junction", "at": [{{at.X}}, {{at.Y}}], "onto": "{{pipe}}"}""");
        Network split = After(Saved(Apply(opened, edit))).Network;

        Assert.Equal("J1", split.Get<Link>(pipe).To);
        Assert.Equal(opened.Network.Get<Pipe>(pipe).Length, split.Get<Pipe>(pipe).Length + split.Get<Pipe>("P1").Length, 1e-6);
        Assert.All(opened.Network.NodeIds, id => Assert.Equal(HeadAt(opened.Network, id), HeadAt(split, id), 1e-5));
    }

    [Fact]
    public void ShapesAreEditedInTheirOwnLines()
    {
        Assert.Equal(["Gate 700 250"], NewLines(After(Town, """{"action": "move", "nodes": ["Gate"], "to": [700, 250]}""")));
        Assert.Equal(["Mill 900 300"], NewLines(After(Town, """{"action": "bend", "id": "Mill", "bends": [900, 300]}""")));
        Assert.Equal(["High Market Bridge 450 200 110"], NewLines(After(Town, """{"action": "reverse", "links": ["High"]}""")));

        string renamed = Saved(After(Town, """{"action": "rename", "group": "nodes", "id": "Tower", "value": "Store"}"""));
        Assert.Equal(Town.Replace("Tower", "Store", StringComparison.Ordinal), renamed);

        string removed = Saved(After(Town, """{"action": "remove", "nodes": ["Cannery"]}"""));
        Assert.Equal(Town.Split('\n').Where(line => !line.Contains("Cannery", StringComparison.Ordinal)), removed.Split('\n'));
        Assert.Contains(
            "in use by control 1",
            Assert.Throws<BadInputException>(() => After(Town, """{"action": "remove", "links": ["Lift"]}""")).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("network:\n  nodes: []\n  links: []\n")]
    public void EveryKindCanBeDrawnAndItsExampleValuesAreMarkedUntilReplaced(string start)
    {
        MapVersion drawn = After(
            start,
            """{"action": "node", "kind": "reservoir", "at": [0, 0]}""",
            """{"action": "node", "kind": "tank", "at": [400, 400]}""",
            """{"action": "link", "kind": "pump", "from": {"id": "R1"}, "to": {"at": [50, 0]}}""",
            """{"action": "link", "kind": "prv", "from": {"at": [50, 0]}, "to": {"at": [100, 0]}}""",
            """{"action": "link", "kind": "pipe", "from": {"id": "J2"}, "to": {"id": "T1"}}""",
            """{"action": "measure", "links": ["P1"]}""",
            Set("links", "P1", "diameter", "150"));

        Network network = After(Saved(drawn)).Network;
        Assert.Equal(["Pump1", "V1", "P1"], network.Links.OrderBy(link => link.From == "R1" ? "" : link.From).Select(link => link.Id));
        Assert.Equal(500, network.Get<Pipe>("P1").Length, 1e-9);
        Assert.True(HeadAt(network, "J1") > 50);
        Assert.Equal(
            ["hazen_williams"],
            drawn.Remarks.Where(mark => mark.Key.Item.Id == "P1" && mark.Value == MapVersion.ExampleRemark).Select(mark => mark.Key.Key));
    }

    [Fact]
    public void ACaseKeepsItsCommentsAndARivalKeyGoes()
    {
        string text = Starters.Find("network")!;
        MapVersion changed = After(
            text, Set("links", "AB", "material", "pvc"), """{"action": "rename", "group": "nodes", "id": "R", "value": "Lake"}""");

        Assert.Empty(changed.Content.Faults);
        Assert.Equal("Lake", changed.Network.Get<Link>("RA").From);
        Assert.Contains("# a negative demand is an inflow", Saved(changed), StringComparison.Ordinal);
        Assert.DoesNotContain("hazen_williams", Saved(After(text, Set("links", "AC", "roughness", "0.2"))), StringComparison.Ordinal);
    }

    [Fact]
    public void EveryInputOfEachExampleCaseTakesBackWhatItShows()
    {
        foreach (Sample sample in Sample.All().Where(sample => sample.IsCase && sample.ToJson()["kind"]!.ToString() == "network"))
        {
            MapVersion opened = After(sample.Text);
            MapItem[] items =
            [
                new(MapGroup.Options, ""),
                new(MapGroup.Nodes, opened.Network.NodeIds[0]),
                new(MapGroup.Links, opened.Network.LinkIds[0]),
            ];
            MapFile file = opened.File;
            foreach (MapItem item in items)
            {
                file =
                    file.Set(item.Group, item.Id, file.FieldsOf(item.Group, item.Id).Select(field => new Stated(field.Key, field.Value)));
            }

            MapContent again = file.Check(Cancellation);
            Assert.Empty(again.Faults);
            Assert.Equal(opened.Content.Solution!.Headlines, again.Solution!.Headlines);
        }
    }

    [Fact]
    public void ARenamedNodeOfACaseIsFollowedByItsLoopsAndTarget()
    {
        string text = Starters.Find("network")!.Replace("# target:", "target:", StringComparison.Ordinal)
            .Replace("level: 60 m", "level: unknown", StringComparison.Ordinal)
            .Replace("  # method: hardy_cross", "  loops: [[A, B, C]]\n  method: hardy_cross", StringComparison.Ordinal);
        MapVersion renamed = After(text, """{"action": "rename", "group": "nodes", "id": "C", "value": "End"}""");

        Assert.Empty(renamed.Content.Faults);
        Assert.Contains("loops: [[A, B, End]]", Saved(renamed), StringComparison.Ordinal);
        Assert.Contains("result: nodes.End.pressure", Saved(renamed), StringComparison.Ordinal);
    }

    [Fact]
    public void AnotherFormulaLeavesNoPipeWithItsOldNumber()
    {
        MapVersion changed = After(Town, Set("options", "", "head_loss", "Darcy-Weisbach"));

        Assert.Contains("High Bridge Market 450 200 0.1", NewLines(changed));
        Assert.Equal(11, changed.Remarks.Count(mark => mark.Key.Key == "roughness"));
    }

    [Fact(Timeout = 60_000)]
    public async Task OnlySoManyFilesAreHeldAndOnlyWhileTheyAreUsed()
    {
        string Hold(HeldNetworks within, int i) => within.Hold(Encoding.UTF8.GetBytes(Town), $"{i}.inp", Cancellation);

        using var held = new HeldNetworks();
        string[] keys = [.. Enumerable.Range(0, HeldNetworks.MostFiles).Select(i => Hold(held, i))];
        Assert.NotNull(held.Find(keys[0]));
        Hold(held, HeldNetworks.MostFiles);
        Assert.Equal([keys[1]], keys.Where(key => held.Find(key) is null));

        using var brief = new HeldNetworks(TimeSpan.FromMilliseconds(100));
        string key = Hold(brief, 0);
        do
        {
            await Task.Delay(300, TestContext.Current.CancellationToken);
        }
        while (brief.Find(key) is not null);
    }

    private static string Set(string group, string id, string key, string value) =>
        new JsonObject
        {
            ["action"] = "set",
            ["group"] = group,
            ["ids"] = new JsonArray(id),
            ["key"] = key,
            ["value"] = value,
        }.ToJsonString();

    private static MapVersion Apply(MapVersion version, string edit) => version.Apply(new MapEdit(JsonNode.Parse(edit)!), Cancellation);

    private static MapVersion After(string text, params string[] edits)
    {
        string name = text.Contains("network:", StringComparison.Ordinal) ? "case.yaml" : "network.inp";
        return edits.Aggregate(MapVersion.Open(Encoding.UTF8.GetBytes(text), name, Cancellation), Apply);
    }

    private static string Saved(MapVersion version) => Encoding.UTF8.GetString(version.File.Save().Bytes);

    /// <summary>Those that the town lacks, with single spaces. Blank lines and headings are passed over.</summary>
    private static IEnumerable<string> NewLines(MapVersion version) => Saved(version).Split('\n').Except(Town.Split('\n'))
        .Select(line => string.Join(' ', line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)))
        .Where(line => line is not ("" or ['[' or ';', ..]));

    private static double HeadAt(Network network, string node)
    {
        var simulation = new Simulation(network);
        simulation.Advance(Cancellation);
        return simulation.Results.Heads[network.NodeIndex(node)];
    }
}
