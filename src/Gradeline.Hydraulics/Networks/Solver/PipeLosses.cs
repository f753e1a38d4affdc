namespace Gradeline.Networks;

/// <summary>Turns what a pipe states into its two losses: that of a friction law, and r·Q².</summary>
internal sealed class PipeLosses(NetworkOptions options)
{
    // Most pipes of a file share a few values of roughness.
    private readonly Dictionary<double, FrictionLaw> laws = [];

    // And a few diameters. The two powers in a resistance cost more than all the rest of setting up a pipe.
    private readonly Dictionary<Size, double> hazenResistances = [];

    /// <summary>A law of an .inp file, with EPANET's own constants.</summary>
    public static FrictionLaw EpanetLaw(HeadLossFormula formula, double roughness) => formula switch
    {
        HeadLossFormula.DarcyWeisbach => new EpanetDarcyWeisbach(roughness),
        HeadLossFormula.Manning => new EpanetManning(roughness),
        _ => new HazenWilliams(roughness) { Constant = HazenWilliams.EpanetConstant },
    };

    /// <summary>The law of a case's pipe without its fittings; null if all that it loses goes as Q².</summary>
    public static FrictionLaw? WallOf(Pipe pipe, PipeDetails details) => details.Formula switch
    {
        HeadLossFormula.HazenWilliams => new HazenWilliams(pipe.Roughness),
        HeadLossFormula.DarcyWeisbach => new DarcyWeisbach(pipe.Roughness, details.Factor),
        HeadLossFormula.Manning => new ManningFriction(pipe.Roughness),
        HeadLossFormula.FixedFactor => new FixedFactor(pipe.Roughness),
        HeadLossFormula.Resistance when details.Exponent != 2 => new PowerLawLoss(pipe.Roughness, details.Exponent),
        _ => null,
    };

    /// <summary>The velocity heads that it loses at any flow. An orifice passes Q = C·A·√(2g·h), which is a loss of 1/C².</summary>
    public static double Coefficient(Pipe pipe)
    {
        double ofOrifice = pipe.Formula == HeadLossFormula.Orifice ? 1 / (pipe.Roughness * pipe.Roughness) : 0;
        return pipe.MinorLoss + (pipe.Details?.JetLoss ?? 0) + ofOrifice;
    }

    public Conduit ConduitOf(Pipe pipe) => new(pipe.Length, pipe.Bore, options.KinematicViscosity, options.Gravity);

    /// <summary>The law of its wall and any catalog fittings; null if all that it loses goes as Q².</summary>
    public FrictionLaw? LawOf(Pipe pipe)
    {
        if (pipe.Details is { } details)
        {
            FrictionLaw? wall = WallOf(pipe, details);
            return details.AddFittings is null ? wall : details.AddFittings(wall, ConduitOf(pipe));
        }

        if (!laws.TryGetValue(pipe.Roughness, out FrictionLaw? law))
        {
            law = EpanetLaw(options.Formula, pipe.Roughness);
            laws[pipe.Roughness] = law;
        }

        return law;
    }

    /// <summary>r of the loss r·Q² that comes on top of its law's.</summary>
    public double SquareResistance(Pipe pipe) => pipe.Details is { Formula: HeadLossFormula.Resistance, Exponent: 2 }
        ? pipe.Roughness
        : options.MinorResistance(Coefficient(pipe), pipe.Area);

    /// <summary>r of the loss r·Q^1.852 in a meter of an .inp file's pipe.</summary>
    public double HazenResistancePerMeter(HazenWilliams law, in Conduit conduit)
    {
        var size = new Size(BitConverter.DoubleToInt64Bits(conduit.Bore.Diameter), BitConverter.DoubleToInt64Bits(law.Coefficient));
        if (!hazenResistances.TryGetValue(size, out double resistance))
        {
            resistance = law.Resistance(conduit with { Length = 1 });
            hazenResistances[size] = resistance;
        }

        return resistance;
    }

    /// <summary>All that it loses at a flow, m.</summary>
    public double At(Pipe pipe, double flow) =>
        (LawOf(pipe)?.Loss(ConduitOf(pipe), flow).Loss ?? 0) + FrictionLaw.Quadratic(SquareResistance(pipe), flow).Loss;

    // As bits, which are quicker to compare.
    private readonly record struct Size(long Diameter, long Roughness);
}
