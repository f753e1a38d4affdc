using Gradeline.Networks;

namespace Gradeline.Reports;

/// <summary>The drawings of any network, and the report of a run of an .inp file.</summary>
internal static class NetworkReport
{
    private const int MostRows = 64;
    private const int Extremes = 3;

    // Nodes and links together. Of a larger network a report has a summary, and CSV has the rest.
    private const int MostListed = 500;

    /// <summary>
    /// The map at the time of greatest demand, and then the charts over time. Each is made only when it is reached.
    /// </summary>
    public static IEnumerable<Drawing> Drawings(
        NetworkHistory history, RunSummary? summary = null, CancellationToken cancellation = default)
    {
        if (history.Peak is not { } peak)
        {
            yield break;
        }

        Network network = history.Network;
        var plan = new MapPlan(network, cancellation);
        string when = network.Timing.Duration > 0 ? $" at {Timing.Show(peak.Time)}" : "";
        string moment = network.Timing.ControlsError ? "first time" : "report time";
        string? why = history.Demand.Count > 1 ? $"This is the {moment} of greatest demand." : null;
        double[] open = [.. peak.Flows.Select((flow, i) => peak.Statuses[i] == LinkStatus.Closed ? double.NaN : flow)];
        var flows = new MapLayer("Flow", Dimension.Flow, open) { IsDirected = true, Missing = "closed" };
        double[] lowest = summary is { Record.IsInstant: false } ? summary.AllLowestPressures() : [];
        double[] breaks = ColorScale.BreaksFor(
            peak.Pressures.Index()
                .Concat(lowest.Index())
                .Where(node => network.Nodes[node.Index] is Junction)
                .Select(node => node.Item),
            network.Display.For(Dimension.Pressure));

        // With no reservoir or tank there is no datum, and only differences of head have a meaning.
        MapLayer nodes = network.HasSource
            ? Pressures(network, peak.Pressures, "cut off") with { Breaks = breaks }
            : new MapLayer(
                $"Head above {Lettering.Short(network.Nodes[0].Id)}",
                Dimension.Head,
                peak.Heads);
        yield return new MapDrawing(plan) { Nodes = nodes, Links = flows }.Draw(
            $"{(network.HasSource ? "Pressure" : "Head")} and flow{when}", why);

        // Among so many, the junctions and their IDs hide the links and theirs.
        if (!plan.IsLabeled)
        {
            yield return new MapDrawing(plan) { Links = flows }.Draw($"Flow{when}");
        }

        if (lowest.Length > 0)
        {
            yield return new MapDrawing(plan) { Nodes = Pressures(network, lowest, "always cut off") with { Breaks = breaks } }
                .Draw("The lowest pressure of the run at each junction");
        }

        if ((summary?.Quality ?? history.Quality) is { } quality)
        {
            yield return QualityReport.Map(plan, network, quality);
        }

        foreach (Drawing chart in new TimeCharts(history).All())
        {
            yield return chart;
        }
    }

    /// <summary>The drawings of a network case.</summary>
    public static IEnumerable<Drawing> Drawings(Network network, Part body, CancellationToken cancellation) =>
        Drawings(NetworkKind.HistoryOf(network, body, cancellation), null, cancellation);

    /// <summary>The report of a run that has ended, with the reason if it ended early.</summary>
    public static Page Of(
        Simulation simulation,
        NetworkHistory history,
        Source? source,
        string? whyStopped = null,
        CancellationToken cancellation = default)
    {
        Network network = simulation.Network;
        var summary = new SummaryTables(simulation.Summary);
        var page = new Page(
            network.Title.Length > 0 ? network.Title : source?.Name ?? "Network",
            source is null ? "Network analysis" : $"Network analysis · {source.Name}");
        void Tables(params ResultTable[] tables) => Array.ForEach(tables, table => page.Table(table, network.Display));

        Drawing[] drawings = [.. Drawings(history, simulation.Summary, cancellation)];
        var warnings = new WarningSections(simulation.GetWarnings(), Naming.Plain);
        page.Section("Answer");
        if (whyStopped is not null)
        {
            page.Add($"<p class='warning'><b>The run ended early, and this report covers only what it reached:</b> {whyStopped}</p>");
        }

        WriteAnswer(page, simulation.Summary, history.Peak);
        page.Paragraph($"{summary.Size()}.");
        if (drawings is [var main, ..])
        {
            page.Figure(main);
        }

        warnings.WriteFirst(page);
        page.Assumptions(NetworkFacts.Assumptions(network));
        page.EndFirstPage();

        warnings.WriteLater(page);
        NetworkFacts.Write(page, network);
        page.Section("Results");
        Tables(summary.Pressures(Extremes), summary.FastestPipes(Extremes));
        QualityTables? quality = summary.Quality;
        Tables(quality is null ? [] : [quality.AtCustomers(Extremes), quality.InTanks(MostRows)]);
        page.AddByDetail(isFull => Elements(summary, history, isFull));
        page.AtFullSize(drawings.FirstOrDefault());
        page.Drawings(drawings.Skip(1));
        page.Section("Check");
        page.Paragraph(summary.Balance());
        if (quality is not null)
        {
            page.Paragraph(quality.Balance());
        }

        page.Paragraph(summary.Convergence());
        source?.Write(page);
        return page;
    }

    public static MapLayer Pressures(Network network, double[] pressures, string missing)
    {
        int lowest = Enumerable.Range(0, pressures.Length)
            .Where(i => network.Nodes[i] is Junction && !double.IsNaN(pressures[i]))
            .OrderBy(i => pressures[i])
            .FirstOrDefault(-1);
        return new MapLayer("Pressure", Dimension.Pressure, pressures)
        {
            Missing = missing,
            Notable = lowest < 0 ? null : (lowest, "lowest"),
        };
    }

    // A network is judged first by its lowest pressure.
    private static void WriteAnswer(Page page, RunSummary summary, Snapshot? peak)
    {
        if (peak is null)
        {
            return;
        }

        Network network = summary.Network;
        IEnumerable<Highlight> served = summary.LowestPressures(network.HasSource ? 1 : 0, junction => junction.HasDemand)
            .Select(extreme => RunTotals.Located(network, "lowest_served_pressure", extreme, Dimension.Pressure));
        Statement[] figures =
        [
            .. RunTotals.Highlights(summary, peak).Concat(served)
                .OrderBy(figure => figure.Dimension != Dimension.Pressure)
                .Concat(RunTotals.QualityHighlights(summary))
                .Select(figure => Naming.Plain.State(figure, network.Display)),
        ];
        if (figures is [var first, .. var others])
        {
            page.Answer(first);
            page.Sidelines(others);
        }
    }

    private static Markup Elements(SummaryTables summary, NetworkHistory history, bool isFull)
    {
        Network network = history.Network;
        int most = isFull ? int.MaxValue : MostRows;
        bool isListed = isFull || network.Nodes.Length + network.Links.Length <= MostListed;
        ResultTable[] whole = history.Peak is { } peak && isListed
            ? [NetworkTables.Nodes(network, peak), NetworkTables.Links(network, peak)]
            : [];
        Markup tables = Markup.Join(
            whole.Prepend(summary.Pumps(most)).Prepend(summary.Tanks(most)).Select(table => TableMarkup.Of(table, network.Display)));
        string rest = (isListed ? "" : "The full report lists every node and link. ")
            + (network.Timing.Duration > 0 ? "For every report time, run it with --csv or --json." : "");
        return rest == "" ? tables : tables.Add($"<p>{rest}</p>");
    }
}
