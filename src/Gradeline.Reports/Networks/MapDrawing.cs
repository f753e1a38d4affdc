using Gradeline.Networks;

namespace Gradeline.Reports;

/// <summary>A map of a network, colored by a value at its junctions, on its links, or both.</summary>
internal sealed class MapDrawing(MapPlan plan)
{
    private const double ShortestArrowed = 26;

    // In pixels: about what the first page of a report leaves for a map, less its legend.
    private const double TallestThatShares = 420;

    private readonly Network network = plan.Network;

    public MapDrawing(Network network)
        : this(new MapPlan(network))
    {
    }

    public MapLayer? Nodes { get; init; }

    public MapLayer? Links { get; init; }

    // Symbols shrink as they grow many: 1 for a small network, and about a third for a city.
    private double Zoom => Math.Clamp(Math.Pow(60.0 / network.Nodes.Length, 0.25), 0.27, 1);

    private double SymbolSize => 3 + (4 * Zoom);

    private IEnumerable<int> Junctions => Enumerable.Range(0, network.Nodes.Length).Where(i => network.Nodes[i] is Junction);

    public Drawing Draw(string title, string? note = null)
    {
        // Tanks and reservoirs have symbols of their own, so their values would only stretch the scale.
        MapLayer? atJunctions = Nodes is null
            ? null
            : Nodes with { Values = [.. Nodes.Values.Select((value, i) => network.Nodes[i] is Junction ? value : double.NaN)] };
        ColorScale? nodeScale = atJunctions is null || !Junctions.Any() ? null : new(atJunctions, network.Display, ColorScale.Warm);
        ColorScale? linkScale = Links is null ? null : new(Links, network.Display, ColorScale.Cool);
        Key[][] legend =
        [
            nodeScale?.Keys(
                (@class, text) =>
                    new Key(text, Symbol: (sheet, at) => sheet.Dot(at, 4.5, nodeScale.Color(@class), new Pen(Ink.Gray, 0.6))),
                Junctions.Any(i => nodeScale.ClassOf(i) < 0)) ?? [],
            linkScale?.Keys(
                (@class, text) => new Key(text, LinkPen(linkScale, @class, zoom: 1)), Links!.Values.Any(double.IsNaN)) ?? [],
            [.. SymbolKeys()],
        ];
        const double Width = Canvas.FullWidth - 8;
        var canvas = new Canvas(Canvas.FullWidth, plan.Area.Bottom + 6 + legend.Sum(row => Legend.Height(row, Width)));
        double top = plan.Area.Bottom + 4;
        foreach (Key[] row in legend)
        {
            Legend.Draw(canvas, row, (6, top), Width);
            top += Legend.Height(row, Width);
        }

        DrawLinks(canvas, linkScale);
        DrawJunctions(canvas, nodeScale);
        DrawSymbols(canvas);
        new MapLabels(plan, canvas, Nodes, Links).Place();
        string? whole = plan.IsSchematic ? $"{note} The layout is schematic, not to scale.".Trim() : note;
        return canvas.Finish(title, whole) with { IsMap = true, NeedsFullSize = plan.HasIds && plan.Area.Height > TallestThatShares };
    }

    private static Pen LinkPen(ColorScale? scale, int @class, double zoom) => scale is null
        ? new(Ink.Faint, 0.3 + (1.2 * zoom))
        : new(scale.Color(@class), (0.4 + (0.6 * zoom)) * (1.3 + (0.7 * scale.Shade(@class))), @class < 0 ? "3 4" : null);

    private IEnumerable<Key> SymbolKeys() => ((Key?[])
    [
        network.Nodes.Any(node => node is Reservoir)
            ? new Key("reservoir", Symbol: (sheet, at) => Symbols.Reservoir(sheet, at, 5))
            : null,
        network.Nodes.Any(node => node is Tank) ? new Key("tank", Symbol: (sheet, at) => Symbols.Tank(sheet, at, 5)) : null,
        network.Links.Any(link => link is Pump) ? new Key("pump", Symbol: (sheet, at) => Symbols.Pump(sheet, at, (1, 0), 5.5)) : null,
        ShowsValves && network.Links.Any(link => link is Valve)
            ? new Key("valve", Symbol: (sheet, at) => Symbols.Valve(sheet, at, (1, 0), 5))
            : null,
    ]).OfType<Key>();

