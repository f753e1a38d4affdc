using System.Text.Json.Nodes;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>The picture under the form of a pattern, a curve or a pump, in the file's units.</summary>
internal static class PlotJson
{
    private const int Pieces = 40;

    /// <summary>Null for an element that has none.</summary>
    public static JsonObject? Of(Network network, ElementKind kind, string id) => network.Find(kind, id) switch
    {
        Pattern pattern => Of(pattern, network.Times.PatternStep.TotalHours),
        Curve curve => Of(curve, network),
        Pump pump when !network.Options.IsOfCase && network.FindCurve(pump.Curve) is { } curve => Of(curve, network),
        _ => null,
    };

    private static JsonObject Of(Pattern pattern, double hours) =>
        Json(("hours", "factor"), pattern.Factors.SelectMany((factor, i) => new[] { (i * hours, factor), ((i + 1) * hours, factor) }), []);

    // One point, or three, stand for a smooth curve, and it is that which a pump follows.
    private static JsonObject Of(Curve curve, Network network)
    {
        Curve followed = curve;
        if (curve.Kind == CurveKind.Head && PumpCurve.Through([.. curve.Points], out _) is { IsPowerLaw: true } law)
        {
            double runout = Math.Pow(law.ShutoffHead / law.Coefficient, 1 / law.Exponent);
            IEnumerable<double> flows = Enumerable.Range(0, Pieces + 1).Select(piece => runout * piece / Pieces);
            followed = curve with { Points = [.. flows.Select(flow => (flow, Math.Max(0, law.At(flow).Head)))] };
        }

        var tables = new TableFields(new FieldMaker(network));
        return Json(tables.Axes(curve.Kind), tables.Shown(followed), tables.Shown(curve));
    }

    private static JsonObject Json(
        (string X, string Y) names, IEnumerable<(double X, double Y)> line, IEnumerable<(double X, double Y)> dots) =>
        new()
        {
            ["xName"] = names.X,
            ["yName"] = names.Y,
            ["x"] = line.ToJson(point => MapJson.Number(point.X)),
            ["y"] = line.ToJson(point => MapJson.Number(point.Y)),
            ["dots"] = dots.ToJson(dot => new JsonArray(dot.X, dot.Y)),
        };
}
