using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>What a new element starts with. The page marks each of these until the user replaces or confirms it.</summary>
internal static class ExampleValues
{
    /// <summary>Of a pipe in fair condition, in SI.</summary>
    public static double Wall(HeadLossFormula formula) => formula switch
    {
        HeadLossFormula.DarcyWeisbach => 1e-4,
        HeadLossFormula.Manning => 0.011,
        _ => 130,
    };

    /// <exception cref="BadRequestException">The map draws no such kind.</exception>
    public static Stated[] Of(string kind, Network network, bool isCase)
    {
        bool isSi = network.Display.System == UnitSystem.SI;
        Stated Either(string key, string si, string us) => new(key, isSi ? si : us);
        return kind switch
        {
            "junction" => [Either("elevation", "0 m", "0 ft")],
            "reservoir" => [Either("level", "50 m", "150 ft")],
            "tank" =>
            [
                Either("elevation", "30 m", "100 ft"), Either("level", "3 m", "10 ft"), Either("max_level", "6 m", "20 ft"),
                Either("diameter", "10 m", "30 ft"),
            ],
            "pipe" => LikeLastPipe(network) ?? [Either("diameter", "200 mm", "8 in"), WallOf(network, null)],
            "pump" when isCase => [Either("curve", "[[30 L/s, 30 m]]", "[[500 gpm, 100 ft]]")],
            "pump" or "curve" => [new("points", DutyPoint(network, isSi))],
            "prv" => [Either("diameter", "150 mm", "6 in"), Either("setting", "30 m", "40 psi")],
            "pattern" => [new("factors", "1")],
            _ => throw new BadRequestException("The map draws no such kind of element."),
        };
    }

    public static Stated Typed(Network network, NumberInput input, double value) =>
        new(input.Key, FormDescription.Typed(value, network.Display.For(input.Dimension), figures: 8));

    private static Stated[]? LikeLastPipe(Network network) =>
        network.Links.OfType<Pipe>().LastOrDefault(pipe => pipe is { Length: > 0, Diameter: > 0 }) is { } last
            ? [Typed(network, LinkProperties.Diameter, last.Diameter), WallOf(network, last)]
            : null;

    private static Stated WallOf(Network network, Pipe? like)
    {
        HeadLossFormula formula = like?.Formula ?? network.Options.Formula;
        return Typed(network, LinkProperties.WallOf(formula), like?.Roughness ?? Wall(formula));
    }

    private static string DutyPoint(Network network, bool isSi)
    {
        double flow = isSi ? 0.03 : Units.GallonPerMinute.ToSi(500);
        return $"{Figures.Format(flow / network.FileUnits.Flow, 2)} {(isSi ? 30 : 100)}";
    }
}
