using Gradeline.Networks;

namespace Gradeline.Tests.Networks;

/// <summary>Rows and branches, which the solver takes out of its iteration, against closed forms.</summary>
public class SkeletonTests
{
    private const int Rows = 8;

    [Fact]
    public void ALongDeadEndHasNoUnknownAndTheHeadsOfItsSums()
    {
        const int Count = 300;
        Inp town = new Inp($"[RESERVOIRS]|R 90|{Row("J", "R", $"J{Count}", Count, demand: 0.01)}[JUNCTIONS]|J{Count} 0 0.01").At();
        Assert.Equal(1, town.Network.Plan.HubCount);
        double head = 90;
        for (int junction = 1; junction <= Count; junction++)
        {
            head -= Inp.Loss((Count + 1 - junction) * 1e-5);
            Assert.Equal(head, town.Head($"J{junction}"), 1e-3);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(100)]
    public void LikeRowsShareAFlowAndLoseHeadEvenly(int pipes)
    {
        Inp town = new Inp(Ladder(pipes, demand: 0)).At();
        Assert.InRange(town.Network.Plan.ChainCount, 1, (Rows * pipes / 2) + 2);
        double drop = (town.Head("A") - town.Head("B")) / pipes;
        Assert.Equal(Inp.Loss(0.08 / Rows), drop, 2e-5);
        for (int pipe = 1; pipe < pipes; pipe++)
        {
            Assert.Equal((pipe % 3 == 0 ? -0.08 : 0.08) / Rows, town.Flow($"R3-P{pipe}"), 1e-6);
            Assert.Equal(town.Head("A") - (pipe * drop), town.Head($"R3-{pipe}"), 1e-4);
        }
    }

    [Fact]
    public void RingsThatReturnToTheirHubAreFedFromBothEnds()
    {
        string rings = string.Concat(Enumerable.Range(0, Rows).Select(ring => Row($"R{ring}-", "A", "A", 4, demand: 2)));
        Inp town = new Inp(Inp.Main + rings).At();
        Assert.Equal(0.003, town.Flow("R5-P1"), 1e-6);
        Assert.Equal(-0.003, town.Flow("R5-P4"), 1e-6);
        Assert.Equal(town.Head("A") - Inp.Loss(0.003) - Inp.Loss(0.001), town.Head("R5-2"), 1e-4);
    }

    [Fact]
    public void ARingAndABranchBehindClosedPipesAreCutOff()
    {
        Inp town = new Inp($"{Inp.Main}[JUNCTIONS]|X 0 1|Y 0 1|Z 0 1|{Row("X", "X", "X", 5, demand: 1)}{Row("Y", "Y", "Z", 5, demand: 1)}"
            + "[PIPES]|ToRing A X2 10 100 100 0 CLOSED|ToBranch A Y3 10 100 100 0 CLOSED").At();
        Assert.All((string[])["X", "X3", "Y", "Y2", "Z"], id => Assert.Equal(double.NaN, town.Head(id)));
        Assert.All((string[])["XP2", "YP1", "YP5"], id => Assert.Equal(0, town.Flow(id)));
        Assert.Equal(0.01, town.Flow("P"), 1e-9);
        Assert.Contains(town.Simulation.GetWarnings(), warning => warning.Message.Contains("ToRing", StringComparison.Ordinal));
    }

    [Fact]
    public void APipeThatAControlClosesIsKeptOutOfItsRow()
    {
        Inp town = new(Ladder(5, demand: 1) + "[CONTROLS]|LINK R2-P4 CLOSED AT TIME 1|[TIMES]|DURATION 1");
        Assert.InRange(town.At(0).Flow("R2-P1"), 0.01, 0.02);
        Assert.Equal(0.003, town.At(1).Flow("R2-P1"), 1e-9);
        Assert.Equal(-0.001, town.Flow("R2-P5"), 1e-9);
    }

    [Fact]
    public void VariantsShareAPlanUntilOneNeedsAnotherSkeleton()
    {
        Network network = new Inp(Ladder(5, demand: 1)).Network;
        Network Changed(Func<Pipe, Pipe> change) => network.ToBuilder().Change("R2-P4", change).Build();
        Assert.Same(network.Plan, Changed(pipe => pipe with { Diameter = 0.3 }).Plan);

        var closed = new Simulation(Changed(pipe => pipe with { Status = LinkStatus.Closed }));
        closed.AdvanceTo(TimeSpan.Zero, TestContext.Current.CancellationToken);
        Assert.Equal(0.003, closed.Results.Flows[network.LinkIndex("R2-P1")], 1e-9);
    }

    [Fact]
    public void ARunWhosePumpsSwitchInEveryOrderAgreesWithSolutionsFromCold()
    {
        // One of five pumps switches each hour, by Gray's code, so the steps start from its last effect and no mode comes back.
        static bool IsOn(int pump, int hour) => ((hour ^ (hour >> 1)) >> pump & 1) == 1;
        IEnumerable<int> pumps = Enumerable.Range(0, 5);
        string town = $"{Ladder(4, demand: 1)}[RESERVOIRS]|Well 860|[CURVES]|C 15 45|[PUMPS]|"
            + string.Concat(pumps.Select(pump => $"U{pump} Well R{pump}-2 HEAD C|"));
        string Status(int pump, int hour) => IsOn(pump, hour) ? "OPEN" : "CLOSED";
        IEnumerable<string> controls =
            from hour in Enumerable.Range(0, 32) from pump in pumps select $"LINK U{pump} {Status(pump, hour)} AT TIME {hour}|";
        var run = new Inp($"{town}[TIMES]|DURATION 31|[CONTROLS]|{string.Concat(controls)}");
        for (int hour = 0; hour < 32; hour++)
        {
            Inp cold = new Inp($"{town}[STATUS]|{string.Concat(pumps.Select(pump => $"U{pump} {Status(pump, hour)}|"))}").At();
            Assert.Equal(cold.Head("B"), run.At(hour).Head("B"), 1e-3);
            Assert.Equal(cold.Flow("U0"), run.Flow("U0"), 1e-5);
        }
    }

    // Like rows from A to B, which draws 80 L/s.
    private static string Ladder(int pipes, double demand) =>
        "[RESERVOIRS]|R 900|[JUNCTIONS]|A 0 0|B 0 80|[PIPES]|P R A 10 500 100|"
        + string.Concat(Enumerable.Range(0, Rows).Select(row => Row($"R{row}-", "A", "B", pipes, demand)));

    // Pipes like Inp's P, with every third drawn backward. The junctions between them are the name and 1, 2 and so on.
    private static string Row(string name, string from, string to, int pipes, double demand)
    {
        string[] nodes = [from, .. Enumerable.Range(1, pipes - 1).Select(stop => $"{name}{stop}"), to];
        string Ends(int pipe) => pipe % 3 == 0 ? $"{nodes[pipe]} {nodes[pipe - 1]}" : $"{nodes[pipe - 1]} {nodes[pipe]}";
        return $"[JUNCTIONS]|{string.Concat(nodes[1..^1].Select(id => FormattableString.Invariant($"{id} 0 {demand}|")))}"
            + $"[PIPES]|{string.Concat(Enumerable.Range(1, pipes).Select(pipe => $"{name}P{pipe} {Ends(pipe)} 800 200 100|"))}";
    }
}
