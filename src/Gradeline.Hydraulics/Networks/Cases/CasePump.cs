namespace Gradeline.Networks;

/// <summary>A pump of a network case, or several alike, which the solver takes as one pump with the curve of the whole set.</summary>
internal static class CasePump
{
    // A curve that is corrected for viscosity is no longer straight between its points. With this many pieces it is within 10⁻⁵.
    private const int CorrectedPieces = 400;

    private const string OfSuction =
        "a network gives no NPSH. Solve the pump's suction line as a pipeline, at the flow that the network gives";

    public static readonly PartType Type = new(
        "pump",
        "a pump, by its head, its power or its curve",
        [
            CaseLinks.From, CaseLinks.To, PumpInputs.Head, PumpInputs.Curve, PumpInputs.Power, .. PumpInputs.Datasheet, CaseLinks.Status,
            CaseLinks.InitialFlow,
        ])
    {
        Alternatives = [CaseLinks.NeedsTo, new OneOf(PumpInputs.Head, PumpInputs.Curve, PumpInputs.Power), PumpInputs.Efficiencies],
        Misplaced =
        [
            ("flow", "a pump's flow is a result. For its rated duty, write \"curve: [[flow, head]]\""),
            ("npsh_required", OfSuction), ("npshr", OfSuction), ("elevation", "state the elevations of the junctions at its ends"),
        ],
        Rule = Check,
    };

    public static Part[] AllOf(Part network) => Array.FindAll(network.Parts(NetworkKind.Links), link => link.Type == Type);

    /// <summary>Its curves are added to the builder, under its own ID.</summary>
    public static Pump Build(Part part, string to, Givens givens, NetworkBuilder builder)
    {
        string Add(string id, CurveKind kind, IReadOnlyList<(double X, double Y)> points)
        {
            var curve = new Curve(builder.FreeId(ElementKind.Curve, id), kind, points);
            builder.Add(curve);
            return curve.Id;
        }

        PumpRating rating = RatingOf(part, givens);
        return new Pump(part.Name, part[CaseLinks.From]!, to)
        {
            Curve = CurveOfSet(rating) is { } head ? Add(part.Name, CurveKind.Head, PointsOf(head)) : null,
            Head = part.Has(PumpInputs.Head) ? rating.Head(0) : 0,
            Power = (part.Stated(PumpInputs.Power) ?? 0) * part[PumpInputs.Efficiency] * part[PumpInputs.Count],
            Speed = rating.Speed,
            EfficiencyCurve = Add($"{part.Name}_efficiency", CurveKind.Efficiency, EfficiencyOfSet(rating)),
        };
    }

    /// <summary>Shows the head that it adds at a flow, as H_p, and returns it.</summary>
    public static double Describe(Part part, double flow, Givens givens, Worksheet sheet)
    {
        PumpRating rating = RatingOf(part, givens);
        new PumpWorking(rating, flow, sheet).Describe(new ResultGroup());
        return rating.Head(flow);
    }

    /// <summary>Adds its speed in rpm, where the case gives one to go by.</summary>
    public static void AddResults(Part pump, Givens givens, ResultGroup results)
    {
        if (RatingOf(pump, givens).Rotation is > 0 and var rotation)
        {
            results.Group("links").Group(pump.Name).Add("rotation", rotation, Dimension.Rotation);
        }
    }

    // Its head is shared with the rest of the network, so each head needs one flow.
    private static PumpRating RatingOf(Part part, Givens givens) => new(part, givens.Liquid, givens.Gravity, sharesHead: true);

    // At a relative speed of 1, since the solver scales it by the speed.
    private static PumpCurve? CurveOfSet(PumpRating rating)
    {
        if (rating.Curve is not { } curve || rating.Correction is not { B: > 1 })
        {
            return rating.Curve?.Scaled(rating.Trim * rating.InParallel, rating.Trim * rating.Trim * rating.InSeries);
        }

        IEnumerable<double> flows = Enumerable.Range(1, CorrectedPieces - 1)
            .Select(piece => double.Lerp(curve.Points.First.X, curve.Points.Last.X, (double)piece / CorrectedPieces))
            .Concat(curve.Points.Points.Select(point => point.X))
            .Order()
            .DistinctBy(flow => Math.Round(flow / curve.Points.Last.X, 9))
            .Select(rating.FlowFor);
        double speed = rating.Speed;
        (double, double)[] points = [.. flows.Select(flow => (flow / speed, rating.Head(flow) / (speed * speed)))];
        return PumpCurve.FromDatasheet(points, out string problem)?.Falling()
            ?? throw new NoSolutionException($"the curve of {rating.Part.Name} cannot be corrected for this liquid: {problem}");
    }

    // Three points from zero flow stand for a smooth curve, so three that are joined straight need a fourth.
    private static IReadOnlyList<(double X, double Y)> PointsOf(PumpCurve curve) =>
        curve is { IsPowerLaw: false, Points.Points: [(0, _) first, var second, var third] }
            ? [first, second, ((second.X + third.X) / 2, (second.Y + third.Y) / 2), third]
            : curve.Points.Points;

    private static (double X, double Y)[] EfficiencyOfSet(PumpRating rating)
    {
        IEnumerable<double> flows = rating.Efficiencies?.Points.Select(point => rating.FlowFor(point.X)) ?? [0];
        return [.. flows.Select(flow => (flow / rating.Speed, rating.Efficiency(flow)))];
    }

    private static void Check(Part pump, FaultList faults)
    {
        PumpInputs.Check(pump, faults);
        if (pump.Has(PumpInputs.Power) && pump.Has(PumpInputs.EfficiencyCurve))
        {
            faults.Add(
                pump, PumpInputs.EfficiencyCurve, "in a network, a pump of fixed power takes one efficiency; state that, or a head curve");
        }
    }
}
