using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// The run's <see cref="WaterBalance"/> as EPANET's report has it, in mean flows. That tells emitters from leaks, and customers from
/// reservoirs that are filled, so those two parts are added up here.
/// </summary>
internal sealed class FlowBalance(EpanetFile file, RunSummary summary)
{
    /// <summary>The line above and below a balance.</summary>
    public static readonly string Rule = new('=', 32);

    private readonly int[] reservoirs =
        Array.FindAll(file.Nodes, node => file.Network.Nodes[node] is Reservoir or Tank { HoldsLevel: true });

    // Flows at the last solution, and volumes up to it.
    private (double Emitted, double Returned) rates;
    private (double Emitted, double Returned) volumes;

    public void Add(EpanetSolution solution, Moment moment)
    {
        volumes.Emitted += rates.Emitted * moment.OfOld;
        volumes.Returned += rates.Returned * moment.OfOld;
        rates = (solution.Emitted, reservoirs.Sum(node => Math.Max(solution.Results.Demands[node], 0)));
    }

    public void Write(ReportPages pages)
    {
        bool isInstant = summary.Record.IsInstant;
        WaterBalance water = summary.Water;
        (double emitted, double returned) = isInstant ? rates : volumes;
        double unit = file.Network.FileUnits.Flow * (isInstant ? 1 : summary.Record.Time);
        double outflow = water.Delivered + water.Leaked;
        double stored = water.Stored + water.Spilled;
        double entered = water.Supplied + Math.Max(-stored, 0);
        double left = outflow + Math.Max(stored, 0);

        void Item(string label, double value) => pages.Line($"{label,-19}{ReportNumber.Fixed(value, 3, 12)}");

        pages.Line($"Hydraulic Flow Balance ({EpanetWords.UnitOf(Field.Flow, file.Network)})");
        pages.Line(Rule);
        Item("Total Inflow:", water.Supplied / unit);
        Item("Consumer Demand:", Math.Max(water.Delivered - returned, 0) / unit);
        Item("Demand Deficit:", Math.Max(water.Unmet, 0) / unit);
        Item("Emitter Flow:", emitted / unit);
        Item("Leakage Flow:", Math.Max(water.Leaked - emitted, 0) / unit);
        Item("Total Outflow:", outflow / unit);
        Item("Storage Flow:", stored / unit);
        Item("Flow Ratio:", entered > 0 ? left / entered : 1);
        pages.Paragraph(Rule);
    }
}
