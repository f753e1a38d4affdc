using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// Reads what the hydraulics do not depend on, when it is first asked for. A line there that makes no sense is passed over, and one of
/// water quality is noted.
/// </summary>
internal sealed class InpExtras(InpSource source, NetworkBuilder builder, FileUnits units)
{
    // Only the indexes are kept, and not the builder, since a network holds this for as long as it lives.
    public IdIndex Nodes { get; } = builder.NodeList.Index;

    public IdIndex Links { get; } = builder.LinkList.Index;

    public IdIndex Patterns { get; } = builder.PatternList.Index;

    public InpSource Source => source;

    public FileUnits Units => units;

    /// <summary>The ID in a word, if there is such an element.</summary>
    public static string? IdIn(InpLine line, int word, IdIndex ids) => ids.Find(line[word]) is >= 0 and int place ? ids.Ids[place] : null;

    /// <summary>Whether a line of [REPORT] lists nodes or links by ID; null if it is another line.</summary>
    public static ElementKind? ListedKind(InpLine line) => line.Among(0, "NODE", "LINK") switch
    {
        _ when line.Count < 2 || line.Text(line.Count - 1).ToUpperInvariant() is "ALL" or "NONE" => null,
        0 => ElementKind.Node,
        1 => ElementKind.Link,
        _ => null,
    };

    public NetworkExtras Read() => new()
    {
        Map = InpMap.Read(this),
        Quality = new InpQuality(this).Read(),
        QualityFaults = new InpQualityFaults(this).Find(),
        Epanet = ReadSettings(),
    };

    private EpanetSettings ReadSettings() => new()
    {
        Options = Lines(InpSection.Options, line => InpOptions.NameOf(line) == InpOptions.OfEpanet),
        Times = Lines(InpSection.Times, line => InpTimes.NameOf(line) == InpOptions.OfEpanet),
        Report = Lines(InpSection.Report, line => ListedKind(line) is null),
        ReportedNodes = Listed(ElementKind.Node, Nodes),
        ReportedLinks = Listed(ElementKind.Link, Links),
        Backdrop = Lines(InpSection.Backdrop, _ => true),
    };

    private List<string> Lines(InpSection section, Func<InpLine, bool> isKept)
    {
        List<string> kept = [];
        for (InpLine line = source.Lines(section); line.Next();)
        {
            if (isKept(line))
            {
                kept.Add(string.Join(' ', Enumerable.Range(0, line.Count).Select(line.AsTyped)));
            }
        }

        return kept;
    }

    private List<string> Listed(ElementKind kind, IdIndex ids)
    {
        List<string> listed = [];
        for (InpLine line = source.Lines(InpSection.Report); line.Next();)
        {
            if (ListedKind(line) == kind)
            {
                listed.AddRange(Enumerable.Range(1, line.Count - 1).Select(word => IdIn(line, word, ids)).OfType<string>());
            }
        }

        return listed;
    }
}
