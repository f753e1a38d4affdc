using Gradeline.Networks;

namespace Gradeline.Cli;

/// <summary>A network's run in the terminal: a summary that fits a screen, and for a small network every node and link.</summary>
internal sealed class NetworkView(Simulation simulation, bool timesWereChosen)
{
    private const int MostElementsShownWhole = 70;
    private const int Extremes = 2;
    private const int Fastest = 3;
    private const int MostRows = 5;
    private const int WarningsOfAKind = 2;

    private readonly Network network = simulation.Network;
    private readonly List<ResultTable> whole = [];
    private readonly ResultTable chosen = NetworkTables.Extremes();

    private bool IsSmall => network.Nodes.Length + network.Links.Length <= MostElementsShownWhole;

    /// <summary>The first few of each kind, and a count of the rest.</summary>
    public static void WriteWarnings(IReadOnlyList<Warning> warnings, Terminal terminal)
    {
        if (warnings.Count > 0)
        {
            terminal.Heading("Warnings");
        }

        foreach (Warning[] kind in warnings.GroupBy(warning => warning.Code).Select(group => group.ToArray()))
        {
            string heading = Naming.Plain.Heading(kind[0] with { Where = null });
            terminal.Line(kind.Length > 1 ? $"  {heading} ({kind.Length})" : $"  {heading}", Tone.Caution);
            int shown = kind.Length > WarningsOfAKind + 1 ? WarningsOfAKind : kind.Length;
            Array.ForEach(kind[..shown], warning => terminal.Paragraph(warning.Message, indent: 4));
            if (shown < kind.Length)
            {
                string places = Wording.List([.. kind[shown..].Select(warning => warning.Where).OfType<string>().Distinct()]);
                string rest = $"{kind.Length - shown} more{(places.Length > 0 ? $", at {places}" : "")}";
                terminal.Paragraph($"{rest}; --json lists them all.", indent: 4, Tone.Faint);
            }
        }
    }

    /// <summary>Keeps what it will show of one report time: the first, or each that was chosen.</summary>
    public void Add(NetworkResults results)
    {
        if (IsSmall && (timesWereChosen || whole.Count == 0))
        {
            var at = new Snapshot(results);
            whole.Add(NetworkTables.Nodes(network, at));
            whole.Add(NetworkTables.Links(network, at));
        }
        else if (timesWereChosen && network.Timing.Duration > 0)
        {
            NetworkTables.AddExtremes(chosen, simulation);
        }
    }

    public void Write(Terminal terminal)
    {
        var summary = new SummaryTables(simulation.Summary);
        if (network.Title.Length > 0)
        {
            terminal.Line(network.Title, Tone.Strong);
        }

        terminal.Paragraph(summary.Size());
        bool wholeSaysAll = IsSmall && simulation.Record.Time == 0;
        ResultTable[] extremes = wholeSaysAll ? [] : [summary.Pressures(Extremes), summary.FastestPipes(Fastest)];
        QualityTables? quality = summary.Quality;
        ResultTable[] ofQuality = quality is null ? [] : [quality.AtCustomers(Extremes), quality.InTanks(MostRows)];
        ResultTable[] tables = [.. whole, chosen, .. extremes, summary.Tanks(MostRows), summary.Pumps(MostRows), .. ofQuality];
        foreach (ResultTable table in tables)
        {
            if (table.Rows.Count > 0)
            {
                terminal.Heading(table.Title);
                terminal.Table(table, network.Display);
            }
        }

        terminal.Line();
        terminal.Paragraph(summary.Balance());
        if (quality is not null)
        {
            terminal.Paragraph(quality.Balance());
        }

        terminal.Paragraph(summary.Convergence(), tone: Tone.Faint);
        WriteWarnings(simulation.GetWarnings(), terminal);
    }
}