    // A model that has every isolating valve would be buried in them.
    private bool ShowsValves => network.Links.Count(link => link is Valve) <= 60;

    // One path for each class keeps a city's map small and quick to open.
    private void DrawLinks(Canvas canvas, ColorScale? scale)
    {
        foreach (var alike in Enumerable.Range(0, network.Links.Length).GroupBy(i => scale?.ClassOf(i) ?? 0)
            .OrderBy(group => group.Key))
        {
            Pen pen = LinkPen(scale, alike.Key, Zoom);
            canvas.Line([.. alike.SelectMany(i => Thinned(plan.Links[i]))], pen);
            foreach (int i in alike.Where(i =>
                Links is { IsDirected: true } && network.Links[i] is Pipe && Zoom > 0.6 && plan.Length(i) > ShortestArrowed))
            {
                (Point at, Point direction) = plan.Along(i, 0.5);
                if (Math.Abs(Links!.Values[i]) > 1e-9)
                {
                    canvas.Arrow(
                        at,
                        direction * Math.Sign(Links.Values[i]),
                        (plan.IsLabeled ? 4.2 : 2.6) + (0.7 * pen.Width),
                        ColorScale.Cool[Math.Max(2, scale!.Shade(alike.Key))]);
                }
            }
        }
    }

    // Bends within a pixel of the last one cannot be seen.
    private static IEnumerable<Point> Thinned(Point[] course)
    {
        Point last = Point.Gap;
        foreach (Point point in course[..^1].Where(point => !((point - last).Length < 1)))
        {
            yield return last = point;
        }

        yield return course[^1];
        yield return Point.Gap;
    }

    // A stroke of no length with round ends is a dot. The darkest class goes on top.
    private void DrawJunctions(Canvas canvas, ColorScale? scale)
    {
        double size = scale is not null ? 11 * Math.Pow(Zoom, 1.3) : plan.IsLabeled ? 5 : 0;
        int toLighter = Nodes is { IsWorstHigh: true } ? -1 : 1;
        foreach (var alike in Junctions.Where(_ => size > 0).GroupBy(i => scale?.ClassOf(i) ?? 0)
            .OrderByDescending(group => group.Key < 0 ? int.MaxValue : toLighter * group.Key))
        {
            Markup dots = Markup.Join(alike.Select(i => Markup.Of($"M{plan.Nodes[i].X} {plan.Nodes[i].Y}h0")));
            if (Zoom > 0.6)
            {
                canvas.Add($"<path d='{dots}' stroke-linecap='round'{new Pen(Ink.Gray, size + 1.2).Attributes}/>");
            }

            canvas.Add($"<path d='{dots}' stroke-linecap='round'{new Pen(scale?.Color(alike.Key) ?? Ink.Gray, size).Attributes}/>");
            foreach (int i in alike)
            {
                canvas.Clearance.Line([plan.Nodes[i], plan.Nodes[i]], size);
                if (plan.IsLabeled)
                {
                    canvas.Clearance.Block(Box.Around(plan.Nodes[i], size, size));
                }
            }
        }
    }

    private void DrawSymbols(Canvas canvas)
    {
        foreach ((int i, Link link) in network.Links.Index().Where(link => link.Item is Pump || (link.Item is Valve && ShowsValves)))
        {
            (Point at, Point direction) = plan.Along(i, 0.5);
            Action<Canvas, Point, Point, double> symbol = link is Pump ? Symbols.Pump : Symbols.Valve;
            symbol(canvas, at, direction, SymbolSize);
        }

        foreach ((int i, Node node) in network.Nodes.Index().Where(node => node.Item is not Junction))
        {
            Action<Canvas, Point, double> symbol = node is Tank ? Symbols.Tank : Symbols.Reservoir;
            symbol(canvas, plan.Nodes[i], SymbolSize);
        }
    }
}
