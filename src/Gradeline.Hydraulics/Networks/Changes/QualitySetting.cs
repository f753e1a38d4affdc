namespace Gradeline.Networks;

/// <summary>
/// One number of a network's <see cref="QualityInputs"/>, by which it can be read and changed by name. It is a plain number, as the
/// .inp file has it, since the unit of a coefficient goes by the order of its reaction.
/// </summary>
/// <param name="Input">Its key and limits.</param>
/// <param name="Get">Null where an element has none of its own.</param>
/// <param name="With">The inputs with it changed.</param>
internal sealed record QualitySetting(NumberInput Input, Func<QualityInputs, double?> Get, Func<QualityInputs, double, QualityInputs> With)
{
    private static readonly NumberInput Initial =
        new(
            "initial_quality",
            "at the start, and always at a reservoir: hours of age, or the chemical's unit",
            Dimension.Number,
            Limits.NonNegative);

    private static readonly NumberInput Strength =
        new("source_strength", "in the chemical's unit, or its mass a minute", Dimension.Number, Limits.NonNegative);

    private static readonly NumberInput Bulk =
        new("bulk_coefficient", "of the reaction in the water, for each day; negative for decay", Dimension.Number, Limits.Any);

    private static readonly NumberInput Wall =
        new(
            "wall_coefficient",
            "of the reaction at the wall, in the file's m or ft a day; negative for decay",
            Dimension.Number,
            Limits.Any);

    /// <summary>The keys of them all.</summary>
    public static readonly string[] Keys = [Initial.Key, Strength.Key, Bulk.Key, Wall.Key];

    /// <summary>The inputs with none of an element's own; null where there must be one.</summary>
    public Func<QualityInputs, QualityInputs>? Without { get; init; }

    /// <summary>Those of the whole network, which hold wherever a pipe or tank has none of its own.</summary>
    public static QualitySetting[] OfAll(Network network)
    {
        double unit = WallUnit(network);
        return
        [
            new(Bulk, inputs => inputs.Bulk, (inputs, value) => inputs with { Bulk = value }),
            new(Wall, inputs => inputs.Wall / unit, (inputs, value) => inputs with { Wall = value * unit, RoughnessCorrelation = 0 }),
        ];
    }

    public static IEnumerable<QualitySetting> Of(NetworkElement element, Network network)
    {
        string id = element.Id;
        if (element is Node)
        {
            yield return ById(Initial, id, inputs => inputs.Initial, (inputs, map) => inputs with { Initial = map });
        }

        if (element is Node && network.Quality.Sources.TryGetValue(id, out QualitySource? source))
        {
            yield return new(
                Strength,
                _ => source.Strength,
                (inputs, value) => inputs with { Sources = FixedMap.With(inputs.Sources, id, source with { Strength = value }) });
        }

        if (element is Tank)
        {
            yield return ById(Bulk, id, inputs => inputs.TankBulk, (inputs, map) => inputs with { TankBulk = map });
        }

        if (element is Pipe)
        {
            yield return ById(Bulk, id, inputs => inputs.PipeBulk, (inputs, map) => inputs with { PipeBulk = map });
            yield return ById(Wall, id, inputs => inputs.PipeWall, (inputs, map) => inputs with { PipeWall = map }, WallUnit(network));
        }
    }

    private static double WallUnit(Network network) => network.FileUnits.Wall(network.Quality.WallOrder);

    private static QualitySetting ById(
        NumberInput input,
        string id,
        Func<QualityInputs, IReadOnlyDictionary<string, double>> mapOf,
        Func<QualityInputs, IReadOnlyDictionary<string, double>, QualityInputs> withMap,
        double unit = 1) => new(
            input,
            inputs => mapOf(inputs).TryGetValue(id, out double value) ? value / unit : null,
            (inputs, value) => withMap(inputs, FixedMap.With(mapOf(inputs), id, value * unit)))
        {
            Without = inputs => withMap(inputs, FixedMap.With(mapOf(inputs), id, null)),
        };
}
