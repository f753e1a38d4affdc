using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>
/// <see cref="EpanetDarcyWeisbach"/> for a vector of links at a time, within 10⁻⁹ of it. A slot that holds any other link
/// adds nothing.
/// </summary>
/// <remarks>
/// <para>A pipe loses f·r·Q·|Q|, where the factor f depends on Re, and Re is in proportion to |Q|. So</para>
/// <code>
/// slope    = loss ÷ Q         = r·|Q|·f
/// gradient = d(loss)/dQ       = r·|Q|·(2f + rate)      where rate = Re·df/dRe
/// bend     = gradient − slope = r·|Q|·(f + rate)
/// </code>
/// <para>In laminar flow f = 64/Re, so the slope is constant and there is no bend.</para>
/// </remarks>
internal sealed class DarcyPipes(int count)
{
    // Vectors that go through the stages together.
    private const int Batch = 32;

    private const double Laminar = FrictionFactor.LaminarLimit;
    private const double Turbulent = FrictionFactor.TurbulentLimit;
    private const double Width = Turbulent - Laminar;
    private const double Ln2 = 0.6931471805599453;

    // 1 / (2 log₁₀ 2)², which turns Swamee and Jain's logarithm to base 2.
    private const double BaseTwo = 2.7588015669004951;

    private readonly double[] reynoldsPerFlow = new double[count];

    // r·|Q| ÷ Re, which is the same at any flow.
    private readonly double[] resistance = new double[count];

    // ε ÷ 3.7D.
    private readonly double[] roughness = new double[count];

    public void Set(int slot, EpanetDarcyWeisbach law, in Conduit conduit)
    {
        reynoldsPerFlow[slot] = conduit.Reynolds(1);
        resistance[slot] = conduit.DarcyResistance / conduit.Reynolds(1);
        roughness[slot] = law.Roughness / conduit.Bore.Diameter / 3.7;
    }

    /// <summary>Adds loss ÷ flow to the slopes, and what the gradient has beyond that to the bends.</summary>
    public void Add(int first, int end, double[] flows, double[] slopes, double[] bends)
    {
        int stride = Batch * Vector<double>.Count;
        for (; first < end; first += stride)
        {
            AddBatch(first, Math.Min(first + stride, end), flows, slopes, bends);
        }
    }

    public bool Has(int slot) => resistance[slot] > 0;

    /// <summary>The slope and bend of one pipe, with a size of flow in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<double> Slope, Vector<double> Bend) At(int slot, Vector<double> size)
    {
        Vector<double> reynolds = reynoldsPerFlow[slot] * size;
        Vector<double> laminarSlope = new(Bore.RoundLaminarProduct * resistance[slot]);
        Vector<double> isBeyond = Vector.GreaterThan<double>(reynolds, new(Laminar));
        Vector<double> viscous = Viscous(LogOfReynolds(reynolds));
        Vector<double> sum = viscous + new Vector<double>(roughness[slot]);
        (Vector<double> factor, Vector<double> rate) = SwameeJain(viscous, sum, VectorPower.Log2(sum));
        Bridge(reynolds, ref factor, ref rate);
        Vector<double> scale = resistance[slot] * reynolds;
        return (Vector.ConditionalSelect(isBeyond, scale * factor, laminarSlope), (scale * (factor + rate)) & isBeyond);
    }

