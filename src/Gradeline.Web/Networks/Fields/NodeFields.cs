using Gradeline.Networks;
using static Gradeline.Web.FieldMaker;

namespace Gradeline.Web;

/// <summary>The inputs of a node of an .inp file: its rows of <see cref="Property"/>, and what is not one number.</summary>
internal sealed class NodeFields(FieldMaker make)
{
    private Network Network => make.Network;

    public IEnumerable<MapField> Of(Node node) => node switch
    {
        Junction junction => Of(junction),
        Tank tank => Properties(tank).Concat(Of(tank)),
        _ => Of((Reservoir)node),
    };

    private static Demand ReadDemand(string line, Unit unit)
    {
        string[] words = line.Split((char[]?)null, 3, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string? pattern = words.ElementAtOrDefault(1) is { } id and not "*" ? id : null;
        return new Demand(unit.ToSi(ReadPlain("a demand", words[0])), pattern, words.ElementAtOrDefault(2));
    }

    private IEnumerable<MapField> Properties(Node node, params NumberInput[] only) => Property.AllOf(node, Network.Options)
        .Where(property => only.Length == 0 || only.Contains(property.Input))
        .Select(property => make.Of(node, property));

    private IEnumerable<MapField> Of(Junction junction)
    {
        bool hasSeveral = junction.Demands.Count > 1;
        foreach (MapField field in Properties(junction, NodeProperties.Elevation, NodeProperties.Draw))
        {
            yield return hasSeveral && field.Key == NodeProperties.Draw.Key
                ? field with { Help = "it has several, listed below; a number here replaces them all" }
                : field;
        }

        string?[] patterns = [.. junction.Demands.Select(demand => demand.Pattern).Distinct()];
        if (patterns.Length <= 1)
        {
            string usual = Network.Options.DefaultPattern is { } id ? $"; with none, it follows the default pattern, {id}" : "";
            IEnumerable<Demand> demands = junction.Demands.DefaultIfEmpty();
            yield return make.Pattern("pattern", $"multiplies its demand over time{usual}", patterns.FirstOrDefault(), (builder, pattern) =>
                builder.Replace(junction with { Demands = [.. demands.Select(demand => demand with { Pattern = pattern })] }));
        }

        yield return Demands(junction) with { Section = hasSeveral ? "Demands" : More };
        yield return Properties(junction, NodeProperties.DemandFactor).Single() with { Section = More };

        FileUnits units = Network.FileUnits;
        string pressure = make.Units.System == UnitSystem.US ? "psi" : "m";
        MapField emitter = Plain(
            "emitter",
            $"the flow of a sprinkler, nozzle or leak there at a pressure of 1 {pressure}",
            junction.Emitter,
            (builder, value) => builder.Replace(junction with { Emitter = value }),
            units.Emitter);
        yield return emitter with { Unit = make.Units.Symbol(Dimension.Flow), Section = More };
    }

    private MapField Demands(Junction junction)
    {
        Unit unit = make.Units.For(Dimension.Flow);
        IEnumerable<string> lines = junction.Demands.Select(demand =>
            $"{Show(unit.FromSi(demand.Flow))} {demand.Pattern ?? (demand.Category is null ? "" : "*")} {demand.Category}".TrimEnd());
        return new MapField("demands", "one to a line: its flow, its pattern (* for none) and its category", string.Join('\n', lines))
        {
            Unit = unit.Symbol,
            IsLong = true,
            Set = (builder, typed) => builder.Replace(junction with { Demands = [.. Lines(typed).Select(line => ReadDemand(line, unit))] }),
        };
    }

    private IEnumerable<MapField> Of(Reservoir reservoir) => Properties(reservoir, NodeProperties.Surface).Append(make.Pattern(
        "pattern", "multiplies its level over time", reservoir.Pattern, (builder, id) => builder.Replace(reservoir with { Pattern = id })));

    private IEnumerable<MapField> Of(Tank tank)
    {
        yield return make.Curve(
            "volume_curve",
            "its volume against its level, in place of a diameter",
            CurveKind.Volume,
            tank.VolumeCurve,
            (builder, id) => builder.Replace(tank with { VolumeCurve = id }));
        yield return Flag("overflows", "whether it spills when it is full", tank.CanOverflow, (builder, can) =>
            builder.Replace(tank with { CanOverflow = can }));

        // The network's unit of volume may be millions of gallons, and a file's is the cube of its length.
        MapField volume = Plain(
            "min_volume",
            "what it holds at its minimum level; 0 for a plain cylinder",
            tank.MinVolume,
            (builder, value) => builder.Replace(tank with { MinVolume = value }),
            Network.FileUnits.Volume);
        yield return volume with { Unit = $"{make.Units.Symbol(Dimension.Length)}³", Section = More };
    }
}
