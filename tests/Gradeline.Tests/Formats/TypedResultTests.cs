using System.Text.Json;
using Gradeline.Formats;
using static Gradeline.Tests.Pipelines.Lines;

namespace Gradeline.Tests.Formats;

/// <summary>Results that are typed among the inputs: asked for if they are unknown, and a target if they have a value.</summary>
public class TypedResultTests
{
    private const string Pipe = "type: pipe, id: main, length: 100 m, friction_factor: 0.02";

    [Theory]
    [InlineData("head_loss", "main.head_loss", 4)]
    [InlineData("hf", "main.friction_loss", 4)]
    [InlineData("pressure_drop", "main.pressure_drop", 40_000)]
    [InlineData("Re", "main.reynolds", 200_000)]
    public void AResultMarkedUnknownIsTheAnswer(string key, string name, double expected)
    {
        Solution solution = Solve("velocity: 2 m/s", $"{{{Pipe}, diameter: 100 mm, {key}: unknown}}");

        Assert.Equal(name, solution.Unknown);
        Cases.AssertClose(expected, solution.Answer<double>(), 1e-12);
    }

    [Fact]
    public void ItIsShownAfterTheUnknownInputAndFillsTheJsonWhereThereIsNone()
    {
        string both = Yaml("flow: unknown", Lifting(-4, $"{{{Pipe}, diameter: 100 mm, velocity: unknown}}"));
        string alone = Yaml("velocity: 2 m/s\n  head_loss: unknown", Main);

        Assert.Contains(
            "The flow is 15.71 L/s.\nThe velocity in pipe main is 2 m/s.\n",
            Run.WithInput(both, "solve", "-").Output.ReplaceLineEndings("\n"),
            StringComparison.Ordinal);
        JsonElement unknown = Run.WithInput(alone, "solve", "-", "--json").Json.GetProperty("unknown");
        Assert.Equal(("total_loss", 4), (unknown.GetProperty("name").GetString(), Math.Round(unknown.GetProperty("value").GetDouble(), 9)));
    }

    // Kv is the flow in m³/h under 1 bar, and ρgQH/η is the shaft power.
    [Theory]
    [InlineData("flow: 20 m3/h", "{type: control_valve, kv: 10, pressure_drop: unknown}", 4e5)]
    [InlineData("flow: 20 m3/h", "{type: control_valve, kv: unknown, pressure_drop: 4 bar}", 10)]
    [InlineData("flow: unknown", "{type: control_valve, kv: 10, pressure_drop: 4 bar}", 20 / 3600.0)]
    [InlineData("flow: 10 L/s", "{type: pump, head: 20 m, efficiency: 80 %, power: unknown}", 2500)]
    [InlineData("flow: 10 L/s", "{type: pump, head: unknown, efficiency: 80 %, power: 2.5 kW}", 20)]
    [InlineData("flow: 10 L/s", "{type: pump, head: 20 m, efficiency: unknown, power: 2.5 kW}", 0.8)]
    public void OfTwoWaysToStateOneThingTheSecondIsAResult(string flow, string element, double expected) =>
        Cases.AssertClose(expected, Solve(flow, element).Answer<double>(), 1e-8);

    [Theory]
    [InlineData("velocity: unknown", "diameter: 100 mm, head_loss: 9 m", 3)]
    [InlineData("velocity: unknown", "diameter: 100 mm, head_loss: 90 kPa", 3)]
    [InlineData("velocity: unknown\n  pressure_drop: 90 kPa", "diameter: 100 mm", 3)]
    [InlineData("velocity: unknown", "diameter: 100 mm, pressure_drop: 900 Pa/m", 3)]
    [InlineData("velocity: unknown\n  head_loss: 4.5 m per 50 m", "diameter: 100 mm", 3)]
    [InlineData("velocity: 2 m/s", "head_loss: 2 m", 0.2)]
    [InlineData("velocity: 2 m/s\n  head_loss: 2 m", "diameter: unknown", 0.2)]
    public void AResultWithAValueIsTheTargetOfASpareUnknown(string keys, string pipe, double expected) =>
        Cases.AssertClose(expected, Solve(keys, $"{{{Pipe}, {pipe}}}").Answer<double>(), 1e-8);

    [Fact]
    public void AnUnknownMassFlowIsGivenByMass() =>
        Cases.AssertClose(2000 * Area, Assert.Single(Solve("mass_flow: unknown", Lifting(-4, Main)).Asked).Value, 1e-10);

