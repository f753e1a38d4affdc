using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Tests.Networks;

public class RandomTownTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    [InlineData(2000)]
    public void EveryResultMeetsContinuityHeadLossAndTheRulesOfItsValves(int firstSeed)
    {
        for (int seed = firstSeed; seed < firstSeed + 1000; seed++)
        {
            AssertSound(new RandomTown(seed), $"seed {seed}");
        }
    }

    [Fact]
    public void SoDoesEveryResultInRowsOfPipes()
    {
        int folded = 0;
        for (int seed = 1000; seed < 1600; seed++)
        {
            NetworkPlan plan = AssertSound(RandomTown.WithRows(seed), $"seed {seed}").Plan;
            folded += plan.ChainedCount - plan.ChainCount;
        }

        Assert.InRange(folded, 3000, int.MaxValue);
    }

    [Theory]
    [InlineData(31664, "a shut sustaining valve before an emitter")]
    [InlineData(32138, "an emitter that would push back through a pump")]
    [InlineData(22995, "a sustaining valve that cannot hold, after a reducing valve")]
    [InlineData(16216, "an inflow in a zone that is cut off")]
    [InlineData(69347, "heads that run wild on the way")]
    [InlineData(42552, "a forced sustaining valve at a source, in a state that the run comes back to")]
    public void AHardTownIsSolved(int seed, string hardship) => AssertSound(new RandomTown(seed), $"{hardship}, seed {seed}");

    [Fact]
    public void TheCheckerNoticesDemandsThatAreOnePercentOff()
    {
        var town = new RandomTown(Enumerable.Range(0, 100).First(seed => new RandomTown(seed).Formula == "H-W"));
        Network network =
            InpFile.Parse(town.ToInp().Replace("UNITS LPS", "UNITS LPS\nDEMAND MULTIPLIER 1.01", StringComparison.Ordinal));
        var simulation = new Simulation(network);
        simulation.Advance(TestContext.Current.CancellationToken);
        Assert.NotEmpty(new TownChecker(town, network, simulation).Faults());
    }

    private static Network AssertSound(RandomTown town, string label)
    {
        Network network = InpFile.Parse(town.ToInp());
        var simulation = new Simulation(network);
        var checker = new TownChecker(town, network, simulation);
        while (simulation.Advance(TestContext.Current.CancellationToken))
        {
            Assert.Empty(checker.Faults().Select(fault => $"{label}, {fault}"));
        }

        return network;
    }
}
