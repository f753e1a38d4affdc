using Gradeline.Networks;
using static Gradeline.Formats.ReportNumber;

namespace Gradeline.Formats;

/// <summary>The part of the report that STATUS asks for: what controls did, and each tank and link that changed.</summary>
internal sealed class StatusLines
{
    private const int Width = 71;

    // EPANET calls a tank or reservoir closed while it passes less than 0.001 cfs, and full within 0.001 ft of its top.
    private const double LeastFlow = 2.8317e-5;
    private const double LeastFreeboard = 3.048e-4;

    private readonly EpanetFile file;
    private readonly RunRecord record;
    private readonly ReportPages pages;
    private readonly EpanetStatus[] linksBefore;
    private readonly string?[] sourcesBefore;

    // What controls and rules have done since the last solution. The next one gives them their time.
    private readonly List<string> actions = [];
    private long iterationsBefore;
    private string clock = "";

    public StatusLines(EpanetFile file, RunRecord record, ReportPages pages)
    {
        this.file = file;
        this.record = record;
        this.pages = pages;
        linksBefore = Array.ConvertAll(file.Links, link => EpanetSolution.StatusAtStart(file.Network.Links[link]));
        sourcesBefore = new string?[file.Nodes.Length - file.JunctionCount];
        pages.Caption("Hydraulic Status:", Width);
    }

    public void Acted(Control control)
    {
        Network network = file.Network;
        string cause = control.Node is { } id ? $"{EpanetWords.TypeOf(network.Get<Node>(id))} {file.Text.Of(id)}" : "timer";
        actions.Add($"{NameOf(network.Get<Link>(control.Action.Link))} changed by {cause} control");
    }

    public void Acted(Rule rule, Link link) => actions.Add($"{NameOf(link)} changed by rule {file.Text.Of(rule.Id)}");

    public void Write(EpanetSolution solution, long time)
    {
        clock = EpanetWords.Clock(time);
        actions.ForEach(Event);
        actions.Clear();

        Event($"Balanced after {Fixed(record.Iterations - iterationsBefore, 0)} trials");
        iterationsBefore = record.Iterations;
        if (solution.Shortfall() is (int count, double share) && count > 0)
        {
            string reduced = count == 1 ? "node had its demand" : "nodes had demands";
            pages.Line($"{"",12}{Fixed(count, 0)} {reduced} reduced by a total of {Fixed(100 * share, 2)}%");
        }

        WriteSources(solution.Results);
        WriteLinks(solution, isFirst: time == 0);
        pages.Blank();
    }

    private void WriteSources(NetworkResults results)
    {
        for (int i = 0; i < sourcesBefore.Length; i++)
        {
            int index = file.JunctionCount + i;
            Node node = file.NodeAt(index);
            Tank? tank = node is Tank { HoldsLevel: false } moving ? moving : null;
            double level = results.Heads[file.Nodes[index]] - node.PressureDatum;
            string state = results.Demands[file.Nodes[index]] switch
            {
                <= -LeastFlow => "emptying",
                >= LeastFlow => tank?.MaxLevel - level < LeastFreeboard ? "overflowing" : "filling",
                _ => "closed",
            };
            if (state == sourcesBefore[i])
            {
                continue;
            }

            sourcesBefore[i] = state;
            string depth = $" at {Fixed(level / file.Network.FileUnits.Length, 2)} {EpanetWords.UnitOf(Field.Head, file.Network)}";
            Event($"{EpanetWords.TypeOf(node)} {file.NodeIds[index]} is {state}{(tank is null ? "" : depth)}");
        }
    }

    private void WriteLinks(EpanetSolution solution, bool isFirst)
    {
        for (int index = 0; index < linksBefore.Length; index++)
        {
            EpanetStatus status = solution.StatusOf(file.Links[index]);
            if (status != linksBefore[index])
            {
                string change = isFirst ? "" : $"changed from {EpanetWords.Of(linksBefore[index])} to ";
                Event($"{NameOf(file.LinkAt(index))} {change}{EpanetWords.Of(status)}");
                linksBefore[index] = status;
            }
        }
    }

    private string NameOf(Link link) => $"{EpanetWords.TypeOf(link)} {file.Text.Of(link.Id)}";

    private void Event(string text) => pages.Line($"{clock,10}: {text}");
}
