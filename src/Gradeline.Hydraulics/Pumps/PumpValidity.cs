namespace Gradeline;

/// <summary>Warns where a pump is taken beyond what its datasheet says, and of inputs that have no effect on it.</summary>
internal static class PumpValidity
{
    // A trimmed impeller is not the same shape as the whole one, and makers allow the affinity laws for a trim of about a fifth.
    private static readonly Validity Trims = new("impeller ÷ rated_impeller", 0.8, 1.25, Dimension.Number);

    // Less than this is lost in the reading of a curve.
    private const double NoticeableLoss = 0.03;

    // m²/s. Makers offer their water curves unchanged up to about 40 SSU.
    private const double Thin = 4.3e-6;

    // With no speed stated, that of a four-pole motor. The parameter goes only as the fourth root of it.
    private static readonly double UsualRotation = Units.RevolutionPerMinute.ToSi(1450);

    public static void Check(PumpRating pump, double flow, Worksheet sheet)
    {
        string id = pump.Part.Name;
        CheckInputs(pump, sheet);
        if (pump.Efficiencies is { Points.Count: > 1 } efficiencies)
        {
            sheet.Check(Flows(pump, efficiencies), flow, id, "the pump's efficiency curve");
        }

        if (pump.StatedCurve is not { } curve)
        {
            return;
        }

        sheet.Check(Flows(pump, curve.Points), flow, id, "the pump's curve");
        sheet.Check(Trims, pump.Trim, id, "scaling by the affinity laws");
        CheckViscosity(pump, flow, sheet);
        CheckStraightness(pump, curve, flow, sheet);
        if (curve.Droops && flow > 0)
        {
            CheckStability(pump, curve, flow, sheet);
        }
    }

    private static Validity Flows(PumpRating pump, Table points) =>
        new("flow", pump.FlowFor(points.First.X), pump.FlowFor(points.Last.X), Dimension.Flow);

    private static void CheckInputs(PumpRating pump, Worksheet sheet)
    {
        Part part = pump.Part;
        if (part[PumpInputs.Count] == 1)
        {
            sheet.Ignored(part, PumpInputs.Arrangement, "there is one pump; state count");
        }
        else if (!part.Has(PumpInputs.Arrangement))
        {
            sheet.Premise($"The {Figures.Format(pump.InParallel)} pumps of {part.Name} are taken as side by side, in parallel.");
        }

        if (pump.Curve is null)
        {
            foreach (Input input in (Input[])[PumpInputs.Impeller, PumpInputs.RatedImpeller, PumpInputs.TestedWith])
            {
                sheet.Ignored(part, input, "it acts on a pump's curve, and this pump has none");
            }

            return;
        }

        if (!pump.IsTrimmed)
        {
            sheet.Ignored(part, PumpInputs.Impeller, "the curve is taken as this impeller's; if it is for another, state rated_impeller");
            sheet.Ignored(part, PumpInputs.RatedImpeller, "the impeller is taken as this one; if it is trimmed, state impeller");
        }

        bool isInPressures = part[PumpInputs.Curve].Any(point => ((ValueList)point).Items[1] is Number { Measures: Physical.Pressure });
        if (isInPressures && pump.TestDensity != pump.Liquid.Density)
        {
            sheet.Assumed(
                part.Name,
                "the pressures of its curve are taken as those on this liquid. If they are for water, state them as heads, which are the "
                + "same for any liquid; if not, write \"tested_with: liquid\"");
        }

        bool weighs = !pump.IsLikeWater && (isInPressures || part.Has(PumpInputs.RatedPower));
        if (pump.Liquid.KinematicViscosity <= ViscousCorrection.ThickestWater && !weighs)
        {
            sheet.Ignored(part, PumpInputs.TestedWith, "the liquid is as thin as water, so its curves are the same");
        }

        if (PumpInputs.IsInRpm(part) && !part.Has(PumpInputs.RatedSpeed))
        {
            sheet.Assumed(
                part.Name,
                $"its curve is taken as the one at {sheet.Show(pump.Rotation, Dimension.Rotation)}; "
                + "state the curve's speed as rated_speed");
        }
    }

    private static void CheckViscosity(PumpRating pump, double flow, Worksheet sheet)
    {
        string id = pump.Part.Name;
        double viscosity = pump.Liquid.KinematicViscosity;
        if (pump.Correction is { } correction)
        {
            string method = $"the correction for viscosity of {References.ViscousPumps}";
            sheet.Check(ViscousCorrection.Parameter, correction.B, id, method);
            sheet.Check(ViscousCorrection.Viscosities, viscosity, id, method);
            return;
        }

        if (!pump.PumpsThickLiquid || viscosity <= Thin || flow == 0)
        {
            return;
        }

        // The duty stands in for the point of best efficiency, only to judge whether the liquid is thick enough to matter.
        PumpDuty duty = pump.Each(flow);
        double rotation = double.IsNaN(pump.Rotation) ? UsualRotation : pump.Rotation;
        if (!(ViscousCorrection.At(viscosity, duty.Flow, duty.Head, rotation).EfficiencyFactor > 1 - NoticeableLoss))
        {
            sheet.Warn(
                WarningCode.OutOfRange,
                id,
                $"its curve is taken to be for water, and on this liquid of {Figures.Format(Units.Centistokes.FromSi(viscosity), 3)} cSt "
                    + "a centrifugal pump gives less flow and head for more power. State rated_speed and efficiency as [flow, efficiency] "
                    + "points to have it corrected, or \"tested_with: liquid\" if the curve is for this liquid");
        }
    }

    // Textbooks give a curve as H = a − b·Q² by two of its points.
    private static void CheckStraightness(PumpRating pump, PumpCurve curve, double flow, Worksheet sheet)
    {
        if (curve.Points.Points is not [var first, var last])
        {
            return;
        }

        double homologous = pump.WaterFlow(flow) / pump.Scale;
        double along = ((homologous * homologous) - (first.X * first.X)) / ((last.X * last.X) - (first.X * first.X));
        double gain = (double.Lerp(first.Y, last.Y, along) - curve.At(homologous).Head) * pump.Scale * pump.Scale;
        if (gain > 0.01 * pump.Each(flow).Head)
        {
            sheet.Assumed(
                pump.Part.Name,
                "the two points of its curve are joined by a straight line. A parabola through them gives "
                + $"{sheet.Show(gain, Dimension.Head)} more head at this flow; add a third point for a smooth curve");
        }
    }

    private static void CheckStability(PumpRating pump, PumpCurve curve, double flow, Worksheet sheet)
    {
        string id = pump.Part.Name;
        double homologous = pump.WaterFlow(flow) / pump.Scale;
        (double head, double slope) = curve.At(homologous);
        bool isHeld = pump.Curve!.At(homologous).Head > head * (1 + 1e-5);
        if (slope > 0 || isHeld)
        {
            sheet.Warn(
                WarningCode.OutOfRange,
                id,
                "it runs where its head rises with flow, so the flow may hunt or surge"
                    + (isHeld ? ", and its head is taken as that of the curve's peak" : "")
                    + "; move the duty to where the curve falls");
        }
        else if (head > curve.ShutoffHead && (pump.InParallel > 1 || pump.Curve != curve))
        {
            sheet.Warn(
                WarningCode.SeveralAnswers,
                id,
                "it runs above its shutoff head, so a pump that starts while the rest are running cannot open its check valve, and "
                    + "gives no flow; the results are for all of them delivering");
        }
    }
}
