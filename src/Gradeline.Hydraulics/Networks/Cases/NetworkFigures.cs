namespace Gradeline.Networks;

/// <summary>The results, tables and headline figures of a network case.</summary>
internal static class NetworkFigures
{
    /// <summary>Adds what a reader sees: warnings, tables and headline figures.</summary>
    public static void Show(Part body, CaseRun run, TankTimes times, Worksheet sheet)
    {
        sheet.Warnings.AddRange(run.Warnings);
        sheet.Tables.Add(LinkTable(run));
        sheet.Tables.Add(NodeTable(run));

        // The first figure is shown as the answer. A steady case that serves demands is about those, and not about its tanks.
        bool servesDemands = body.Parts(NetworkKind.Nodes).Any(node => node.Has(NodeProperties.Draw) || node.Has(NodeProperties.KFactor));
        if (run.IsSteady && servesDemands && !times.AreAskedFor)
        {
            AddHighlights(body, run, sheet);
            times.AddHighlights(sheet);
        }
        else
        {
            times.AddHighlights(sheet);
            AddLastLevels(run, sheet);
            AddHighlights(body, run, sheet);
        }

        sheet.Highlights.AddRange(RunTotals.QualityHighlights(run.Summary));
        if (run.Summary.Quality is { } quality)
        {
            sheet.Notes.Add(new QualityTables(run.Network, quality).Balance());
        }

        if (!run.Network.HasSource)
        {
            sheet.Premise($"With no reservoir or tank, heads and pressures are relative to node {run.Network.Nodes[0].Id}.");
        }
    }

    public static void AddResults(CaseRun run, Worksheet sheet)
    {
        ResultGroup results = sheet.Results;
        results.Add("times", new ResultList(run.Snapshots.Select(at => (double)at.Time), Dimension.Time));
        AddSeries("nodes", run.Network.Nodes, Measures.Of(ElementKind.Node, run.Network), run, sheet);
        AddSeries("links", run.Network.Links, Measures.Of(ElementKind.Link, run.Network), run, sheet);
        RunTotals.AddTo(results, run.Summary, run.Residuals);
    }

    private static void AddSeries(string key, IEnumerable<NetworkElement> elements, NetworkMeasure[] measures, CaseRun run, Worksheet sheet)
    {
        ResultGroup results = sheet.Results.Group(key);
        foreach ((int i, NetworkElement element) in elements.Index().Where(entry => sheet.Needs(entry.Item.Id)))
        {
            ResultGroup group = results.Group(element.Id);
            foreach (NetworkMeasure measure in measures.Where(measure => measure.IsOf(element)))
            {
                group.Add(measure.Key, new ResultList(run.Snapshots.Select(at => measure.ResultOf(at[measure][i]))));
            }
        }
    }

    private static void AddLastLevels(CaseRun run, Worksheet sheet)
    {
        const int MostShown = 3;
        foreach ((int i, Node tank) in run.Network.Nodes.Index().Where(node => node.Item is Tank && !run.IsSteady).Take(MostShown))
        {
            double level = run.Snapshots[^1][Measures.Level][i];
            sheet.Highlight($"nodes.{tank.Id}.level", level, Dimension.Depth, $"at {Timing.Show(run.End)}");
        }
    }

    private static void AddHighlights(Part body, CaseRun run, Worksheet sheet)
    {
        sheet.Highlights.AddRange(RunTotals.Highlights(run.Summary, run.First));
        foreach ((int i, Part pump) in body.Parts(NetworkKind.Links).Index().Where(link => link.Item.Type == CasePump.Type))
        {
            double power = run.Snapshots.Max(at => at[Measures.Power][i]);
            sheet.Highlight($"links.{pump.Name}.power", power, Dimension.Power, PumpInputs.RemarkOnPower(pump));
        }
    }

    private static ResultTable LinkTable(CaseRun run) => Tabulate(
        "Links",
        run,
        [new("link"), new("from"), new("to"), .. PipeColumns.All],
        [.. run.Network.Links.Select(link => (object?[])[link.Id, link.From, link.To, .. PipeColumns.Of(link, run.Network)])],
        Measures.Columns(ElementKind.Link, run.Network));

    private static ResultTable NodeTable(CaseRun run) => Tabulate(
        "Nodes",
        run,
        [new("node")],
        [.. run.Network.Nodes.Select(node => new object[] { node.Id })],
        Measures.Columns(ElementKind.Node, run.Network, first: Measures.Demand));

    // A row for each element at each time: its labels, and then its measures.
    private static ResultTable Tabulate(string title, CaseRun run, Column[] headings, object?[][] labels, NetworkMeasure[] measures)
    {
        Column[] columns = [.. headings, .. measures.Select(measure => measure.Column)];
        var table = new ResultTable(title, run.IsSteady ? columns : [new Column("time", Dimension.Time), .. columns]);
        foreach (Snapshot at in run.Snapshots)
        {
            foreach ((int i, object?[] label) in labels.Index())
            {
                object?[] row = [.. label, .. measures.Select(measure => measure.Cell(at[measure][i]))];
                table.Add(run.IsSteady ? row : [(double)at.Time, .. row]);
            }
        }

        return table;
    }
}
