namespace Gradeline.Pipelines;

/// <summary>
/// A pipeline under a search. An element is placed by the nearest pipes on either side, so an unknown can change only the stretch
/// between the pipes around it. The rest is built once, and its loss is worked out once for each flow.
/// </summary>
internal sealed class PipelineTrials : Trials
{
    private readonly int unknownCount;
    private readonly Part[] path;
    private readonly PathEnds ends;

    // The path with its open ends.
    private readonly Part[] parts;

    // The unknowns other than the flow, and the values for which the line was last built.
    private readonly Sought[] shaping;
    private readonly double[] builtFor;

    // Whether each part may change with those. Null if one is outside the path, as a property of the fluid is, so that all may.
    private readonly bool[]? varies;
    private readonly Range[] stretches = [];
    private readonly Dictionary<double, double> steadyDrops = [];
    private LineSetting? setting;
    private Line? line;

    // The members that do not vary.
    private Line? steady;

    public PipelineTrials(Givens givens, Sought[] unknowns)
        : base(givens)
    {
        unknownCount = unknowns.Length;
        path = givens.Body.Parts(PipelineKind.Path);
        ends = PathEnds.Of(path);
        parts = ends.Close(path);
        shaping = Array.FindAll(unknowns, unknown => !givens.Kind.Outcomes.Contains(unknown.Input));
        builtFor = new double[shaping.Length];

        HashSet<Part> owners = [.. shaping.SelectMany(unknown => unknown.Slots).Select(slot => slot.Owner)];
        if (owners.IsSubsetOf(givens.Body.AllParts().Skip(1)))
        {
            varies = Reach(owners);
            stretches = [.. Stretches(varies)];
        }
    }

    public override bool AreCostly => path.Length >= ManyElements;

    public override double Residual() => Model().Residual();

    public override void Describe(Worksheet sheet) => new PipelineDescription(Model(), sheet).Write(unknownCount);

    // A point at the start brings a velocity head, which may grow faster than the losses do.
    public override bool FallsWith(Sought unknown) =>
        Givens.Kind.Outcomes.Contains(unknown.Input) && Model() is { Upstream: not PointMember, Path.DropNeverFalls: true };

    private static IEnumerable<Range> Stretches(bool[] marks)
    {
        for (int start = Array.IndexOf(marks, true); start >= 0;)
        {
            int end = Array.IndexOf(marks, false, start) is >= 0 and int unmarked ? unmarked : marks.Length;
            yield return start..end;
            start = Array.IndexOf(marks, true, end);
        }
    }

    // Each part that holds an unknown, and all on either side of it up to the next pipe.
    private bool[] Reach(HashSet<Part> owners)
    {
        bool[] marks = Array.ConvertAll(parts, part => owners.Count > 0 && part.AllParts().Any(owners.Contains));
        for (int i = 1; i < parts.Length; i++)
        {
            marks[i] |= marks[i - 1] && !Elements.IsPipe(parts[i]);
        }

        for (int i = parts.Length - 2; i >= 0; i--)
        {
            marks[i] |= marks[i + 1] && !Elements.IsPipe(parts[i]);
        }

        return marks;
    }

    private PipelineModel Model()
    {
        if (line is null || !shaping.Select(unknown => unknown.Value).SequenceEqual(builtFor))
        {
            AffinitySystem.Update(path);
            line = steady is null ? BuildWhole() : Revise(line!);
            for (int i = 0; i < shaping.Length; i++)
            {
                builtFor[i] = shaping[i].Value;
            }
        }

        return new PipelineModel(setting!, ends, line);
    }

    private Line BuildWhole()
    {
        var current = LineSetting.Of(Givens);
        var whole = new Line(parts, current, around: null);
        setting = current;
        if (varies is not null)
        {
            steady = new Line([.. whole.Members.Where((_, i) => !varies[i])]);
        }

        return whole;
    }

    // A stretch is placed together with the pipes that bound it, which give it the same bores as the whole line would.
    private Line Revise(Line last)
    {
        Member[] members = [.. last.Members];
        List<Member> changed = [];
        foreach (Range stretch in stretches)
        {
            (int start, int count) = stretch.GetOffsetAndLength(parts.Length);
            int first = Math.Max(start - 1, 0);
            int end = Math.Min(start + count + 1, parts.Length);
            ReadOnlySpan<Member> placed = Line.Place(parts[first..end], setting!, around: null).AsSpan(start - first, count);
            placed.CopyTo(members.AsSpan(start));
            changed.AddRange(placed);
        }

        return new Line(members, steady!, SteadyDrop, new Line([.. changed]));
    }

    // A scan for the flow tries the same flows for every value of the other unknown.
    private double SteadyDrop(double flow)
    {
        if (!steadyDrops.TryGetValue(flow, out double drop))
        {
            drop = steady!.Drop(flow);
            steadyDrops[flow] = drop;
        }

        return drop;
    }
}
