namespace Gradeline.Reports;

/// <summary>Puts each label in the clearest place near its point, with a leader if that is far. Draw everything else first.</summary>
internal sealed class Labels(Canvas canvas, Box area)
{
    // A leader starts beyond the symbol at its point.
    private const double SymbolReach = 9;
    private const double Beside = 11;

    // Costs are in pixels of distance. Covering lines has a ceiling, since on a crowded map there is no clear place.
    private const double CostOfLine = 6;
    private const double CostOfCovering = 90;

    private static readonly double[] Distances = [7, 11, 18, 28, 42, 60, 85, 120];

    // The first are preferred.
    private static readonly Point[] Directions =
    [
        (0, -1), (1, -1), (1, 0), (-1, -1), (0, 1), (1, 1), (-1, 0), (-1, 1),
        (1, -0.4), (-1, -0.4), (1, 0.4), (-1, 0.4), (0.4, -1), (-0.4, -1), (0.4, 1), (-0.4, 1),
    ];

    /// <summary>Lines of text about one point. Where there is no room at all it is left out, never overprinted.</summary>
    public void Place(Point point, IReadOnlyList<string> lines, string color = Ink.Black) => Place([point], lines, color);

    /// <summary>Lines of text about any one of several points, such as those along a curve. The first are preferred.</summary>
    public void Place(IReadOnlyList<Point> points, IReadOnlyList<string> lines, string color = Ink.Black) =>
        Place(points, lines, color, double.PositiveInfinity);

    /// <summary>The same, but only if there is a clear place that needs no leader, and that suits its point if that is asked.</summary>
    public bool PlaceBeside(IReadOnlyList<Point> points, IReadOnlyList<string> lines, string color, Func<Point, Box, bool>? suits = null) =>
        Place(points, lines, color, Beside, suits);

    private bool Place(
        IReadOnlyList<Point> points, IReadOnlyList<string> lines, string color, double farthest, Func<Point, Box, bool>? suits = null)
    {
        var size = new Point(lines.Max(line => Lettering.Width(line)) + 2, lines.Count * Lettering.LineHeight);
        (double Cost, Point Point, Box Box) best = (double.PositiveInfinity, default, default);
        foreach (double distance in Distances.TakeWhile(distance => distance < best.Cost && distance <= farthest))
        {
            foreach ((int rank, Point point) in points.Where(area.Grown(1).Holds).Index())
            {
                foreach ((int order, Point direction) in Directions.Index())
                {
                    Point corner = point + (direction.Direction * distance);
                    Box box = Box.Around(corner + (Side(direction.X) * size.X / 2, Side(direction.Y) * size.Y / 2), size.X, size.Y);
                    bool fits = area.Holds(box) && (farthest > Beside || canvas.Clearance.Cost(box) == 0)
                        && suits?.Invoke(point, box) != false;
                    double cost = fits ? distance + (0.3 * (order + rank)) + Cost(point, box) : double.PositiveInfinity;
                    best = cost < best.Cost ? (cost, point, box) : best;
                }
            }
        }

        if (double.IsFinite(best.Cost))
        {
            Draw(best.Point, best.Box, lines, color);
        }

        return double.IsFinite(best.Cost);
    }

    private static double Side(double direction) => Math.Abs(direction) < 1 ? direction : Math.Sign(direction);

    private static bool NeedsLeader(Point point, Box box) => (box.Nearest(point) - point).Length > 14;

    private double Cost(Point point, Box box)
    {
        double covered = canvas.Clearance.Cost(box.Grown(1));
        double cost = Math.Min(CostOfLine * covered, CostOfCovering + (0.2 * covered));
        Point end = box.Nearest(point);
        return double.IsFinite(cost) && NeedsLeader(point, box)
            ? cost + (2 * canvas.Clearance.Cost(point + ((end - point).Direction * (SymbolReach + 2)), end))
            : cost;
    }

    private void Draw(Point point, Box box, IReadOnlyList<string> lines, string color)
    {
        if (canvas.Clearance.Cost(box) > 0)
        {
            canvas.Add($"<path d='{Canvas.Path(box.Corners)}z' fill='{Ink.White}' fill-opacity='0.85'/>");
        }

        if (NeedsLeader(point, box))
        {
            Point end = box.Nearest(point);
            canvas.Line([point + ((end - point).Direction * 4), end], Pen.Leader);
        }

        (Anchor anchor, double x) = box.Right <= point.X ? (Anchor.End, box.Right - 1)
            : box.Left >= point.X ? (Anchor.Start, box.Left + 1)
            : (Anchor.Middle, box.Center.X);
        foreach ((int index, string line) in lines.Index())
        {
            canvas.Text((x, box.Top + ((index + 0.5) * Lettering.LineHeight)), line, anchor, color);
        }

        // Side by side with no gap, two labels would read as one.
        canvas.Clearance.Block(box with { Left = box.Left - 4, Right = box.Right + 4 });
    }
}
