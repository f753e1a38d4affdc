using System.Text;
using CsCheck;

namespace Gradeline.Tests.Networks;

public class HardyCrossTests
{
    private const string TwoPipes = """
        network:
          method: hardy_cross
          loops: [[A, B]]
          nodes: [{type: junction, id: A, demand: -3 m3/s}, {type: junction, id: B, demand: 3 m3/s}]
          links:
            - {type: pipe, id: one, from: A, to: B, resistance: 1 s2/m5, initial_flow: 1 m3/s}
            - {type: pipe, id: two, from: A, to: B, resistance: 4 s2/m5, initial_flow: 2 m3/s}
        """;

    [Fact]
    public void TheFirstCorrectionIsTheOneWorkedByHand()
    {
        // Σh = 1 − 16 and Σ n|h/Q| = 2 (1 + 8). The flows end as the inverse roots of the resistances.
        Solution solution = Cases.Solve(TwoPipes);
        Assert.Equal(15 / 18.0, solution.Number("corrections.0.0"), 1e-14);
        Assert.Equal(2, solution.Number("hardy_cross.flows.one"), 1e-9);
    }

    [Fact]
    public void TheWorkingHasEachRoundsTable() =>
        Assert.Matches(
            @"Round 2\s+Loop 1\s+pipe +Q +h +h/Q +n·h/Q +ΔQ +new Q", Run.WithInput(TwoPipes, "solve", "-", "--working").Succeeded().Output);

    [Fact]
    public void InitialFlowsThatBreakContinuityAreRefused() =>
        Assert.Contains("one must carry 0.5 m³/s", Cases.Faults(TwoPipes, "links.two.initial_flow=2.5 m3/s"), StringComparison.Ordinal);

    [Fact]
    public void SeveralReservoirsAreBalancedByPseudoLoopsWhetherStatedOrFound()
    {
        string text = File.ReadAllText(Repository.Example("three-reservoirs.yaml"));
        foreach (string loops in (string[])["[]", "[[R1, J, R3]]", "[[R1, J, R2], [R2, J, R3]]"])
        {
            Solution solution = Cases.Solve(text, "method=hardy_cross", $"loops={loops}");
            Assert.InRange(solution.Number("hardy_cross.difference"), 0, 1e-7);
        }

        Assert.Contains("no open link", Cases.Faults(text, "method=hardy_cross", "loops=[[J]]"), StringComparison.Ordinal);
    }

    [Fact]
    public void OnRandomGridsItEndsAtTheMainSolversFlows() => Gen.Int.Seeded(25, seed =>
    {
        string text = RandomGrid(new Random(seed));
        Solution solution = Cases.Solve(text);
        Assert.True(solution.Number("hardy_cross.difference") < 1e-6, $"{solution.Number("hardy_cross.difference")} m³/s apart in\n{text}");
    });

    private static string RandomGrid(Random random)
    {
        (int rows, int columns) = (random.Next(2, 5), random.Next(2, 5));
        var nodes = new StringBuilder(
            "{type: reservoir, id: R, level: 60 m}, {type: tank, id: T, elevation: 50 m, level: 4 m}, {type: "
                + "reservoir, id: S, level: 20 m}");
        List<string> links =
            [Pipe("R", "N0"), Pipe("T", $"N{(rows * columns) - 1}"), "{type: pump, from: S, to: N1, curve: [[20 L/s, 40 m]]}"];
        for (int i = 0; i < rows * columns; i++)
        {
            nodes.Append(FormattableString.Invariant($", {{type: junction, id: N{i}, demand: {random.Next(3) * random.Next(10)} L/s}}"));
            links.AddRange(i % columns > 0 ? [Pipe($"N{i - 1}", $"N{i}")] : []);
            links.AddRange(i >= columns ? [Pipe($"N{i}", $"N{i - columns}")] : []);
        }

        return $"network: {{method: hardy_cross, nodes: [{nodes}], links: [{string.Join(", ", links)}]}}";

        string Pipe(string from, string to) =>
            $"{{type: pipe, from: {from}, to: {to}, length: {random.Next(50, 900)} m, diameter: {random.Next(80, 400)} mm, "
            + $"{random.GetItems(["hazen_williams: 120", "roughness: 0.1 mm", "manning: 0.012, k: 4", "material: pvc, fittings: [globe_valve]"], 1)[0]}}}";
    }
}
