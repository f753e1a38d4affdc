using System.Collections.Immutable;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>[PIPES], [PUMPS] and [VALVES], with their [STATUS] and [LEAKAGE].</summary>
internal sealed class InpLinks(InpReader reader)
{
    private readonly ElementList<Node> nodes = reader.Builder.NodeList;
    private readonly ElementList<Link> links = reader.Builder.LinkList;

    /// <summary>Each link's first node, by its place; −1 after a fault.</summary>
    public ImmutableArray<int>.Builder From { get; } = ImmutableArray.CreateBuilder<int>();

    public ImmutableArray<int>.Builder To { get; } = ImmutableArray.CreateBuilder<int>();

    /// <summary>The links that a line of [STATUS] is for, if it has two IDs before its status.</summary>
    public static InpRange? RangeOf(InpLine line, IdIndex links) =>
        line.Count > 2 && !(line.Among(1, "OPEN", "CLOSE") >= 0 && links.Find(line[0]) >= 0 && links.Find(line[1]) < 0)
            ? new InpRange(line.Text(0), line.Text(1))
            : null;

    /// <summary>Whether the range of a line of [STATUS] holds a link. What cannot take its status is left out, as in EPANET.</summary>
    public static bool IsIn(InpRange range, Link link, InpLine line) =>
        range.Covers(link.Id)
        && link is not Pipe { HasCheckValve: true }
        && !(link is Valve { Kind: ValveKind.General } && line.TryLimit(line.Count - 1, out _));

    /// <summary>The action in a word: OPEN, CLOSED or a setting. Null after a fault.</summary>
    public static LinkAction? ReadAction(InpLine line, int word, Link link, FileUnits units)
    {
        if (line.Among(word, "OPEN", "CLOSE") is >= 0 and int choice)
        {
            return choice == 0 ? LinkAction.Open(link.Id) : LinkAction.Close(link.Id);
        }

        if (line.TryLimit(word, out double setting) && (setting >= 0 || link is Valve))
        {
            InpDevices.WarnIfNegative(line, word, link, setting);
            return LinkAction.Set(link.Id, setting * units.Setting(link));
        }

        line.Expected(
            word, $"the status of {link.Name}", link is Valve ? "OPEN, CLOSED or a setting" : "OPEN, CLOSED or a setting of zero or more");
        return null;
    }

    public void Read()
    {
        InpSource source = reader.Source;
        int expected = source.CountLines(InpSection.Pipes, InpSection.Valves);
        links.Expect(expected);
        From.Capacity = expected;
        To.Capacity = expected;

        var devices = new InpDevices(reader);
        Read(source.Lines(InpSection.Pipes), new InpPipes(reader).Read);
        Read(source.Lines(InpSection.Pumps), devices.ReadPump);
        Read(source.Lines(InpSection.Valves), devices.ReadValve);
        for (InpLine line = source.Lines(InpSection.Status); line.Next();)
        {
            ReadStatus(line);
        }

        for (InpLine line = source.Lines(InpSection.Leakage); line.Next();)
        {
            ReadLeak(line);
        }
    }

    // A link's ends share their nodes' strings, so that a large network holds each ID once.
    private void Read(InpLine line, Func<InpLine, string, string, Link> read)
    {
        while (line.Next())
        {
            int from = line.Require(1, nodes.Index, "node");
            int to = line.Count > 1 ? line.Require(2, nodes.Index, "node") : -1;
            if (line.Define(links, read(line, from < 0 ? "" : nodes.Index[from], to < 0 ? "" : nodes.Index[to])))
            {
                From.Add(from);
                To.Add(to);
            }
        }
    }

    private void ReadStatus(InpLine line)
    {
        if (RangeOf(line, links.Index) is { } range)
        {
            foreach (Link link in links.Items.Where(link => IsIn(range, link, line)).ToArray())
            {
                SetStatus(line, line.Count - 1, link);
            }
        }
        else if (reader.Link(line, 0) is { } link)
        {
            line.PassOver(2);
            SetStatus(line, 1, link);
        }
    }

    // ACTIVE leaves a valve as it was defined, and a number says nothing about a pipe here.
    private void SetStatus(InpLine line, int word, Link link)
    {
        if (line.Is(word, "ACTIVE") || (link is Pipe && line.TryLimit(word, out _)))
        {
            return;
        }

        switch (link, ReadAction(line, word, link, reader.Units))
        {
            case (Pipe { HasCheckValve: true }, _):
                line.Fault(word, $"pipe \"{link.Id}\" has a check valve, which only the flow can open or close");
                break;
            case (Valve { Kind: ValveKind.General }, { Setting: not null }):
                line.Expected(word, $"the status of {link.Name}", "OPEN or CLOSED");
                break;
            case (Pump pump, { Status: not LinkStatus.Closed } action):
                links.Replace(pump with { Status = LinkStatus.Open, Speed = action.Setting ?? 1 });
                break;
            case (Valve valve, { Setting: { } setting }):
                links.Replace(valve with { Status = LinkStatus.Active, Setting = setting });
                break;
            case (_, { } action):
                links.Replace(link with { Status = action.Status });
                break;
        }
    }

    private void ReadLeak(InpLine line)
    {
        double area = line.NotNegative(1, "the leak area") * reader.Units.Leak;
        double expansion = line.NotNegative(2, "the leak's expansion") * reader.Units.Leak;
        Link? link = reader.Link(line, 0);
        if (link is Pipe pipe)
        {
            links.Replace(pipe with { LeakArea = area, LeakExpansion = expansion });
        }
        else if (link is not null && area + expansion > 0)
        {
            line.Warn(0, WarningCode.InputIgnored, "leakage from a pump or valve is ignored");
        }
    }
}
