using Gradeline.Networks;
using static Gradeline.Formats.ReportNumber;

namespace Gradeline.Formats;

/// <summary>The part of the report that SUMMARY asks for: the title, the network's size, and the file's options.</summary>
internal sealed class InputSummary(EpanetFile file, ReportPages pages)
{
    private const int TitleLines = 3;
    private const int TitleWidth = 70;
    private const int LabelWidth = 35;

    private static readonly string[] Formulas = ["Hazen-Williams", "Darcy-Weisbach", "Chezy-Manning"];

    private readonly Network network = file.Network;

    public void Write()
    {
        foreach (string title in file.Titles.Take(TitleLines))
        {
            pages.Line(file.Text.Cut(title, TitleWidth));
        }

        pages.Blank();
        Item("Input Data File ", file.Text.Of(file.Name));
        WriteCounts();
        WriteHydraulics();
        WriteQuality();
        Item("Specific Gravity ", Fixed(network.Options.SpecificGravity, 2));
        Item("Relative Kinematic Viscosity ", Fixed(network.Options.KinematicViscosity / NetworkOptions.WaterViscosity, 2));
        Item("Relative Chemical Diffusivity ", Fixed(network.Quality.Diffusivity, 2));
        Item("Demand Multiplier ", Fixed(network.Options.DemandMultiplier, 2));
        Item("Total Duration ", Time(network.Timing.Duration));
        pages.Line("    Reporting Criteria:");
        WriteCriteria(ElementKind.Node, file.Request.Nodes);
        WriteCriteria(ElementKind.Link, file.Request.Links);
        pages.Blank();
    }

    private void WriteCounts()
    {
        int tanks = network.Nodes.Count(node => node is Tank { HoldsLevel: false });
        Item("Number of Junctions", Fixed(file.JunctionCount, 0));
        Item("Number of Reservoirs", Fixed(network.Nodes.Length - file.JunctionCount - tanks, 0));
        Item("Number of Tanks ", Fixed(tanks, 0));
        Item("Number of Pipes ", Fixed(network.Links.Count(link => link is Pipe), 0));
        Item("Number of Pumps ", Fixed(network.Links.Count(link => link is Pump), 0));
        Item("Number of Valves ", Fixed(network.Links.Count(link => link is Valve), 0));
    }

    private void WriteHydraulics()
    {
        EpanetOptions options = file.Options;
        Item("Headloss Formula ", Formulas[(int)network.Options.Formula]);
        Item("Nodal Demand Model ", network.Options.IsPressureDriven ? "PDA" : "DDA");
        Item("Hydraulic Timestep ", Time(network.Timing.HydraulicStep));
        Item("Hydraulic Accuracy ", Fixed(options.Accuracy, 6));
        if (options.HeadError > 0)
        {
            Item("Headloss Error Limit ", WithUnit(options.HeadError, 6, Field.Head));
        }

        if (options.FlowChange > 0)
        {
            Item("Flow Change Limit ", WithUnit(options.FlowChange, 6, Field.Flow));
        }

        Item("Status Check Frequency ", Fixed(options.CheckFrequency, 0));
        Item("Maximum Trials Checked ", Fixed(options.MostChecks, 0));
        Item("Damping Limit Threshold ", Fixed(options.DampingLimit, 6));
        Item("Maximum Trials ", Fixed(options.Trials, 0));
    }

    private void WriteQuality()
    {
        QualityInputs quality = network.Quality;
        QualityKind kind = network.Timing.Duration > 0 ? quality.Kind : QualityKind.None;
        Item("Quality Analysis ", file.Text.Of(kind switch
        {
            QualityKind.Chemical => EpanetWords.QualityName(quality),
            QualityKind.Trace => $"Trace From Node {quality.TracedNode}",
            QualityKind.Age => "Age",
            _ => "None",
        }));
        if (kind != QualityKind.None)
        {
            Item("Water Quality Time Step ", $"{Fixed(file.Options.QualityStep / 60.0, 2)} min");
            Item("Water Quality Tolerance ", WithUnit(file.Options.Tolerance, 2, Field.Quality));
        }
    }

    private void WriteCriteria(ElementKind kind, Selection selection)
    {
        string extent = selection.Extent switch
        {
            Extent.None => "No",
            Extent.All => "All",
            _ => "Selected",
        };
        pages.Line($"       {extent} {kind}s");
        foreach (ReportColumn column in file.Request.ColumnsOf(kind))
        {
            if (column.Below is { } below)
            {
                pages.Line($"       with {column.Name} below {WithUnit(below, 2, column.Field)}");
            }

            if (column.Above is { } above)
            {
                pages.Line($"       with {column.Name} above {WithUnit(above, 2, column.Field)}");
            }
        }
    }

    // Times are in minutes where the hydraulic step is under half an hour.
    private string Time(double seconds) =>
        network.Timing.HydraulicStep < Timing.Hour / 2 ? $"{Fixed(seconds / 60, 2)} min" : $"{Fixed(seconds / Timing.Hour, 2)} hrs";

    private string WithUnit(double value, int decimals, Field field) =>
        $"{Fixed(value, decimals)} {file.Text.Of(EpanetWords.UnitOf(field, network))}";

    private void Item(string label, string value) => pages.Line($"    {label.PadRight(LabelWidth, '.')} {value}");
}
