namespace Gradeline.Networks;

/// <summary>What a checker needs beside a pipe's flow to check its loss. Each kind of roughness has its own column.</summary>
internal static class PipeColumns
{
    private static readonly (HeadLossFormula Formula, Column Column)[] Walls =
    [
        (HeadLossFormula.DarcyWeisbach, Shown("roughness", Dimension.Roughness)),
        (HeadLossFormula.HazenWilliams, Shown("hazen_williams", Dimension.Number)),
        (HeadLossFormula.Manning, Shown("manning", Dimension.Number)),
        (HeadLossFormula.FixedFactor, Shown("friction_factor", Dimension.Number)),
    ];

    /// <summary>Views leave out those that stay empty.</summary>
    public static Column[] All { get; } =
        [Shown("length", Dimension.Length), Shown("diameter", Dimension.Diameter), .. Walls.Select(wall => wall.Column)];

    /// <summary>A link's cell in each column; null where it has none.</summary>
    public static object?[] Of(Link link, Network network)
    {
        if (link is not Pipe { Length: > 0 } pipe)
        {
            object? diameter = link is Valve valve ? valve.Diameter : (link as Pipe)?.Diameter;
            return [null, diameter, .. new object?[Walls.Length]];
        }

        HeadLossFormula formula = pipe.Formula ?? network.Options.Formula;
        return [pipe.Length, pipe.Diameter, .. Walls.Select(wall => wall.Formula == formula ? pipe.Roughness : (object?)null)];
    }

    private static Column Shown(string key, Dimension dimension) => new(key, dimension) { IsOnlyShown = true };
}
