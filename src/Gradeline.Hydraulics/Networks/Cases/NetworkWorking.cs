namespace Gradeline.Networks;

/// <summary>Shows that a network's solution meets its equations: each pipe's loss at its flow, and continuity at each junction.</summary>
internal static class NetworkWorking
{
    // A pipe that loses less than this share of the greatest loss cannot spoil the answer, whatever its regime.
    private const double Negligible = 1e-3;

    public static void Describe(Givens givens, CaseRun run, Worksheet sheet)
    {
        Snapshot at = run.First;
        sheet.Section("Network solution");
        sheet.Remark("Heads and flows come from Newton's method on the whole network (the gradient method of "
            + $"{References.TodiniPilati}), with velocity heads neglected. "
            + $"Each link is checked below{(run.IsSteady ? "" : $", at {Timing.Show(at.Time)}")}.");
        DescribeSources(givens, run.Network, sheet);
        var losses = new PipeLosses(run.Network.Options);
        double greatestFlow = at.Flows.Max(Math.Abs);
        double greatestLoss = at.HeadLosses.Max(Math.Abs);
        foreach ((int i, Part part) in givens.Body.Parts(NetworkKind.Links).Index())
        {
            Link link = run.Network.Links[i];
            double flow = Math.Abs(at.Flows[i]) < 1e-9 * greatestFlow ? 0 : Math.Abs(at.Flows[i]);
            (int first, int second) = run.Network.EndsOf(i);
            (int from, int to) = at.Flows[i] < 0 ? (second, first) : (first, second);
            string course = $"from {run.Network.NodeIds[from]} to {run.Network.NodeIds[to]}";
            sheet.Section(link.Id, $"{Glossary.Choice(part.Type.Name)}, {course}");
            if (at.Statuses[i] == LinkStatus.Closed || double.IsNaN(at.Heads[from] - at.Heads[to]))
            {
                sheet.Remark("It is closed or cut off, and carries nothing.");
                continue;
            }

            sheet.Given(("H_1", at.Heads[from], Dimension.Level), ("H_2", at.Heads[to], Dimension.Level));
            double fall = at.Heads[from] - at.Heads[to];
            if (part.Type == CaseWeir.Type)
            {
                sheet.Residual("r = H_1 - H_2 - h", fall - CaseWeir.Describe(part, flow, givens.Gravity, sheet), Dimension.Head);
            }
            else if (link is Pipe { Area: not > 0 } bare)
            {
                sheet.Residual("r = H_1 - H_2 - h", fall - DescribeResistance(bare, flow, sheet), Dimension.Head);
            }
            else if (part.Type == CaseOrifice.Type)
            {
                sheet.Residual("r = H_1 - H_2 - h", fall - CaseOrifice.Describe(part, link, flow, givens.Gravity, sheet), Dimension.Head);
            }
            else if (link is Pump pump && IsOnItsCurve(pump, flow, run.Network))
            {
                sheet.Residual("r = H_1 - H_2 + H_p", fall + CasePump.Describe(part, flow, givens, sheet), Dimension.Head);
            }
            else if (flow <= FittedFriction.Trickle
                && link is Pipe still && losses.LawOf(still) is FittedFriction { FixedLoss: > 0 } fitted)
            {
                DescribeStalled(link, fitted.FixedLoss, fall, sheet);
            }
            else if (link is Pipe pipe)
            {
                bool matters = fall > Negligible * greatestLoss;
                (string terms, double loss) = DescribePipe(part, PipeLosses.Coefficient(pipe), flow, givens, sheet, matters);
                sheet.Residual($"r = H_1 - H_2 - {terms}", fall - loss, Dimension.Head);
            }
            else
            {
                sheet.Given(("Q", flow, Dimension.Flow));
                sheet.Step(
                    link is Pump ? "Head added" : "Head taken",
                    link is Pump ? "H_p = H_2 - H_1" : "h = H_1 - H_2",
                    link is Pump ? -fall : fall,
                    Dimension.Head);
            }
        }

        DescribeSprinklers(givens, at, sheet);
        DescribeContinuity(run, sheet);
    }

    // Short of its curve's first point a pump is held to that point's head. There, and past the last, the run gives its own warning.
    private static bool IsOnItsCurve(Pump pump, double flow, Network network)
    {
        double atFullSpeed = flow / pump.Speed;
        return flow > 0
            && (network.FindCurve(pump.Curve) is not { Points: var points } || (atFullSpeed >= points[0].X && atFullSpeed <= points[^1].X));
    }

    private static void DescribeStalled(Link pipe, double fixedLoss, double fall, Worksheet sheet)
    {
        sheet.Remark("The head across it does not overcome its fixed loss, so it carries nothing.");
        sheet.Warn(
            WarningCode.NoFlow,
            pipe.Id,
            $"it carries nothing, since its fittings lose {sheet.Show(fixedLoss, Dimension.Head)} at any flow and the head across it is "
                + $"{sheet.Show(Math.Abs(fall), Dimension.Head)}. For a loss that goes with the flow, state its rated_flow");
    }

