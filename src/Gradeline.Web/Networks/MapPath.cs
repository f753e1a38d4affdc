using System.Text.Json.Nodes;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>The shortest way along the links through some nodes, for drawing its grade line.</summary>
internal static class MapPath
{
    // In meters. A pump, a valve or a bare resistance counts for something, and a pipe that is shut is a last resort.
    private const double LeastLength = 1e-3;
    private const double Detour = 1e9;

    public static Task Write(MapVersion version, MapEdit asked, RunRecords records)
    {
        Network network = version.Network;
        int[] stops = Array.ConvertAll(asked.Texts("nodes"), network.NodeIndex);
        List<int> nodes = [.. stops.Take(1)];
        List<int> links = [];
        List<double> distances = [0];
        Unit unit = network.Display.For(Dimension.Length);
        foreach (int stop in stops.Skip(1))
        {
            records.Cancellation.ThrowIfCancellationRequested();
            int[] towardStop = FirstLinks(network, stop);
            while (nodes[^1] != stop)
            {
                int link = towardStop[nodes[^1]];
                if (link < 0)
                {
                    throw new BadInputException($"no links lead from {network.NodeIds[nodes[^1]]} to {network.NodeIds[stop]}");
                }

                links.Add(link);
                nodes.Add(Across(network, link, nodes[^1]));
                distances.Add(distances[^1] + unit.FromSi((network.Links[link] as Pipe)?.Length ?? 0));
            }
        }

        return records.Write(new JsonObject
        {
            ["nodes"] = nodes.ToJson(node => node),
            ["links"] = links.ToJson(link => link),
            ["distances"] = distances.ToJson(distance => distance),
            ["unit"] = unit.Symbol,
        });
    }

    private static int Across(Network network, int link, int node) => network.Topology.From[link] + network.Topology.To[link] - node;

    /// <summary>For each node, the link by which its shortest way to the end leaves it, or −1. This is Dijkstra's method.</summary>
    private static int[] FirstLinks(Network network, int end)
    {
        ILookup<int, int> linksAt = Enumerable.Range(0, network.Links.Length)
            .SelectMany(link => new[] { (Node: network.EndsOf(link).From, Link: link), (Node: network.EndsOf(link).To, Link: link) })
            .ToLookup(entry => entry.Node, entry => entry.Link);
        int[] first = [.. Enumerable.Repeat(-1, network.Nodes.Length)];
        double[] least = [.. Enumerable.Repeat(double.PositiveInfinity, network.Nodes.Length)];
        least[end] = 0;
        var open = new PriorityQueue<int, double>([(end, 0)]);
        while (open.TryDequeue(out int node, out double distance))
        {
            foreach (int link in linksAt[node].Where(_ => distance == least[node]))
            {
                int next = Across(network, link, node);
                double through = distance + network.Links[link] switch
                {
                    Pipe { Status: LinkStatus.Closed } => Detour,
                    Pipe pipe => Math.Max(pipe.Length, LeastLength),
                    _ => LeastLength,
                };
                if (through < least[next])
                {
                    least[next] = through;
                    first[next] = link;
                    open.Enqueue(next, through);
                }
            }
        }

        return first;
    }
}