    // Swamee and Jain (1976), with the viscous term v = 5.74·Re^−0.9, the sum s = ε/3.7D + v, and L = log₂ s:
    //
    //     f = 1 / (2 log₁₀ s)² = BaseTwo / L²
    //     rate = (df/dL)·(dL/ds)·(Re·ds/dRe) = (−2f/L) · 1/(s·ln 2) · (−0.9v) = (1.8 / ln 2) · f·v / (s·L)
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Factor, Vector<double> Rate) SwameeJain(Vector<double> viscous, Vector<double> sum, Vector<double> log)
    {
        // One division gives both 1/(s·L) and 1/L.
        Vector<double> inverse = Vector<double>.One / (sum * log);
        Vector<double> inverseLog = inverse * sum;
        Vector<double> factor = BaseTwo * inverseLog * inverseLog;
        return (factor, 1.8 / Ln2 * factor * viscous * inverse);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LogOfReynolds(Vector<double> reynolds) => VectorPower.Log2(Vector.MaxNative(reynolds, new(Turbulent)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Viscous(Vector<double> logOfReynolds) => 5.74 * VectorPower.Exp2(-0.9 * logOfReynolds);

    // Between the laminar and the turbulent limit, f is Hermite's cubic in t = (Re − Laminar) ÷ Width. It meets the laminar
    // factor f₀ with its slope m₀ at t = 0, and the turbulent factor f₁ with its slope m₁ at t = 1:
    //
    //     f = f₀ + m₀·t + a·t² + b·t³
    //     f₁ = f₀ + m₀ + a + b  and  m₁ = m₀ + 2a + 3b,  so  a = 3(f₁ − f₀) − 2m₀ − m₁  and  b = m₀ + m₁ − 2(f₁ − f₀)
    //
    // A slope df/dt is rate · Width ÷ Re, and the laminar rate is −f₀. A lane below the turbulent limit comes with the factor
    // and the rate at that limit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Bridge(Vector<double> reynolds, ref Vector<double> factor, ref Vector<double> rate)
    {
        Vector<double> start = new(Bore.RoundLaminarProduct / Laminar);
        Vector<double> startSlope = start * (-Width / Laminar);
        Vector<double> rise = factor - start;
        Vector<double> endSlope = rate * (Width / Turbulent);
        Vector<double> square = (3 * rise) - (2 * startSlope) - endSlope;
        Vector<double> cube = startSlope + endSlope - (2 * rise);

        Vector<double> t = (reynolds - new Vector<double>(Laminar)) * (1 / Width);
        Vector<double> cubic = start + (t * (startSlope + (t * (square + (t * cube)))));
        Vector<double> cubicSlope = startSlope + (t * ((2 * square) + (3 * t * cube)));
        Vector<double> isBridged = Vector.LessThan<double>(reynolds, new(Turbulent));
        factor = Vector.ConditionalSelect(isBridged, cubic, factor);
        rate = Vector.ConditionalSelect(isBridged, cubicSlope * reynolds * (1 / Width), rate);
    }

    private void AddBatch(int first, int end, double[] flows, double[] slopes, double[] bends)
    {
        Span<Work> work = stackalloc Work[Batch];
        int count = 0;
        for (int i = first; i < end; i += Vector<double>.Count)
        {
            Vector<double> reynolds = reynoldsPerFlow.Load(i) * Vector.Abs(flows.Load(i));
            Vector<double> isLaminar = Vector.LessThanOrEqual<double>(reynolds, new(Laminar));
            Vector<double> laminarSlope = Bore.RoundLaminarProduct * resistance.Load(i);
            slopes.Store(i, slopes.Load(i) + (laminarSlope & isLaminar));

            // Every vector is written to the list, and stays only if it is not wholly laminar. That needs no branch to be guessed.
            work[count].First = i;
            work[count].Reynolds = reynolds;
            count += Vector.GreaterThanAny(reynolds, new(Laminar)) ? 1 : 0;
        }

        work = work[..count];
        FindTurbulentFactors(work);
        AddBeyondLaminar(work, slopes, bends);
    }

    // Each stage is a short loop of its own, so that the processor can work on several vectors at once.
    private void FindTurbulentFactors(Span<Work> work)
    {
        foreach (ref Work item in work)
        {
            item.Log = LogOfReynolds(item.Reynolds);
        }

        foreach (ref Work item in work)
        {
            item.Viscous = Viscous(item.Log);
        }

        foreach (ref Work item in work)
        {
            item.Log = VectorPower.Log2(roughness.Load(item.First) + item.Viscous);
        }

        foreach (ref Work item in work)
        {
            (item.Factor, item.Rate) = SwameeJain(item.Viscous, roughness.Load(item.First) + item.Viscous, item.Log);
        }
    }

    private void AddBeyondLaminar(Span<Work> work, double[] slopes, double[] bends)
    {
        foreach (ref Work item in work)
        {
            int i = item.First;
            Vector<double> factor = item.Factor;
            Vector<double> rate = item.Rate;
            Bridge(item.Reynolds, ref factor, ref rate);

            // r·|Q|, or zero in a laminar lane, which has its slope already.
            Vector<double> scale = (resistance.Load(i) * item.Reynolds) & Vector.GreaterThan<double>(item.Reynolds, new(Laminar));
            slopes.Store(i, slopes.Load(i) + (scale * factor));
            bends.Store(i, bends.Load(i) + (scale * (factor + rate)));
        }
    }

    /// <summary>One vector of links, on its way through the stages.</summary>
    private struct Work
    {
        /// <summary>The slot of the link in its first lane.</summary>
        public int First;
        public Vector<double> Reynolds;
        public Vector<double> Viscous;

        /// <summary>log₂ Re until the viscous term is found, and then L.</summary>
        public Vector<double> Log;
        public Vector<double> Factor;
        public Vector<double> Rate;
    }
}
