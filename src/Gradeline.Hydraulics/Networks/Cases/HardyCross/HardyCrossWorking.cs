namespace Gradeline.Networks;

/// <summary>
/// Balances a network case by Hardy Cross, shows the rounds as they are taught, and compares the end with the main solver's.
/// </summary>
internal sealed class HardyCrossWorking
{
    private const int MostRounds = 5000;
    private const int MostRoundsShown = 50;

    // These show how the method goes. Those after them, but for the last, only repeat it.
    private const int FirstRounds = 2;

    // Shares of the largest flow: where the rounds stop, and where a correction no longer shows in a table.
    private const double Settled = 1e-9;
    private const double Visible = 1e-4;

    private readonly LoopGraph graph;
    private readonly List<Leg[]> loops;
    private readonly double[] start;
    private readonly Worksheet sheet;

    private HardyCrossWorking(Part body, CaseRun run, Worksheet sheet)
    {
        Snapshot at = run.First;
        Network network = run.Network;
        this.sheet = sheet;
        graph =
            new LoopGraph(network, link => at.Statuses[link] != LinkStatus.Closed && !double.IsNaN(at.Heads[network.EndsOf(link).From]));

        var faults = new FaultList();
        Part[] links = body.Parts(NetworkKind.Links);
        loops = LoopFinder.Complete(graph, body[NetworkKind.Loops].Select(loop => Stated(body, (ValueList)loop, faults)).OfType<Leg[]>());
        start = StartingFlows.Of(graph, [.. links.Select(link => link.Stated(CaseLinks.InitialFlow))], (link, node, flow) => faults.Add(
            links[link],
            CaseLinks.InitialFlow,
            $"the initial flows do not balance at node {network.NodeIds[node]}: with the others as they are, {links[link].Name} must carry "
            + $"{sheet.Units.Show(flow, Dimension.Flow, 6)}. Mend them, or leave some out"));
        faults.ThrowIfAny();
    }

    private Network Network => graph.Network;

    public static void Describe(Part body, CaseRun run, Worksheet sheet)
    {
        var working = new HardyCrossWorking(body, run, sheet);
        working.Introduce(body[NetworkKind.Loops].Count);
        working.Compare(working.Balance(), run.First.Flows);
    }

    private Leg[]? Stated(Part body, ValueList nodes, FaultList faults)
    {
        Leg[]? loop = LoopFinder.Trace(graph, [.. nodes.Items.Select(node => Network.NodeIndex(((Word)node).Text))], out string problem);
        if (loop is null)
        {
            faults.Add(body, nodes, problem);
        }

        return loop;
    }

    private void Introduce(int statedLoops)
    {
        sheet.Section("Hardy Cross");
        sheet.Remark(loops.Count == 0
            ? "The network has no loops, so continuity alone gives its flows."
            : $"After {References.Cross}, each round corrects every loop from the same flows, by ΔQ = −Σh / Σ(n·|h/Q|), with n a "
                + "stated exponent, 1.852 for Hazen-Williams, and 2 otherwise. Flow and loss are positive along the loop. A link in two "
                + "loops takes both corrections.");
        foreach ((int index, Leg[] loop) in loops.Index())
        {
            string kind = loop.Any(leg => !graph.IsLink(leg.Edge)) ? ", a pseudo-loop closed by the difference of levels" : "";
            string origin = statedLoops > 0 && index >= statedLoops ? ", added to complete those stated" : "";
            sheet.Remark($"Loop {index + 1}: {string.Join(" → ", NodesOf(loop))}{kind}{origin}.");
        }

        sheet.Results.Add("loops", new ResultList(loops.Select(loop => new ResultList(NodesOf(loop).Select(id => new Label(id))))));
        if (graph.Edges.Count(graph.IsLink) < Network.Links.Length)
        {
            sheet.Remark("Links that are closed in the solution are left out.");
        }
    }

