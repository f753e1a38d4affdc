using Gradeline.Formats;
using Gradeline.Networks;
using static Gradeline.Web.FieldMaker;

namespace Gradeline.Web;

/// <summary>The inputs of a link of an .inp file: its rows of <see cref="Property"/>, and what is not one number.</summary>
internal sealed class LinkFields(FieldMaker make)
{
    // In the order of ValveKind.
    private static readonly string[] ValveNames =
        ["pressure reducing", "pressure sustaining", "pressure breaker", "flow control", "throttle", "general", "positional"];

    private Network Network => make.Network;

    public IEnumerable<MapField> Of(Link link)
    {
        MapField[] ends =
        [
            Text("from", "where positive flow enters it", link.From, (builder, id) => builder.Replace(link with { From = $"{id}" })),
            Text("to", "where positive flow leaves it", link.To, (builder, id) => builder.Replace(link with { To = $"{id}" })),
        ];
        IEnumerable<MapField> properties = Property.AllOf(link, Network.Options).Select(property => make.Of(link, property));
        IEnumerable<MapField> own = link switch
        {
            Pipe pipe => properties.Concat(Of(pipe)),
            Pump pump => Duty(pump).Concat(properties).Concat(Of(pump)),
            _ => Of((Valve)link).Concat(properties),
        };
        return ends.Concat(own);
    }

    private IEnumerable<MapField> Of(Pipe pipe)
    {
        yield return Flag("check_valve", "whether it passes nothing backward", pipe.HasCheckValve, (builder, has) =>
            builder.Replace(pipe with { HasCheckValve = has }));

        string length = make.Units.Symbol(Dimension.Length);
        MapField area = Plain(
            "leak_area",
            $"the area of its cracks in each 100 {length}",
            pipe.LeakArea,
            (builder, value) => builder.Replace(pipe with { LeakArea = value }),
            Network.FileUnits.Leak);
        yield return area with { Unit = "mm²", Section = More };

        MapField expansion = Plain(
            "leak_expansion",
            "how much that area grows with each meter of pressure head",
            pipe.LeakExpansion,
            (builder, value) => builder.Replace(pipe with { LeakExpansion = value }),
            Network.FileUnits.Leak);
        yield return expansion with { Unit = "mm²/m", Section = More };
    }

    // A pump has a curve or a power, and stating one takes the other away.
    private IEnumerable<MapField> Duty(Pump pump)
    {
        const string Needed = "a pump with no curve needs a power; type that instead";
        yield return make.Curve("curve", "its head against its flow", CurveKind.Head, pump.Curve, (builder, id) =>
            builder.Replace(pump with { Curve = id ?? throw new BadInputException(Needed), Power = 0 }));

        double? power = pump.HasConstantPower ? pump.Power : null;
        MapField constant =
            make.Quantity(LinkProperties.Power, power, (builder, value) => builder.Replace(pump with { Curve = null, Power = value }));
        yield return constant with { Help = "what it gives to the water at any flow, in place of a curve" };
    }

    private IEnumerable<MapField> Of(Pump pump)
    {
        yield return make.Pattern("pattern", "its speed over time", pump.SpeedPattern, (builder, id) =>
            builder.Replace(pump with { SpeedPattern = id }));
        if (Network.FindCurve(pump.Curve) is { } curve)
        {
            yield return new TableFields(make).Points(curve) with { Section = "Its curve" };
        }

        MapField[] energy =
        [
            make.Curve("efficiency", "against its flow; the network's if none", CurveKind.Efficiency, pump.EfficiencyCurve, (builder, id) =>
                builder.Replace(pump with { EfficiencyCurve = id })),
            Optional("price", "of a kWh; the network's if left empty", pump.Price, (builder, price) =>
                builder.Replace(pump with { Price = price })),
            make.Pattern("price_pattern", "multiplies the price over time", pump.PricePattern, (builder, id) =>
                builder.Replace(pump with { PricePattern = id })),
        ];
        foreach (MapField field in energy)
        {
            yield return field with { Section = "Energy" };
        }
    }

    private IEnumerable<MapField> Of(Valve valve)
    {
        string[] words = Array.ConvertAll(InpWords.Valves, word => word.ToLowerInvariant());
        MapField type =
            OneOf("type", "what it governs", words, (int)valve.Kind, (builder, kind) => builder.Replace(AsKind(valve, (ValveKind)kind)));
        yield return type with { Choices = words.Select((word, kind) => new Choice(word, Label(valve, (ValveKind)kind))) };
        if (valve.Kind is ValveKind.General or ValveKind.Positional)
        {
            bool isGeneral = valve.Kind == ValveKind.General;
            yield return make.Curve(
                "curve",
                isGeneral ? "its head loss against its flow" : "its percent of capacity against its percent open",
                isGeneral ? CurveKind.HeadLoss : CurveKind.Opening,
                valve.Curve,
                (builder, id) => builder.Replace(valve with { Curve = id }));
        }
    }

    // A setting means nothing to a valve that governs another thing, so that one starts wide open until it is given its own.
    private static bool KeepsSetting(Valve valve, ValveKind kind) =>
        kind == valve.Kind || (HoldsPressure(kind) && HoldsPressure(valve.Kind));

    private static bool HoldsPressure(ValveKind kind) => kind is ValveKind.Reducing or ValveKind.Sustaining;

    private static string Label(Valve valve, ValveKind kind) =>
        ValveNames[(int)kind] + (KeepsSetting(valve, kind) || kind == ValveKind.General ? "" : ", open until it is set");

    private Valve AsKind(Valve valve, ValveKind kind)
    {
        if (kind == ValveKind.General && valve.Kind != kind)
        {
            Curve curve = Network.Curves.FirstOrDefault(curve => curve.Kind == CurveKind.HeadLoss)
                ?? throw new BadInputException("a general valve needs a curve of its head loss; add one under Curves first");
            return valve with { Kind = kind, Setting = 0, Curve = curve.Id };
        }

        return KeepsSetting(valve, kind)
            ? valve with { Kind = kind }
            : valve with { Kind = kind, Setting = 0, Curve = null, Status = LinkStatus.Open };
    }
}
