namespace Gradeline.Pipelines;

/// <summary>Finds a line's lowest pressure, and what follows if the liquid would boil there.</summary>
internal static class LowestPressure
{
    private const string LimitKey = "cavitation_limited_flow";

    // Pa. A crest that a target has put exactly at vapor pressure is not yet below it.
    private const double Rounding = 1e-3;

    public static void Describe(GradeLines lines, PipelineModel model, Worksheet sheet)
    {
        Station? lowest = lines.Lowest;
        sheet.Results.Add("lowest_pressure", lowest?.Pressure ?? double.NaN, Dimension.Pressure).Add("lowest_at", lowest?.Member.Id);
        if (lowest is null)
        {
            return;
        }

        sheet.Highlight("lowest_pressure", lowest.Pressure, Dimension.Pressure, $"at {lowest.Name}");
        if (model.Setting.Liquid.IsGas || !sheet.Needs(LimitKey))
        {
            return;
        }

        if (lowest.Margin >= -Rounding)
        {
            Crest.Remark(lines, sheet);
            return;
        }

        double limit = Root.Between(flow => lines.Throttled(flow).Lowest!.Margin, 0, model.Flow);
        sheet.Headline(LimitKey, limit, Dimension.Flow);
        string consequence = double.IsNaN(limit)
            ? "no smaller flow avoids it"
            : $"it just reaches vapor pressure at {sheet.Show(limit, Dimension.Flow)}";
        sheet.Notes.Add($"This flow cannot be reached with the pipe full: the liquid would boil at {lowest.Name}, and {consequence}.");
        sheet.Warn(WarningCode.Cavitation, lowest.Member.Id,
            $"the pressure would be {sheet.Show(lowest.Pressure + model.Setting.Atmosphere, Dimension.AbsolutePressure)}, below the vapor "
            + $"pressure of {sheet.Show(model.Setting.Liquid.VaporPressure, Dimension.AbsolutePressure)}, so the full-pipe flow "
            + $"cannot be reached; {consequence}");
    }
}
