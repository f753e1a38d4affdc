using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Gradeline.Formats;
using Gradeline.Web;

namespace Gradeline.Tests.Web;

public partial class CaseEditTests
{
    [Theory]
    [InlineData("a: 1 m   # why\nb: 2\n", "set", "a", "\"25 ft\"", "a: 25 ft   # why\nb: 2\n")]
    [InlineData("Side-Slope: 1\n", "set", "side_slope", "\"2\"", "Side-Slope: 2\n")]
    [InlineData("a:   # why\nb: 2\n", "set", "a", "\"1\"", "a: 1   # why\nb: 2\n")]
    [InlineData("a: {b: 1}", "set", "a/b", "\"0,15 m\"", "a: {b: \"0,15 m\"}")]
    [InlineData("a: {b: 1}", "set", "a/c", "\"2\"", "a: {b: 1, c: 2}")]
    [InlineData("a: &size 1\nb: *size\n", "set", "a", "\"2\"", "a: &size 2\nb: *size\n")]
    [InlineData("t: |\n  one\n  two\nb: 2\n", "set", "t", "\"three\"", "t: three\nb: 2\n")]
    [InlineData("t: 🌊 x\nb: 2 # why\n", "set", "b", "\"3\"", "t: 🌊 x\nb: 3 # why\n")]
    [InlineData("# only this", "set", "a/b", "\"1\"", "# only this\na: {b: 1}\n")]
    [InlineData("a: 1 # why\nlist:\n  - x\n", "set", "b", "\"2\"", "a: 1 # why\nb: 2\nlist:\n  - x\n")]
    [InlineData("{\"a\": {\"b\": 1}}", "set", "a/c", "\"2 m\"", "{\"a\": {\"b\": 1, \"c\": \"2 m\"}}")]
    [InlineData("a: 1\nb: 2\nc: 3\n", "remove", "b", null, "a: 1\nc: 3\n")]
    [InlineData("a: 1\nb: 2  # why\nc: 3\n", "remove", "b", null, "a: 1\n# why\nc: 3\n")]
    [InlineData("a: {b: 1, c: 2}", "remove", "a/b", null, "a: {c: 2}")]
    [InlineData("a: {b: 1, c: 2}", "remove", "a/c", null, "a: {b: 1}")]
    [InlineData("p:\n  - id: x\n    k: 1\n", "remove", "p/0/id", null, "p:\n  - k: 1\n")]
    [InlineData("p:\n- x # of x\n- y # of y\n", "remove", "p/0", null, "p:\n- y # of y\n")]
    [InlineData("p:\n- x\nq: 1\n", "remove", "p/0", null, "p: []\nq: 1\n")]
    [InlineData("p: []\n", "insert", "p/0", "{\"type\": \"exit\"}", "p:\n  - {type: exit}\n")]
    [InlineData("p:\n  - x # of x\n", "insert", "p/1", "\"y\"", "p:\n  - x # of x\n  - y\n")]
    [InlineData("p: [[1, 2]]", "insert", "p/0", "[\"0\", \"3\"]", "p: [[0, 3], [1, 2]]")]
    [
        InlineData(
            "p:\n  - x # of x\n  # of y\n  - y: 1\n    z: 2\n", "swap", "p/0", null, "p:\n  # of y\n  - y: 1\n    z: 2\n  - x # of x\n"),
    ]
    [InlineData("roughness: 1 # why\n", "rename", "roughness", "\"manning\"", "manning: 1 # why\n")]
    [InlineData("fluid: water # why\n", "wrap", "fluid", "\"name\"", "fluid: {name: water} # why\n")]
    [InlineData("n: 0.03\n", "wrap", "n", null, "n: [0.03]\n")]
    public void AnEditChangesOnlyItsOwnPlace(string before, string action, string path, string? value, string after) =>
        Assert.Equal(after, new CaseEdit(action, path.Split('/'), JsonNode.Parse(value ?? "null")).Apply(before));

    [Theory]
    [InlineData("a: [", "set", "a")]
    [InlineData("a: 1", "set", "a/b")]
    [InlineData("a: [1]", "swap", "a/0")]
    [InlineData("a: [1]", "insert", "a/x")]
    [InlineData("a: [b: 1]", "set", "a/0/c")]
    [InlineData("a: &x 1\nb: 2", "burn", "a")]
    public void AnEditThatCannotBeMadeSafelyIsRefused(string text, string action, string path) =>
        Assert.Null(new CaseEdit(action, path.Split('/'), "1").Apply(text));

    [Theory]
    [InlineData("Main: phase 2 # draft")]
    [InlineData("6\" pipe, 'as built' \\ {old}")]
    [InlineData("</svg><script>")]
    [InlineData("- null")]
    [InlineData("null")]
    [InlineData("*水\t🌊: x")]
    public void AnyTitleIsReadBackAsItWasTyped(string title)
    {
        string text = new CaseEdit("set", ["title"], title).Apply(Starters.Find("meter")!)!;
        Assert.Equal(title, CaseFile.Parse(text).Root[CaseRoot.Title]);
    }

    // Apply refuses a change whose content comes out wrong, so being made at all shows that it is right.
    [Fact]
    public void EveryPlaceInEverySampleCanBeEditedAndKeepsTheComments()
    {
        int edits = 0;
        foreach (Sample sample in Sample.All().Where(sample => sample.IsCase))
        {
            foreach (CaseEdit edit in EditsWithin(YamlOutline.Read(sample.Text)!.ToJson(), []))
            {
                string? changed = edit.Apply(sample.Text);
                Assert.True(changed is not null, $"{sample.File}: {edit.Action} {string.Join('/', edit.Path)} was refused");
                if (edit.Action != "remove")
                {
                    Assert.Equal(Comments(sample.Text), Comments(changed));
                }

                edits++;
            }
        }

        Assert.True(edits > 1000);
    }

    private static string[] Comments(string text) =>
        [.. Comment().Matches(text).Select(match => match.Value).Order(StringComparer.Ordinal)];

    private static IEnumerable<CaseEdit> EditsWithin(JsonNode? node, string[] path) => node switch
    {
        JsonObject keys => keys
            .SelectMany(key => EditsWithin(key.Value, [.. path, key.Key]).Append(new("remove", [.. path, key.Key])))
            .Append(new("set", [.. path, "added"], "1 m")),
        JsonArray items => items
            .SelectMany((item, i) => EditsWithin(item, [.. path, $"{i}"]).Concat(
            [
                new("remove", [.. path, $"{i}"]),
                new("insert", [.. path, $"{i}"], new JsonObject { ["type"] = "exit" }),
                i + 1 < items.Count ? new("swap", [.. path, $"{i}"]) : new("insert", [.. path, $"{i + 1}"], "last"),
            ])),
        _ => [new("set", path, "1,5 m")],
    };

    [GeneratedRegex("(?<=^| )#.*", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
