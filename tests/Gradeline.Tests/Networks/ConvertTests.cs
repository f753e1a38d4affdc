using System.Text;
using System.Text.Json;
using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Tests.Networks;

public sealed class ConvertTests : IDisposable
{
    private const string Town = """
        [TITLE]
        Zürich
        [JUNCTIONS]
        ;ID   Elev   Demand
         A    0.0    10.00   ; the café
        [RESERVOIRS]
         R    90
        [VENDOR]
         keep   this
        [PIPES]
        ; laid in 1962
         P    R   A   800    200    100   ; main
         Q    R   A   800    200    100   0   Closed
        [COORDINATES]
         A    2683000.123456   1247000.5
         R    2683800   1247000
        [VERTICES]
         P    2683400   1247300
        [PATTERNS]
         1    1   2
        [TIMES]
         Duration 1
        [OPTIONS]
         Units   LPS
        [END]
        signed off
        """;

    private static readonly string Plain = Town.Replace("[VENDOR]\n keep   this\n", "", StringComparison.Ordinal);

    private readonly TempFolder folder = new();

    public static TheoryData<string> NetworkCases => [.. OwnValueTests.Files.Select(row => row.Data).Where(name => name.EndsWith('l'))];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    [InlineData(1252, false, "\r")]
    public void OnlyWhatIsSetChangesInAnyEncoding(int codePage, bool hasMark, string newLine)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] Saved(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings(newLine))];
        File.WriteAllBytes(folder.PathOf("in.inp"), Saved(Town));

        Assert.Equal(Saved(Town), Converted("out.inp"));
        Assert.Equal(
            Saved(Town.Replace("200    100   ; main", "250    100   ; main", StringComparison.Ordinal)
                .Replace("10.00   ;", "12.5    ;", StringComparison.Ordinal)),
            Converted("out.inp", "--set", "links.P.diameter=250 mm", "--set", "nodes.A.demand=12.5 L/s"));
    }

    [Fact]
    public void AnEditFromTheLibraryChangesOnlyTheLinesConcerned()
    {
        Network edited = InpFile.Parse(Plain).ToBuilder()
            .Remove<Pipe>("Q").Rename<Node>("R", "S").Add(new Junction("B", 4), new Pipe("N", "A", "B", 50, 0.1, 130)).Build();
        string[] before = Plain.Split('\n');
        string[] after = Inp.Written(edited).Split('\n');

        Assert.Equal(["R", "P", "Q", "R"], before.Except(after).Select(FirstWord));
        Assert.Equal(["B", "S", "P", "N", "S"], after.Except(before).Select(FirstWord));
        Assert.Contains(" P    S   A   800    200    100   ; main", after);
    }

    [Theory]
    [MemberData(nameof(NetworkCases))]
    public void ACaseBecomesAFileWithTheSameAnswerOrSaysThatItHasNot(string name)
    {
        Run run = Run.Command("convert", Repository.PathOf(name), folder.PathOf("out.inp")).Succeeded();
        Network original = CaseFile.Read(Repository.PathOf(name)).ToNetwork();
        Network written = InpFile.Read(folder.PathOf("out.inp"));
        double[] Flows(Network network)
        {
            var simulation = new Simulation(network);
            simulation.AdvanceTo(TimeSpan.Zero);
            return [.. original.LinkIds.Select(id => simulation.Results.Flows[network.LinkIndex(id)])];
        }

        double[] expected = Flows(original);
        bool isAlike = expected.Zip(Flows(written)).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-3 * expected.Max(Math.Abs));
        Assert.NotEqual(isAlike, run.Output.Contains("still differs", StringComparison.Ordinal));
    }

    [Fact]
    public void WhatEpanetCannotExpressIsWarnedOf()
    {
        Run run =
            Run.Command("convert", Repository.PathOf("tests/Released/format-1/pumped-tank.yaml"), folder.PathOf("out.inp")).Succeeded();

        Assert.Contains("Not expressed", run.Output);
        Assert.Contains("EPANET has no fittings", run.Output);
    }

    [Fact]
    public void GeoJsonHasCoordinatesAsTheyAreWithInputsAndResults()
    {
        folder.Write("in.inp", Plain);
        var map = JsonElement.Parse(Converted("out.geojson", "--at", "1:00", "--crs", "EPSG:2056"));
        JsonElement Feature(string id) =>
            map.GetProperty("features")
                .EnumerateArray().Single(feature => feature.GetProperty("properties").GetProperty("id").GetString() == id);
        double Number(string id, string key) => Feature(id).GetProperty("properties").GetProperty(key).GetDouble();

        Assert.Equal("urn:ogc:def:crs:EPSG::2056", map.GetProperty("crs").GetProperty("properties").GetProperty("name").GetString());
        Assert.Equal(
            "[[2683800,1247000],[2683400,1247300],[2683000.123456,1247000.5]]",
            Feature("P").GetProperty("geometry").GetProperty("coordinates").GetRawText());
        Assert.Equal(0.2, Number("P", "diameter"));
        Assert.Equal(0.01, Number("A", "base_demand"));
        Assert.Equal(0.02, Number("P", "flow"), 1e-8);
        Assert.Equal(90 - Inp.Loss(0.02), Number("A", "head"), 1e-3);
    }

    [Theory]
    [InlineData("out.shp", "--duration", "0", "name a .inp or a .geojson file")]
    [InlineData("out.inp", "--at", "1:00", "only for a .geojson")]
    [InlineData("out.geojson", "--crs", "Swiss", "EPSG")]
    [InlineData("out.geojson", "--at", "9:00", "1:00")]
    [InlineData("out.inp", "--set", "links.P.diameter=-1 mm", "diameter")]
    [InlineData("in.inp", "--duration", "0", "in.inp")]
    public void AMistakeIsExplainedAndLosesNoFile(string name, string option, string value, string message)
    {
        folder.Write(name, Plain);
        Run run = Run.Command("convert", folder.Write("in.inp", Plain), folder.PathOf(name), option, value);

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
        Assert.Equal(Plain, File.ReadAllText(folder.PathOf(name)));
    }

    [Fact]
    public void TheLibraryWritesTheJsonAndTheGeoJsonOfTheCommand()
    {
        Network network = InpFile.Read(folder.Write("in.inp", Plain));
        using var json = new MemoryStream();
        using var map = new MemoryStream();
        ResultFile.WriteJson(network, json, cancellation: TestContext.Current.CancellationToken);
        ResultFile.WriteGeoJson(network, map, cancellation: TestContext.Current.CancellationToken);

        Assert.Equal(Run.Command("solve", folder.PathOf("in.inp"), "--json").Output, Encoding.UTF8.GetString(json.ToArray()));
        Assert.Equal(Converted("out.geojson"), map.ToArray());
    }

    [Fact]
    public void AnInpFileIsSwept()
    {
        Run run = Run.Command(
            "sweep", folder.Write("in.inp", Plain), "--vary", "demand_multiplier=1..2", "--steps", "2", "--at", "1:00",
            "--find", "links.P.flow", "--csv", "-").Succeeded();

        Assert.Equal(["links.P.flow (L/s)", "20", "40"], run.Output.Trim().Split('\n').Select(line => line.Split(',')[1]));
    }

    private static string FirstWord(string line) => line.Trim().Split(' ')[0];

    private byte[] Converted(string name, params string[] options)
    {
        Run.Command(["convert", folder.PathOf("in.inp"), folder.PathOf(name), .. options]).Succeeded();
        return File.ReadAllBytes(folder.PathOf(name));
    }
}
