using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>A choice of water quality as it is typed: <c>none</c>, <c>age</c>, <c>trace:ID</c> or <c>chemical</c>.</summary>
internal static class QualityText
{
    /// <summary>The network, following what was typed. The source names the choice in messages, as <c>--quality</c> does.</summary>
    /// <exception cref="BadInputException">It is no such choice, or names no node.</exception>
    public static Network Apply(Network network, string typed, string source)
    {
        (QualityKind kind, string? node) = Read(typed, source);
        if (node is not null && network.FindNode(node) is null)
        {
            throw NoSuchNode(node, network.NodeIds, source);
        }

        return network.WithQuality(kind, node);
    }

    /// <summary>The same for a network case.</summary>
    /// <exception cref="BadInputException">It is no such choice, or one that a case cannot make.</exception>
    public static Part Apply(Part root, string typed, string source)
    {
        (QualityKind kind, string? node) = Read(typed, source);
        if (kind == QualityKind.Chemical)
        {
            throw new BadInputException(new Fault(CaseQuality.NoChemical, source));
        }

        Part changed = root.Copy();
        Part body = CaseRoot.Body(changed)!;
        string[] ids = [.. body.Parts(NetworkKind.Nodes).Select(part => part.Name)];
        if (node is not null && !ids.Contains(node))
        {
            throw NoSuchNode(node, ids, source);
        }

        CaseQuality.Set(body, kind, node, new Origin(source));
        return changed;
    }

    // An ID may hold a colon, and a kind does not.
    private static (QualityKind Kind, string? Node) Read(string typed, string source)
    {
        string[] words = typed.Split([':', '=', ' '], 2, StringSplitOptions.TrimEntries);
        return (words[0].ToLowerInvariant(), words.ElementAtOrDefault(1)) switch
        {
            ("none", null) => (QualityKind.None, null),
            ("age", null) => (QualityKind.Age, null),
            ("chemical", null) => (QualityKind.Chemical, null),
            ("trace", { Length: > 0 } node) => (QualityKind.Trace, node),
            _ => throw new BadInputException(
                new Fault($"\"{typed}\" is not something to follow; write age, trace:ID with a node's ID, chemical or none", source)),
        };
    }

    private static BadInputException NoSuchNode(string node, IEnumerable<string> ids, string source)
    {
        string advice = Spelling.Nearest(node, ids) is { } nearest ? $"; did you mean {nearest}?" : "";
        return new BadInputException(new Fault($"there is no node \"{node}\" to trace{advice}", source));
    }
}
