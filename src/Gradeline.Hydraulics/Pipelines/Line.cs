namespace Gradeline.Pipelines;

/// <summary>Elements in series: the path itself, or one branch.</summary>
internal sealed class Line
{
    // Null unless it is made of two parts.
    private readonly Func<double, double>? dropOfParts;

    /// <summary>A branch with no pipe of its own has the bore of the pipe around it.</summary>
    public Line(Part[] parts, LineSetting setting, Placement? around)
        : this(Place(parts, setting, around))
    {
    }

    public Line(Member[] members)
    {
        Members = members;
        IsShut = members.Any(member => member.IsShut);
        MayChoke = members.Any(ValveChoking.CanLimitFlow);
        DropNeverFalls = members.All(member => member.DropNeverFalls);
    }

    /// <summary>A line whose members are those of two others, so that nothing need be asked again of the greater part.</summary>
    /// <param name="members">All of them, in order.</param>
    /// <param name="kept">Those that are as they were.</param>
    /// <param name="keptDrop">Their drop at a flow.</param>
    /// <param name="changed">The rest.</param>
    public Line(Member[] members, Line kept, Func<double, double> keptDrop, Line changed)
    {
        Members = members;
        IsShut = kept.IsShut || changed.IsShut;
        MayChoke = kept.MayChoke || changed.MayChoke;
        DropNeverFalls = kept.DropNeverFalls && changed.DropNeverFalls;
        dropOfParts = flow => keptDrop(flow) + changed.Drop(flow);
    }

    public Member[] Members { get; }

    public bool IsShut { get; }

    /// <summary>Whether it has a valve whose choking may limit its flow.</summary>
    public bool MayChoke { get; }

    /// <inheritdoc cref="Member.DropNeverFalls"/>
    public bool DropNeverFalls { get; }

    public double Length => Members.Sum(member => member.Length);

    /// <summary>Each part as a member, with the bores that its neighbors give it.</summary>
    public static Member[] Place(Part[] parts, LineSetting setting, Placement? around)
    {
        string? friction = setting.Givens.Body[PipeInputs.Friction];
        Dictionary<Part, PipeRun> pipes =
            parts.Where(Elements.IsPipe).ToDictionary(part => part, part => PipeRun.Of(part, friction, setting.Liquid, setting.Gravity));
        BoresAround[] bores = LineBores.Of(parts);
        var members = new Member[parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            PipeRun? wall = bores[i].Pipe is { } nearest ? pipes[nearest] : around?.Wall;
            PipeRun? host = Run(bores[i].Host, wall) ?? around?.Host;
            members[i] = Elements.Place(new Placement(parts[i], setting, host, Run(bores[i].Before, wall), Run(bores[i].After, wall))
            {
                Wall = wall,
                Previous = parts.ElementAtOrDefault(i - 1),
                Next = parts.ElementAtOrDefault(i + 1),
                IsInBranch = around is not null,
            });
        }

        return members;

        PipeRun? Run(StatedBore? stated, PipeRun? wall) =>
            stated is null ? null : pipes.GetValueOrDefault(stated.Owner) ?? setting.RunOfNoLength(stated.Owner, stated.Bore, wall);
    }

    /// <summary>The fall of the energy line from end to end: losses, less what pumps add.</summary>
    public double Drop(double flow)
    {
        if (dropOfParts is not null)
        {
            return dropOfParts(flow);
        }

        double sum = 0;
        foreach (Member member in Members)
        {
            sum += member.Drop(flow);
        }

        return sum;
    }
}
