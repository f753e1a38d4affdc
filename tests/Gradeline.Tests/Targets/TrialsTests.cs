using Gradeline.Formats;
using Gradeline.Networks;
using Gradeline.Pipelines;

namespace Gradeline.Tests.Targets;

/// <summary>
/// What a search keeps between trials must change no result. Every number of every stored pipeline and network is varied in turn, and
/// the trials are compared with the case worked out afresh.
/// </summary>
public class TrialsTests
{
    private static readonly double[] Factors = [1, 0.6, 1.5, 1.01];

    public static TheoryData<string> Files =>
    [
        .. ((string[])["examples", "tests/Cases", "tests/Published"])
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.yaml", SearchOption.AllDirectories))
            .Where(path => File.ReadLines(path).Any(line => line is "pipeline:" or "network:"))
            .Where(path => !File.ReadAllText(path).Contains("surge:", StringComparison.Ordinal))
            .Select(path => Path.GetRelativePath(Repository.PathOf("."), path))
            .Where(file => Settled(file) is not null)
            .Order(StringComparer.Ordinal),
    ];

    [Theory]
    [MemberData(nameof(Files))]
    public void TrialsAgreeWithTheWholeCase(string file)
    {
        Givens givens = Settled(file)!;
        foreach (Slot slot in Slot.All(givens.Root).Where(IsVariable).ToArray())
        {
            var unknown = new Sought([slot]) { WhenSet = ByLiquid.Follower(givens.Root, slot) };
            double stated = unknown.Value;
            Trials kept = givens.Kind.TrialsOf(givens, [unknown]);
            foreach (double value in Factors.Select(factor => factor * stated).Where(givens.Kind.Bounds(givens, unknown).Contains))
            {
                unknown.Value = value;
                Compare($"{slot.Name} at {value}", NumbersOf(givens.Kind.TrialsOf(givens, [unknown])), NumbersOf(kept));
            }

            unknown.Value = stated;
        }
    }

    [Theory]
    [InlineData("examples/rising-main.yaml")]
    [InlineData("examples/siphon.yaml")]
    [InlineData("examples/parallel.yaml")]
    [InlineData("examples/sprinklers.yaml")]
    public void AResultIsTheSameWhenItIsTheOnlyOneWritten(string file)
    {
        Givens givens = Settled(file)!;
        var whole = new Worksheet(givens.Units, keepsWorking: true);
        givens.Kind.Describe(givens, whole);

        string[] others = givens.Kind is PipelineKind ? ["stations.1.egl", "Total Loss"] : ["/nodes/S4/demand", "nodes.S4.head.0"];
        foreach (string name in whole.Results.Names().Concat(others))
        {
            var narrow = new Worksheet(givens.Units, keepsWorking: false, name);
            givens.Kind.TrialsOf(givens, []).Describe(narrow);
            Assert.Equal((name, (whole.Results.Find(name) as Measure)?.Value), (name, (narrow.Results.Find(name) as Measure)?.Value));
        }
    }

    [Fact]
    public void ARevisedNetworkKeepsThePlanAndWhatDidNotChange()
    {
        Givens givens = Settled("examples/three-reservoirs.yaml")!;
        Part pipe = givens.Body.Parts(NetworkKind.Links)[0];
        var maker = new CaseNetwork(givens);
        Network first = maker.Build();

        pipe.Cell(PipeInputs.Length)!.Si = 77;
        Network second = maker.Revise(first, [], [pipe]);

        Assert.Equal(77, second.Get<Gradeline.Networks.Pipe>(pipe.Name).Length);
        Assert.Same(first.Plan, second.Plan);
        Assert.Same(first.Links[1], second.Links[1]);
    }

    // Null for a case of a fault, or of no solution.
    private static Givens? Settled(string file)
    {
        try
        {
            return CaseFile.Read(Repository.PathOf(file)).Solve().Givens.Settled();
        }
        catch (Exception error) when (error is BadInputException or NoSolutionException)
        {
            return null;
        }
    }

    private static bool IsVariable(Slot slot) =>
        slot is { Input: NumberInput { WhyNeverUnknown: null }, Value: Number { Word: null, Si: not 0 } };

    // Empty where the case has no solution.
    private static Dictionary<string, double> NumbersOf(Trials trials)
    {
        try
        {
            var sheet = new Worksheet(trials.Givens.Units, keepsWorking: false);
            trials.Describe(sheet);
            Dictionary<string, double> numbers = sheet.Results.Names()
                .Where(name => !name.StartsWith("residuals.", StringComparison.Ordinal))
                .ToDictionary(name => name, name => ((Measure)sheet.Results.Find(name)!).Value);
            numbers["the residual"] = trials.Residual();
            return numbers;
        }
        catch (NoSolutionException)
        {
            return [];
        }
    }

    private static void Compare(string trial, Dictionary<string, double> fresh, Dictionary<string, double> kept)
    {
        Assert.Equal(fresh.Keys, kept.Keys);
        foreach ((string name, double value) in fresh)
        {
            bool agrees = value.Equals(kept[name]) || Math.Abs(value - kept[name]) <= 1e-7 * (1 + Math.Abs(value));
            Assert.True(agrees, $"With {trial}, {name} is {kept[name]} and not {value}.");
        }
    }
}
