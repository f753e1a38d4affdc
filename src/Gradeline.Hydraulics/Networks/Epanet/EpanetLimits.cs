using System.Text;

namespace Gradeline.Networks;

/// <summary>What Gradeline takes in a network and EPANET 2.3 refuses.</summary>
internal static class EpanetLimits
{
    /// <summary>In bytes.</summary>
    public const int LongestId = 31;

    public static bool TakesId(string id) =>
        Encoding.UTF8.GetByteCount(id) <= LongestId && !id.AsSpan().ContainsAny(" \t;\"") && id[0] != '[';

    /// <summary>A warning for each kind of thing in a network that EPANET would refuse.</summary>
    public static IEnumerable<Warning> Of(Network network)
    {
        HashSet<string> linked = [.. network.Links.SelectMany(link => (string[])[link.From, link.To])];
        (string Reason, IEnumerable<NetworkElement> Found)[] kinds =
        [
            ("an ID of more than 31 bytes, or with a blank or a semicolon in it",
                network.AllElements.Where(element => !TakesId(element.Id))),
            ("a junction that no link reaches", network.Nodes.Where(node => node is Junction && !linked.Contains(node.Id))),
            ("a pipe with no roughness", network.Links.Where(link => link is Pipe { Roughness: 0 })),
            ("a PRV, PSV or FCV at a tank, a reservoir or a node that another holds", MisplacedEnds(network).Select(end => end.Valve)),
        ];
        return
            from kind in kinds
            let names = kind.Found.Select(element => element.Name).Distinct().ToArray()
            where names.Length > 0
            select new Warning(
                WarningCode.NotExpressed, null, $"Gradeline reads this file, but EPANET refuses {kind.Reason}: {Wording.List(names)}.");
    }

    /// <summary>
    /// The ends of valves that EPANET wants a pipe at: at a tank or reservoir, or where a valve holds a pressure that another could
    /// move.
    /// </summary>
    public static IEnumerable<(Valve Valve, string Node)> MisplacedEnds(Network network)
    {
        Valve[] regulators = [.. network.Links.OfType<Valve>().Where(valve => valve.Regulates)];
        ILookup<string, Valve> leaving = regulators.ToLookup(valve => valve.From);
        ILookup<string, Valve> entering = regulators.ToLookup(valve => valve.To);
        bool IsContested(Valve valve, string node) => valve.Kind switch
        {
            ValveKind.Reducing => node == valve.To && (leaving[node].Any() || entering[node].Count(other => other.Kind == valve.Kind) > 1),
            ValveKind.Sustaining =>
                node == valve.From && (entering[node].Any() || leaving[node].Count(other => other.Kind == valve.Kind) > 1),
            _ => false,
        };

        return
            from valve in regulators
            from node in (string[])[valve.From, valve.To]
            where network.Get<Node>(node) is not Junction || IsContested(valve, node)
            select (valve, node);
    }
}
