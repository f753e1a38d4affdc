using Gradeline.Formats;
using Gradeline.Networks;
using static Gradeline.Web.FieldMaker;

namespace Gradeline.Web;

/// <summary>The inputs of an .inp file that are lists: patterns, curves, controls and rules.</summary>
internal sealed class TableFields(FieldMaker make)
{
    // In the order of CurveKind.
    private static readonly string[] Kinds =
        ["not stated", "pump head", "pump efficiency", "tank volume", "valve head loss", "valve opening"];

    private Network Network => make.Network;

    public IEnumerable<MapField> Of(Pattern pattern)
    {
        string help = $"one for each {Timing.Show(Network.Times.PatternStep)}, repeated when they run out; a pasted row or column will do";
        yield return new MapField("factors", help, string.Join("  ", pattern.Factors.Select(factor => Show(factor))))
        {
            IsLong = true,
            Set = (builder, typed) => builder.Replace(pattern with { Factors = ReadNumbers("a factor", typed) }),
        };
    }

    public IEnumerable<MapField> Of(Curve curve)
    {
        // The numbers stay as they are shown, in the units of the new kind.
        yield return OneOf("kind", "what its points measure", Kinds, (int)curve.Kind, (builder, kind) =>
            builder.Replace(WithShown(curve with { Kind = (CurveKind)kind }, Shown(curve))));
        yield return Points(curve);
    }

    public MapField Points(Curve curve)
    {
        (string x, string y) = Axes(curve.Kind);
        IEnumerable<string> lines = Shown(curve).Select(point => $"{Show(point.X)}\t{Show(point.Y)}");
        return new MapField("points", $"one to a line: {x}, then {y}; two pasted columns will do", string.Join('\n', lines))
        {
            IsLong = true,
            Set = (builder, typed) => builder.Replace(WithShown(curve, Lines(typed).Select(ReadPoint))),
        };
    }

    /// <summary>In the file's units.</summary>
    public IEnumerable<(double X, double Y)> Shown(Curve curve)
    {
        (double x, double y) = Network.FileUnits.Of(curve.Kind);
        return curve.Points.Select(point => (point.X / x, point.Y / y));
    }

    public (string X, string Y) Axes(CurveKind kind)
    {
        string flow = $"flow ({make.Units.Symbol(Dimension.Flow)})";
        string length = make.Units.Symbol(Dimension.Length);
        return kind switch
        {
            CurveKind.Head => (flow, $"head ({length})"),
            CurveKind.Efficiency => (flow, "efficiency (%)"),
            CurveKind.Volume => ($"level ({length})", $"volume ({length}³)"),
            CurveKind.HeadLoss => (flow, $"head loss ({length})"),
            CurveKind.Opening => ("open (%)", "capacity (%)"),
            _ => ("x", "y"),
        };
    }

    public IEnumerable<MapField> Operations()
    {
        MapField Of(string key, InpSection section, string help) => new(key, help, InpOperations.Write(Network, section))
        {
            IsLong = true,
            Set = (builder, typed) => InpOperations.Read(builder, section, typed),
        };

        yield return Of(
            "controls", InpSection.Controls, "one to a line, as LINK P1 CLOSED IF NODE T1 ABOVE 4.5, or LINK P1 OPEN AT TIME 6");
        yield return Of(
            "rules", InpSection.Rules, "a clause to a line, such as RULE 1, then IF TANK T1 LEVEL < 2, then THEN PUMP P1 STATUS IS OPEN");
    }

    private static (double X, double Y) ReadPoint(string line) => ReadNumbers("a point", line) is [var x, var y]
        ? (x, y)
        : throw new BadInputException($"\"{line}\" is not a point; put two numbers on each line");

    private Curve WithShown(Curve curve, IEnumerable<(double X, double Y)> points)
    {
        (double x, double y) = Network.FileUnits.Of(curve.Kind);
        return curve with { Points = [.. points.Select(point => (point.X * x, point.Y * y))] };
    }
}
