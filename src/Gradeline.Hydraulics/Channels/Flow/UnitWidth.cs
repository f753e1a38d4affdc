namespace Gradeline.Channels;

/// <summary>
/// A flow that is stated for each unit of width, as textbooks do. It is multiplied by the width or, where the case has none, is taken
/// on a strip 1 m or 1 ft wide.
/// </summary>
internal static class UnitWidth
{
    public static readonly NumberInput Discharge =
        new("unit_discharge", "the flow on each unit of width, in place of flow", Dimension.UnitDischarge, Limits.Positive);

    /// <summary>m²/s; null if the flow is not stated for each unit of width.</summary>
    public static double? Stated(Part body) => CellOf(body)?.Si;

    /// <summary>Whether the case can do without a width: its flow is for each unit of width, or is sought.</summary>
    public static bool NeedsNoWidth(Part body) => CellOf(body) is not null || FlowCell(body) is null or { IsUnknown: true };

    /// <summary>m: the width that stands in for one that is not stated.</summary>
    public static double Strip(Part body) => body.HasUsUnit ? Units.Foot.Factor : 1;

    /// <summary>m: a weir's or gate's own width, or else that of the strip.</summary>
    public static double WidthOf(Part body, NumberInput width) => body.Stated(width) ?? Strip(body);

    /// <summary>m³/s on this width, however the flow is stated; NaN if it is not.</summary>
    public static double Flow(Part body, double width) => (Stated(body) * width) ?? FlowCell(body)?.Converted ?? double.NaN;

    /// <summary>Adds the fault of a whole flow that has no width to pass through.</summary>
    public static void RefuseWholeFlow(Part owner, FaultList faults) => faults.Add(
        owner,
        $"the {owner.Type.Name} {(owner.Type == SectionInputs.Wide ? "section " : "")}needs width, such as \"width: 3 m\"; "
        + "or state the flow for each unit of width, such as \"flow: 2 m2/s\"");

    /// <summary>Adds the fault of a flow for each unit of width, where there is no one width to multiply it by.</summary>
    public static void RefuseIfStated(Part body, string where, FaultList faults)
    {
        if (CellOf(body) is { } cell)
        {
            faults.Add(body, cell, $"a flow for each unit of width does not suit {where}; state the whole flow, such as \"flow: 5 m3/s\"");
        }
    }

    /// <summary>Adds the result, and says which width the flow is on wherever that is not plain.</summary>
    /// <param name="body">The case.</param>
    /// <param name="flow">m³/s.</param>
    /// <param name="width">m; NaN for a shape that has no one width.</param>
    /// <param name="isStrip">Whether the width only stands in for one that is not stated.</param>
    /// <param name="sheet">Takes the result and the note.</param>
    public static void Describe(Part body, double flow, double width, bool isStrip, Worksheet sheet)
    {
        sheet.Results.Add(Discharge.Key, flow / width, Dimension.UnitDischarge);
        if (!isStrip && CellOf(body) is null)
        {
            return;
        }

        sheet.Highlight(Discharge.Key, flow / width, Dimension.UnitDischarge);
        string shown = sheet.Show(width, Dimension.Depth);
        sheet.Premise(isStrip
            ? $"No width is stated, so the results are for a strip {shown} wide."
            : $"On a width of {shown}, the whole flow is {sheet.Show(flow, Dimension.Discharge)}.");
    }

    /// <summary>The same for a weir or gate. If its flow was sought with no width, that may only have been forgotten.</summary>
    public static void DescribeStructure(Part body, NumberInput width, Worksheet sheet)
    {
        bool isStrip = !body.Has(width);
        double taken = WidthOf(body, width);
        Describe(body, Flow(body, taken), taken, isStrip, sheet);
        if (isStrip && CellOf(body) is null)
        {
            sheet.Assumed("width", "the flow is only that on a unit strip; state width, or write \"unit_discharge: unknown\" to say so");
        }
    }

    private static Number? FlowCell(Part body) => body.Type.Input("flow") is NumberInput flow ? body.Cell(flow) : null;

    private static Number? CellOf(Part body) =>
        body.Cell(Discharge) ?? (FlowCell(body) is { Measures: Physical.FlowPerWidth } flow ? flow : null);
}
