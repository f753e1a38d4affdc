using System.Globalization;
using Gradeline.Networks;

namespace Gradeline;

/// <summary>
/// Puts into words the names that programs and files use: <c>main.diameter</c> is "diameter of pipe main". Every view takes its
/// headlines and labels from here. The <see cref="Glossary"/> has the words for each key, and the case says what each ID is.
/// </summary>
internal sealed class Naming
{
    private const string InSurge = "surge.";

    private static readonly string[] Ordinals = ["", "second ", "third ", "fourth ", "fifth "];

    private readonly Func<string, Element?> elementAt;
    private readonly Func<string, bool> isId;

    private Naming(Func<string, Element?> elementAt, Func<string, bool> isId)
    {
        this.elementAt = elementAt;
        this.isId = isId;
    }

    /// <summary>For names that hold no ID. The place of a warning is taken as an ID.</summary>
    public static Naming Plain { get; } = new(_ => null, _ => true);

    public static Naming Of(Part root)
    {
        var elements = new Lazy<Dictionary<string, Element>>(() => ElementsOf(root));
        var ids = new Lazy<HashSet<string?>>(() => [.. root.AllParts().Select(part => part.Id)]);
        return new Naming(path => elements.Value.GetValueOrDefault(path), place => ids.Value.Contains(place));
    }

    public static Naming Of(Network network) => new(
        path => path.Split('.', 2) is [("nodes" or "links") and var list, var id]
            && network.Find(list == "nodes" ? ElementKind.Node : ElementKind.Link, id) is { } element
                ? new Element(element.Id, element.Noun)
                : null,
        _ => true);

    /// <summary>"the flow", but "Manning's n".</summary>
    public static string WithArticle(string words) => words.Split(' ')[0].EndsWith("'s", StringComparison.Ordinal) ? words : $"the {words}";

    /// <summary>The name of an input or result as it reads within a sentence, with no article.</summary>
    public string Words(string name) => Parse(name).Words;

    /// <summary>The same with its article.</summary>
    public string Definite(string name) => Parse(name).Definite;

    /// <summary>The same for an unknown, which several pipes may share.</summary>
    public string Definite(Sought unknown) => Parse(unknown).Definite;

    public Statement State(Highlight figure, DisplayUnits units) =>
        (figure.Words is { } words ? new Subject(new Gloss(words), null) : Parse(figure.Name))
            .State(units.Show(figure.Value, figure.Dimension), figure.Remark);

    public Statement State(Sought unknown, DisplayUnits units) =>
        Parse(unknown).State(string.Join(" or ", unknown.Answers.Select(value => unknown.Show(value, units))), null);

    /// <summary>The kind of a warning and its place, such as "Missing loss at main".</summary>
    public string Heading(Warning warning)
    {
        string kind = Glossary.Capital(Glossary.Choice(warning.Code));
        return warning.Where switch
        {
            null => kind,
            var id when isId(id) => $"{kind} at {id}",
            var input when warning.Code == WarningCode.SeveralAnswers || input.Contains('.', StringComparison.Ordinal) =>
                $"{kind} ({Words(input)})",
            var part => $"{kind} ({Glossary.Choice(part)})",
        };
    }

    // Under the names that their inputs start with: "main", or "links.P3".
    private static Dictionary<string, Element> ElementsOf(Part root)
    {
        Dictionary<string, Element> elements = [];
        foreach (Slot slot in Slot.All(root))
        {
            if (slot.Owner.Id is { } id && slot.Name.EndsWith($"{id}.{slot.Input.Key}", StringComparison.Ordinal))
            {
                elements.TryAdd(slot.Name[..^(slot.Input.Key.Length + 1)], new Element(id, slot.Owner.Type.Name));
            }
        }

        return elements;
    }

    private Subject Parse(Sought unknown)
    {
        Subject[] sharers = [.. unknown.Slots.Select(slot => Parse(slot.Name))];
        return sharers is [var only] ? only : sharers[0] with { Owner = Spelling.Both(sharers.Select(one => one.Owner).OfType<string>()) };
    }

