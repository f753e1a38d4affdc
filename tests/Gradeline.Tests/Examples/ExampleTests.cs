using Gradeline.Formats;
using Gradeline.Web;

namespace Gradeline.Tests.Examples;

public class ExampleTests
{
    public static TheoryData<string> CaseFiles =>
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(path => Path.GetFileName(path)).Order()];

    public static TheoryData<string> StarterNames => [.. Starters.Names];

    [Theory]
    [MemberData(nameof(CaseFiles))]
    public void EveryStepOfAnExampleAddsUpInBothSystemsOfUnits(string name)
    {
        Part root = CaseFile.Read(Repository.Example(name)).Root;
        foreach (UnitSystem system in Enum.GetValues<UnitSystem>())
        {
            WorkingCheck.AssertSound(CaseSolver.Solve(root, CaseUnits.Of(root, system), TestContext.Current.CancellationToken));
        }
    }

    [Theory]
    [MemberData(nameof(CaseFiles))]
    public void AnExampleRunsInEveryView(string name)
    {
        string path = Repository.Example(name);
        Assert.Contains(" = ", Run.Command("solve", path, "--working").Succeeded().Output, StringComparison.Ordinal);
        Assert.Equal(1, Run.Command("solve", path, "--json").Succeeded().Json.GetProperty("format").GetInt32());
    }

    [Theory]
    [MemberData(nameof(StarterNames))]
    public void AStarterSolvesAsPrintedWithNoWarnings(string name) =>
        Assert.Empty(Cases.Solve(Run.Command("new", name).Succeeded().Output).Warnings);
}
