using Gradeline.Web;
using NJsonSchema;
using YamlDotNet.Serialization;

namespace Gradeline.Tests.Formats;

public class SchemaTests
{
    private static readonly Task<JsonSchema> Schema = JsonSchema.FromJsonAsync(Run.Command("schema").Succeeded().Output);

    [Fact]
    public async Task EveryExampleAndStarterIsValid()
    {
        IEnumerable<string> examples = Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(File.ReadAllText);
        foreach (string text in examples.Concat(Starters.Names.Select(name => Starters.Find(name)!)))
        {
            var errors = (await Schema).Validate(AsJson(text));
            Assert.True(errors.Count == 0, $"{text}\n{string.Join('\n', errors)}");
        }
    }

    [Theory]
    [InlineData("length: 102 m", "lenght: 102 m")]
    [InlineData("length: 102 m", "length: 102")]
    [InlineData("length: 102 m, ", "")]
    [InlineData("globe_valve", "glob_valve")]
    [InlineData("edge: square", "edge: blunt")]
    public async Task AMistakeIsNotValid(string right, string wrong) => Assert.NotEmpty(
        (await Schema).Validate(
            AsJson(File.ReadAllText(Repository.Example("tank-flow.yaml")).Replace(right, wrong, StringComparison.Ordinal))));

    // As an editor sees it: an unquoted 102 is a number.
    private static string AsJson(string yaml) => System.Text.Json.JsonSerializer.Serialize(
        Plain(new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build().Deserialize(yaml)));

    private static object? Plain(object? node) => node switch
    {
        Dictionary<object, object?> map => map.ToDictionary(entry => $"{entry.Key}", entry => Plain(entry.Value)),
        List<object?> list => list.ConvertAll(Plain),
        _ => node,
    };
}
