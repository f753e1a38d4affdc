namespace Gradeline.Channels;

/// <summary>The warnings of a <c>culvert</c>: limits that it passes, inputs that it leaves unused, and what it takes for granted.</summary>
internal static class CulvertCautions
{
    // HW/D: the highest that the inlets were tested to, and the lowest at which the approximate method holds.
    private const double HighestTested = 3;
    private const double LowestApproximate = 0.75;

    // HDS-5's roads run from 2.5 to 3.1 ft^½/s. This leaves room for a rough or an overgrown one, but not for the wrong unit.
    private static readonly Validity RoadCoefficient = new("coefficient", 1.1, 2.2, Dimension.Chezy);

    public static void Write(CrossingFlow state, Givens givens, Worksheet sheet)
    {
        CheckRoad(state, sheet);
        CheckRange(state, sheet);
        Part culvert = givens.Body;
        Barrel barrel = state.Each.Barrel;
        barrel.Waterway.Roughness.CheckRange(barrel.Full, null, sheet);
        List<Roughness> roughnesses = [barrel.Waterway.Roughness];
        if (state.Crossing.Channel is { } channel)
        {
            CheckChannel(state, channel, givens, sheet);
            roughnesses.Add(channel.Roughness);
        }
        else if (!culvert.Has(CulvertInputs.Tailwater) && !culvert.Has(CulvertInputs.TailwaterElevation))
        {
            sheet.Premise("No tailwater or channel is stated, so the outlet is taken as a free fall.");
        }

        Input[] levels =
            [CulvertInputs.HeadwaterElevation, CulvertInputs.OutletInvert, CulvertInputs.TailwaterElevation, CulvertInputs.Road];
        if (!culvert.Has(CulvertInputs.InletInvert) && levels.Any(culvert.Has))
        {
            sheet.Assumed(CulvertInputs.InletInvert.Key, "it is not stated, so it is taken as 0, and the other elevations as above it");
        }

        if (double.IsNaN(state.Each.OutletControl))
        {
            sheet.Ignored(culvert, CulvertInputs.K, "it serves only for outlet control, which cannot reach the inlet of this barrel");
        }

        if (state.Each.Tailwater == 0)
        {
            sheet.Ignored(culvert, CulvertInputs.TailwaterElevation, "it is not above the outlet invert, so the outlet is a free fall");
        }

        OpenWater.Review(givens, LiquidUse.Of(roughnesses), sheet);
    }

    private static void CheckRoad(CrossingFlow state, Worksheet sheet)
    {
        if (state.Road is not { } road)
        {
            return;
        }

        string where = CulvertInputs.Road.Key;
        Barrel barrel = state.Each.Barrel;
        if (state.Crossing.Crest < barrel.InletInvert + barrel.Rise)
        {
            sheet.Warn(WarningCode.OutOfRange, where, "its crest is below the barrel's crown, at "
                + $"{sheet.Show(barrel.InletInvert + barrel.Rise, Dimension.Level)}, so the barrel would not fit under it");
        }

        if (road.Flow > 0)
        {
            string drowned = road.Submergence > Roadway.FreeUpTo ? ". The tailwater drowns it, so that share is rough" : "";
            sheet.Warn(WarningCode.Overtopping, where, $"{sheet.Show(road.Flow, Dimension.Discharge)} of the "
                + $"{sheet.Show(state.Flow, Dimension.Discharge)} goes over it, "
                + $"under {sheet.Show(road.Head, Dimension.Depth)} of head{drowned}");
            sheet.Check(RoadCoefficient, road.Part[Roadway.Coefficient], where, "a road as a weir");
        }
    }

    private static void CheckRange(CrossingFlow state, Worksheet sheet)
    {
        BarrelFlow each = state.Each;
        double ratio = each.Headwater / each.Barrel.Rise;
        void Warn(string message) => sheet.Warn(WarningCode.OutOfRange, null, message);
        if (state.IsInStep)
        {
            Warn("control passes between the inlet and the outlet just here, and the headwater steps past "
                + $"{sheet.Show(state.Headwater, Dimension.Depth)} as it does. The answer is that of the step");
        }

        if (each.IsInletControl && ratio > HighestTested)
        {
            Warn($"the inlets were tested up to an HW/D of {HighestTested}, and here it is {Figures.Format(ratio, 3)}");
        }
        else if (each.IsInletControl && each.Headwater < each.Critical.Depth)
        {
            Warn("at so small a flow the equation's term for slope puts the pool below critical depth, which it cannot be; "
                + $"allow {sheet.Show(each.Critical.Energy, Dimension.Depth)}, the energy there");
        }
        else if (!each.IsInletControl && each.Barrel.IsApproximate && ratio < LowestApproximate)
        {
            Warn($"the approximate method holds down to an HW/D of {LowestApproximate}, and here it is {Figures.Format(ratio, 3)}; "
                + "leave out method, for a backwater profile");
        }
    }

    private static void CheckChannel(CrossingFlow state, Waterway channel, Givens givens, Worksheet sheet)
    {
        Part part = givens.Body[CulvertInputs.Channel]!;
        string where = CulvertInputs.Channel.Key;
        double depth = state.Each.Tailwater;
        FlowState uniform = new ChannelFlow(channel, state.Flow, givens.Gravity).At(depth);
        ChannelLimits.Check(channel, part[CulvertInputs.ChannelSlope], uniform, givens.Liquid, where, sheet);
        ChannelLimits.Review(part, $"{where}.", sheet);
        Bench.Check(channel, depth, $"{where}.section.banks", sheet);
        sheet.Results.Add("channel_freeboard", channel.Section.Rim - depth, Dimension.Depth);
    }
}
