namespace Gradeline.Networks;

/// <summary>What a <see cref="Skeleton"/> may do with a link.</summary>
internal enum LinkRole : byte
{
    /// <summary>It is always open both ways, so it may be part of a chain or a tree.</summary>
    Plain,

    /// <summary>Heads, levels or commands may switch it, so it stays a link by itself.</summary>
    Kept,

    /// <summary>It is a closed pipe that nothing will open, and is left out.</summary>
    Shut,
}

/// <summary>Which of a network's links and nodes must stay in its <see cref="Skeleton"/>, by their places in its lists.</summary>
internal sealed class Roles
{
    private readonly LinkRole[] links;
    private readonly bool[] keptNodes;

    private Roles(Network network)
    {
        links = new LinkRole[network.Links.Length];
        keptNodes = new bool[network.Nodes.Length];
    }

    public ReadOnlySpan<LinkRole> OfLinks => links;

    /// <summary>The sources, the junctions whose draw follows their pressure, and those that a control reads.</summary>
    public ReadOnlySpan<bool> KeptNodes => keptNodes;

    public static Roles Of(Network network)
    {
        var roles = new Roles(network);
        roles.ReadNodes(network);
        roles.ReadLinks(network);
        roles.ReadControls(network);
        return roles;
    }

    /// <summary>Those that leave nothing to reduce.</summary>
    public static Roles KeepingAll(Network network)
    {
        var roles = new Roles(network);
        Array.Fill(roles.links, LinkRole.Kept);
        Array.Fill(roles.keptNodes, true);
        return roles;
    }

    public bool IsSameAs(Roles other) => OfLinks.SequenceEqual(other.OfLinks) && KeptNodes.SequenceEqual(other.KeptNodes);

    private void ReadNodes(Network network)
    {
        bool isPressureDriven = network.Options.IsPressureDriven;
        for (int node = 0; node < keptNodes.Length; node++)
        {
            keptNodes[node] = network.Nodes[node] is not Junction junction
                || junction.Emitter > 0
                || (isPressureDriven && junction.Demands.Any(demand => demand.Flow != 0));
        }

        // With no source, the first node is the datum.
        keptNodes[0] |= !network.HasSource;
    }

    private void ReadLinks(Network network)
    {
        Topology topology = network.Topology;
        for (int index = 0; index < links.Length; index++)
        {
            int from = topology.From[index];
            int to = topology.To[index];
            Link link = network.Links[index];
            LinkRole ifOpen = topology.IsFree(from) && topology.IsFree(to) ? LinkRole.Plain : LinkRole.Kept;
            links[index] = link switch
            {
                Pipe { Status: LinkStatus.Closed } or Pipe { Details.IsShut: true } => LinkRole.Shut,
                Pipe { HasCheckValve: false } or Valve { Kind: ValveKind.Throttle, Status: not LinkStatus.Closed } => ifOpen,
                _ => LinkRole.Kept,
            };

            // A pipe's leaks are drawn at its ends.
            if (link is Pipe pipe && pipe.LeakArea + pipe.LeakExpansion > 0)
            {
                keptNodes[from] = true;
                keptNodes[to] = true;
            }
        }
    }

    private void ReadControls(Network network)
    {
        foreach (Control control in network.Controls)
        {
            links[network.LinkIndex(control.Action.Link)] = LinkRole.Kept;
            if (control.Node is not null)
            {
                keptNodes[network.NodeIndex(control.Node)] = true;
            }
        }

        foreach (LinkAction action in network.Rules.SelectMany(rule => rule.Then.Concat(rule.Else)))
        {
            links[network.LinkIndex(action.Link)] = LinkRole.Kept;
        }
    }
}
