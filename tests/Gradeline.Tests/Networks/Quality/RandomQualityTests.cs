using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Tests.Networks;

/// <summary>
/// What must hold of water quality in any town. The towns have pumps in loops, flows that turn, empty tanks and cut-off zones.
/// </summary>
public class RandomQualityTests
{
    private const int Towns = 150;

    [Fact]
    public void MassBalancesForEveryReactionSourceAndTank()
    {
        foreach ((int seed, Network town) in Generated())
        {
            foreach (Network network in (Network[])[Dosed(town, seed), town.WithQuality(QualityKind.Age)])
            {
                var simulation = new Simulation(network);
                double lowest = Values(simulation).Min();

                Assert.True(lowest >= 0, $"seed {seed}: a value of {lowest}");
                Assert.True(simulation.Summary.Quality!.Balance.ErrorShare < 1e-4, $"seed {seed}: {simulation.Summary.Quality.Balance}");
            }
        }
    }

    // The water that was there at the start, or that enters at a junction, is followed as a chemical.
    [Fact]
    public void TheTracesOfAllSourcesAddToOne()
    {
        List<double> errors = [];
        foreach ((_, Network town) in Generated())
        {
            var rest = new QualityInputs
            {
                Kind = QualityKind.Chemical,
                Unit = "g/L",
                Initial = town.Nodes.Where(node => node is not Reservoir).ToDictionary(node => node.Id, _ => 1.0),
                Sources = town.Nodes.OfType<Junction>().ToDictionary(node => node.Id, _ => new QualitySource(SourceKind.Concentration, 1)),
                Mixing = town.Quality.Mixing,
            };
            IEnumerable<Network> traces = town.Nodes.OfType<Reservoir>().Select(source => town.WithQuality(QualityKind.Trace, source.Id));
            double[][] shares = [.. traces.Append(With(town, rest)).Select(network => Values(new Simulation(network)))];
            errors.AddRange(shares[0].Select((_, i) => Math.Abs(shares.Sum(share => share[i]) - 1)));
        }

        AssertWithinTheStatedBound(errors);
    }

    [Fact]
    public void NoWaterIsOlderThanTheRunPlusItsFirstAge()
    {
        foreach ((int seed, Network town) in Generated())
        {
            var random = new Random(seed);
            var initial = town.NodeIds.ToDictionary(id => id, _ => (double)random.Next(3));
            var simulation = new Simulation(With(town, town.Quality with { Kind = QualityKind.Age, Initial = initial }));
            while (simulation.Advance(TestContext.Current.CancellationToken))
            {
                NetworkResults at = simulation.Results;
                double most = at.Time.TotalSeconds + (initial.Values.Max() * 3600) + 1e-6;
                Assert.All([.. at.NodeQualities, .. at.LinkQualities], age => Assert.True(age >= 0 && age <= most, $"seed {seed}: {age}"));
            }

            Assert.True(simulation.Summary.Quality!.Highest is not { } oldest || oldest.Value <= oldest.Time.TotalSeconds + 7201);
        }
    }

    [Fact]
    public void ValuesAreWithinTheStatedBoundOfAFarFinerRun()
    {
        List<double> errors = [];
        foreach ((int seed, Network town) in Generated())
        {
            foreach (Network network in (Network[])[Dosed(town, seed), town.WithQuality(QualityKind.Age)])
            {
                double[] usual = Values(new Simulation(network));
                double[] fine = Values(new Simulation(network, coarseness: 0.03));
                double highest = Math.Max(fine.Max(), 1e-12);
                errors.AddRange(usual.Zip(fine, (one, other) => Math.Abs(one - other) / highest));
            }
        }

        AssertWithinTheStatedBound(errors);
    }

    [Fact]
    public void LookingBetweenStepsChangesNoLaterValue()
    {
        foreach ((int seed, Network town) in Generated().Take(30))
        {
            Network network = Dosed(town, seed);
            var plain = new Simulation(network);
            var watched = new Simulation(network);
            watched.AdvanceTo(TimeSpan.FromMinutes(100), TestContext.Current.CancellationToken);
            double[] between = [.. watched.Results.NodeQualities];
            watched.AdvanceTo(network.Duration, TestContext.Current.CancellationToken);
            plain.AdvanceTo(network.Duration, TestContext.Current.CancellationToken);
            Assert.Equal(plain.Results.NodeQualities, watched.Results.NodeQualities);

            // A run that stops there takes the same steps, with no copy.
            var stopped = new Simulation(network);
            stopped.Run(null, [TimeSpan.FromMinutes(100)], TestContext.Current.CancellationToken);
            Assert.All(between.Zip([.. stopped.Results.NodeQualities]), pair => Assert.Equal(pair.Second, pair.First, 1e-6));
        }
    }

    // The bounds of docs/quality.md, as shares of the run's highest value. A small town keeps the second five times over.
    private static void AssertWithinTheStatedBound(List<double> errors)
    {
        errors.Sort();
        Assert.True(errors.Count > 10_000);
        Assert.InRange(errors[(int)(0.99 * errors.Count)], 0, 0.001);
        Assert.InRange(errors[(int)(0.999 * errors.Count)], 0, 0.002);
    }

    // At every node and in every link, at every report time.
    private static double[] Values(Simulation simulation)
    {
        List<double> values = [];
        simulation.Run(at => values.AddRange([.. at.NodeQualities, .. at.LinkQualities]), null, TestContext.Current.CancellationToken);
        return [.. values];
    }

    private static Network With(Network town, QualityInputs quality)
    {
        NetworkBuilder builder = town.ToBuilder();
        builder.Quality = quality;
        return builder.Build();
    }

    // Each runs for 12 hours, with tanks that mix in any way.
    private static IEnumerable<(int Seed, Network Town)> Generated()
    {
        for (int seed = 0; seed < Towns; seed++)
        {
            var random = new Random(seed);
            Network town = InpFile.Parse(new RandomTown(seed).ToInp()).WithDuration(TimeSpan.FromHours(12));
            var mixing = town.Nodes.OfType<Tank>().ToDictionary(tank => tank.Id, _ => new TankMixing((MixingModel)random.Next(4), 0.3));
            yield return (seed, With(town, new QualityInputs { Mixing = mixing }));
        }
    }

    private static Network Dosed(Network town, int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

        double order = Any(1, 1, 0, 2, 1.5, -1);
        double wallOrder = Any(0, 1);
        return With(town, town.Quality with
        {
            Kind = QualityKind.Chemical,
            Initial = town.NodeIds.ToDictionary(id => id, _ => Any(0, 0.5, 2)),
            Sources = town.NodeIds.Where(_ => random.Next(6) == 0).ToDictionary(
                id => id, _ => new QualitySource((SourceKind)random.Next(4), 1.5, Any(null, "1"))),
            BulkOrder = order,
            TankOrder = order,
            WallOrder = wallOrder,
            Bulk = Any(0, -0.5, -5, order <= 1 ? 1 : -20),
            Wall = Any(0, wallOrder == 0 ? -50 : -0.5),
            LimitingPotential = order < 0 ? 20 : Any(0, 0, 0.3),
        });
    }
}
