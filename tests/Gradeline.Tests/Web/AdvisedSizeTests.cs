using System.Text.Json;
using System.Text.Json.Nodes;
using Gradeline.Formats;
using Gradeline.Web;

namespace Gradeline.Tests.Web;

/// <summary>Taking an advised size must give the case that the advice described.</summary>
public class AdvisedSizeTests : Served
{
    private const string Sewer = "channel:\n  section: {type: circle, radius: unknown}\n  manning: 0.013\n  slope: 0.004\n  flow: 3 cfs\n";

    private const string Flume = "weir: {type: parshall, width: unknown, head: 0.4 m, flow: 300 L/s}";

    private const string TwoMaterials = """
        pipeline:
          velocity: 2 m/s
          path:
            - {type: reservoir, level: 30 m}
            - {type: pipe, id: a, length: 300 m, bore: unknown, material: steel}
            - {type: pipe, id: b, length: 200 m, diameter: unknown, material: pvc}
            - {type: exit}
            - {type: reservoir, level: 20 m}
        """;

    [Theory]
    [InlineData("size-a-main.yaml", "next_size.flow")]
    [InlineData("oil-line-diameter.yaml", "next_size.flow")]
    [InlineData("culvert-size.yaml", "next_size.headwater_elevation")]
    [InlineData(Sewer, "next_size.depth")]
    [InlineData(Flume, "next_size.head")]
    [InlineData(TwoMaterials, "next_size.flow")]
    public async Task TheSizedCaseFindsWhatTheAdvicePromised(string source, string promise)
    {
        string text = source.EndsWith(".yaml", StringComparison.Ordinal) ? File.ReadAllText(Repository.Example(source)) : source;
        Solution advised = CaseFile.Parse(text).Solve(Cancellation);

        Solution sized = CaseFile.Parse(await Sized(text)).Solve(Cancellation);

        double found = promise == "next_size.flow" ? sized.Result<double>("flow")!.Value : sized.Answer<double>();
        Assert.Equal(1, found / advised.Result<double>(promise)!.Value, 1e-6);
    }

    [Fact]
    public async Task ANetworksPipeIsStatedByItsSizeAndTheTargetIsThenExceeded()
    {
        string text = Starters.Find("network")!.Replace("250 mm", "unknown", StringComparison.Ordinal)
            + "target: {result: nodes.C.pressure, value: 280 kPa}";

        string sized = await Sized(text);

        Assert.Contains("nominal: 200 mm", sized, StringComparison.Ordinal);
        Assert.True(CaseFile.Parse(sized).Solve(Cancellation).Result<double>("nodes.C.pressure") > 280_000);
    }

    private async Task<string> Sized(string text)
    {
        JsonElement size = Assert.Single((await Solve(text)).GetProperty("solution").GetProperty("sizes").EnumerateArray());
        return size.GetProperty("edits").EnumerateArray()
            .Aggregate(text, (changed, edit) => Assert.IsType<string>(CaseEdit.Read(JsonNode.Parse(edit.GetRawText())!).Apply(changed)));
    }
}