    private Subject Parse(string name)
    {
        string path = name.Replace($"{InSurge}{ResultGroup.Elements}.", "", StringComparison.Ordinal);
        bool isOfElement = path != name || path.StartsWith($"{ResultGroup.Elements}.", StringComparison.Ordinal);
        if (!isOfElement && name.StartsWith(InSurge, StringComparison.Ordinal) && IsOfSurge(name[InSurge.Length..]) is { } ofSurge)
        {
            return ofSurge;
        }

        (Element? element, string rest) = SplitElement(path);
        string[] steps = rest.Split('.', '/');
        string? owner = element?.Words;
        int last = IndexIn(steps[^1]) is not null && steps.Length > 1 ? steps.Length - 2 : steps.Length - 1;
        for (int i = 0; i < last; i++)
        {
            int? index = i + 1 < last ? IndexIn(steps[i + 1]) : null;
            string inner = index is { } place ? Item(steps[i++], place) : $"the {Glossary.Noun(steps[i])}";
            owner = owner is null ? inner : $"{inner} of {owner}";
        }

        Gloss gloss = Glossary.Of(Spelling.Key(steps[last]));
        if (last < steps.Length - 1)
        {
            gloss = new Gloss($"{gloss.Noun} (number {IndexIn(steps[^1]) + 1})", gloss.Preposition);
        }

        bool isAtPlace = element is { Type: "point" or "junction" } && last == 0 && (gloss.Preposition != "of" || gloss.Noun == "head");
        return new Subject(isAtPlace ? gloss with { Preposition = "at" } : gloss, owner);
    }

    // A surge tank may well have the ID "surge", so only the extremes are told apart by their keys.
    private Subject? IsOfSurge(string key) =>
        key.StartsWith("highest_", StringComparison.Ordinal) || key.StartsWith("lowest_", StringComparison.Ordinal)
            ? new Subject(Glossary.Of(key) with { Preposition = "in" }, "the surge")
            : key is "period" or "joukowsky_rise" || elementAt("surge") is null ? Parse(key) : null;

    // An ID may itself hold a dot, so the longest that fits is taken. A network's totals list its pumps apart from its links.
    private (Element? Element, string Remainder) SplitElement(string path)
    {
        for (int end = path.LastIndexOfAny(['.', '/']); end > 0; end = path.LastIndexOfAny(['.', '/'], end - 1))
        {
            string start = path[..end];
            Element? element = elementAt(start) ?? start.Split(['.', '/'], 2) switch
            {
                [ResultGroup.Elements, var id] => elementAt(id),
                ["pumps" or "links", var id] => elementAt($"links.{id}"),
                ["nodes", var id] => elementAt($"nodes.{id}"),
                _ => null,
            };
            if (element is not null)
            {
                return (element, path[(end + 1)..]);
            }
        }

        return (null, path);
    }

    private static int? IndexIn(string step) => int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int i) ? i : null;

    // Files count from 0, and readers from 1.
    private static string Item(string list, int index) => list switch
    {
        "jumps" when index < Ordinals.Length => $"the {Ordinals[index]}jump",
        "reaches" or "branches" => $"{list[..^2]} {index + 1}",
        [.., 's'] => $"{Glossary.Noun(list[..^1])} {index + 1}",
        _ => $"point {index + 1} of the {Glossary.Noun(list)}",
    };

    private sealed record Element(string Id, string Type)
    {
        /// <summary>"pipe main"; but where the ID says what it is, "the pump" or "pipe2".</summary>
        public string Words =>
            Type.Split('_').Any(word => Id == word || Id == $"{word}s") ? $"the {Id}"
            : Id.StartsWith(Type, StringComparison.OrdinalIgnoreCase) ? Id
            : $"{Glossary.Choice(Type)} {Id}";
    }

    private sealed record Subject(Gloss Gloss, string? Owner)
    {
        public string Words => Owner is null ? Gloss.Noun : $"{Gloss.Noun} {Gloss.Preposition} {Owner}";

        public string Definite => WithArticle(Words);

        public Statement State(string value, string? remark)
        {
            string label = Glossary.Capital(Words);

            // An owner that is a bare ID cannot start a sentence, since its letter case must be kept.
            return Gloss.Predicate is var (verb, ending) && Owner?.Contains(' ', StringComparison.Ordinal) == true
                ? new Statement(label, $"{Glossary.Capital(Owner)} {verb}", value, ending, remark)
                : new Statement(label, $"{Glossary.Capital(Definite)} is", value, null, remark);
        }
    }
}
