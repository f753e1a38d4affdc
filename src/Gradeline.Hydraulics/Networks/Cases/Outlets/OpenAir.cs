namespace Gradeline.Networks;

/// <summary>The links of a network case that discharge to the open air, and where each does.</summary>
/// <remarks>
/// To the solver the air is a reservoir at the level of the opening, from which nothing comes back. A case may list it as an
/// <c>outlet</c> node, or leave it to be made here.
/// </remarks>
internal sealed class OpenAir
{
    public static readonly NumberInput Elevation =
        new("elevation", "of its outlet or crest in the open air; the floor of its tank if left out", Dimension.Level, Limits.Any);

    public static readonly NumberInput Height =
        new("height", "of its center or crest above the floor of its tank, in place of elevation", Dimension.Depth, Limits.NonNegative);

    public static readonly OneOf Places = new(Elevation, Height) { IsOptional = true };

    private const string Air = "air";

    private static readonly string[] Names = [Air, "open_air", "atmosphere", "atm"];

    private readonly Dictionary<string, Part> nodes;
    private readonly Part[] links;

    public OpenAir(Part network)
    {
        nodes = network.Parts(NetworkKind.Nodes).DistinctBy(node => node.Name).ToDictionary(node => node.Name);
        links = network.Parts(NetworkKind.Links);
        MayHaveOutlets = links.Any(HasPlace);
    }

    /// <summary>Whether <see cref="MakeOutlets"/> could make any, at any levels.</summary>
    public bool MayHaveOutlets { get; }

    /// <summary>Whether any link discharges to it.</summary>
    public bool IsReached => links.Any(Takes);

    /// <summary>Whether a link ends in the air and not at a node of the case. A node that is called "air" is that node.</summary>
    public bool IsNamedBy(Part link) => link[CaseLinks.To] is not { } to || (!nodes.ContainsKey(to) && Names.Contains(Spelling.Key(to)));

    /// <summary>Whether a link discharges to it.</summary>
    public bool Takes(Part link) => HasOwnOutlet(link) || End(link)?.Type == CaseNodes.OutletType;

    /// <summary>The nodes that the case does not list, by the link that ends at each.</summary>
    /// <exception cref="NoSolutionException">A trial value drowns a weir.</exception>
    public Dictionary<Part, Reservoir> MakeOutlets()
    {
        if (Array.Find(links, IsDrownedWeir) is { } drowned)
        {
            throw new NoSolutionException(WhyDrowned(drowned));
        }

        Part[] free = Array.FindAll(links, HasOwnOutlet);
        HashSet<string> taken = [.. nodes.Keys];
        Dictionary<Part, Reservoir> outlets = [];
        foreach (Part link in free)
        {
            string id = free.Length == 1 ? Air : $"{Air}_{link.Name}";
            while (!taken.Add(id))
            {
                id += "_";
            }

            outlets[link] = new Reservoir(id, ElevationOf(link)) { MovesWith = link.Has(Elevation) ? null : Start(link).Name };
        }

        return outlets;
    }

    /// <summary>Finds what is wrong with a link's place in the air. Its ends must be known to exist.</summary>
    public void Check(Part link, FaultList faults)
    {
        Part start = Start(link);
        Part? end = End(link);
        bool mayDischarge = link.Type == CaseLinks.PipeType || link.Type == CaseOrifice.Type || link.Type == CaseWeir.Type;
        if (start.Type == CaseNodes.OutletType)
        {
            faults.Add(link, CaseLinks.From, $"water only leaves at the outlet {start.Name}; swap from and to");
        }
        else if (Takes(link) && !mayDischarge)
        {
            faults.Add(link, CaseLinks.To, $"a {link.Type.Name} cannot end in the air; lead it to a junction, and on by a pipe or orifice");
        }
        else if (HasPlace(link) && end is not null && !IsOpenWater(end))
        {
            faults.Add(
                link,
                CaseLinks.To,
                link.Type == CaseWeir.Type
                    ? $"a weir spills out of the network, and cannot feed {end.Name}; leave out to"
                    : $"the elevation of {link.Name} is that of an outlet in the open air; leave it out, or write \"to: air\"");
        }
        else if (HasPlace(link) && start.Type == CaseNodes.ReservoirType && !link.Has(Elevation))
        {
            faults.Add(link, $"{link.Name} needs the elevation of its outlet or crest, since {start.Name} has no floor to go by");
        }
        else if (IsDrownedWeir(link))
        {
            faults.Add(link, CaseLinks.To, WhyDrowned(link));
        }
    }

