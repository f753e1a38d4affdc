using Gradeline.Formats;
using Gradeline.Networks;
using Gradeline.Reports;

namespace Gradeline.Web;

/// <summary>An .inp file on the map. Its network is what is edited, and is patched into the file's lines only to be saved.</summary>
internal sealed class InpMapFile(Network network, bool isChecked = true) : MapFile
{
    private readonly FieldMaker make = new(network);

    public override MapContent Check(CancellationToken cancellation)
    {
        if (!isChecked)
        {
            // To have no nodes is a fault of the network itself, and is where every drawing starts.
            new NetworkValidator(network).CheckAll().Excuse(network).ThrowIfAny();
        }

        return new MapContent(network);
    }

    public override IEnumerable<MapField> FieldsOf(MapGroup group, string id)
    {
        if (group is MapGroup.Options or MapGroup.Controls)
        {
            return group == MapGroup.Options ? new OptionFields(make).All() : new TableFields(make).Operations();
        }

        return network.Find((ElementKind)group, id) switch
        {
            Node node => new NodeFields(make).Of(node).Concat(Place(node)).Concat(Extras(node)),
            Link link => new LinkFields(make).Of(link).Concat(Extras(link)),
            Pattern pattern => new TableFields(make).Of(pattern).Concat(Description(pattern)),
            Curve curve => new TableFields(make).Of(curve).Concat(Description(curve)),
            _ => [],
        };
    }

    public override MapFile Set(MapGroup group, string[] ids, string key, string typed) => Changed(builder =>
    {
        foreach (string id in ids)
        {
            MapField field = FieldsOf(group, id).FirstOrDefault(field => field.Key == key)
                ?? throw new BadInputException($"\"{id}\" has no {Spelling.Plain(key)}");
            field.Set!(builder, typed);
        }
    });

    public override MapFile Rename(MapGroup group, string id, string newId)
    {
        if (newId is "" or "*" || !EpanetLimits.TakesId(newId))
        {
            throw new BadInputException("an ID in an .inp file is one word of up to 31 letters, with no semicolon or quote");
        }

        return Changed(builder => builder.Rename(Find(group, id).IdKind, id, newId));
    }

    public override MapFile Add(string kind, string id, IReadOnlyList<Stated> values)
    {
        string curve = IdIndex.Free(id, taken => network.FindCurve(taken) is not null);
        NetworkElement[] blanks = kind switch
        {
            "junction" => [new Junction(id, 0)],
            "reservoir" => [new Reservoir(id, 0)],
            "tank" => [new Tank(id, 0, 0, 0, 0, 0)],
            "pipe" => [new Pipe(id, "", "", 0, 0, 0)],
            "pump" => [new Pump(id, "", "") { Curve = curve }, new Curve(curve, CurveKind.Head, [])],
            "prv" => [new Valve(id, "", "", ValveKind.Reducing, 0, 0)],
            "pattern" => [new Pattern(id, [1])],
            _ => [new Curve(id, CurveKind.Head, [])],
        };
        return Changed(builder => builder.Add(blanks)).Set((MapGroup)blanks[0].IdKind, id, values);
    }

    public override MapFile AddLike(string pipe, string id) => Changed(builder =>
    {
        IReadOnlyDictionary<string, T> Copied<T>(IReadOnlyDictionary<string, T> byId) =>
            FixedMap.With(byId, id, byId.TryGetValue(pipe, out T? value) ? value : null);

        builder.Add(network.Get<Pipe>(pipe) with { Id = id, MinorLoss = 0, HasCheckValve = false, Status = LinkStatus.Open });
        builder.Map = builder.Map with { LinkTags = Copied(builder.Map.LinkTags) };
        builder.Quality = builder.Quality with { PipeBulk = Copied(builder.Quality.PipeBulk), PipeWall = Copied(builder.Quality.PipeWall) };
    });

    public override MapFile Remove(MapGroup group, string id) => Changed(builder => _ = group switch
    {
        MapGroup.Nodes => builder.Remove<Node>(id),
        MapGroup.Links => builder.Remove<Link>(id),
        MapGroup.Patterns => builder.Remove<Pattern>(id),
        _ => builder.Remove<Curve>(id),
    });

    public override MapFile Place(IReadOnlyDictionary<string, Point> places) => Changed(builder =>
    {
        Dictionary<string, (double X, double Y)> all = new(builder.Map.Places);
        foreach ((string id, Point place) in places)
        {
            all[id] = (place.X, place.Y);
        }

        builder.Map = builder.Map with { Places = all };
    });

    public override MapFile Bend(string link, Point[] bends) => Changed(builder =>
    {
        IReadOnlyList<(double, double)>? points = bends.Length == 0
            ? null
            : FixedList.Of(Array.ConvertAll(bends, bend => (bend.X, bend.Y)));
        builder.Map = builder.Map with { Bends = FixedMap.With(builder.Map.Bends, link, points) };
    });

    public override (byte[] Bytes, IReadOnlyList<Warning> Warnings) Save() =>
        network.Nodes.IsEmpty ? throw new BadInputException("there is nothing to save yet; draw a node first") : InpWriter.Write(network);

    private static IEnumerable<MapField> Description(NetworkElement element)
    {
        MapField field = FieldMaker.Text("description", "the comment on its line in the file", element.Description, (builder, text) =>
            builder.Replace(element with { Description = text }));
        yield return field with { Section = FieldMaker.More };
    }

    // A table stops at the first of these, so none is made until it is asked for.
    private IEnumerable<MapField> Extras(NetworkElement element)
    {
        bool isNode = element is Node;
        string? word = (isNode ? network.Map.NodeTags : network.Map.LinkTags).GetValueOrDefault(element.Id);
        MapField tag = FieldMaker.Text("tag", "a word to sort it by", word, (builder, typed) => builder.Map = isNode
            ? builder.Map with { NodeTags = FixedMap.With(builder.Map.NodeTags, element.Id, typed) }
            : builder.Map with { LinkTags = FixedMap.With(builder.Map.LinkTags, element.Id, typed) });
        yield return tag with { Section = FieldMaker.More };
        foreach (MapField field in Description(element).Concat(new QualityFields(make).Of(element)))
        {
            yield return field;
        }
    }

    private IEnumerable<MapField> Place(Node node)
    {
        if (network.Map.Places.TryGetValue(node.Id, out (double X, double Y) place))
        {
            void Move(NetworkBuilder builder, double x, double y) =>
                builder.Map = builder.Map with { Places = FixedMap.With(builder.Map.Places, node.Id, (x, y)) };

            MapField across = FieldMaker.Plain("x", CaseNodes.X.Help, place.X, (builder, x) => Move(builder, x, place.Y));
            MapField up = FieldMaker.Plain("y", CaseNodes.Y.Help, place.Y, (builder, y) => Move(builder, place.X, y));
            yield return across with { Section = FieldMaker.More };
            yield return up with { Section = FieldMaker.More };
        }
    }

    private NetworkElement Find(MapGroup group, string id) =>
        network.Find((ElementKind)group, id) ?? throw new BadInputException($"there is no {((ElementKind)group).Noun()} \"{id}\"");

    private InpMapFile Changed(Action<NetworkBuilder> change)
    {
        NetworkBuilder builder = network.ToBuilder();
        change(builder);
        return new InpMapFile(builder.BuildUnchecked(), isChecked: false);
    }
}
