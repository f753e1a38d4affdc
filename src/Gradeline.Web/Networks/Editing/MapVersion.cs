using System.Collections.Immutable;
using Gradeline.Networks;
using Gradeline.Reports;

namespace Gradeline.Web;

/// <summary>An element, or with an empty ID the options or the controls.</summary>
internal readonly record struct MapItem(MapGroup Group, string Id);

/// <summary>A file on the map after some edits. It never changes, so requests may share it.</summary>
internal sealed class MapVersion
{
    public const string ExampleRemark = "example value";

    // A laid-out network has about this between neighbors, so that its coordinates are whole numbers once they are written.
    private const double LaidOutSpacing = 100;

    // Two threads may both work these out, to the same values.
    private Point[]? places;
    private bool? isPlaced;
    private double? scale;

    private MapVersion(MapFile file, MapVersion? opened, CancellationToken cancellation)
    {
        File = file;
        Content = file.Check(cancellation);
        Opened = opened ?? this;
    }

    public MapFile File { get; }

    public MapContent Content { get; }

    public Network Network => Content.Network;

    /// <summary>The file before any edit.</summary>
    public MapVersion Opened { get; }

    public bool IsCase => File is CaseMapFile;

    /// <summary>By element and key, where each value that the user did not give came from.</summary>
    public ImmutableDictionary<(MapItem Item, string Key), string> Remarks { get; private init; } =
        ImmutableDictionary<(MapItem Item, string Key), string>.Empty;

    /// <summary>The ID as opened of each element that has been renamed, and null for each that is new.</summary>
    public ImmutableDictionary<MapItem, string?> FirstIds { get; private init; } = ImmutableDictionary<MapItem, string?>.Empty;

    /// <summary>What the last edit made or renamed, which the page then selects.</summary>
    public MapItem? Made { get; private init; }

    /// <summary>Whether it is drawn by its own coordinates. One node alone has too few for a report's map, and enough for this.</summary>
    public bool IsPlaced => isPlaced ??=
        Network.Nodes.Length <= 1 ? Network.Map.Places.Count == Network.Nodes.Length : NetworkLayout.HasCoordinates(Network);

    public static MapVersion Open(byte[] bytes, string name, CancellationToken cancellation) =>
        new(MapFile.Open(bytes, name), null, cancellation);

    /// <summary>Null for an element that is new.</summary>
    public string? FirstId(MapItem item) => FirstIds.TryGetValue(item, out string? first) ? first : item.Id;

    /// <summary>Where each node is drawn, in the network's order.</summary>
    public Point[] Places(CancellationToken cancellation) => places ??= LayOut(cancellation);

    /// <summary>A link's points, from its first node to its second.</summary>
    public Point[] Line(int link, CancellationToken cancellation)
    {
        (int from, int to) = Network.EndsOf(link);
        IEnumerable<(double X, double Y)> bends = (IsPlaced ? Network.Map.Bends.GetValueOrDefault(Network.LinkIds[link]) : null) ?? [];
        return [Places(cancellation)[from], .. bends.Select(bend => (Point)bend), Places(cancellation)[to]];
    }

    /// <summary>The scale of the map: the median over its pipes of length against drawn length. NaN if it has none.</summary>
    public double MetersPerUnit(CancellationToken cancellation)
    {
        if (scale is null)
        {
            double[] scales =
            [
                .. Network.Links.Select((link, i) => link is Pipe pipe ? pipe.Length / Polyline.Length(Line(i, cancellation)) : 0)
                    .Where(each => each > 0 && double.IsFinite(each)).Order(),
            ];
            scale = scales.Length == 0 ? double.NaN : scales[scales.Length / 2];
        }

        return scale.Value;
    }

    /// <exception cref="BadInputException">The edit cannot be made.</exception>
    public MapVersion Apply(MapEdit edit, CancellationToken cancellation)
    {
        var editor = new MapEditor(this, cancellation);
        editor.Apply(edit);
        var next =
            new MapVersion(editor.File, Opened, cancellation) { Remarks = editor.Remarks, FirstIds = editor.FirstIds, Made = editor.Made };

        // Laying out is slow, and most edits move nothing.
        if (next.Network.Topology == Network.Topology && ReferenceEquals(next.Network.Map, Network.Map))
        {
            next.places = places;
        }

        return next;
    }

    private Point[] LayOut(CancellationToken cancellation)
    {
        if (Network.Nodes.Length <= 1)
        {
            return [.. Network.NodeIds.Select(id => (Point)Network.Map.Places.GetValueOrDefault(id))];
        }

        Point[] laidOut = NetworkLayout.Of(Network, cancellation);
        return IsPlaced
            ? laidOut
            : Array.ConvertAll(laidOut, place => new Point(Math.Round(place.X * LaidOutSpacing), Math.Round(place.Y * LaidOutSpacing)));
    }
}
