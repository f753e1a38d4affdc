using System.Text.Json;
using Gradeline.Formats;
using Gradeline.Web;

namespace Gradeline.Tests.Web;

public class SweepRouteTests : Served
{
    [Fact]
    public async Task EveryStarterIsSweptToACurveWithNothingStated()
    {
        foreach (string name in Starters.Names)
        {
            JsonElement swept = JsonElement.Parse(await TextOf("case/sweep", Starters.Find(name)!));
            Assert.True(swept.TryGetProperty("rating", out JsonElement rating), $"{name}: {swept}");
            Assert.NotEmpty(rating.GetProperty("drawings").EnumerateArray());
            Assert.InRange(rating.GetProperty("table").GetProperty("rows").GetArrayLength(), 5, 16);
        }
    }

    [Fact]
    public void EveryStatedInputOfEverySampleHasARangeThatCanBeReadAndTakesInItsValue()
    {
        foreach (Part root in Sample.All().Where(sample => sample.IsCase).Select(sample => CaseFile.Parse(sample.Text).Root))
        {
            foreach (Slot slot in SweepProposal.Inputs(root).Where(slot => slot.Value is not Number { IsUnknown: true }))
            {
                var range = SweepProposal.For(root, slot, Cancellation);
                (Number from, Number to) = TypedRange.Read((NumberInput)slot.Input, range.From, range.To, default);
                double own = (slot.Value as Number)?.Si ?? double.NaN;
                double slack = 1e-9 * Math.Abs(to.Si);
                Assert.True(from.Si < to.Si && !(own < from.Si - slack || own > to.Si + slack), $"{slot.Name}: {range}");
            }
        }
    }

    [Theory]
    [InlineData("weir", "head", "0.12 m", "0.38 m")]
    [InlineData("channel", "flow", "0.1 m3/s", "0.8 m3/s")]
    [InlineData("pump", "pump.efficiency", "30 %", "100 %")]
    [InlineData("culvert", "count", "1", "4")]
    public async Task TheProposedRangeIsRoundAndWithinTheLimits(string starter, string input, string from, string to)
    {
        JsonElement range = JsonElement.Parse(await TextOf($"case/sweep?vary={input}", Starters.Find(starter)!)).GetProperty("range");
        Assert.Equal((from, to), (range.GetProperty("from").GetString(), range.GetProperty("to").GetString()));
    }

    [Theory]
    [InlineData("from=1&to=2kg&steps=5", "head has a unit that is not known")]
    [InlineData("from=1m&to=2m&steps=many", "from 2 to 2000")]
    [InlineData("from=1m&to=2m&steps=2001", "from 2 to 2000")]
    public async Task AFaultyRangeIsExplained(string range, string reason)
    {
        JsonElement swept = JsonElement.Parse(await TextOf($"case/sweep?vary=head&{range}", Starters.Find("weir")!));
        Assert.Contains(reason, swept.GetProperty("fault").GetString(), StringComparison.Ordinal);
    }
}
