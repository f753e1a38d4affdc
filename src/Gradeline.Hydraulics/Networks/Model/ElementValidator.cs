namespace Gradeline.Networks;

/// <summary>The part of <see cref="NetworkValidator"/> that checks one node, link, pattern or curve.</summary>
internal sealed class ElementValidator(Network network, NetworkFaults faults)
{
    // A volume curve may stop this far short of a tank's limits, m, as rounding between units makes it.
    private const double Rounding = 1e-6;

    public void Check(NetworkElement element)
    {
        if (element.Id.Length == 0)
        {
            faults.Add(element, "id", $"a {element.Noun} needs an ID");
        }

        switch (element)
        {
            case Pipe pipe:
                Check(pipe);
                break;
            case Junction junction:
                Check(junction);
                break;
            case Reservoir reservoir:
                faults.Within(reservoir, NodeProperties.Surface, reservoir.Head);
                faults.Named(reservoir, "pattern", ElementKind.Pattern, reservoir.Pattern);
                break;
            case Tank tank:
                Check(tank);
                break;
            case Pump pump:
                Check(pump);
                break;
            case Valve valve:
                Check(valve);
                break;
            case Pattern pattern when pattern.Factors.Count == 0 || !pattern.Factors.All(double.IsFinite):
                faults.Add(pattern, "factors", $"pattern \"{pattern.Id}\" needs one or more factors, each a number");
                break;
            case Curve curve when !IsSound(curve):
                faults.Add(curve, "points", $"curve \"{curve.Id}\" needs one or more points, whose x values rise from each to the next");
                break;
            case Curve curve:
                faults.Defined(curve, "kind", curve.Kind);
                break;
        }
    }

    private static bool IsSound(Curve curve) =>
        curve.Points.Count > 0
        && curve.Points.All(point => double.IsFinite(point.X + point.Y))
        && curve.Points.Zip(curve.Points.Skip(1)).All(pair => pair.Second.X > pair.First.X);

    private static bool Covers(IReadOnlyList<(double X, double Y)> points, Tank tank) =>
        !(points[0].X > tank.MinLevel + Rounding || points[^1].X < tank.MaxLevel - Rounding)
        && points[^1].Y > points[0].Y
        && points.Zip(points.Skip(1)).All(pair => pair.Second.Y >= pair.First.Y);

    private void Check(Junction junction)
    {
        faults.Within(junction, NodeProperties.Elevation, junction.Elevation);
        faults.Within(junction, "emitter", Limits.NonNegative, junction.Emitter);
        foreach (Demand demand in junction.DemandSpan)
        {
            faults.Within(junction, NodeProperties.Draw, demand.Flow);
            faults.Named(junction, "pattern", ElementKind.Pattern, demand.Pattern);
        }
    }

    private void Check(Tank tank)
    {
        faults.Within(tank, NodeProperties.Elevation, tank.Elevation);
        faults.Within(tank, NodeProperties.Level, tank.Level);
        faults.Within(tank, NodeProperties.MinLevel, tank.MinLevel);
        faults.Within(tank, NodeProperties.MaxLevel.Key, Limits.NonNegative, tank.MaxLevel);
        faults.Within(tank, NodeProperties.Diameter.Key, Limits.NonNegative, tank.Diameter);
        faults.Within(tank, "min_volume", Limits.NonNegative, tank.MinVolume);
        Curve? shape = CurveOf(tank, "curve", tank.VolumeCurve, CurveKind.Volume);
        if (!tank.HoldsLevel && (tank.Level < tank.MinLevel || tank.Level > tank.MaxLevel))
        {
            faults.Add(tank, "level", $"the initial level of tank \"{tank.Id}\" must lie from its minimum level to its maximum");
        }
        else if (shape is not null && !Covers(shape.Points, tank))
        {
            faults.Add(
                tank,
                "curve",
                $"volume curve \"{shape.Id}\" must rise, and reach from the minimum to the maximum level of tank \"{tank.Id}\"");
        }

        if (tank.Inflow != 0 && !network.Timing.ControlsError)
        {
            faults.Add(
                tank,
                "inflow",
                $"tank \"{tank.Id}\" has an inflow of its own, which only a plain case can follow; lead it in from a junction with a "
                + "negative demand");
        }
    }

