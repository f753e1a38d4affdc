using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>In each lane, how much each chain's loss has risen from the base solution, and its gradient.</summary>
/// <param name="plan">The network.</param>
/// <param name="flows">The change of flow at the start of each chain, m³/s.</param>
internal sealed class LaneLosses(LanePlan plan, LaneArray flows)
{
    // A pump whose head moves by less than this (m) along its tangent is left on it.
    private const double LeastRise = 1e-6;

    private readonly int[] outOfReach = new int[plan.Laws.Length];

    /// <summary>m.</summary>
    public LaneArray Rises { get; } = new(plan.Laws.Length);

    /// <summary>In m for each m³/s. It is infinite for a chain whose flow does not follow the heads at its ends.</summary>
    public LaneArray Gradients { get; } = new(plan.Laws.Length);

    /// <summary>Gives every chain its series, and then puts right the few that a series does not suit.</summary>
    public void Evaluate()
    {
        int count = EvaluateSeries();
        EvaluateTerms(outOfReach.AsSpan(0, count));
        EvaluateCurves();
        foreach (int chain in plan.Fixed)
        {
            Rises.Vectors[chain] = Vector<double>.Zero;
            Gradients.Vectors[chain] = new(double.PositiveInfinity);
        }
    }

    /// <summary>Puts right the one chain that a lane's own scenario has stopped or fed.</summary>
    public void EvaluateDisturbed(int lane, Disturbance disturbance)
    {
        int chain = disturbance.Chain;
        if (disturbance.StopsChain)
        {
            // The change is known: it is what leaves the closed pipe with no flow.
            flows[chain, lane] = -plan.Layout.Pieces[disturbance.Split].Flow;
            Rises[chain, lane] = 0;
            Gradients[chain, lane] = double.PositiveInfinity;
        }
        else if (chain >= 0)
        {
            (double loss, double gradient) = disturbance.ChainAt(flows[chain, lane]);
            Rises[chain, lane] = loss - plan.Laws[chain].Loss;
            Gradients[chain, lane] = gradient;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Horner(Vector<double> sum, Vector<double> x, double term) =>
        Vector.MultiplyAddEstimate(sum, x, new(term));

    // Horner's rule builds the rise from the inside out, and the product rule gives its gradient from the same sums:
    //
    //     third  = Third    + x·Fourth      third′  = Fourth
    //     second = Second   + x·third       second′ = third  + x·third′
    //     chord  = Gradient + x·second      chord′  = second + x·second′
    //     rise   =            x·chord       rise′   = chord  + x·chord′
    //
    // Lists the chains that are out of reach in any lane, and returns how many there are.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EvaluateSeries()
    {
        Span<Vector<double>> changes = flows.Vectors;
        Span<Vector<double>> rises = Rises.Vectors;
        Span<Vector<double>> gradients = Gradients.Vectors;
        ChainLaw[] laws = plan.Laws;
        int[] listed = outOfReach;
        int count = 0;
        for (int chain = 0; chain < laws.Length; chain++)
        {
            ref readonly ChainLaw law = ref laws[chain];
            Vector<double> x = changes.At(chain);
            Vector<double> third = Horner(new(law.Fourth), x, law.Third);
            Vector<double> second = Horner(third, x, law.Second);
            Vector<double> chord = Horner(second, x, law.Gradient);
            rises.At(chain) = chord * x;
            gradients.At(chain) = chord + (x * (second + (x * (third + (x * law.Fourth)))));

            // Every chain is written to the list, and stays only if it is counted. That needs no branch to be guessed.
            listed.At(count) = chain;
            count += Vector.GreaterThanAny(Vector.Abs(x), new(law.Reach)) ? 1 : 0;
        }

        return count;
    }

    // Piece.At for every lane, summed over each chain's terms.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateTerms(ReadOnlySpan<int> chains)
    {
        Span<Vector<double>> changes = flows.Vectors;
        Span<Vector<double>> rises = Rises.Vectors;
        Span<Vector<double>> gradients = Gradients.Vectors;
        ChainLaw[] laws = plan.Laws;
        Piece[] terms = plan.Terms;
        foreach (int chain in chains)
        {
            ref readonly ChainLaw law = ref laws.At(chain);
            Vector<double> x = changes.At(chain);
            Vector<double> rise = new(-law.Loss);
            Vector<double> gradient = new(LanePlan.LeastGradient);
            for (int term = law.FirstTerm; term < law.EndTerm; term++)
            {
                (Vector<double> ownLoss, Vector<double> ownGradient) = terms.At(term).At(x);
                rise += ownLoss;
                gradient += ownGradient;
            }

            // A lane that is within reach keeps its series, or its bits would depend on its neighbors.
            Vector<long> isOut = Vector.GreaterThan(Vector.Abs(x), new(law.Reach));
            rises.At(chain) = Vector.ConditionalSelect(isOut, rise, rises.At(chain));
            gradients.At(chain) = Vector.ConditionalSelect(isOut, gradient, gradients.At(chain));
        }
    }

    // The series of a pump, or of a valve with a curve, is only its tangent. The curve is read one lane at a time.
    private void EvaluateCurves()
    {
        foreach (int chain in plan.Curves)
        {
            for (int lane = 0; lane < LaneArray.Width; lane++)
            {
                // On a flat stretch of a curve only the flow shows that it may have left that stretch.
                if (Math.Abs(Rises[chain, lane]) > LeastRise || Math.Abs(flows[chain, lane]) > Tolerance.Imbalance)
                {
                    (double loss, double gradient) = DeviceLoss.Of(plan.Base, chain, plan.Base.Flow[chain] + flows[chain, lane]);
                    Rises[chain, lane] = loss - plan.Laws[chain].Loss;
                    Gradients[chain, lane] = gradient;
                }
            }
        }
    }
}
