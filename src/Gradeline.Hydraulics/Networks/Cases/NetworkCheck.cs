namespace Gradeline.Networks;

/// <summary>Finds what is wrong with how a network case is joined up.</summary>
internal static class NetworkCheck
{
    public const int MostLinks = 5000;
    public const int MostHardyCrossLinks = 300;

    public static void Run(Part network, FaultList faults)
    {
        Part[] nodes = network.Parts(NetworkKind.Nodes);
        Part[] links = network.Parts(NetworkKind.Links);
        if (links.Length > MostLinks || nodes.Length > MostLinks)
        {
            faults.Add(
                network, $"a case file may have up to {MostLinks} nodes and {MostLinks} links; a larger network belongs in an .inp file");
            return;
        }

        HashSet<string> ids = [.. nodes.Select(node => node.Name)];
        var air = new OpenAir(network);
        foreach (Part link in links)
        {
            int before = faults.Count;
            CheckNode(link, link.Get(CaseLinks.From)!, ids, faults);
            if (!air.IsNamedBy(link))
            {
                CheckNode(link, link.Get(CaseLinks.To)!, ids, faults);
            }

            if (link[CaseLinks.From] == link[CaseLinks.To])
            {
                faults.Add(link, CaseLinks.To, $"{link.Name} starts and ends at the same node; a link joins two");
            }

            if (faults.Count == before)
            {
                air.Check(link, faults);
            }
        }

        foreach (Value node in network[NetworkKind.Loops].SelectMany(loop => ((ValueList)loop).Items))
        {
            CheckNode(network, node, ids, faults);
        }

        if (network[NetworkKind.Method] == NetworkKind.HardyCrossChoice)
        {
            CheckHardyCross(network, nodes, links, faults);
        }

        if (network.Get(CaseQuality.Traced) is { } traced)
        {
            CheckNode(network, traced, ids, faults);
        }

        CaseQuality.Check(network, faults);
        CaseResistance.Check(network, faults);
        if (nodes.All(node => node.Type == CaseNodes.JunctionType) && nodes.FirstOrDefault(IsSprinkler) is { } sprinkler)
        {
            faults.Add(
                sprinkler,
                NodeProperties.KFactor,
                "a k_factor needs a pressure, and nothing fixes one. Make the supply a reservoir with a pressure; if that is what is "
                    + "sought, write \"pressure: unknown\" and add a target, such as the pressure or demand at the last sprinkler");
        }

        if (network.Numbers(NetworkKind.ReportAt).Any(time => time > network[NetworkKind.Duration]))
        {
            faults.Add(network, NetworkKind.ReportAt, "a time to report is after the run ends; lengthen its duration");
        }

        if (network[NetworkKind.Duration] > 0)
        {
            CheckRun(network, nodes, links.Length, faults);
        }
    }

    private static bool IsSprinkler(Part node) => node.Has(NodeProperties.KFactor);

    private static void CheckNode(Part owner, Value stated, HashSet<string> ids, FaultList faults)
    {
        if (stated is Word { Text: var id } && !ids.Contains(id))
        {
            // IDs that differ by one character are usually different nodes, so only the list is offered.
            const int MostListed = 12;
            string known = ids.FirstOrDefault(other => other.Equals(id, StringComparison.OrdinalIgnoreCase))
                ?? (ids.Count <= MostListed ? Spelling.Either(ids) : "one that is there");
            faults.Add(owner, stated, $"there is no node \"{id}\"; add it to nodes, or use {known}");
        }
    }

    private static void CheckHardyCross(Part network, Part[] nodes, Part[] links, FaultList faults)
    {
        if (links.Length > MostHardyCrossLinks || network[NetworkKind.Loops].Count > MostHardyCrossLinks)
        {
            faults.Add(
                network,
                NetworkKind.Method,
                $"Hardy Cross is for networks of up to {MostHardyCrossLinks} links and loops; leave out method");
        }

        foreach (Part valve in links.Where(link => link.Type is CaseValveType { Kind: not ValveKind.Throttle }))
        {
            faults.Add(valve, $"Hardy Cross cannot balance {valve.Name}, whose loss does not follow from its flow; leave out method");
        }

        foreach (Part sprinkler in nodes.Where(IsSprinkler).Take(1))
        {
            faults.Add(
                sprinkler,
                NodeProperties.KFactor,
                "Hardy Cross needs demands that are known, and this one follows its pressure; leave out method");
        }

        if (network[NetworkKind.Duration] > 0)
        {
            faults.Add(network, NetworkKind.Duration, "Hardy Cross balances a steady network; leave out duration, or method");
        }
    }

    private static void CheckRun(Part network, Part[] nodes, int links, FaultList faults)
    {
        foreach (Part tank in nodes.Where(node => node.Type == CaseTank.Type && !CaseTank.HasSize(node)))
        {
            faults.Add(tank, $"tank \"{tank.Name}\" needs a diameter or an area, for its level to change over the duration");
        }

        double times = (network[NetworkKind.Duration] / network[NetworkKind.TimeStep]) + network[NetworkKind.ReportAt].Count;
        if (times * (nodes.Length + links) > NetworkKind.MostRows)
        {
            faults.Add(network, NetworkKind.Duration,
                $"this run would give more than {NetworkKind.MostRows:N0} rows of results; shorten it, lengthen "
                    + "its step, or use an .inp file");
        }
    }
}
