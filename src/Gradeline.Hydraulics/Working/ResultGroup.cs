using System.Globalization;

namespace Gradeline;

/// <summary>Named results, in the order in which they were added.</summary>
internal sealed class ResultGroup : Result
{
    /// <summary>The group that a name may leave out: <c>main.velocity</c> is <c>elements.main.velocity</c>.</summary>
    public const string Elements = "elements";

    private readonly OrderedDictionary<string, Result> members = [];

    public IEnumerable<KeyValuePair<string, Result>> Members => members;

    public ResultGroup Add(string name, Result result)
    {
        members[name] = result;
        return this;
    }

    public ResultGroup Add(string name, double value, Dimension dimension) => Add(name, new Measure(value, dimension));

    /// <summary>The group of this name, made if need be.</summary>
    public ResultGroup Group(string name)
    {
        members.TryAdd(name, new ResultGroup());
        return (ResultGroup)members[name];
    }

    /// <summary>A result by its keys, IDs and positions, joined by dots or slashes. A list of one stands for its item.</summary>
    public Result? Find(string name) => Meanings(name).Select(FindExactly).FirstOrDefault(result => result is not null);

    /// <summary>The name itself, or else the one for whose last word it has a synonym; null if there is no such result.</summary>
    public string? NameOf(string name) => Meanings(name).FirstOrDefault(meant => FindExactly(meant) is not null);

    /// <summary>Every key and ID that <see cref="Find(string)"/> could look up for a name, in any results.</summary>
    public static HashSet<string> KeysIn(string name)
    {
        HashSet<string> keys = [];
        foreach (string meant in Meanings(name).Select(meant => meant.Trim()))
        {
            int[] cuts = [-1, .. Enumerable.Range(0, meant.Length).Where(i => meant[i] is '.' or '/'), meant.Length];
            for (int first = 0; first < cuts.Length; first++)
            {
                foreach (string step in cuts.Skip(first + 1).Select(end => meant[(cuts[first] + 1)..end]))
                {
                    keys.Add(step);
                    keys.Add(Spelling.Key(step));
                }
            }
        }

        return keys;
    }

    /// <summary>The end of a message about a name that was not found.</summary>
    public string Advice(string name)
    {
        // Where the element is right, only its own results are worth listing.
        string element = name[..(name.LastIndexOf('.') + 1)];
        string[] all = [.. Names()];
        string[] own = Array.FindAll(all, other => other.StartsWith(element, StringComparison.Ordinal));
        return Spelling.Advice(name, own.Length > 0 ? own : all);
    }

    /// <summary>The name of each result that is one number, and so may be a target.</summary>
    public IEnumerable<string> Names() => NumberNames(this, "");

    // One at a time, so that a name that is found as it stands does not load the table of synonyms.
    private static IEnumerable<string> Meanings(string name)
    {
        yield return name;

        int lastWord = name.LastIndexOfAny(['.', '/']) + 1;
        foreach (string meaning in Synonyms.ResultsFor(Spelling.Key(name[lastWord..])))
        {
            yield return name[..lastWord] + meaning;
        }
    }

    private Result? FindExactly(string name) =>
        Find(this, name.Trim().TrimStart('/'))
        ?? (members.TryGetValue(Elements, out Result? elements) ? Find(elements, name.Trim()) : null);

    private static Result? Find(Result node, string rest)
    {
        if (rest.Length == 0)
        {
            return node is ResultList { Items: [var only] } ? only : node;
        }

        // An ID may itself hold a dot, so every place to split is tried.
        for (int end = 1; end <= rest.Length; end++)
        {
            if ((end == rest.Length || rest[end] is '.' or '/')
                && Child(node, rest[..end]) is { } child
                && Find(child, rest[Math.Min(end + 1, rest.Length)..]) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private static Result? Child(Result node, string step) => node switch
    {
        ResultGroup group => group.members.GetValueOrDefault(step) ?? group.members.GetValueOrDefault(Spelling.Key(step)),
        ResultList list when int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int i) =>
            list.Items.ElementAtOrDefault(i),
        _ => null,
    };

    private static IEnumerable<string> NumberNames(ResultGroup group, string prefix) =>
        group.members.SelectMany(member => member.Value switch
        {
            ResultGroup inner => NumberNames(inner, member.Key == Elements && prefix == "" ? "" : $"{prefix}{member.Key}."),
            Measure or ResultList { Items: [Measure] } => [prefix + member.Key],
            _ => [],
        });
}
