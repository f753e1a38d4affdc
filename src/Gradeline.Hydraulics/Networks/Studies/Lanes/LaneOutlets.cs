using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>The pressure-driven demands, emitters and leaks in each lane. Each is at a hub, and is a way from there to ground.</summary>
/// <remarks>
/// <para>
/// An outlet is kept as a straight line, flow = intercept + conductance·H, where H is the change of its hub's head. After a step its
/// flow needs one height and its hub has another. The next line is the chord between those two points of its curve, which suits any
/// exponent, and does not overshoot where the curve stops at no flow or at the whole demand.
/// </para>
/// <para>An outlet in a zone that a lane cuts off keeps its base flow, as the <see cref="Disturbance"/> takes it to.</para>
/// </remarks>
internal sealed class LaneOutlets
{
    // Points that are nearer than this share of their height have no chord to speak of, and take the tangent.
    private const double Near = 1e-4;

    // In m³/s for each m, as in the solver.
    private const double MostConductance = 1e6;

    // An error of flow counts this many times over, since in a thin pipe even the tolerance on imbalance is worth millimeters.
    private const double FlowWeight = 100;

    // A size that the powers can take in place of zero.
    private const double Tiny = 1e-30;

    private readonly Draw[] draws;
    private readonly LaneArray intercepts;
    private readonly LaneArray conductances;

    // Each lane's zone, as the ranks from the first up to the end.
    private Vector<double> zoneFirst;
    private Vector<double> zoneEnd;

    public LaneOutlets(LanePlan plan)
    {
        List<Draw> live = [];
        foreach (Outlet outlet in plan.Layout.Start.Run.Solver.Outlets.All)
        {
            if (outlet.Limit > 0 && !plan.Base.IsCutOff[outlet.Node])
            {
                double height = plan.Base.Head[outlet.Node] - outlet.Datum;
                live.Add(new Draw(outlet, height, plan.Layout.Graph.Rank[outlet.Node]));
            }
        }

        draws = [.. live];
        intercepts = new LaneArray(draws.Length);
        conductances = new LaneArray(draws.Length);
    }

    /// <summary>No outlet draws less, m³/s. It is zero unless one takes water in.</summary>
    public Vector<double> LeastDraw { get; private set; }

    public void SetZone(int lane, LiveGraph.Zone zone)
    {
        zoneFirst = zoneFirst.WithElement(lane, zone.First);
        zoneEnd = zoneEnd.WithElement(lane, zone.First + zone.Count);
    }

    /// <summary>Puts their lines into the matrix. In a lane that is fresh, those are the tangents at the base solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(Vector<double> fresh, Span<Vector<double>> ground, Span<Vector<double>> surplus)
    {
        Span<Vector<double>> allIntercepts = intercepts.Vectors;
        Span<Vector<double>> allConductances = conductances.Vectors;
        for (int i = 0; i < draws.Length; i++)
        {
            ref readonly Outlet outlet = ref draws[i].Outlet;
            Vector<double> isCutOff = IsCutOff(draws[i].Rank);
            Vector<double> intercept = Vector.ConditionalSelect(fresh, new(outlet.Flow + outlet.Step), allIntercepts.At(i));
            intercept = Vector.ConditionalSelect(isCutOff, new(outlet.Flow), intercept);
            Vector<double> conductance = Vector.ConditionalSelect(fresh, new(outlet.Conductance), allConductances.At(i));
            conductance = Vector.AndNot(conductance, isCutOff);
            allIntercepts.At(i) = intercept;
            allConductances.At(i) = conductance;
            ground.At(outlet.Node) += conductance;
            surplus.At(outlet.Node) -= intercept - new Vector<double>(outlet.Flow);
        }
    }

