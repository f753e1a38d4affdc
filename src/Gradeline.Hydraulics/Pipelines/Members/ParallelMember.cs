namespace Gradeline.Pipelines;

/// <summary>Branches that part and join again, and so all lose the same head.</summary>
internal sealed class ParallelMember(Placement place) : Member(place)
{
    public static readonly ListInput BranchLists = new(
        "branches",
        "a list of elements for each branch",
        new ListInput("branch", "its elements in order", Elements.Input) { Required = true })
    {
        Required = true,
    };

    public static readonly PartType Type = new("parallel", "branches side by side, which share the flow", BranchLists);

    public IReadOnlyList<Line> Branches { get; } = [.. BranchesOf(place.Part).Select(parts => new Line(parts, place.Setting, place))];

    /// <summary>Distance along the line follows the first branch.</summary>
    public override double Length => Branches[0].Length;

    public override bool IsShut => Branches.All(branch => branch.IsShut);

    public override bool DropNeverFalls => Branches.All(branch => branch.DropNeverFalls);

    public static IEnumerable<Part[]> BranchesOf(Part parallel) =>
        parallel[BranchLists].OfType<ValueList>().Select(branch => branch.Items.OfType<Part>().ToArray());

    public override double Drop(double flow) => Divide(flow).Drop;

    /// <summary>The common fall of head, and each branch's flow. A branch that would run backward carries nothing.</summary>
    public (double Drop, double[] Flows) Divide(double flow)
    {
        Branch[] branches = [.. Branches.Select(line => line.IsShut ? Branch.Shut(line) : new Branch(line, line.Drop(0), line.Drop(flow)))];
        double least = branches.Min(branch => branch.Idle);
        double most = branches.Min(branch => branch.Whole);
        if (flow == 0)
        {
            return (double.IsFinite(least) ? least : 0, new double[branches.Length]);
        }

        double Excess(double drop) => branches.Sum(branch => branch.FlowAt(drop, flow)) - flow;
        double common = Excess(most) > 0 ? Root.Between(Excess, least, most) : most;
        double[] flows = [.. branches.Select(branch => branch.FlowAt(common, flow))];

        // Branches whose head does not depend on flow, such as bare pumps of fixed head, share what is left.
        int[] level = [.. Enumerable.Range(0, flows.Length).Where(i => branches[i].IsFlat && branches[i].Whole == common)];
        double left = flow - flows.Sum();
        foreach (int i in level)
        {
            flows[i] = left / level.Length;
        }

        return (common, flows);
    }

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        sheet.Section(Id, "parallel branches");
        sheet.Remark("The flow divides so that every branch loses the same head.");
        var table =
            new ResultTable("Branches", new Column("branch"), new Column("flow", Dimension.Flow), new Column("head_loss", Dimension.Head));
        foreach ((Line line, IReadOnlyList<Passage> branch) in Branches.Zip(passage.Branches))
        {
            table.Add(branch[0].Member.Id, branch[0].Flow, branch.Sum(step => step.Drop));
            CheckDirection(line, branch[0].Flow, passage, sheet);
        }

        sheet.Table(table);
        sheet.Step("Common loss", "h", passage.Drop, Dimension.Head);
        results
            .Add("head_loss", passage.Drop, Dimension.Head)
            .Add("flows", new ResultList(passage.Branches.Select(branch => branch[0].Flow), Dimension.Flow));
    }

    private void CheckDirection(Line branch, double flow, Passage passage, Worksheet sheet)
    {
        if (flow > 0 || branch.IsShut || branch.Drop(0) <= passage.Drop + 1e-9)
        {
            return;
        }

        if (branch.Members.FirstOrDefault(member => member is PumpMember or FittingMember { Kind: CheckValve }) is not { } stop)
        {
            throw new NoSolutionException($"the branch of {Id} with {branch.Members[0].Id} would run backward, which a pipeline cannot; "
                + "give it a check_valve, or write the case as a network");
        }

        sheet.Warn(WarningCode.NoFlow, stop.Id, $"the head across {Id} is against this branch, so it carries nothing");
    }

    // Idle is its drop at no flow, and Whole its drop with all of the flow.
    private readonly record struct Branch(Line Line, double Idle, double Whole)
    {
        public bool IsFlat => Idle == Whole;

        public static Branch Shut(Line line) => new(line, double.PositiveInfinity, double.PositiveInfinity);

        public double FlowAt(double drop, double whole)
        {
            Line line = Line;
            return IsFlat || drop <= Idle ? 0
                : drop >= Whole ? whole
                : Root.Between(flow => line.Drop(flow) - drop, (0, Idle - drop), (whole, Whole - drop)).X;
        }
    }
}
