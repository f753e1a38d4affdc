using System.Text;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>Renames what an .inp file could not name.</summary>
internal static class WritableIds
{
    /// <summary>With <paramref name="isStrict"/> also what only EPANET could not: an ID that is long, or has a blank in it.</summary>
    public static Network Mend(Network network, bool isStrict, List<Warning> warnings)
    {
        NetworkElement[] unfit =
            [.. network.AllElements.Where(element => !IsWritable(element.Id) || (isStrict && !EpanetLimits.TakesId(element.Id)))];
        if (unfit.Length == 0)
        {
            return network;
        }

        NetworkBuilder builder = network.ToBuilder();
        List<string> changes = [];
        foreach (NetworkElement element in unfit)
        {
            string id = builder.FreeId(element.IdKind, Plain(element.Id));
            builder.Rename(element.IdKind, element.Id, id);
            changes.Add($"{element.Noun} \"{element.Id}\" is {id}");
        }

        warnings.Add(new(WarningCode.NotExpressed, null, $"EPANET's IDs are single words of up to 31 bytes, so {Wording.List(changes)}."));
        return builder.Build();
    }

    // A star means none. Quotes keep in a blank or a semicolon, but cannot keep in a quote.
    private static bool IsWritable(string id) =>
        id != "*" && !id.StartsWith('"') && !id.Any(letter => letter < ' ' && letter != '\t')
        && (!id.Contains('"', StringComparison.Ordinal) || InpEntries.Word(id) == id);

    // With room left for a number that tells it from another.
    private static string Plain(string id)
    {
        const int Room = 4;
        var plain = new StringBuilder();
        int bytes = 0;
        foreach (Rune letter in id.EnumerateRunes())
        {
            bytes += letter.Utf8SequenceLength;
            if (bytes <= EpanetLimits.LongestId - Room)
            {
                plain.Append(letter.Value is <= ' ' or ';' or '"' or '[' or '*' ? "_" : letter.ToString());
            }
        }

        return plain.ToString();
    }
}
