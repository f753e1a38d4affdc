namespace Gradeline.Reports;

/// <summary>Where a network's nodes and links fall on a sheet, in pixels, to one scale both ways.</summary>
internal sealed class MapPlan
{
    private const double Tallest = 600;
    private const double HeightPerNode = 45;
    private const double Bow = 26;

    public MapPlan(Network network, CancellationToken cancellation = default)
    {
        Network = network;
        IsSchematic = !NetworkLayout.HasCoordinates(network);
        Point[] places = NetworkLayout.Of(network, cancellation);
        Point[][] bends =
        [
            .. network.Links.Select(link => !IsSchematic && network.Map.Bends.TryGetValue(link.Id, out var vertices)
                ? vertices.Select(vertex => (Point)vertex).Where(vertex => vertex.Length < 1e15).ToArray()
                : []),
        ];
        Box extent = Box.Bounding([.. places, .. bends.SelectMany(points => points)]);
        Point margin = IsLabeled ? (64, 46) : (24, 24);
        double tallest = Math.Min(HeightPerNode * (places.Length + 1), Tallest - (2 * margin.Y));
        double scale = Math.Min((Canvas.FullWidth - (2 * margin.X)) / extent.Width, tallest / extent.Height);
        scale = double.IsFinite(scale) ? scale : 1;
        Area = new Box(0, 0, Canvas.FullWidth, (scale * extent.Height) + (2 * margin.Y));
        Point Pixel(Point place) => Area.Center + ((place.X - extent.Center.X) * scale, (extent.Center.Y - place.Y) * scale);

        Nodes = [.. places.Select(Pixel)];
        Links = [.. bends.Select((own, i) => (Point[])[Nodes[network.EndsOf(i).From], .. own.Select(Pixel), Nodes[network.EndsOf(i).To]])];
        PartTwins();
    }

    public Network Network { get; }

    /// <summary>Whether it was laid out for want of coordinates.</summary>
    public bool IsSchematic { get; }

    /// <summary>Whether there is room to name every node and link.</summary>
    public bool IsLabeled => Network.Nodes.Length + Network.Links.Length <= 64;

    /// <summary>Whether IDs are given where there is room. Among more nodes, only stragglers at the edge would have any.</summary>
    public bool HasIds => Network.Nodes.Length <= 2000;

    public Box Area { get; }

    public Point[] Nodes { get; }

    /// <summary>The course of each link, from its first node.</summary>
    public Point[][] Links { get; }

    /// <summary>The point at a share of a link's length, and its direction there.</summary>
    public (Point At, Point Direction) Along(int link, double share)
    {
        Point[] course = Links[link];
        double left = share * Length(link);
        int i = 1;
        for (; i < course.Length - 1 && left > (course[i] - course[i - 1]).Length; i++)
        {
            left -= (course[i] - course[i - 1]).Length;
        }

        Point direction = (course[i] - course[i - 1]).Direction;
        return (course[i - 1] + (direction * left), direction);
    }

    public double Length(int link) => Links[link].Zip(Links[link].Skip(1), (from, to) => (to - from).Length).Sum();

    // Straight links between the same two nodes would hide each other.
    private void PartTwins()
    {
        (int From, int To)[] links = [.. Network.Links.Select((_, i) => Network.EndsOf(i))];
        foreach (var twins in Enumerable.Range(0, links.Length).Where(i => Links[i].Length == 2)
            .GroupBy(i => (Math.Min(links[i].From, links[i].To), Math.Max(links[i].From, links[i].To)))
            .Where(group => group.Count() > 1))
        {
            Point run = Nodes[twins.Key.Item2] - Nodes[twins.Key.Item1];
            foreach ((int order, int link) in twins.Index())
            {
                Point aside =
                    run.Direction.Across * (Math.Min(IsLabeled ? Bow : 4, run.Length / 3) * (order - ((twins.Count() - 1) / 2.0)));
                (Point from, Point to) = (Links[link][0], Links[link][1]);
                Links[link] = [from, Point.Between(from, to, 0.2) + aside, Point.Between(from, to, 0.8) + aside, to];
            }
        }
    }
}