    /// <summary>Says where each link discharges, and what was assumed of that.</summary>
    public void Describe(Worksheet sheet)
    {
        foreach (Part link in links)
        {
            if (HasOwnOutlet(link))
            {
                DescribePlace(link, sheet);
            }
            else
            {
                string why = $"the opening is under the surface of {link[CaseLinks.To]}, so only the difference of levels counts";
                sheet.Ignored(link, Elevation, why);
                sheet.Ignored(link, Height, why);
            }

            if (Takes(link) && CaseLinks.LacksExit(link))
            {
                string others = link.Has(LinkProperties.K) ? ", on top of its k" : "";
                sheet.Premise($"The velocity head of the jet from {link.Name} is counted as a loss of 1{others}.");
            }
        }
    }

    private static bool IsOpenWater(Part node) =>
        node.Type == CaseNodes.OutletType || (node.Type == CaseNodes.ReservoirType && !node.Has(NodeProperties.Pressure));

    private static double LevelOf(Part openWater) => openWater.Stated(NodeProperties.Surface) ?? openWater[NodeProperties.Elevation];

    private static string WhyDrowned(Part weir) =>
        $"{weir[CaseLinks.To]} stands above the crest of {weir.Name}, and a network takes only a weir that spills freely. State the "
        + "crest's elevation, or solve a drowned weir as a weir case, with its tailwater";

    private Part Start(Part link) => nodes[link[CaseLinks.From]!];

    private Part? End(Part link) => IsNamedBy(link) ? null : nodes[link[CaseLinks.To]!];

    // Whether the level of its opening matters.
    private bool HasPlace(Part link) => IsNamedBy(link) || link.Type == CaseWeir.Type || Places.Inputs.Any(link.Has);

    // One that ends above a pool falls freely too, so the pool's level has no say.
    private bool HasOwnOutlet(Part link) => HasPlace(link) && (End(link) is not { } end || !(ElevationOf(link) < LevelOf(end)));

    private bool IsDrownedWeir(Part link) => link.Type == CaseWeir.Type && !HasOwnOutlet(link);

    private double ElevationOf(Part link) => link.Stated(Elevation) ?? (Start(link)[NodeProperties.Elevation] + (link.Stated(Height) ?? 0));

    private void DescribePlace(Part link, Worksheet sheet)
    {
        Part start = Start(link);
        string elevation = sheet.Show(ElevationOf(link), Dimension.Level);
        string place = start.Type == CaseTank.Type ? $"the floor of {start.Name}" : start.Name;
        if (End(link) is { } end && end.Type == CaseNodes.ReservoirType)
        {
            sheet.Notes.Add($"{link.Name} falls freely into {end.Name}, so its flow is shown as going to the air.");
        }

        if (Places.Inputs.Any(link.Has))
        {
            // A pipe may well lead down from its tank, but a hole or a crest is in its wall.
            if (link.Type != CaseLinks.PipeType && start.Type == CaseTank.Type && ElevationOf(link) < start[NodeProperties.Elevation])
            {
                sheet.Assumed(link.Name, $"its elevation of {elevation} is below {place}. If it is measured from there, write height");
            }
        }
        else if (link.Type == CaseOrifice.Type)
        {
            sheet.Notes.Add($"{link.Name} discharges to the air, level with {place}.");
        }
        else
        {
            string opening = link.Type == CaseWeir.Type ? "crest" : "outlet";
            sheet.Assumed(link.Name, $"its {opening} is taken as level with {place}, at {elevation}. State its elevation");
        }
    }
}
