using Gradeline.Web;

namespace Gradeline.Tests.Architecture;

/// <summary>Dependencies go one way, as docs/architecture.md says.</summary>
public class LayerTests
{
    // From the lowest. A file may use its own layer and those before it. What is in none of these folders is the top layer: cases,
    // their kinds, studies and the public entry points.
    private static readonly string[][] Layers =
    [
        ["Numerics/", "Units/", "Sources/"],
        ["Inputs/"],
        ["Working/"],
        ["Fluids/"],
        ["Networks/Elements/"],
        ["Networks/Properties/"],
        ["Networks/Model/"],
        ["Networks/Solver/"],
        ["Networks/Simulation/"],
        ["Networks/Observers/", "Networks/Quality/"],
        ["Networks/Results/"],
        ["Networks/Changes/", "Networks/Epanet/"],
    ];

    // Friction laws and pump curves are plain physics, which networks share with pipelines.
    private static readonly string[] SharedPhysics = ["Pipes/", "Pumps/"];

    private static readonly Lazy<SourceGraph.Use[]> Uses = new(() => SourceGraph.Of("Gradeline.Hydraulics"));

    [Fact]
    public void NoFileUsesALayerAboveItsOwn()
    {
        Assert.Contains(Uses.Value, use => use.From.StartsWith("Networks/Solver/", StringComparison.Ordinal) && use.Type == "Network");
        Assert.Empty(Upward(Uses.Value));
    }

    [Fact]
    public void TheModelTheSolverAndTheRunKnowNothingOfCaseFilesOrOfHowAnswersAreShown()
    {
        int first = LayerOf("Networks/Elements/");
        int last = LayerOf("Networks/Observers/");
        IEnumerable<SourceGraph.Use> uses = Uses.Value.Where(use => LayerOf(use.From) >= first && LayerOf(use.From) <= last);

        Assert.DoesNotContain(uses, use => use.Type is nameof(Part) or nameof(Worksheet) or nameof(DisplayUnits));
    }

    // The page's requests must also run in a browser, which has no server or terminal.
    [Fact]
    public void ThePagesRequestsNeedNoServerOrTerminal()
    {
        string?[] used = [.. typeof(Routes).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name)];

        Assert.Contains("Gradeline.Reports", used);
        Assert.DoesNotContain(
            used, name => name is "gradeline" or "System.Console" || name!.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("class Low { High? field; }")]
    [InlineData("class Low { int Count() => High.Count; }")]
    [InlineData("class Low { int Twice() => 2.Doubled(); }")]
    public void AnUpwardUseIsFoundHoweverItIsWritten(string low)
    {
        const string High = "class High { public const int Count = 1; } static class More { public static int Doubled(this int n) => 2; }";

        Assert.Single(Upward(SourceGraph.Of([("Networks/Model/Low.cs", low), ("Networks/Solver/High.cs", High)])));
        Assert.Empty(Upward(SourceGraph.Of([("Networks/Results/Low.cs", low), ("Networks/Solver/High.cs", High)])));
    }

    private static IEnumerable<SourceGraph.Use> Upward(IEnumerable<SourceGraph.Use> uses) =>
        uses.Where(use => LayerOf(use.From) < LayerOf(use.To) && !IsAllowed(use));

    // The other names of a fitting or a fluid are listed from the catalog that they are names for.
    private static bool IsAllowed(SourceGraph.Use use) =>
        IsIn(use.From, "Inputs/Synonyms/", "Inputs/NamedType.cs") || (IsIn(use.From, "Networks/") && IsIn(use.To, SharedPhysics));

    private static int LayerOf(string path) => Layers.TakeWhile(folders => !IsIn(path, folders)).Count();

    private static bool IsIn(string path, params string[] folders) =>
        folders.Any(folder => path.StartsWith(folder, StringComparison.Ordinal));
}
