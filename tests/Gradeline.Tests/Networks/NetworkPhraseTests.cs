using Gradeline.Web;

namespace Gradeline.Tests.Networks;

/// <summary>Where a network's keys are read in another sense, and where they must not be.</summary>
public class NetworkPhraseTests
{
    private const string Guessed = """
        network:
          method: hardy_cross
          nodes: [A, B]
          links: [{id: a, from: A, to: B, K: 1, q0: 6 L/s}, {id: b, from: A, to: B, K: 4, q0: 3 L/s}]
        """;

    [Theory]
    [InlineData("hardy_cross")]
    [InlineData("gradient")]
    public void DemandsFollowFromGuessesAndTheAnswerSaysSo(string method)
    {
        Solution solution = Cases.Solve(Guessed, $"method={method}", "links.b.initial_flow=9 L/s");

        Cases.AssertClose(0.01, solution.Number("links.a.flow"), 1e-7);
        Assert.Contains(
            solution.Sheet.Notes, note => note.EndsWith("15 L/s enters at A and 15 L/s leaves at B.", StringComparison.Ordinal));
        Assert.False(solution.Warns("input_ignored"));
    }

    [Fact]
    public void GuessesThatContradictADemandAreStillRefused() => Assert.Contains(
        "do not balance", Cases.Faults(Guessed, "nodes.A.inflow=5 L/s", "nodes.B.demand=5 L/s"), StringComparison.Ordinal);

    [Fact]
    public void GuessesBetweenReservoirsMakeNoDemand() => Assert.Contains(
        "do not balance",
        Cases.Faults("""
            network:
              method: hardy_cross
              nodes: [{id: A, level: 9 m}, J, {id: B, level: 0 m}]
              links: [{from: A, to: J, K: 1 s2/m5, q0: 6 L/s}, {from: J, to: B, K: 4 s2/m5, q0: 3 L/s}]
            """),
        StringComparison.Ordinal);

    [Fact]
    public void KBesideASizeIsALossCoefficient() => Assert.Contains(
        "needs one of length or resistance",
        Cases.Faults(Guessed.Replace("K: 1,", "K: 1, diameter: 0.1 m,", StringComparison.Ordinal)),
        StringComparison.Ordinal);

    [Fact]
    public void LevelsTypedAsElevationsWithNoTypeAreNotTakenInSilence()
    {
        Solution solution = Cases.Solve("""
            network:
              nodes: [{id: A, elevation: 9 m}, {id: B, elevation: 0 m}]
              links: [{from: A, to: B, resistance: 1 s2/m5}]
            """);

        Assert.True(solution.Warns("no_flow"));
        Assert.Contains("With no type stated, read nodes A and B as junctions; link pipe1 as a pipe.", solution.Sheet.Notes);
    }

    [Fact]
    public void AnIdThatIsNotInAListIsStillAFault() => Assert.Contains(
        "there is no node \"B\"", Cases.Faults(Guessed.Replace("[A, B]", "[A]", StringComparison.Ordinal)), StringComparison.Ordinal);

    [Fact]
    public void AWallThatNoPipeTakesIsNotDropped() => Assert.Contains(
        "network has no key \"roughness\"", Cases.Faults($"{Guessed}\n  roughness: 1 mm"), StringComparison.Ordinal);

    [Fact]
    public void TheFormIsToldTheTypeOfAPartThatNamesNone() => Assert.Equal(
        "pipe", (string?)OwnWords.Of(YamlOutline.Read(Guessed))!.ToJson()!["network"]!["links"]![0]!["type"]);
}
