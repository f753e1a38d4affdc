namespace Gradeline.Tests.Targets;

/// <summary>Targets on cases large enough for every shortcut of the search, with more than one answer by a closed form.</summary>
public class LargeTargetTests
{
    private const int Pieces = 120;
    private const double Gravity = 9.80665;

    // Each piece loses f·L/D = 0.1 velocity heads, so all of them lose 12.
    private const string Piece = "length: 1 m, diameter: 200 mm, friction_factor: 0.02";
    private const double Losses = 0.1 * Pieces;
    private const double Area = Math.PI * 0.01;

    [Fact]
    public void ALevelThatDrivesTheWaterEitherWayHasTwoAnswers()
    {
        double head = Losses * 2 * 2 / (2 * Gravity);

        AssertAnswers([50 - head, 50 + head], Solve(Network("unknown", Piece), "links.P7.velocity", 2, "m/s"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AVelocityThatPeaksAsItsPipeGrowsIsReachedAtTwoDiameters(bool isNetwork)
    {
        // V² = 2gH / (fL/D + 12·(D/0.2)⁴), which is the same at these two diameters for this length.
        (double small, double large) = (0.05, 0.25);
        double length = Losses * (Math.Pow(large / 0.2, 4) - Math.Pow(small / 0.2, 4)) / (0.02 * ((1 / small) - (1 / large)));
        double velocity = Math.Sqrt(2 * Gravity * 10 / ((0.02 * length / small) + (Losses * Math.Pow(small / 0.2, 4))));
        string first = FormattableString.Invariant($"length: {length} m, diameter: unknown, friction_factor: 0.02");
        string text = isNetwork ? Network("60 m", first, Pieces + 1) : Pipeline("60 m", $"{{type: pipe, id: P0, {first}}}");
        string result = isNetwork ? "links.P0.velocity" : "P0.velocity";

        AssertAnswers([small, large], Solve(text, result, velocity, "m/s"));
    }

    [Fact]
    public void ATurbinesPowerIsReachedAtTwoHeads()
    {
        // P = ρg·h·A·√(2g(H − h)/12). With H = 70 m, h²(H − h) is the same at 30 m and 60 m.
        double power = 1000 * Gravity * 30 * Area * Math.Sqrt(2 * Gravity * 40 / Losses);
        string text = Pipeline("120 m", "{type: turbine, id: T, head: unknown, efficiency: 1}");

        AssertAnswers([30, 60], Solve(text, "T.power", power, "W"));
    }

    [Fact]
    public void ASecondUnknownKeepsBothOfItsAnswers()
    {
        // The same turbine by its power: the level is found, and either flow gives that power there.
        double FlowAt(double head) => Area * Math.Sqrt(2 * Gravity * (70 - head) / Losses);
        string turbine = FormattableString.Invariant($"{{type: turbine, power: {1000 * Gravity * 30 * FlowAt(30)} W, efficiency: 1}}");

        Solution solution = Solve(Pipeline("unknown", turbine), "flow", FlowAt(60), "m3/s");

        AssertAnswers([120], solution);
        Assert.Equal([FlowAt(60), FlowAt(30)], solution.Unknowns[1].Answers, (expected, actual) => Math.Abs(expected - actual) < 1e-8);
    }

    [Fact]
    public void TheAdviceOnAMisspelledResultDrawsOnAllOfThem()
    {
        string faults = Cases.Faults($"{Network("unknown", Piece)}target: {{result: links.P7x.velocity, value: 2 m/s}}");

        Assert.Contains("there is no number \"links.P7x.velocity\"", faults, StringComparison.Ordinal);
        Assert.Contains("nodes.J0.head", faults, StringComparison.Ordinal);
    }

    [Fact]
    public void AnUnknownWithNoEffectIsStillSaidToHaveNone()
    {
        string text = Network("60 m", Piece).Replace("{id: J5}", "{id: J5, elevation: unknown}", StringComparison.Ordinal);

        Assert.Contains("has no effect", Cases.Faults($"{text}target: {{result: links.P7.flow, value: 1 L/s}}"), StringComparison.Ordinal);
    }

    [Fact]
    public void LeavingOutLevelStretchesLosesNoRootOfAHump()
    {
        var random = new Random(14);
        double[] grid = SearchGrid.Across(Limits.Positive, 1);
        int left = 0;
        for (int round = 0; round < 500; round++)
        {
            // As a result goes that rises as one power of its unknown, and falls as another.
            double peak = Math.Pow(10, (8 * random.NextDouble()) - 5);
            (double rise, double fall) = (0.5 + (4.5 * random.NextDouble()), 0.5 + (2 * random.NextDouble()));
            double wanted = 0.5 * random.NextDouble();
            double Miss(double x) => (1 / (Math.Pow(x / peak, -rise) + Math.Pow(x / peak, fall))) - wanted;

            double[] fewer = LevelStretches.LeftOutOf(grid, Miss);
            left += grid.Length - fewer.Length;
            Assert.Equal(RootScan.Over(grid, Miss, 1e-3).Roots, RootScan.Over(fewer, Miss, 1e-3).Roots);
        }

        Assert.True(left > 500 * 10, "The humps must have level stretches to leave out.");
    }

    private static Solution Solve(string text, string result, double value, string unit) => Cases.Solve(FormattableString.Invariant(
        $"fluid: {{density: 1000 kg/m3, viscosity: 1 cP}}\n{text}target: {{result: {result}, value: {value} {unit}}}"));

    private static void AssertAnswers(double[] expected, Solution solution) =>
        Assert.Equal(expected, solution.Unknowns[0].Answers, (wanted, found) => Math.Abs(wanted - found) < 1e-7 * wanted);

    // Pieces in a row, from a reservoir at some level to one at 50 m.
    private static string Network(string level, string first, int count = Pieces)
    {
        IEnumerable<string> nodes = Enumerable.Range(1, count - 1).Select(i => $"{{id: J{i}}}");
        IEnumerable<string> links =
            Enumerable.Range(0, count).Select(i => $"{{id: P{i}, from: J{i}, to: J{i + 1}, {(i == 0 ? first : Piece)}}}");
        return $"network:\n  nodes: [{{id: J0, level: {level}}}, {{id: J{count}, level: 50 m}}, {string.Join(", ", nodes)}]\n"
            + $"  links: [{string.Join(", ", links)}]\n";
    }

    private static string Pipeline(string level, string first)
    {
        string pieces = string.Join(", ", Enumerable.Repeat($"{{type: pipe, {Piece}}}", Pieces));
        return "pipeline:\n  flow: unknown\n"
            + $"  path: [{{type: reservoir, level: {level}}}, {first}, {pieces}, {{type: reservoir, level: 50 m}}]\n";
    }
}