    private void Check(Pipe pipe)
    {
        // A case's pipe may have no length, and its bare resistance has no size at all.
        faults.Within(
            pipe, LinkProperties.Length.Key, pipe.Details is null ? LinkProperties.Length.Limits : Limits.NonNegative, pipe.Length);
        if (pipe.Formula != HeadLossFormula.Resistance)
        {
            faults.Within(pipe, LinkProperties.Diameter, pipe.Diameter);
        }

        HeadLossFormula formula = pipe.Formula ?? network.Options.Formula;
        if (formula is >= 0 and <= HeadLossFormula.Orifice)
        {
            faults.Within(pipe, "roughness", LinkProperties.WallOf(formula).Limits, pipe.Roughness);
        }

        faults.Within(pipe, LinkProperties.K, pipe.MinorLoss);
        faults.Within(pipe, "leak_area", Limits.NonNegative, pipe.LeakArea);
        faults.Within(pipe, "leak_expansion", Limits.NonNegative, pipe.LeakExpansion);
        CheckOpenOrClosed(pipe);
    }

    private void Check(Pump pump)
    {
        faults.Within(pump, LinkProperties.Speed, pump.Speed);
        faults.Within(pump, LinkProperties.Power.Key, Limits.NonNegative, pump.Power);
        faults.Within(pump, "price", Limits.Positive, pump.Price ?? 1);
        faults.Named(pump, "pattern", ElementKind.Pattern, pump.SpeedPattern);
        faults.Named(pump, "price_pattern", ElementKind.Pattern, pump.PricePattern);
        CurveOf(pump, "efficiency", pump.EfficiencyCurve, CurveKind.Efficiency);
        CheckOpenOrClosed(pump);
        if (CurveOf(pump, "curve", pump.Curve, CurveKind.Head) is { } curve
            && PumpCurve.Through([.. curve.Points], out string problem) is null)
        {
            faults.Add(pump, "curve", $"the curve of pump \"{pump.Id}\" cannot be used: {problem}");
        }

        // A case may try a head or a power of zero.
        if (pump is { Curve: null, Power: 0, Head: 0 } && !network.Options.IsOfCase)
        {
            faults.Add(pump, "power", $"pump \"{pump.Id}\" needs HEAD and the ID of a curve, or POWER and its rating");
        }
    }

    private void Check(Valve valve)
    {
        faults.Defined(valve, "kind", valve.Kind);
        faults.Defined(valve, "status", valve.Status);
        faults.Within(valve, LinkProperties.Diameter, valve.Diameter);
        faults.Within(valve, LinkProperties.K, valve.MinorLoss);
        faults.Within(valve, "setting", Limits.Any, valve.Setting);
        if (valve.Kind is ValveKind.General or ValveKind.Positional)
        {
            CurveOf(valve, "curve", valve.Curve, valve.Kind == ValveKind.General ? CurveKind.HeadLoss : CurveKind.Opening);
        }
        else if (valve.Curve is not null)
        {
            faults.Add(valve, "curve", $"only a general or positional valve follows a curve, and valve \"{valve.Id}\" is neither");
        }

        if (valve is { Kind: ValveKind.General, Curve: null })
        {
            faults.Add(valve, "curve", $"general valve \"{valve.Id}\" needs a curve of its head loss");
        }
    }

    private void CheckOpenOrClosed(Link link)
    {
        if (link.Status is not (LinkStatus.Open or LinkStatus.Closed))
        {
            faults.Add(link, "status", $"the status of {link.Noun} \"{link.Id}\" must be open or closed; only a valve can be active");
        }
    }

    // Null if none is named, or it cannot be looked into. A curve that is not sound has a fault of its own.
    private Curve? CurveOf(NetworkElement user, string key, string? id, CurveKind kind)
    {
        var curve = (Curve?)faults.Named(user, key, ElementKind.Curve, id);
        if (curve is not null && curve.Kind != kind)
        {
            faults.Add(user, key, $"{faults.NameOf(user)} needs a curve of kind {kind}, and curve \"{id}\" is of kind {curve.Kind}");
            return null;
        }

        return curve is not null && IsSound(curve) ? curve : null;
    }
}
