using Gradeline.Networks;

namespace Gradeline.Reports;

/// <summary>
/// Names on a map: everything with its value on a small one. A larger one names what is notable and its sources, and then gives
/// an ID wherever there is room for one that cannot be taken for a neighbor's.
/// </summary>
internal sealed class MapLabels(MapPlan plan, Canvas canvas, MapLayer? nodes, MapLayer? links)
{
    private const int MostSourcesNamed = 14;
    private const int MostLinksWithLeaders = 26;

    // In pixels: how much farther from a label any rival must be than its own point, and how far off a rival may matter.
    private const double Lead = 3;
    private const double Neighborhood = 150;
    private const string LinkInk = "#12589f";

    private readonly Network network = plan.Network;
    private readonly Labels labels = new(canvas, plan.Area.Grown(-2));

    public void Place()
    {
        int[] sources = [.. Enumerable.Range(0, network.Nodes.Length).Where(i => network.Nodes[i] is not Junction)];
        if (plan.IsLabeled)
        {
            foreach (int node in Enumerable.Range(0, network.Nodes.Length))
            {
                NameNode(node);
            }

            foreach (int link in Enumerable.Range(0, network.Links.Length).OrderBy(plan.Length))
            {
                NameLink(link, mayLead: network.Links.Length <= MostLinksWithLeaders);
            }

            return;
        }

        if (nodes?.Notable is var (junction, why))
        {
            canvas.Dot(plan.Nodes[junction], 6, "none", new Pen(Ink.Black, 1.4));
            NameNode(junction, $"{why}: ");
        }

        if (links?.Notable is var (pipe, reason))
        {
            NameLink(pipe, mayLead: true, $"{reason}: ");
        }

        int[] named = sources.Length <= MostSourcesNamed ? sources : [];
        foreach (int source in named)
        {
            NameNode(source);
        }

        if (!plan.HasIds)
        {
            return;
        }

        if (nodes is not null)
        {
            AddNodeIds(Enumerable.Range(0, network.Nodes.Length).Except(named).Where(node => node != nodes.Notable?.Index));
        }
        else
        {
            AddLinkIds(Enumerable.Range(0, network.Links.Length).Where(link => link != links?.Notable?.Index));
        }
    }

    private static Func<Point, Box, bool> NearerThan(Point[] rivals) => (own, box) =>
    {
        double reach = (box.Nearest(own) - own).Length + Lead;
        return Array.TrueForAll(rivals, rival => (box.Nearest(rival) - rival).Length > reach);
    };

    private void AddNodeIds(IEnumerable<int> unnamed)
    {
        foreach (int node in unnamed)
        {
            Point place = plan.Nodes[node];
            Point[] rivals = [.. plan.Nodes.Where((other, i) => i != node && (other - place).Length < Neighborhood)];
            labels.PlaceBeside([place], [Lettering.Short(network.Nodes[node].Id)], Ink.Black, NearerThan(rivals));
        }
    }

    // The longest first, since a short link's label would take the room beside its long neighbor.
    private void AddLinkIds(IEnumerable<int> unnamed)
    {
        Point[][] marks = [.. Enumerable.Range(0, network.Links.Length).Select(Marks)];
        foreach (int link in unnamed.OrderByDescending(plan.Length))
        {
            Point middle = plan.Along(link, 0.5).At;
            Point[] rivals =
                [.. marks.Where((_, i) => i != link).SelectMany(other => other).Where(mark => (mark - middle).Length < Neighborhood)];
            labels.PlaceBeside(Middles(link), [Lettering.Short(network.Links[link].Id)], LinkInk, NearerThan(rivals));
        }
    }

    // Points along a link, about a letter apart, and short of the ends that it shares.
    private Point[] Marks(int link)
    {
        int count = 1 + (int)(plan.Length(link) / Lettering.Size);
        return [.. Enumerable.Range(0, count).Select(i => plan.Along(link, (i + 0.5) / count).At)];
    }

    private Point[] Middles(int link) => [.. ((double[])[0.5, 0.4, 0.6, 0.3, 0.7]).Select(share => plan.Along(link, share).At)];

    private void NameNode(int node, string before = "") => labels.Place(
        plan.Nodes[node],
        [
            before + Lettering.Short(network.Nodes[node].Id),
            .. network.Nodes[node] switch
            {
                Junction => Value(nodes, node),
                Reservoir { Pattern: null } lake when plan.IsLabeled =>
                    [$"level {network.Display.Show(lake.Level, Dimension.Level)}"],
                _ => [],
            },
        ]);

    // Among many links a tangle of leaders would be misread, so a label that has no room loses its value, or is left out.
    private void NameLink(int link, bool mayLead, string before = "")
    {
        Point[] points = Middles(link);
        string[] lines = [before + Lettering.Short(network.Links[link].Id), .. Value(links, link)];
        if (mayLead)
        {
            labels.Place(points, lines, LinkInk);
        }
        else if (!labels.PlaceBeside(points, lines, LinkInk))
        {
            labels.PlaceBeside(points, lines[..1], LinkInk);
        }
    }

    private string[] Value(MapLayer? layer, int index) =>
        layer is null ? []
        : double.IsNaN(layer.Values[index]) ? layer.Missing is null ? [] : [layer.Missing]
        : [network.Display.Show(Math.Abs(layer.Size(index)) < 1e-9 ? 0 : layer.Size(index), layer.Dimension).Replace('-', '−')];
}