    private static void DescribeSources(Givens givens, Network network, Worksheet sheet)
    {
        foreach ((Part part, Node node) in givens.Body.Parts(NetworkKind.Nodes).Zip(network.Nodes))
        {
            if (node is Reservoir source && part.Cell(NodeProperties.Pressure) is { } pressure)
            {
                sheet.Given(("z", source.Level, Dimension.Level), ("p", givens.Gauge(pressure), Dimension.Pressure));
                sheet.Step($"Head of {source.Id}", "H = z + p / (ρ * g)", source.Head, Dimension.Level);
            }
        }
    }

    private static void DescribeSprinklers(Givens givens, Snapshot at, Worksheet sheet)
    {
        foreach ((int i, Part node) in givens.Body.Parts(NetworkKind.Nodes).Index().Where(node => node.Item.Has(NodeProperties.KFactor)))
        {
            sheet.Section(node.Name, "discharge by its K-factor");
            if (!(at.Pressures[i] > 0))
            {
                sheet.Remark("It has no pressure above the air's, and passes nothing.");
                continue;
            }

            double k = node[NodeProperties.KFactor];
            double elevation = node[NodeProperties.Elevation];
            sheet.Given(("H", at.Heads[i], Dimension.Level), ("z", elevation, Dimension.Level), ("K", k, Dimension.KFactor));
            sheet.Step("Pressure", "p = ρ * g * (H - z)", at.Pressures[i], Dimension.Pressure);
            double flow = k * Math.Sqrt(at.Pressures[i]);
            sheet.Step("Discharge", "q = K * sqrt(p)", flow, Dimension.Flow, $"{References.EpanetEmitters}");
        }
    }

    private static double DescribeResistance(Pipe pipe, double flow, Worksheet sheet)
    {
        double exponent = pipe.Details!.Exponent;
        if (exponent == 2)
        {
            sheet.Given(("Q", flow, Dimension.Flow), ("K", pipe.Roughness, Dimension.Resistance));
            sheet.Step("Loss", "h = K * Q^2", pipe.Roughness * flow * flow, Dimension.Head);
            return pipe.Roughness * flow * flow;
        }

        double loss = pipe.Roughness * Math.Pow(flow, exponent);
        sheet.Given(("Q", flow, Dimension.Flow), ("K", pipe.Roughness, Dimension.Number), ("n", exponent, Dimension.Number));
        sheet.Step("Loss, with K for m and m³/s", "h = K * Q^n", loss, Dimension.Head, inSi: true);
        return loss;
    }

    // Its own k takes in the velocity head of a free jet.
    private static (string Terms, double Loss) DescribePipe(Part part, double k, double flow, Givens givens, Worksheet sheet, bool matters)
    {
        PipeRun pipe = CaseLinks.RunOf(part, givens);
        PipeWorking.Describe(pipe, flow, sheet);
        if (matters)
        {
            FrictionValidity.Check(pipe, flow, givens.Liquid, sheet);
        }

        double sum = k;
        foreach (Part fitting in flow == 0 ? [] : part.Parts(CaseLinks.Fittings).Where(fitting => fitting[FittingKind.Count] > 0))
        {
            var kind = (FittingKind)fitting.Type;
            var site = new FittingSite(fitting, pipe, flow, givens.Liquid) { Sheet = sheet };
            sheet.Remark($"{Figures.Format(fitting[FittingKind.Count])} × {Glossary.Choice(kind.Name)}:");
            sum += fitting[FittingKind.Count] * kind.CoefficientAt(site);
            kind.Report(site, sheet, new ResultGroup());
        }

        if (sum == 0)
        {
            return ("h_f", pipe.Loss(flow));
        }

        double minor = sum * pipe.Conduit.VelocityHead(flow);
        sheet.Given(("ΣK", sum, Dimension.Number));
        sheet.Step("Minor loss", "h_m = ΣK * V^2 / (2 * g)", minor, Dimension.Head);
        return ("h_f - h_m", pipe.Loss(flow) + minor);
    }

    private static void DescribeContinuity(CaseRun run, Worksheet sheet)
    {
        Network network = run.Network;
        double[] inflows = new double[network.Nodes.Length];
        double[] outflows = new double[network.Nodes.Length];
        foreach ((int i, double flow) in run.First.Flows.Index())
        {
            (int From, int To) link = network.EndsOf(i);
            inflows[flow > 0 ? link.To : link.From] += Math.Abs(flow);
            outflows[flow > 0 ? link.From : link.To] += Math.Abs(flow);
        }

        var table = new ResultTable(
            "Continuity", new("node"), new("in", Dimension.Flow), new("out", Dimension.Flow), new("demand", Dimension.Flow));
        foreach ((int i, Node node) in network.Nodes.Index().Where(node => node.Item is Junction))
        {
            table.Add(node.Id, inflows[i], outflows[i], run.First.Demands[i]);
        }

        sheet.Section("Balance of the whole network");
        if (table.Rows.Count > 0)
        {
            sheet.Table(table);
        }

        sheet.Residual("r_Q", run.Residuals.Imbalance, Dimension.Flow, "Worst imbalance of a junction");
        sheet.Residual("r_H", run.Residuals.Head, Dimension.Head, "Worst head error of a link");
    }
}