    /// <summary>Finds their next lines, and how far they are from their curves: each in head or in flow, whichever is nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Vector<double> HeadError, Vector<double> Imbalance) Follow(Span<Vector<double>> heads)
    {
        Span<Vector<double>> allIntercepts = intercepts.Vectors;
        Span<Vector<double>> allConductances = conductances.Vectors;
        Vector<double> headError = Vector<double>.Zero;
        Vector<double> imbalance = Vector<double>.Zero;
        Vector<double> least = Vector<double>.Zero;
        for (int i = 0; i < draws.Length; i++)
        {
            ref readonly Outlet outlet = ref draws[i].Outlet;
            Vector<double> change = heads.At(outlet.Node);
            Vector<double> height = change + new Vector<double>(draws[i].Height);
            Vector<double> drawn = allIntercepts.At(i) + (allConductances.At(i) * change);

            // Most demands are met in full with pressure to spare. All that follows would come to just this in each lane.
            if (Vector.EqualsAll(drawn, new(outlet.Limit)) && Vector.GreaterThanAll(height, new((1 + (2 * Near)) * outlet.FullHeight)))
            {
                allConductances.At(i) = Vector<double>.Zero;
                allIntercepts.At(i) = drawn;
                continue;
            }

            Vector<double> wanted = FlowAt(outlet, height);
            Vector<double> flow = Bounded(outlet, drawn);
            Vector<double> needed = HeightFor(outlet, flow);

            Vector<double> gap = Vector.Abs(height - needed);
            Vector<double> isNear = Vector.LessThanOrEqual<double>(gap, Near * Vector.Abs(needed));
            Vector<double> rise = Vector.ConditionalSelect(isNear, outlet.Exponent * flow, wanted - flow);
            Vector<double> run = Vector.ConditionalSelect(isNear, Vector.Abs(needed), gap);
            Vector<double> conductance = Vector.MinNative(Vector.Abs(rise) / (run + new Vector<double>(Tiny)), new(MostConductance));
            allConductances.At(i) = conductance;
            allIntercepts.At(i) = wanted - (conductance * change);

            Vector<double> lacking = FlowWeight * Vector.Abs(wanted - flow);
            Vector<double> isInHead = Vector.LessThan<double>(gap * (Tolerance.Imbalance / Tolerance.Head), lacking);
            Vector<double> isCutOff = IsCutOff(draws[i].Rank);
            headError += Vector.AndNot(gap & isInHead, isCutOff);
            imbalance += Vector.AndNot(Vector.AndNot(lacking, isInHead) + (FlowWeight * Vector.Abs(drawn - flow)), isCutOff);
            least = Vector.MinNative(least, Vector.AndNot(flow, isCutOff));
        }

        LeastDraw = least;
        return (headError, imbalance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> FlowAt(in Outlet outlet, Vector<double> height) =>
        Bounded(outlet, outlet.Coefficient * OddPower(height, outlet.Exponent));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> HeightFor(in Outlet outlet, Vector<double> flow) =>
        OddPower(flow * (1 / outlet.Coefficient), 1 / outlet.Exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Bounded(in Outlet outlet, Vector<double> flow) =>
        Vector.MinNative(outlet.Backflow ? flow : Vector.MaxNative(flow, Vector<double>.Zero), new(outlet.Limit));

    // |x|ⁿ with the sign of x. Nearly every outlet is an orifice, which needs no logarithm.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> OddPower(Vector<double> x, double exponent) => exponent switch
    {
        0.5 => Vector.CopySign(Vector.SquareRoot(Vector.Abs(x)), x),
        2 => x * Vector.Abs(x),
        _ => AnyOddPower(x, exponent),
    };

    private static Vector<double> AnyOddPower(Vector<double> x, double exponent)
    {
        const double MostDoublings = 300;
        Vector<double> log = exponent * VectorPower.Log2(Vector.MaxNative(Vector.Abs(x), new(Tiny)));
        Vector<double> power = VectorPower.Exp2(Vector.ClampNative(log, new(-MostDoublings), new(MostDoublings)));
        return Vector.AndNot(Vector.CopySign(power, x), Vector.Equals<double>(x, Vector<double>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> IsCutOff(double rank) =>
        Vector.LessThanOrEqual<double>(zoneFirst, new(rank)) & Vector.LessThan<double>(new(rank), zoneEnd);

    // An outlet in the base solution, with its height there and its junction's rank.
    private readonly struct Draw(Outlet outlet, double height, double rank)
    {
        public readonly Outlet Outlet = outlet;
        public readonly double Height = height;
        public readonly double Rank = rank;
    }
}
