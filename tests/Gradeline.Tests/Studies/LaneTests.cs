using Gradeline.Formats;
using Gradeline.Networks;
using Gradeline.Tests.Networks;

namespace Gradeline.Tests.Studies;

/// <summary>Whatever the lanes answer, the whole solver must answer too, with pumps and valves in any place and direction.</summary>
public class LaneTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void OutagesAgree() => Assert.InRange(Towns(1500, seed => new RandomTown(seed)).Sum(CompareOutages), 15_000, int.MaxValue);

    [Fact]
    public void OutagesAgreeInRowsOfPipes() => Assert.InRange(Towns(200, RandomTown.WithRows).Sum(CompareOutages), 5000, int.MaxValue);

    [Theory]
    [InlineData("[OPTIONS]\nDEMAND MODEL PDA\nMINIMUM PRESSURE 10\nREQUIRED PRESSURE 45\nPRESSURE EXPONENT 0.7")]
    [InlineData("[OPTIONS]\nEMITTER EXPONENT 1.15\n[EMITTERS]\nM2 0.05\nH3 0.02\nL7 0.04")]
    [InlineData("[PIPES]\nOld M2 M6 900 80 90\nOlder L1 L7 700 80 90\n[LEAKAGE]\nOld 2 0.01\nOlder 3 0")]
    public void OutagesAgreeWithOutletsOfAnyExponent(string lines)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            var start = new BaseSolution(InpFile.Parse($"{ZonedTown.Inp(seed)}\n{lines}"), new(), Token);
            Assert.InRange(CompareOutages(new Town(seed, start, LanePlan.For(start)!)), 20, int.MaxValue);
        }
    }

    [Fact]
    public void OutagesAgreeInACaseWithColebrookAndFittings()
    {
        string Pipe(string from, string to, int length) => $"{{type: pipe, from: {from}, to: {to}, length: {length} m, diameter: 80 mm, "
            + "roughness: 0.1 mm, fittings: [{type: bend, radius: 0.3 m}]}";
        IEnumerable<int> rows = Enumerable.Range(1, 8);
        var network = CaseFile.Parse($$"""
            network:
              nodes: [{type: reservoir, id: R, level: 60 m}, {type: junction, id: A}, {type: junction, id: B, demand: 30 L/s},
                {{string.Join(", ", rows.Select(row => $"{{type: junction, id: S{row}, demand: {row} L/s}}"))}}]
              links: [{{Pipe("R", "A", 2)}},
                {{string.Join(", ", rows.Select(row => $"{Pipe("A", $"S{row}", 40 * row)}, {Pipe("B", $"S{row}", 90)}"))}}]
            """).ToNetwork();
        var start = new BaseSolution(network, new(), Token);
        Assert.Equal(17, CompareOutages(new Town(0, start, LanePlan.For(start)!)));
    }

    [Fact]
    public void ClosingAPipeInARowIsAsIfItHadAlwaysBeenClosed()
    {
        int compared = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            // With devices, a solution from cold may settle on other states.
            var town = RandomTown.WithRows(seed);
            if (town.Links.Exists(link => link.Kind != "OPEN") || town.Nodes.Exists(node => node.Kind == 'T'))
            {
                continue;
            }

            Network network = InpFile.Parse(town.ToInp());
            var solver = new OutageSolver(new BaseSolution(network, new(), Token), Token);
            foreach (string id in network.LinkIds)
            {
                var plain = new PlainSolve(network.ToBuilder().Change<Pipe>(id, pipe => pipe with { Status = LinkStatus.Closed }).Build());
                Outage row = solver.Close(network.LinkSlotOf(id));
                double lowest = plain.Pressures.Values.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Min();
                Assert.Equal((seed, id, plain.Pressures.Values.Count(double.IsNaN)), (seed, id, row.JunctionsCutOff));
                Assert.Equal(lowest, row.LowestPascals, PlainSolve.Slack);
                compared++;
            }
        }

        Assert.InRange(compared, 500, int.MaxValue);
    }

    [Fact]
    public void AChainsPolynomialIsWithinItsBoundThroughoutItsReach()
    {
        int compared = 0;
        foreach ((_, _, LanePlan plan) in Towns(150, RandomTown.WithRows))
        {
            foreach (ChainLaw law in plan.Laws.Where(law => double.IsFinite(law.Reach) && law.Reach > 0))
            {
                Piece[] terms = plan.Terms[law.FirstTerm..law.EndTerm];
                double size = terms.Sum(term => Math.Abs(term.At(0).Loss));
                for (double x = -law.Reach; x <= law.Reach; x += law.Reach / 10)
                {
                    double rise = terms.Sum(term => term.Rise(x)) + (LanePlan.LeastGradient * x);
                    Assert.Equal(rise, law.RiseAt(x), 3e-7 * size);
                }

                compared++;
            }
        }

        Assert.InRange(compared, 1000, int.MaxValue);
    }

    [Fact]
    public void FiresAgree()
    {
        int compared = 0;
        foreach ((int seed, BaseSolution start, LanePlan plan) in Towns(1500, seed => new(seed)).Where(HasPowerLawsAndFixedDraws))
        {
            var limits = new FireLimits(start);
            var solver = new FireSolver(start, limits, Token);
            foreach ((int node, FireLanes.Answer answer) in start.Junctions.Zip(new FireLanes(plan, limits).Run(start.Junctions, Token)))
            {
                if (answer.Row is { } row)
                {
                    // Each search ends within 0.002 % of the limit, on heads that are within 1 mm.
                    FireFlow whole = solver.At(node);
                    Assert.True(Math.Abs(whole.Flow - row.Flow) < 2e-4 * (whole.Flow + 1e-3), $"seed {seed}: {row.Flow}, not {whole.Flow}");
                    Assert.Equal(whole.ResidualPascals, row.ResidualPascals, 3 * PlainSolve.Slack);
                    compared++;
                }
            }
        }

        Assert.InRange(compared, 1000, int.MaxValue);
    }

    [Fact]
    public void AFireLeavesItsLimitAtTheMinimumWithAnyFrictionAndOutlets()
    {
        int compared = 0;
        foreach ((int seed, BaseSolution start, LanePlan plan) in Towns(150, RandomTown.WithRows))
        {
            var run = new NetworkRun(start.Network);
            FireLanes.Answer[] answers = new FireLanes(plan, new FireLimits(start)).Run(start.Junctions, Token);
            foreach ((int node, FireFlow? row) in start.Junctions.Zip(answers.Select(answer => answer.Row)))
            {
                if (row is not null)
                {
                    run.CopyFrom(start.Run);
                    run.State.Demand[node] += row.Flow;
                    run.Solve();

                    // Each solution is within 1 mm, and the search stops within 0.004 % of the head that there was to spare.
                    int limit = start.Network.NodeSlotOf(row.LimitedBy!);
                    double slack = 0.002 + (4e-5 * (start.State.Height(limit) - start.LeastHeight));
                    Assert.True(Math.Abs(run.State.Height(limit) - start.LeastHeight) < slack, $"seed {seed}, junction {row.Id}");
                    compared++;
                }
            }
        }

        Assert.InRange(compared, 2000, int.MaxValue);
    }

    // Returns how many outages the lanes answered.
    private static int CompareOutages(Town town)
    {
        (int seed, BaseSolution start, LanePlan plan) = town;
        var study = new OutageStudy(start);
        int[] pipes = [.. study.Ids.Select(id => start.Network.LinkSlotOf(id))];
        var solver = new OutageSolver(start, Token);
        int compared = 0;
        foreach ((int pipe, Outage? row) in pipes.Zip(new OutageLanes(plan, study.Before).Run(pipes, Token)))
        {
            if (row is not null)
            {
                Outage whole = solver.Close(pipe);
                Assert.Equal(
                    (seed, whole.JunctionsCutOff, whole.JunctionsBelowMinimum, whole.Note),
                    (seed, row.JunctionsCutOff, row.JunctionsBelowMinimum, row.Note));
                Assert.Equal(whole.FlowCutOff, row.FlowCutOff, tolerance: 1e-12);
                Assert.Equal(whole.LowestPascals, row.LowestPascals, PlainSolve.Slack);
                compared++;
            }
        }

        return compared;
    }

    private static bool HasPowerLawsAndFixedDraws(Town town) =>
        town.Start.State.Table.Darcy is null && town.Start.Run.Solver.Outlets.All.IsEmpty;

    private static IEnumerable<Town> Towns(int count, Func<int, RandomTown> make) =>
        from seed in Enumerable.Range(0, count)
        let start = new BaseSolution(InpFile.Parse(make(seed).ToInp()), new(), Token)
        let plan = LanePlan.For(start)
        where plan is not null
        select new Town(seed, start, plan);

    private sealed record Town(int Seed, BaseSolution Start, LanePlan Plan);
}
