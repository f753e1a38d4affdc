namespace Gradeline.Pipelines;

/// <summary>Concludes the description of a path that lacks one end or both: says how it was taken, and puts its answer first.</summary>
internal static class OpenLine
{
    public static void Describe(PipelineDescription line, LossTotals totals, bool isUnbalanced, Worksheet sheet)
    {
        PipelineModel model = line.Model;
        sheet.Section("Energy balance");
        sheet.Given(("Σh_f", totals.Friction, Dimension.Head), ("Σh_m", totals.Minor, Dimension.Head));
        sheet.Let(("H_p", totals.Pumps, Dimension.Head), ("H_t", totals.Turbines, Dimension.Head));
        string drop = $"Σh_f + Σh_m{(totals.Turbines == 0 ? "" : " + H_t")}{(totals.Pumps == 0 ? "" : " - H_p")}";
        if (model.Ends.IsLoop)
        {
            DescribeLoop(model, drop, isUnbalanced, sheet);
        }
        else if (model.Ends.HasNeither)
        {
            DescribeLossAlone(model, totals, sheet);
        }
        else
        {
            DescribeOpenEnd(line, drop, sheet);
        }
    }

    private static void DescribeLoop(PipelineModel model, string formula, bool isUnbalanced, Worksheet sheet)
    {
        double drop = model.Path.Drop(model.Flow);
        if (isUnbalanced)
        {
            sheet.Step("Required head", $"H_req = {formula}", drop, Dimension.Head);
        }
        else
        {
            sheet.Residual($"r = {formula}", drop, Dimension.Head);
        }

        if (model.Path.Members.Any(member => member.Part.IsImplied))
        {
            HideLosses(sheet);
            return;
        }

        sheet.Assumed(
            null,
            "the path has no ends, so it is taken as a closed loop, in which the pump lifts nothing and only overcomes the losses. "
            + "For a lift, start and end the path with a reservoir, or a point of known pressure");
    }

    private static void DescribeLossAlone(PipelineModel model, LossTotals totals, Worksheet sheet)
    {
        double loss = totals.Friction + totals.Minor;
        if (loss == 0 && (totals.Pumps != 0 || totals.Turbines != 0))
        {
            HideLosses(sheet);
            sheet.Lead = sheet.Highlights.Find(figure => figure.Dimension == Dimension.Power)?.Name;
            return;
        }

        sheet.Step("Total loss", "h = Σh_f + Σh_m", loss, Dimension.Head);
        sheet.Step("As a pressure", "Δp = ρ * g * h", loss * model.Setting.Weight, Dimension.PressureDifference);
        sheet.Premise("The path has no ends, so this is its loss alone, with no rise or fall. Heads are measured from its outlet.");
        sheet.Lead = model.Setting.Liquid.IsGas ? "pressure_loss" : "total_loss";
    }

    private static void DescribeOpenEnd(PipelineDescription line, string drop, Worksheet sheet)
    {
        PipelineModel model = line.Model;
        bool isOutlet = model.Ends.HasStart;
        IReadOnlyList<Passage> passages = line.Lines.Passages;
        Station open = passages[isOutlet ? ^1 : 0].Outlet;
        (isOutlet ? model.Upstream : model.Downstream).DescribeHead(isOutlet ? 1 : 2, model.Flow, sheet);
        sheet.Step($"Total head at {open.Name}", isOutlet ? $"H_2 = H_1 - ({drop})" : $"H_1 = H_2 + {drop}", open.Egl, Dimension.Level);

        // A point that the case names is the same place as the open end beside it.
        Member beside = passages[isOutlet ? ^2 : 1].Member;
        string id = beside is PointMember && !beside.Part.Has(PointMember.GaugePressure) ? beside.Id : open.Name;
        if (beside is PumpMember && beside.Drop(model.Flow) == 0)
        {
            sheet.Highlights.RemoveAll(figure => figure.Name == $"{beside.Id}.head" || figure.Dimension == Dimension.Power);
            sheet.Lead = $"{beside.Id}.npsh_available";
        }
        else if (double.IsNaN(open.Pressure))
        {
            sheet.Highlights.Insert(
                0, new Highlight($"{id}.hgl", open.Hgl, Dimension.Level, "for its pressure, add a point with its elevation"));
        }
        else
        {
            string remark = $"at elevation {sheet.Show(open.Elevation, Dimension.Level)}";
            sheet.Highlights.Insert(0, new Highlight($"{id}.pressure", open.Pressure, Dimension.Pressure, remark));
        }
    }

    // A machine by itself is asked about for its own figures.
    private static void HideLosses(Worksheet sheet) =>
        sheet.Highlights.RemoveAll(figure => figure.Name is "friction_loss" or "minor_loss" or "total_loss" or "pressure_loss");
}
