namespace Gradeline.Pipelines;

/// <summary>One or more like fittings of the catalog.</summary>
internal sealed class FittingMember : Member
{
    private readonly FittingSite still;

    public FittingMember(Placement place)
        : base(place)
    {
        PipeRun around = Host ?? Setting.RunOfNoLength(Part, Bore.Round(double.NaN), place.Wall);
        var inLine = new FittingSite(Part, around, 0, Setting.Liquid) { Neighbors = (place.Before?.Bore, place.After?.Bore) };
        still = Kind.OnOwnBore(inLine);
        if (Kind.Misfit(Part, still.Bore, place.Before?.Bore, place.After?.Bore) is { } problem)
        {
            throw new NoSolutionException(problem);
        }
    }

    public FittingKind Kind => (FittingKind)Part.Type;

    // Only the catalog's coefficient of a valve can be infinite, and that does not depend on the flow.
    public override bool IsShut => Count > 0 && FittingKind.IsFromCatalog(Part) && double.IsPositiveInfinity(Kind.LossAt(still).K);

    public override double Elevation => Part[ControlValve.Height];

    public bool DischargesToAir => Place.Next?.Type == JetMember.Type;

    /// <summary>Whether it is of a kind that recovers little pressure, and so is slow to choke.</summary>
    public bool IsGlobeLike => Kind.Name is "globe_valve" or "angle_valve" or "stop_valve";

    // A jet carries its velocity head away, which is all that an exit loses.
    private bool IsExitToJet => Kind == FittingCatalog.Exit && DischargesToAir;

    private double Count => IsExitToJet ? 0 : Part[FittingKind.Count];

    /// <summary>The fitting on its own bore, at a flow.</summary>
    public FittingSite Site(double flow) => still with { Flow = flow };

    public override double Drop(double flow) => Count == 0 ? 0 : Count * Kind.LossAt(Site(flow)).Head;

    public override double VelocityAfter(double flow)
    {
        if (Kind is SizeChange)
        {
            return VelocityBeyond(flow);
        }

        return Kind == FittingCatalog.Exit && !IsExitToJet ? 0 : base.VelocityAfter(flow);
    }

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        FittingSite site = Site(passage.Flow);
        DescribeBore(site with { Sheet = sheet }, sheet);
        FittingLoss loss = Kind.LossAt(site with { Sheet = sheet });
        double length = DescribeLoss(passage, loss, sheet);
        results
            .Add("k", loss.K, Dimension.Number)
            .Add("head_loss", passage.Drop, Dimension.Head)
            .Add("equivalent_length", length, Dimension.Length)
            .Add("pressure_drop", passage.Drop * Setting.Weight, Dimension.PressureDifference);
        if (Kind.IsValve || Kind is OtherLoss)
        {
            double own = Kind is ControlValve ? ControlValve.OwnLoss(site) : loss.Head;
            StatedLoss.AddCapacities(passage.Flow, own * Setting.Weight, Setting.Liquid, results);
        }

        Kind.Report(site, sheet, results);
        CheckThroat(passage, sheet);
        if ((Kind.IsValve || StatedLoss.IsByCapacity(Part)) && !IsShut && Count > 0)
        {
            new ValveChoking(passage).Describe(sheet, results);
        }

        CheckPlace(site, sheet);
        CheckLargeEnd(passage, sheet);
    }

    private void DescribeBore(FittingSite site, Worksheet sheet)
    {
        string whose = site.Bore == Host?.Bore && Host.Part != Part ? $", on the bore of {Host.Part.Name}" : ", on its own bore";
        sheet.Section(Id, $"{Glossary.Choice(Kind.Name)}{(site.HasBore ? whose : "")}");
        site.ShowBore(Kind is SizeChange ? Place.Wall?.Part : Host?.Part);
        if (site.HasBore)
        {
            sheet.Given(("D", site.Bore.Diameter, Dimension.Diameter), ("V", site.Flow / site.Bore.Area, Dimension.Velocity));
        }
    }

    // Returns the equivalent length of all of them.
    private double DescribeLoss(Passage passage, FittingLoss loss, Worksheet sheet)
    {
        FittingSite site = Site(passage.Flow);
        double factor = site.Pipe.Factor(passage.Flow);
        sheet.Let(("count", Count, Dimension.Number), ("f", factor, Dimension.Number));
        if (IsShut || passage.Drop != Drop(passage.Flow))
        {
            sheet.Step(IsShut ? "Head held back" : "Head that it takes when choked", "h_m", passage.Drop, Dimension.Head);
        }
        else
        {
            string each = loss.IsDirect ? "h_1" : "K * V^2 / (2 * g)";
            string formula = loss.IsDirect || double.IsFinite(loss.K) ? $"h_m = count * {each}" : "h_m";
            sheet.Step("Minor loss", formula, passage.Drop, Dimension.Head);
        }

        double length = Count * loss.K * site.Bore.Diameter / factor;
        if (double.IsFinite(length) && !StatedLoss.IsFixed(Part))
        {
            sheet.Step("Equivalent length", "L_e = count * K * D / f", length, Dimension.Length);
        }

        return length;
    }

    private void CheckPlace(FittingSite site, Worksheet sheet)
    {
        if (IsShut)
        {
            sheet.Warn(WarningCode.NoFlow, Id, "it is shut, so nothing flows through it");
        }
        else if (IsExitToJet)
        {
            sheet.Warn(
                WarningCode.InputIgnored,
                Id,
                "it is not counted: an exit loses the velocity head, and the jet after it already carries that away; leave out the exit");
        }
        else if (site.Pipe.Regime(site.Flow) == "laminar" && Kind.NeedsTurbulence && FittingKind.IsFromCatalog(Part))
        {
            sheet.Warn(
                WarningCode.LaminarFitting, Id, "its coefficient was measured in turbulent flow; in this laminar flow it loses more");
        }
    }

    // With a pipe on that side, the size of its large end serves only for the catalog's coefficient.
    private void CheckLargeEnd(Passage passage, Worksheet sheet)
    {
        if (Kind is not SizeChange { Widens: { } widens } || FittingKind.IsFromCatalog(Part))
        {
            return;
        }

        if (widens ? Place.Next is { } next && Elements.IsPipe(next) : passage.Inlet.Distance > 0)
        {
            sheet.Ignored(Part, widens ? SizeChange.Outlet : SizeChange.Inlet, "its stated loss does not depend on its large end");
        }
    }

    // The grade lines show only the recovered pressure. Of several in a row, the last has the least at its inlet.
    private void CheckThroat(Passage passage, Worksheet sheet)
    {
        double margin = passage.Outlet.Margin + (passage.Drop / Count * Setting.Weight) - Kind.PressureDip(Site(passage.Flow));
        if (margin < 0 && passage.Outlet.Margin >= 0)
        {
            double vapor = Setting.Liquid.VaporPressure;
            sheet.Notes.Add($"This flow cannot be relied on: the liquid would boil in the throat of {Id}.");
            sheet.Warn(WarningCode.Cavitation, Id,
                $"the pressure in its throat would be {sheet.Show(vapor + margin, Dimension.AbsolutePressure)}, below the vapor pressure "
                + $"of {sheet.Show(vapor, Dimension.AbsolutePressure)}, so it chokes the flow and reads falsely; "
                + "widen the throat, or raise the pressure there");
        }
    }
}
