using System.Runtime.CompilerServices;
using System.Text;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// Walks the lines of one section and splits each into words. Only ASCII blanks part them, so a non-breaking space stays
/// inside an ID; double quotes keep any blank in, and a semicolon starts a comment.
/// </summary>
internal sealed class InpLine(InpSource source, List<InpPart> parts)
{
    private const int MostWords = 1_000_000;

    private readonly byte[] bytes = source.Bytes;
    private (int Start, int End)[] words = new (int, int)[16];
    private int part = -1;
    private int at;
    private int end;

    // Without their semicolons. The second is of the line above, if that has nothing else.
    private Range comment;
    private Range commentAbove;

    public int Count { get; private set; }

    public InpProblems Problems => source.Problems;

    /// <summary>A word, or nothing past the last.</summary>
    public ReadOnlySpan<byte> this[int word]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => word < Count ? bytes.AsSpan(words[word].Start, words[word].End - words[word].Start) : default;
    }

    /// <summary>Moves to the next line that has any words.</summary>
    public bool Next()
    {
        Count = 0;
        comment = default;
        while (Count == 0)
        {
            if (at < end)
            {
                commentAbove = comment;
                comment = default;
                bool isHeading = at == parts[part].Start;
                Split();
                comment = isHeading ? default : comment;
            }
            else if (++part < parts.Count)
            {
                at = parts[part].Start;
                end = parts[part].End;
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Where a word starts in the file, or where a missing one should.</summary>
    public int Offset(int word) => word < Count ? words[word].Start : words[Count - 1].End;

    /// <summary>False for a word that is missing, and for <c>""</c> and <c>*</c>, which mean none.</summary>
    public bool Has(int word) => this[word] is not ([] or [(byte)'*']);

    public string Text(int word) => Encoding.UTF8.GetString(this[word]);

    /// <summary>Where a word is in the file, with any quotes around it.</summary>
    public Range Place(int word)
    {
        (int start, int stop) = words[word];
        bool isQuoted = start > 0 && bytes[start - 1] == '"' && (word == 0 || words[word - 1].End < start - 1);
        return isQuoted ? (start - 1)..(bytes.AsSpan(stop) is [(byte)'"', ..] ? stop + 1 : stop) : start..stop;
    }

    public string AsTyped(int word) => Encoding.UTF8.GetString(bytes.AsSpan(Place(word)));

    /// <summary>What follows its semicolon; null if that is nothing.</summary>
    public string? Comment() => comment.Start.Value == comment.End.Value ? null : TextOf(comment);

    /// <summary>The comment that has the line above to itself, unless that only heads the columns.</summary>
    public string? CommentAbove() => TextOf(commentAbove) is { } text && !InpWords.IsColumnHeading(text) ? text : null;

    /// <summary>The words from one on, with a blank between them.</summary>
    public string TextFrom(int first, int skipLast = 0) =>
        string.Join(' ', Enumerable.Range(first, Math.Max(0, Count - skipLast - first)).Select(Text));

    /// <summary>The line as it was typed, for a title.</summary>
    public string WholeText()
    {
        int start = bytes.AsSpan(0, words[0].Start).LastIndexOfAny("\r\n"u8) + 1;
        return Encoding.UTF8.GetString(bytes.AsSpan(start..at)).Trim();
    }

    /// <summary>Whether a word begins with a keyword, in any letter case. EPANET reads only so much of each.</summary>
    public bool Is(int word, string keyword) =>
        this[word].Length >= keyword.Length && Ascii.EqualsIgnoreCase(this[word][..keyword.Length], keyword);

    /// <summary>The place of the first keyword that a word begins with, or −1.</summary>
    public int Among(int word, params ReadOnlySpan<string> keywords)
    {
        for (int i = 0; i < keywords.Length; i++)
        {
            if (Is(word, keywords[i]))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Like <see cref="Among"/>, with a fault that lists the keywords if it is none of them.</summary>
    public int Choice(int word, string name, params ReadOnlySpan<string> keywords)
    {
        int choice = Among(word, keywords);
        if (choice < 0)
        {
            Expected(word, name, $"{string.Join(", ", keywords[..^1])} or {keywords[^1]}");
        }

        return choice;
    }

    public void Expected(int word, string name, string what) =>
        Fault(word, word < Count ? $"{name} must be {what}, not \"{Text(word)}\"" : $"{name} is missing; it must be {what}");

    /// <summary>The place of the ID in a word, or a fault and −1.</summary>
    public int Require(int word, IdIndex ids, string noun)
    {
        int place = ids.Find(this[word]);
        if (place < 0)
        {
            Missing(word, noun);
        }

        return place;
    }

    public void Missing(int word, string noun) => Fault(word, word < Count
        ? $"there is no {noun} \"{Text(word)}\"; define it, or check its spelling and letter case"
        : $"the ID of a {noun} is missing here");

    /// <summary>Adds the element that this line defines. False, with a fault, if its ID is taken.</summary>
    public bool Define<T>(ElementList<T> list, T element)
        where T : NetworkElement
    {
        bool isNew = list.TryAdd(element);
        if (!isNew)
        {
            Fault(0, list.Taken(element.Id));
        }

        return isNew;
    }

    /// <summary>Warns of any words from this one on, which EPANET would pass over too.</summary>
    public void PassOver(int first)
    {
        if (first < Count && (Has(first) || first + 1 < Count))
        {
            Warn(first, WarningCode.InputIgnored, "spare words at the end of a line are ignored; put ; before them to make them a comment");
        }
    }

    public void Fault(int word, string message) => Problems.Fault(Offset(word), message);

    public void Warn(int word, string code, string message) => Problems.Warn(Offset(word), code, message);

    private string? TextOf(Range range) =>
        bytes.AsSpan(range).IndexOfAnyExceptInRange((byte)0, (byte)' ') >= 0
            && Encoding.UTF8.GetString(bytes.AsSpan(range)).Trim() is { Length: > 0 } text
            ? text
            : null;

    private void Split()
    {
        ReadOnlySpan<byte> text = bytes.AsSpan(0, end);
        int i = at;
        while (i < text.Length && text[i] is not ((byte)'\n' or (byte)'\r'))
        {
            byte first = text[i];
            int start = i++;
            if (first == ';')
            {
                i = text[i..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int rest ? i + rest : text.Length;
                comment = (start + 1)..i;
            }
            else if (first == '"')
            {
                i = text[i..].IndexOfAny("\"\n\r"u8) is >= 0 and int length ? i + length : text.Length;
                Add(start + 1, i);
                i += text[i..] is [(byte)'"', ..] ? 1 : 0;
            }
            else if (first > ' ')
            {
                while (i < text.Length && text[i] is > (byte)' ' and not (byte)';')
                {
                    i++;
                }

                Add(start, i);
            }
        }

        at = Math.Min(text[i..].StartsWith("\r\n"u8) ? i + 2 : i + 1, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int start, int stop)
    {
        if (Count == words.Length)
        {
            Grow();
        }

        words[Count++] = (start, stop);
    }

    private void Grow()
    {
        if (Count >= MostWords)
        {
            Problems.Stop(words[0].Start, "this line has more than a million words; check that it is an EPANET input file");
        }

        Array.Resize(ref words, 2 * Count);
    }
}
