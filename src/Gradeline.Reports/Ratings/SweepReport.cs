namespace Gradeline.Reports;

/// <summary>The report of a sweep: its charts, table and warnings, and then what was swept.</summary>
internal static class SweepReport
{
    public static Page Of(Sweep sweep, Part root, Source source, CancellationToken cancellation = default)
    {
        Page page = CaseReport.Start(root, $"sweep of {sweep.Names.Definite(sweep.Name)}", source);
        WriteResults(page, sweep, SweepCharts.Of(sweep, root, cancellation));
        InputsSection.Write(page, root);
        source.Write(page);
        return page;
    }

    public static Page Of(Sweep sweep, Network network, Source source)
    {
        string subject = $"Network sweep of {sweep.Names.Definite(sweep.Name)} · {source.Name}";
        var page = new Page(network.Title.Length > 0 ? network.Title : source.Name, subject);
        WriteResults(page, sweep, SweepCharts.Of(sweep));
        NetworkFacts.Write(page, network);
        source.Write(page);
        return page;
    }

    private static void WriteResults(Page page, Sweep sweep, SweepCharts charts)
    {
        page.Drawings(charts.All());
        page.Section("Results");
        page.Table(sweep.ToTable(), sweep.Units);
        page.Warnings(
        [
            .. from step in sweep.Steps
               from warning in step.Warnings
               group (step.Value, warning) by (warning.Code, warning.Where) into alike
               let first = alike.First()
               let others = alike.DistinctBy(item => item.Value).Count() - 1
               select first.warning with
               {
                   Message = $"With {sweep.Names.Definite(sweep.Name)} at {sweep.Units.Show(first.Value, sweep.Dimension)}, "
                       + first.warning.Message
                       + (others > 0 ? $" (and likewise at {others} more of the steps)" : ""),
               },
        ]);
    }
}
