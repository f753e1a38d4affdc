using System.Numerics;

namespace Gradeline.Networks;

/// <summary>
/// How a chain's loss rises with a change x in its flow. Most chains are far from any one scenario and barely change, so
/// within <see cref="Reach"/> a polynomial stands for all their pieces: Gradient·x + Second·x² + Third·x³ + Fourth·x⁴.
/// </summary>
/// <remarks>
/// <para>With the reach R, the polynomial has the true gradient g at 0 and at ±R·√0.6, which are Gauss's three points. So</para>
/// <code>
/// g(x) + g(−x) − 2g(0) = 6·Third·x²        at x = R·√0.6
/// g(x) − g(−x) = 4·Second·x + 8·Fourth·x³   there, and at x = R
/// </code>
/// <para>
/// The first term that is left out, c·x⁵, then errs by c·x³·(x² − R²), which is greatest at Gauss's outer points. The polynomial is
/// tried there and at ±R against the true loss, and the reach is halved until it passes. That serves any law of friction, and keeps
/// the reach clear of a kink, such as the end of laminar flow.
/// </para>
/// </remarks>
internal struct ChainLaw
{
    /// <summary>The most that the polynomial may err, as a share of the sum of the sizes of the pieces' losses.</summary>
    public const double Precision = 2e-7;

    // The greatest |x/Q|, in any piece, that is tried. For Hazen-Williams, c is 0.0048·loss/Q⁵, and this passes.
    private const double Share = 1.0 / 6;
    private const int MostTries = 4;
    private const double Gauss = 0.7745966692414834;

    /// <summary>In the base solution, m.</summary>
    public double Loss;

    /// <summary>With <see cref="LanePlan.LeastGradient"/>, which adds 10⁻⁵ m for each m³/s of x to the error.</summary>
    public double Gradient;

    public double Second;
    public double Third;
    public double Fourth;

    /// <summary>The greatest |x| for which the polynomial is used, m³/s.</summary>
    public double Reach;

    /// <summary>The range of <see cref="LanePlan.Terms"/> that gives its loss beyond that.</summary>
    public int FirstTerm;
    public int EndTerm;

    public static ChainLaw Of(ReadOnlySpan<Piece> terms)
    {
        ChainLaw law = default;
        double size = 0;
        double reach = double.PositiveInfinity;
        foreach (Piece term in terms)
        {
            (double loss, double gradient) = term.At(0);
            law.Loss += loss;
            law.Gradient += gradient;
            size += Math.Abs(loss);
            reach = Math.Min(reach, Share * Math.Abs(term.Flow));
        }

        // A power of 1.852 has no series about zero, so a dead end has no reach.
        for (int tries = 0; tries < MostTries && reach > HeadLosses.LeastFlow && law.Reach == 0; tries++)
        {
            law.Reach = law.Fit(terms, reach) <= Precision * size ? reach : 0;
            reach /= 2;
        }

        law.Gradient += LanePlan.LeastGradient;
        return law;
    }

    public readonly double RiseAt(double x) => x * (Gradient + (x * (Second + (x * (Third + (x * Fourth))))));

    // Sets the higher terms, and returns the greatest error, m.
    private double Fit(ReadOnlySpan<Piece> terms, double reach)
    {
        double inner = Gauss * reach;
        Pair near = PairAt(terms, inner);
        Pair far = PairAt(terms, reach);
        double nearOdd = (near.GradientUp - near.GradientDown) / inner;
        double farOdd = (far.GradientUp - far.GradientDown) / reach;
        Third = (near.GradientUp + near.GradientDown - (2 * Gradient)) / (6 * inner * inner);
        Fourth = (farOdd - nearOdd) / (8 * ((reach * reach) - (inner * inner)));
        Second = (nearOdd / 4) - (2 * Fourth * inner * inner);
        return Math.Max(ErrorAt(inner, near), ErrorAt(reach, far));
    }

    private readonly double ErrorAt(double x, Pair pair) =>
        Math.Max(Math.Abs(Loss + RiseAt(x) - pair.LossUp), Math.Abs(Loss + RiseAt(-x) - pair.LossDown));

    private static Pair PairAt(ReadOnlySpan<Piece> terms, double x)
    {
        Vector<double> changes = new Vector<double>(-x).WithElement(0, x);
        Vector<double> losses = Vector<double>.Zero;
        Vector<double> gradients = Vector<double>.Zero;
        foreach (ref readonly Piece term in terms)
        {
            (Vector<double> loss, Vector<double> gradient) = term.At(changes);
            losses += loss;
            gradients += gradient;
        }

        return new Pair(losses[0], losses[1], gradients[0], gradients[1]);
    }

    // The chain at +x and at −x.
    private readonly record struct Pair(double LossUp, double LossDown, double GradientUp, double GradientDown);
}
