using System.Text;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>How many of the nodes, or of the links, are reported.</summary>
internal enum Extent
{
    None,
    All,
    Listed,
}

/// <summary>The nodes or the links that the report's tables have rows for.</summary>
internal sealed class Selection(IdIndex ids, string noun)
{
    private readonly HashSet<int> listed = [];

    /// <summary>As the last line that says.</summary>
    public Extent Extent { get; private set; }

    /// <summary>Whether it has the element at a place in the network's list.</summary>
    public bool Has(int place) => Extent == Extent.All || (Extent == Extent.Listed && listed.Contains(place));

    /// <summary>Takes a NODES or LINKS line. Lists add up.</summary>
    public void Read(InpLine line)
    {
        ReadOnlySpan<byte> last = line[line.Count - 1];
        Extent = Ascii.EqualsIgnoreCase(last, "NONE") ? Extent.None : Ascii.EqualsIgnoreCase(last, "ALL") ? Extent.All : Extent.Listed;
        for (int word = 1; Extent == Extent.Listed && word < line.Count; word++)
        {
            int place = ids.Find(line[word]);
            if (place >= 0)
            {
                listed.Add(place);
            }
            else
            {
                line.Warn(word, WarningCode.InputIgnored, $"[REPORT] lists a {noun} that does not exist; check its spelling");
            }
        }
    }
}
