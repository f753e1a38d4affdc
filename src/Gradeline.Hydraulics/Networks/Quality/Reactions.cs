namespace Gradeline.Networks.WaterQuality;

/// <summary>Gives each pipe and tank its <see cref="Kinetics"/>, from a network's inputs. Null stands for no reaction.</summary>
internal sealed class Reactions(Network network)
{
    // EPANET's diffusivity of chlorine in water at 20 °C, 1.3·10⁻⁸ ft²/s, in m²/s.
    private const double ChlorineDiffusivity = 1.3e-8 * 0.3048 * 0.3048;

    // A diffusivity up to this is in ft²/s or m²/s, and a greater one is a share of chlorine's.
    private const double LeastRelativeDiffusivity = 1e-4;

    private const double LitersInCubicMeter = 1000;

    private readonly QualityInputs inputs = network.Quality;
    private readonly bool isChemical = network.FollowedQuality == QualityKind.Chemical;

    public Kinetics? Of(Pipe pipe) =>
        isChemical ? Of(inputs.PipeBulk.GetValueOrDefault(pipe.Id, inputs.Bulk), inputs.BulkOrder, WallOf(pipe)) : null;

    public Kinetics? Of(Tank tank) =>
        isChemical ? Of(inputs.TankBulk.GetValueOrDefault(tank.Id, inputs.Bulk), inputs.TankOrder, wall: null) : null;

    private Kinetics? Of(double eachDay, double order, WallReaction? wall) =>
        eachDay == 0 && wall is null ? null : new Kinetics(eachDay / Timing.Day, order, inputs.LimitingPotential, wall);

    private WallReaction? WallOf(Pipe pipe)
    {
        double eachDay = inputs.PipeWall.TryGetValue(pipe.Id, out double own) ? own : GlobalWallOf(pipe);
        if (eachDay == 0)
        {
            return null;
        }

        bool isFirstOrder = inputs.WallOrder != 0;
        double length = network.FileUnits.Length;
        return new WallReaction(
            pipe,
            eachDay / Timing.Day / (isFirstOrder ? 1 : LitersInCubicMeter),
            isFirstOrder,
            network.Options.KinematicViscosity,
            inputs.Diffusivity * (inputs.Diffusivity > LeastRelativeDiffusivity ? ChlorineDiffusivity : length * length));
    }

    // EPANET 2.2 manual, section 3.4. It takes e/D from the file's numbers, which in US units are thousandths of a foot and inches.
    // Correlations have been fitted to that, so it is kept.
    private double GlobalWallOf(Pipe pipe)
    {
        double factor = inputs.RoughnessCorrelation;
        if (factor == 0)
        {
            return inputs.Wall;
        }

        FileUnits units = network.FileUnits;
        double wall = (pipe.Formula ?? network.Options.Formula) switch
        {
            HeadLossFormula.HazenWilliams => factor / pipe.Roughness,
            HeadLossFormula.Manning => factor * pipe.Roughness,
            _ => factor / Math.Abs(Math.Log(pipe.Roughness / (units.Length / 1000) / (pipe.Diameter / units.Diameter))),
        };
        return double.IsFinite(wall) ? wall : 0;
    }
}