    private double[] Balance()
    {
        var method = new HardyCross(graph, loops, start);
        List<Result> corrections = [];
        bool isShown = true;
        for (bool isLast = loops.Count == 0; !isLast;)
        {
            Round round = method.Next();
            corrections.Add(new ResultList(round.Corrections, Dimension.Flow));
            int number = corrections.Count;
            double share = round.Corrections.Max(Math.Abs) / Math.Max(method.Flows.Max(Math.Abs), Tolerance.Imbalance);
            isLast = !(share > Settled) || number == MostRounds;
            if (!isShown && !isLast)
            {
                continue;
            }

            sheet.Section(isLast ? $"Round {number}, the last" : $"Round {number}", isRepetition: number > FirstRounds && !isLast);
            Show(round, method.Flows);
            isShown = number < FirstRounds || (share > Visible && number < MostRoundsShown);
            if (!isShown && !isLast)
            {
                sheet.Remark(share > Visible
                    ? "The rounds from here to the last are not shown."
                    : "From here the corrections are too small to show in the flows, so the next round shown is the last.");
            }
        }

        sheet.Results.Add("corrections", new ResultList(corrections));
        sheet.Section("Hardy Cross: the end");
        sheet.Remark(corrections.Count < MostRounds
            ? $"After {Wording.Count(corrections.Count, "round")}, no correction exceeded {Figures.Format(Settled)} of the largest flow."
            : $"The rounds were stopped after {MostRounds}.");
        return method.Flows;
    }

    private void Show(Round round, double[] next)
    {
        foreach ((int index, Leg[] loop) in loops.Index())
        {
            var table = new ResultTable(
                $"Loop {index + 1}",
                new("pipe"),
                new("Q", Dimension.Discharge),
                new("h", Dimension.Head),
                new("h/Q", Dimension.HeadPerFlow),
                new("n·h/Q", Dimension.HeadPerFlow),
                new("ΔQ", Dimension.Discharge),
                new("new Q", Dimension.Discharge))
            {
                EndsWithSums = true,
            };
            foreach ((int edge, int sign) in loop.Where(leg => graph.IsLink(leg.Edge)))
            {
                double ratio = round.Slopes[edge] / HardyCross.Exponent(Network.Links[edge]);
                table.Add(
                    Network.LinkIds[edge],
                    sign * round.Flows[edge],
                    sign * round.Losses[edge],
                    ratio,
                    round.Slopes[edge],
                    sign * (next[edge] - round.Flows[edge]),
                    sign * next[edge]);
            }

            if (loop.Any(leg => !graph.IsLink(leg.Edge)))
            {
                double levels = loop.Where(leg => !graph.IsLink(leg.Edge)).Sum(leg => leg.Sign * round.Losses[leg.Edge]);
                table.Add("(levels)", null, levels, null, null, null, null);
            }

            double slope = loop.Sum(leg => round.Slopes[leg.Edge]);
            double loss = loop.Sum(leg => leg.Sign * round.Losses[leg.Edge]);
            double ratios = Enumerable.Range(0, table.RowCount).Sum(row => table.Number(row, "h/Q") ?? 0);
            table.Add("Σ", null, loss, ratios, slope, null, null);
            sheet.Table(table);
            sheet.Let(
                ("Σh", loss, Dimension.Head),
                ("S", slope, Dimension.HeadPerFlow),
                ("ω", round.Damping, Dimension.Number));
            sheet.Step(
                $"Correction, with S = Σ(n·|h/Q|){(round.Damping < 1 ? " and damping ω, since the corrections grew" : "")}",
                slope == 0 ? "ΔQ" : round.Damping < 1 ? "ΔQ = -ω * Σh / S" : "ΔQ = -Σh / S",
                round.Corrections[index],
                Dimension.Discharge);
        }
    }

    private void Compare(double[] flows, double[] solved)
    {
        double difference = solved.Zip(flows, (main, own) => Math.Abs(main - own)).Max();
        ResultGroup results = sheet.Results.Group(NetworkKind.HardyCrossChoice).Add("difference", difference, Dimension.Flow);
        foreach ((string id, double flow) in Network.LinkIds.Zip(flows))
        {
            results.Group("flows").Add(id, flow, Dimension.Flow);
        }

        sheet.Residual("δ", difference, Dimension.Flow, "Greatest difference from the gradient method's flows");
        if (!(difference <= Tolerance.FlowShare * solved.Max(Math.Abs) + Tolerance.Imbalance))
        {
            sheet.Warn(
                WarningCode.Unchecked,
                null,
                "Hardy Cross did not settle on these loops, so its rounds do not confirm the results, which are the gradient method's");
        }
    }

    // From just after the ground, so that a pseudo-loop reads from one source to the other.
    private IEnumerable<string> NodesOf(Leg[] loop)
    {
        int first = Array.FindIndex(loop, leg => graph.Start(leg) == graph.Ground) + 1;
        return loop[first..].Concat(loop[..first]).Select(graph.Start).Where(node => node != graph.Ground)
            .Select(node => Network.NodeIds[node]);
    }
}
