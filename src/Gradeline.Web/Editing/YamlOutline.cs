using Gradeline.Formats;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Gradeline.Web;

/// <summary>Finds where each piece of a case stands in its text. Unlike a draft, it expands and mends nothing.</summary>
internal sealed class YamlOutline(string text)
{
    private readonly Parser parser = new(new StringReader(text));

    /// <summary>The keys of the first document; null if it is not YAML, or not a group of keys. Lines must end in LF.</summary>
    public static YamlSpan.Mapping? Read(string text)
    {
        try
        {
            // With only LF as a line end, this moves no character.
            return new YamlOutline(YamlTyping.Normalize(text)).Document();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private YamlSpan.Mapping? Document()
    {
        parser.Consume<StreamStart>();
        YamlSpan? first = parser.TryConsume<DocumentStart>(out _) ? Node(0) : null;
        while (parser.MoveNext())
        {
            // Reading on finds what is not YAML after it.
        }

        return first is null or YamlSpan.Scalar { Text: null }
            ? new YamlSpan.Mapping(text.Length, text.Length, []) { IsBlock = true }
            : first as YamlSpan.Mapping;
    }

    private YamlSpan Node(int depth)
    {
        ParsingEvent first = parser.Consume<ParsingEvent>();
        int start = first is NodeEvent { Anchor.IsEmpty: false } named
            ? YamlText.SkipBlanks(text, (int)first.Start.Index + 1 + named.Anchor.Value.Length)
            : (int)first.Start.Index;
        YamlSpan node = first switch
        {
            _ when depth > YamlDrafts.DeepestNesting => throw new YamlException("It is nested too deeply."),
            Scalar scalar => Value(scalar, start),
            AnchorAlias alias => new YamlSpan.Scalar(start, (int)alias.End.Index, $"*{alias.Value}"),
            SequenceStart list => Sequence(start, list.Style == SequenceStyle.Block, depth),
            MappingStart map => Mapping(start, map.Style == MappingStyle.Block, depth),
            _ => throw new YamlException("A value is missing."),
        };
        return node with { Origin = new Origin(null, (int)first.Start.Line, (int)first.Start.Column) };
    }

    private YamlSpan.Scalar Value(Scalar scalar, int start)
    {
        // A text of several lines is said to end on the line after it.
        int end = Math.Max(start, text.AsSpan(0, (int)scalar.End.Index).TrimEnd().Length);
        bool isBlank = new Draft.Scalar(default, scalar.Value, scalar.Style != ScalarStyle.Plain).IsBlank;
        return new YamlSpan.Scalar(start, end, isBlank ? null : scalar.Value);
    }

    private YamlSpan.Sequence Sequence(int start, bool isBlock, int depth)
    {
        List<YamlSpan> items = [];
        SequenceEnd? close;
        while (!parser.TryConsume<SequenceEnd>(out close))
        {
            items.Add(Node(depth + 1));
        }

        return new YamlSpan.Sequence(start, isBlock ? items[^1].End : (int)close.Start.Index + 1, items) { IsBlock = isBlock };
    }

    private YamlSpan.Mapping Mapping(int start, bool isBlock, int depth)
    {
        List<YamlSpan.Entry> entries = [];
        MappingEnd? close;
        while (!parser.TryConsume<MappingEnd>(out close))
        {
            entries.Add(new YamlSpan.Entry(Node(depth + 1), Node(depth + 1)));
        }

        int end = isBlock ? entries[^1].Value.End : (int)close.Start.Index + 1;
        return new YamlSpan.Mapping(start, end, entries) { IsBlock = isBlock };
    }
}
