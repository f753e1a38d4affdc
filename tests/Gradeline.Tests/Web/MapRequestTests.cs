using System.Net;
using System.Text.Json;

namespace Gradeline.Tests.Web;

public class MapRequestTests : Served
{
    private static string Town => File.ReadAllText(Repository.Example("hill-town.inp"));

    [Fact]
    public async Task AFileThatIsSentWholeIsStillRun()
    {
        JsonElement[] records = await Records("network/run", Town);
        JsonElement links = records[0].GetProperty("model").GetProperty("links");

        Assert.StartsWith("length 600 m, diameter 250 mm", links.GetProperty("facts")[0].GetString(), StringComparison.Ordinal);
        Assert.Equal(
            ["flow", "velocity", "head loss"],
            links.GetProperty("measures").EnumerateArray().Select(each => $"{each.GetProperty("name")}"));
        Assert.Equal(JsonValueKind.Null, records[^1].GetProperty("ending").GetProperty("failure").ValueKind);
    }

    [Fact]
    public async Task AFileThatIsNotHeldIsAskedFor() =>
        Assert.True((await Records("map/run", """{"key": "gone"}"""))[0].GetProperty("isMissing").GetBoolean());

    [Fact]
    public async Task TheGradeLineTakesTheShortestWay()
    {
        JsonElement path = (await OfTown("map/path", """ "nodes": ["Works", "Orchard"] """))[0];

        // By Market and Church it is 450 + 380 + 410 m from the bridge, and by the school 700 + 520 m.
        Assert.Equal([0, 600, 1300, 1820], path.GetProperty("distances").EnumerateArray().Select(each => each.GetDouble()));
    }

    [Fact]
    public async Task AnOutageCountsWhatItCutsOff()
    {
        JsonElement[] records = await OfTown("map/study", """ "kind": "outages", "at": "0:00", "minimum": "", "only": ["Quay"] """);

        // The harbor and the cannery, which draw 4 × 0.4 and 5 × 0.2 L/s at midnight.
        JsonElement row = records[1].GetProperty("rows")[0];
        Assert.Equal(2, row[0].GetDouble());
        Assert.Equal(2.6, row[1].GetDouble(), 1e-5);
    }

    [Theory]
    [InlineData("3")]
    [InlineData("""{"action": "fly"}""")]
    [InlineData("""{"action": "set", "group": "7", "ids": [], "key": "k", "value": "1"}""")]
    [InlineData("""{"action": "move", "nodes": ["Gate"], "to": [1]}""")]
    [InlineData("""{"action": "node", "kind": "pipe", "at": [1, 2]}""")]
    [InlineData("""{"action": "rename", "group": "options", "id": 4}""")]
    public async Task AMalformedEditIsABadRequest(string edit) =>
        Assert.Equal(HttpStatusCode.BadRequest, (await Post("map/run", await About($"\"edits\": [{edit}]"))).StatusCode);

    private async Task<string> About(string more) =>
        $"{{\"key\": \"{(await Records("map/hold", Town))[0].GetProperty("key")}\", {more}}}";

    private async Task<JsonElement[]> OfTown(string route, string more) => await Records(route, await About(more));

    /// <summary>Those that are JSON.</summary>
    private async Task<JsonElement[]> Records(string route, string body)
    {
        using var reader =
            new BinaryReader(await (await Post(route, body)).EnsureSuccessStatusCode().Content.ReadAsStreamAsync(Cancellation));
        List<JsonElement> records = [];
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            bool isFrame = reader.ReadInt32() == 1;
            int length = reader.ReadInt32();
            reader.ReadInt32();
            byte[] bytes = reader.ReadBytes(length);
            records.AddRange(isFrame ? [] : [JsonElement.Parse(bytes)]);
        }

        return [.. records];
    }
}