    // The atmosphere's 10 m, less 4 m of friction and the 2.5 m that it needs.
    [Fact]
    public void APumpOfUnknownElevationIsPutAsHighAsItsNpshAllows() => Assert.Equal(
        3.5,
        Solve("velocity: 2 m/s", $"{{type: reservoir, level: 0 m}}, {Main}, {{type: pump, elevation: unknown, npshr: 2.5 m}}")
            .Answer<double>(),
        1e-8);

    [Fact]
    public void APressureWithinALineIsAskedForOrRequired()
    {
        static string Line(string gauge) =>
            Lifting(-8, $"{Main}, {{type: point, id: gauge, {gauge}}}, {Main.Replace("main", "rest", StringComparison.Ordinal)}");

        Solution asked = Solve("flow: unknown", Line("elevation: -6 m, pressure: unknown"));
        Solution required = Solve("flow: unknown", Line("elevation: unknown, pressure: 18 kPa"));

        Assert.Equal(18_000, Assert.Single(asked.LeadingFigures).Value, 1e-6);
        Assert.Equal(-6, required.Answer<double>(), 1e-8);
    }

    [Theory]
    [InlineData("head_loss: 4 m", "has no key \"head_loss\"; it is a result")]
    [InlineData("colour: unknown", "\"main.colour\" is neither an input nor a result")]
    [InlineData("rougness: unknown", "did you mean roughness?")]
    [InlineData("nominal: 4 in", "keep one of them")]
    public void NothingElseIsTakenForAResult(string key, string fault) =>
        Assert.Contains(fault, Faults("velocity: 2 m/s", $"{{{Pipe}, diameter: 100 mm, {key}}}"), StringComparison.Ordinal);

    [Fact]
    public void ACaseThatIsWrittenOutAgainKeepsItsQuestionAndTarget()
    {
        Part root = CaseFile.Parse(Yaml("velocity: unknown", $"{{{Pipe}, diameter: 100 mm, head_loss: 9 m, re: unknown}}")).Root;

        Solution again = Cases.Solve(CaseText.Write(root));

        Assert.Equal(3, again.Answer<double>(), 1e-8);
        Cases.AssertClose(300_000, Assert.Single(again.Asked).Value, 1e-8);
    }

    [Fact]
    public void AnyKindOfCaseMayAskForAResult()
    {
        Solution channel = Cases.Solve("""
            gravity: 10 m/s2
            channel: {flow: 10 m3/s, depth: unknown, manning: 0.013, slope: 0.001, section: {type: rectangle, width: 1 m}, yc: unknown}
            """);
        Solution network = Cases.Solve("""
            network:
              nodes: [{type: reservoir, id: A, level: 4 m}, {type: reservoir, id: B, level: 0 m}]
              links: [{type: pipe, id: P, from: A, to: B, resistance: 1 s2/m5, flow: unknown}]
            """);

        Cases.AssertClose(Math.Cbrt(10), Assert.Single(channel.Asked).Value, 1e-9);
        Assert.Equal("links.P.flow", network.Unknown);
        Cases.AssertClose(2, network.Answer<double>(), 1e-6);
    }

    [Theory]
    [InlineData("water at 60 F", "{name: water, temperature: 60 F}")]
    [InlineData("{name: hot water, temperature: 80 C}", "{name: water, temperature: 80 C}")]
    [InlineData("30% propylene glycol at 5 C", "{name: propylene_glycol, concentration: 30 %, temperature: 5 C}")]
    [InlineData("ethylene glycol 30 % by volume", "{name: ethylene_glycol, concentration_by_volume: 30 %}")]
    [InlineData("{name: tomato ketchup, sg: 1.1, viscosity: 2 Pa s}", "{sg: 1.1, viscosity: 2 Pa s}")]
    public void AFluidMayBeNamedInAPhrase(string phrase, string keys) => Assert.Equal(
        Solve("velocity: 2 m/s", Main, keys).Number("main.reynolds"), Solve("velocity: 2 m/s", Main, phrase).Number("main.reynolds"));

    [Theory]
    [InlineData("hot water")]
    [InlineData("{name: watre, density: 998 kg/m3}")]
    public void ANameThatWouldNeedAGuessIsRefused(string fluid) =>
        Assert.Contains("name cannot be", Cases.Faults(Yaml("velocity: 2 m/s", Main, fluid)), StringComparison.Ordinal);
}
