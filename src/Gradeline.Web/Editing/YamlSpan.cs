using System.Globalization;
using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>A piece of YAML and where it stands in the text. <c>End</c> is just past its last character.</summary>
internal abstract record YamlSpan(int Start, int End)
{
    /// <summary>Where a fault in it is reported.</summary>
    public Origin Origin { get; init; }

    /// <summary>Whether it is a list or group that is laid out by indentation, not in brackets.</summary>
    public bool IsBlock { get; init; }

    /// <summary>Its content: keys in their plain form, and every value as text.</summary>
    public abstract JsonNode? ToJson();

    /// <summary>The keys and positions that lead to what was written at a place; null if nothing starts there.</summary>
    public List<string>? PathTo(int line, int column)
    {
        if ((Origin.Line, Origin.Column) == (line, column))
        {
            return [];
        }

        foreach ((string step, YamlSpan inner) in Children())
        {
            if (inner.PathTo(line, column) is { } rest)
            {
                return [step, .. rest];
            }
        }

        return null;
    }

    /// <summary>What is under a key, or at a position from 0; null if nothing is.</summary>
    public YamlSpan? Child(string step) => this switch
    {
        Mapping group => group.Find(step)?.Value,
        Sequence list when Position(step) is { } index => list.Items.ElementAtOrDefault(index),
        _ => null,
    };

    public static int? Position(string step) =>
        int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int index) ? index : null;

    protected virtual IEnumerable<(string Step, YamlSpan Inner)> Children() => [];

    /// <summary>A single value, with null for a blank. An alias is its own spelling, such as <c>*steel</c>.</summary>
    internal sealed record Scalar(int Start, int End, string? Text) : YamlSpan(Start, End)
    {
        public override JsonNode? ToJson() => Text;
    }

    internal sealed record Sequence(int Start, int End, List<YamlSpan> Items) : YamlSpan(Start, End)
    {
        public override JsonNode ToJson() => new JsonArray([.. Items.Select(item => item.ToJson())]);

        protected override IEnumerable<(string, YamlSpan)> Children() => Items.Select((item, i) => ($"{i}", item));
    }

    internal sealed record Mapping(int Start, int End, List<Entry> Entries) : YamlSpan(Start, End)
    {
        public Entry? Find(string key) => Entries.Find(entry => entry.Name == key);

        public override JsonNode ToJson() => new JsonObject(
            Entries.DistinctBy(entry => entry.Name).Select(entry => KeyValuePair.Create(entry.Name, entry.Value.ToJson())));

        protected override IEnumerable<(string, YamlSpan)> Children() =>
            Entries.SelectMany(entry => new[] { (entry.Name, entry.Key), (entry.Name, entry.Value) });
    }

    internal sealed record Entry(YamlSpan Key, YamlSpan Value)
    {
        /// <summary>Its key as it was typed, in its plain form.</summary>
        public string TypedName { get; } = Spelling.Key((Key as Scalar)?.Text ?? "");

        /// <summary>The same, unless <see cref="OwnWords"/> has given it another.</summary>
        public string Name
        {
            get => field ?? TypedName;
            init;
        }
    }
}
