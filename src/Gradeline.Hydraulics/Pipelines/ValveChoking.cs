namespace Gradeline.Pipelines;

/// <summary>
/// How near a valve is to choking, by IEC 60534-2-1. The pressure at the narrowest place is p₁ − Δp/F_L². Once that is down to
/// F_F·p_v the liquid boils there, and a lower pressure beyond the valve draws no more through it.
/// </summary>
internal sealed class ValveChoking
{
    // Pa. For another liquid the critical pressure is not known, and F_F is taken at its greatest, which chokes soonest.
    private const double WaterCriticalPressure = 22.064e6;

    // Makers give F_L from about this for ball and butterfly valves.
    private const double LowestRecovery = 0.55;

    private readonly Passage passage;
    private readonly LineSetting setting;

    // Pa: what one valve loses when it is not choked, and the absolute pressure at its own inlet.
    private readonly double drop;
    private readonly double inlet;

    public ValveChoking(Passage passage)
    {
        this.passage = passage;
        setting = passage.Inlet.Setting;
        Valve = (FittingMember)passage.Member;
        FittingSite site = Valve.Site(passage.Flow);
        bool isControlValve = Valve.Kind is ControlValve;
        double each = Valve.Kind.LossAt(site).Head * setting.Weight;
        drop = isControlValve ? ControlValve.OwnLoss(site) * setting.Weight : each;

        // Of several in a row, the last has the least at its inlet.
        double before = ((Valve.Part[FittingKind.Count] - 1) * each) + (isControlValve ? ControlValve.InletDrop(site) : 0);
        inlet = passage.Inlet.PressureAt(passage.Outlet.Elevation) + setting.Atmosphere - before;
    }

    public FittingMember Valve { get; }

    /// <summary>Pa by which the narrowest place is above the pressure that chokes it; NaN if that is not known.</summary>
    public double Margin => Usable - (drop / (Recovery * Recovery));

    /// <summary>Whether the flow is just the most that it passes, as it is when a search has found it so.</summary>
    public bool IsAtLimit => Math.Abs(Margin) <= 1e-6 * inlet;

    private double Recovery => Valve.Part[ControlValve.Recovery];

    private bool IsWater => setting.Givens.Fluid.Named is { IsWater: true };

    // F_F.
    private double CriticalRatio => 0.96 - (IsWater ? 0.28 * Math.Sqrt(setting.Liquid.VaporPressure / WaterCriticalPressure) : 0);

    private double Usable => inlet - (CriticalRatio * setting.Liquid.VaporPressure);

    /// <summary>Of the path's valves with a stated recovery and a known pressure, the nearest to choking; null if there is none.</summary>
    public static ValveChoking? Tightest(PipelineModel model)
    {
        if (!model.Ends.HasEquation || model.Path.IsShut || model.Setting.Liquid.IsGas || !model.Path.MayChoke)
        {
            return null;
        }

        return GradeLines.FromUpstream(model).Passages
            .Where(passage => CanLimitFlow(passage.Member))
            .Select(passage => new ValveChoking(passage))
            .Where(choking => !double.IsNaN(choking.Margin))
            .MinBy(choking => choking.Margin);
    }

    /// <summary>Shows the limit of a valve with a stated recovery, and warns of any valve that chokes or may.</summary>
    public void Describe(Worksheet sheet, ResultGroup results)
    {
        bool isChoked = false;
        if (setting.Liquid.IsGas)
        {
            sheet.Ignored(Valve.Part, ControlValve.Recovery, "it is the limit of a liquid, and this is a gas");
        }
        else if (Valve.Part.Has(ControlValve.Recovery))
        {
            isChoked = DescribeLimit(sheet, results);
        }
        else
        {
            CheckAnyRecovery(sheet);
        }

        if (Valve.Kind is ControlValve)
        {
            results.Add("choked", isChoked);
        }
    }

    public static bool CanLimitFlow(Member member) => member.Part.Has(ControlValve.Recovery) && member.Part[FittingKind.Count] > 0;

    private bool DescribeLimit(Worksheet sheet, ResultGroup results)
    {
        double most = Recovery * Recovery * Usable;
        results.Add("choking_drop", most, Dimension.PressureDifference);
        if (double.IsNaN(inlet))
        {
            sheet.Warn(
                WarningCode.Unchecked, Valve.Id, $"whether it chokes cannot be checked without {Elements.NeededForPressure(setting)}");
            return false;
        }

        string source = References.ControlValves.Cite;
        sheet.Given(("p_in", inlet, Dimension.AbsolutePressure), ("F_L", Recovery, Dimension.Number));
        sheet.Let(("p_c", WaterCriticalPressure, Dimension.AbsolutePressure));
        sheet.Step(
            "Critical pressure ratio",
            IsWater ? "F_F = 0.96 - 0.28 * sqrt(p_v / p_c)" : "F_F",
            CriticalRatio,
            Dimension.Number,
            IsWater ? source : $"{source}; its greatest value, since the liquid's critical pressure is not known");
        sheet.Step("Drop at which it chokes", "Δp_max = F_L^2 * (p_in - F_F * p_v)", most, Dimension.PressureDifference, source);
        if (!setting.Liquid.HasVaporPressure)
        {
            sheet.Warn(
                WarningCode.Unchecked,
                Valve.Id,
                "its choking is worked out with a vapor pressure of zero, since the fluid states none; state the fluid's vapor_pressure");
        }

        string limit = sheet.Show(Math.Max(0, most), Dimension.PressureDifference);
        if (IsAtLimit)
        {
            sheet.Let(("Δp_v", drop, Dimension.PressureDifference));
            sheet.Residual("r = Δp_max - Δp_v", most - drop, Dimension.PressureDifference, "Residual of the choked flow");
            sheet.Warn(
                WarningCode.Cavitation,
                Valve.Id,
                $"it is choked: a drop beyond {limit} draws no more through it. The liquid boils within it, which is noisy and erodes "
                    + "it; raise the pressure after it, or take a valve with a higher recovery factor");
        }
        else if (Margin < 0)
        {
            sheet.Warn(
                WarningCode.Cavitation,
                Valve.Id,
                $"it chokes at a drop of {limit}, short of the {sheet.Show(drop, Dimension.PressureDifference)} that this flow needs, so "
                    + "it cannot pass this flow; raise the pressure before it, or take a larger valve");
        }

        return IsAtLimit || Margin < 0;
    }

    private void CheckAnyRecovery(Worksheet sheet)
    {
        // Below vapor pressure at its outlet, the line's own warning says more.
        double needed = Math.Sqrt(drop / Usable);
        if (!(passage.Outlet.Margin >= 0) || !(needed > LowestRecovery))
        {
            return;
        }

        string limit = $"it chokes unless its recovery factor F_L is above {Figures.Format(Math.Min(needed, 1), 2)}";
        string mend = Valve.Kind is ControlValve ? "state its recovery" : "list it as a control_valve, with its kv or cv and its recovery";
        if (needed > ControlValve.GlobeRecovery)
        {
            sheet.Warn(
                WarningCode.Cavitation, Valve.Id, $"{limit}, which few valves reach, so it will pass less than this and cavitate; {mend}");
        }
        else if (!Valve.IsGlobeLike && !Valve.DischargesToAir)
        {
            sheet.Warn(WarningCode.Unchecked, Valve.Id, $"{limit}. A globe valve has about 0.9, and a ball or butterfly valve 0.6; {mend}");
        }
    }
}
