namespace Gradeline.Pipelines;

/// <summary>A pipeline with every input at a value, and the energy equation between its ends.</summary>
internal sealed class PipelineModel
{
    public PipelineModel(LineSetting setting, PathEnds ends, Line path)
    {
        Setting = setting;
        Ends = ends;
        Path = path;
        Part body = setting.Givens.Body;
        Flow = body.Stated(PipelineKind.Flow) ?? (body[PipelineKind.Velocity] * FirstBore.Area);
    }

    public LineSetting Setting { get; }

    public PathEnds Ends { get; }

    public Line Path { get; }

    /// <summary>m³/s, as the case states it.</summary>
    public double Flow { get; }

    /// <summary>That of the first pipe, or with no pipe the first that is stated.</summary>
    public Bore FirstBore => (Path.Members.OfType<PipeMember>().FirstOrDefault() ?? Path.Members[0]).Host?.Bore ?? Bore.Round(double.NaN);

    public EndMember Upstream => (EndMember)Path.Members[0];

    public EndMember Downstream => (EndMember)Path.Members[^1];

    public static PipelineModel Of(Givens givens)
    {
        var setting = LineSetting.Of(givens);
        Part[] parts = givens.Body.Parts(PipelineKind.Path);
        AffinitySystem.Update(parts);
        var ends = PathEnds.Of(parts);
        return new PipelineModel(setting, ends, new Line(ends.Close(parts), setting, around: null));
    }

    /// <summary>Zero at a flow that the line passes: either it uses all of its head, or a valve chokes first and takes the rest.</summary>
    public double Residual()
    {
        RefuseIfShut();
        double spare = Path.IsShut ? 0 : SpareHead(Flow);
        return ValveChoking.Tightest(this) is { } valve ? Math.Min(spare, valve.Margin / Setting.Weight) : spare;
    }

    /// <summary>The head that is left over at a flow; negative where a pump would have to add some.</summary>
    /// <remarks>The still heads are subtracted first, so that a small loss is not rounded away against a high datum.</remarks>
    public double SpareHead(double flow) => Ends switch
    {
        { IsLoop: true } => -Path.Drop(flow),
        { HasEquation: false } => 0,
        _ => Upstream.StillHead - Downstream.StillHead + (Upstream.MovingHead(flow) - Downstream.MovingHead(flow)) - Path.Drop(flow),
    };

    /// <summary>The total head at the start. Where no end has a known head, the grade line at the outlet is the datum.</summary>
    public double StartHead(double flow) => Ends.HasStart
        ? Upstream.StillHead + Upstream.MovingHead(flow)
        : Downstream.StillHead + Downstream.MovingHead(flow) + (Ends.IsLoop ? 0 : Path.Drop(flow));

    /// <summary>What the pumps add at a flow. Pumps in parallel count with the losses of their own branches.</summary>
    public double PumpHead(double flow) => -Path.Members.Where(IsPumping).Sum(member => member.Drop(flow));

    public static bool IsPumping(Member member) =>
        member is PumpMember || (member is ParallelMember parallel && parallel.Branches.Any(branch => branch.Members.Any(IsPumping)));

    public void RefuseIfShut()
    {
        if (Path.IsShut && Flow > 0)
        {
            throw new NoSolutionException(
                $"{Path.Members.First(member => member.IsShut).Id} is shut, so nothing can flow; open it, or make the flow 0");
        }
    }
}
