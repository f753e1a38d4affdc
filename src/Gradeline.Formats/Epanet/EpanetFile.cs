using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>An .inp file as EPANET sees it: its network, its order of nodes and links, and what is to be reported.</summary>
internal sealed class EpanetFile
{
    /// <summary>The bytes that an ID may take.</summary>
    public const int LongestId = 31;

    private readonly InpProblems problems;

    /// <exception cref="BadInputException">The file has faults.</exception>
    public EpanetFile(InpDocument document)
    {
        var source = new InpSource(document);
        problems = source.Problems;
        Name = document.Name;
        Network = InpReader.Read(source, document);
        RefuseFaultyQuality(source);
        Text = new EpanetText(document);
        Titles = Array.ConvertAll(Network.Content.Title.Split('\n', StringSplitOptions.RemoveEmptyEntries), Text.Of);
        Options = new EpanetOptions(source, Network);
        Request = new ReportRequest(source, Network);

        IdIndex nodes = Network.Content.Nodes.Index;
        Nodes =
        [
            .. InFileOrder(source, nodes, InpSection.Junctions, InpSection.Junctions),
            .. InFileOrder(source, nodes, InpSection.Reservoirs, InpSection.Tanks),
        ];
        Links = [.. InFileOrder(source, Network.Content.Links.Index, InpSection.Pipes, InpSection.Valves)];
        NodeIds = Array.ConvertAll(Nodes, node => Text.Of(Network.NodeIds[node]));
        LinkIds = Array.ConvertAll(Links, link => Text.Of(Network.LinkIds[link]));
        JunctionCount = Network.Nodes.Count(node => node is Junction);
    }

    public string Name { get; }

    public Network Network { get; }

    public EpanetText Text { get; }

    public EpanetOptions Options { get; }

    public ReportRequest Request { get; }

    /// <summary>The lines of its title, as <see cref="Text"/> has them.</summary>
    public string[] Titles { get; }

    /// <summary>Each node's place in the network's list, in EPANET's order: junctions first, and else as in the file.</summary>
    public int[] Nodes { get; }

    /// <summary>Each link's place in the network's list, in the order of the file.</summary>
    public int[] Links { get; }

    /// <summary>In EPANET's order, as <see cref="Text"/> has them.</summary>
    public string[] NodeIds { get; }

    /// <inheritdoc cref="NodeIds"/>
    public string[] LinkIds { get; }

    public int JunctionCount { get; }

    /// <summary>What was passed over or assumed in reading it.</summary>
    public IReadOnlyList<Warning> Notes => problems.Warnings();

    /// <summary>The node at an index of EPANET's order, from 0.</summary>
    public Node NodeAt(int index) => Network.Nodes[Nodes[index]];

    /// <summary>The link at an index of EPANET's order, from 0.</summary>
    public Link LinkAt(int index) => Network.Links[Links[index]];

    /// <summary>The indexes of the links of a type.</summary>
    public int[] IndexesOf<T>()
        where T : Link =>
        [.. Enumerable.Range(0, Links.Length).Where(index => LinkAt(index) is T)];

    // Elsewhere such a file has its hydraulics solved, with a warning. Here a script would take the zeros for results.
    private void RefuseFaultyQuality(InpSource source)
    {
        for (InpLine line = source.Lines(InpSection.Options); line.Next();)
        {
            if (InpOptions.NameOf(line) == InpOptions.Quality && line.Is(1, "TRACE"))
            {
                line.Require(2, Network.Content.Nodes.Index, "node");
            }
        }

        problems.ThrowIfAny();
        Fault[] faults =
        [
            .. Network.Content.Extras.Value.QualityFaults
                .Where(fault => fault.Spoils(Network.Content.QualityKind))
                .Select(fault => new Fault(fault.Reason, Name, fault.Line)),
        ];
        if (faults.Length > 0)
        {
            throw new BadInputException(faults);
        }
    }

    private List<int> InFileOrder(InpSource source, IdIndex ids, InpSection first, InpSection last)
    {
        List<int> places = [];
        List<InpPart> parts = [.. source.Parts.Where(part => part.Section >= first && part.Section <= last)];
        for (var line = new InpLine(source, parts); line.Next();)
        {
            places.Add(ids.Find(line[0]));
            if (line[0].Length > LongestId && Text.Of(line.Text(0)).Length > LongestId)
            {
                line.Warn(0, WarningCode.NotExpressed, "the binary output file has only the first 31 bytes of a longer ID, such as this");
            }
        }

        return places;
    }
}
