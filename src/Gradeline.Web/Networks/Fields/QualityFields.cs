using Gradeline.Networks;
using static Gradeline.Web.FieldMaker;

namespace Gradeline.Web;

/// <summary>The inputs of an .inp file's water quality: its rows of <see cref="QualitySetting"/>, and what is not one number.</summary>
internal sealed class QualityFields(FieldMaker make)
{
    private const string Section = "Water quality";

    // Each in the order of its enum, a source's after "none".
    private static readonly string[] Kinds = ["none", "age", "trace", "chemical"];
    private static readonly string[] SourceKinds = ["none", "concentration", "mass", "setpoint", "flow paced"];
    private static readonly string[] MixingModels = ["complete", "two compartments", "first in, first out", "last in, first out"];

    private QualityInputs Quality => make.Network.Quality;

    public IEnumerable<MapField> Of(NetworkElement element) => QualitySetting.Of(element, make.Network).Select(Of)
        .Concat(element is Node ? Source(element.Id) : [])
        .Concat(element is Tank ? Mixing(element.Id) : [])
        .Select(field => field with { Section = Section });

    public IEnumerable<MapField> OfAll() => Followed().Concat(Quality.Kind == QualityKind.Chemical ? Reactions() : [])
        .Select(field => field with { Section = Section });

    private MapField Of(QualitySetting setting) => new(setting.Input.Key, setting.Input.Help, Show(setting.Get(Quality)))
    {
        Set = (builder, typed) => builder.Quality = typed == "" && setting.Without is { } without
            ? without(builder.Quality)
            : setting.With(builder.Quality, make.Read(setting.Input, typed)),
    };

    private IEnumerable<MapField> Source(string id)
    {
        QualitySource? source = Quality.Sources.GetValueOrDefault(id);
        void Put(NetworkBuilder builder, QualitySource? changed) =>
            builder.Quality = builder.Quality with { Sources = FixedMap.With(builder.Quality.Sources, id, changed) };

        int kind = source is null ? 0 : (int)source.Kind + 1;
        yield return OneOf("source", "how a chemical is added there", SourceKinds, kind, (builder, place) =>
            Put(builder, place == 0 ? null : new QualitySource((SourceKind)(place - 1), source?.Strength ?? 0, source?.Pattern)));
        if (source is not null)
        {
            yield return make.Pattern("source_pattern", "multiplies the strength over time", source.Pattern, (builder, pattern) =>
                Put(builder, source with { Pattern = pattern }));
        }
    }

    private IEnumerable<MapField> Mixing(string id)
    {
        TankMixing mixing = Quality.Mixing.GetValueOrDefault(id) ?? new TankMixing(MixingModel.Complete);
        void Put(NetworkBuilder builder, TankMixing changed) => builder.Quality =
            changed == mixing ? builder.Quality : builder.Quality with { Mixing = FixedMap.With(builder.Quality.Mixing, id, changed) };

        yield return OneOf("mixing", "how its water mixes", MixingModels, (int)mixing.Model, (builder, place) =>
            Put(builder, mixing with { Model = (MixingModel)place }));
        if (mixing.Model == MixingModel.TwoCompartments)
        {
            var share = new NumberInput("mixing_fraction", "the share that the inlet mixes, 0 to 1", Dimension.Number, Limits.UpTo(1));
            yield return make.Quantity(share, mixing.Fraction, (builder, value) => Put(builder, mixing with { Fraction = value }));
        }
    }

    private IEnumerable<MapField> Followed()
    {
        // An age is no concentration, so going from one to the other drops the initial values. The menu says so.
        string Label(string word, int kind) =>
            Following((QualityKind)kind).Initial.Count < Quality.Initial.Count ? $"{word}, dropping the initial values" : word;

        MapField field = OneOf("quality", "what is followed through a run that has a duration", Kinds, (int)Quality.Kind, (builder, kind) =>
            builder.Quality = Following((QualityKind)kind));
        yield return field with { Choices = Kinds.Select((word, kind) => new Choice(word, Label(word, kind))) };
        if (Quality.Kind == QualityKind.Trace)
        {
            yield return Text("traced_node", "the ID of the node whose water is traced", Quality.TracedNode, (builder, id) =>
                builder.Quality = Quality with { TracedNode = id });
        }
    }

    private IEnumerable<MapField> Reactions()
    {
        MapField Figure(string key, string help, double value, Func<double, QualityInputs> with) =>
            Plain(key, help, value, (builder, typed) => builder.Quality = with(typed));

        return
        [
            Text("chemical", "its name", Quality.Chemical, (builder, name) => builder.Quality = Quality with { Chemical = name }),
            .. QualitySetting.OfAll(make.Network).Select(Of),
            Figure("bulk_order", "of the reaction in pipes", Quality.BulkOrder, value => Quality with { BulkOrder = value }),
            Figure("tank_order", "of the reaction in tanks", Quality.TankOrder, value => Quality with { TankOrder = value }),
            OneOf("wall_order", "of the reaction at walls", ["0", "1"], Quality.WallOrder == 0 ? 0 : 1, (builder, order) =>
                builder.Quality = Quality with { WallOrder = order }),
            Figure("limiting_potential", "where a reaction stops", Quality.LimitingPotential, value =>
                Quality with { LimitingPotential = value }),
            Figure("diffusivity", "1 for chlorine in water", Quality.Diffusivity, value => Quality with { Diffusivity = value }),
        ];
    }

    // A trace must name a node, so it starts at the first source. Its field then shows which.
    private QualityInputs Following(QualityKind kind)
    {
        string? traced = Quality.TracedNode ?? make.Network.Nodes.MinBy(node => node is not Reservoir)?.Id;
        if (kind == QualityKind.Trace && traced is null)
        {
            return Quality;
        }

        return make.Network.WithQuality(kind, kind == QualityKind.Trace ? traced : null).Quality;
    }
}
