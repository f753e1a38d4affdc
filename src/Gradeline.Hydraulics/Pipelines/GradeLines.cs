namespace Gradeline.Pipelines;

/// <summary>Traces the energy and hydraulic grade lines down a pipeline at one flow.</summary>
internal sealed class GradeLines
{
    private readonly PipelineModel model;
    private readonly double boost;
    private readonly Member? booster;

    private GradeLines(PipelineModel model, double flow, double boost, bool endsAsStated, Member? choked = null)
    {
        this.model = model;
        this.boost = boost;
        Choked = choked;
        booster = model.Path.Members.FirstOrDefault(PipelineModel.IsPumping);
        EndMember first = model.Upstream;
        var source = new Station(first, 0, first.VelocityAfter(flow), model.StartHead(flow), model.Setting);
        Passages = March(model.Path, flow, source, model.SpareHead(flow), endsAsStated && model.Ends.HasEnd ? model.Downstream : null);
        LevelOpenEnd();
        Complete(Passages, []);
    }

    /// <summary>The control valve that sets the flow by choking, and so takes all the head that the line has to spare.</summary>
    public Member? Choked { get; }

    /// <summary>One for each element of the path.</summary>
    public IReadOnlyList<Passage> Passages { get; }

    /// <summary>Those of the path, without its branches'.</summary>
    public IEnumerable<Station> Stations => Passages.SelectMany(passage => passage.Stations);

    public IEnumerable<Passage> AllPassages => Passages.SelectMany(passage => passage.WithBranches);

    public IEnumerable<Station> AllStations => AllPassages.SelectMany(passage => passage.Stations);

    /// <summary>The station of least pressure, a named point where there is a tie; null if no pressure is known.</summary>
    public Station? Lowest => AllStations
        .Where(station => !double.IsNaN(station.Pressure))
        .MinBy(station => station.Pressure - (double.IsNaN(station.Member.Elevation) ? 0 : 1e-6));

    /// <summary>
    /// The lines at the case's flow. Head that the line lacks is added at its first pump, or else at its start; head to
    /// spare is lost in a valve that chokes, or else at its end.
    /// </summary>
    public static GradeLines Of(PipelineModel model)
    {
        double lacking = model.Path.IsShut ? 0 : Math.Max(0, -model.SpareHead(model.Flow));
        Member? choked = ValveChoking.Tightest(model) is { IsAtLimit: true } limit && lacking == 0 ? limit.Valve : null;
        return new GradeLines(model, model.Flow, lacking, endsAsStated: true, choked);
    }

    /// <summary>The lines at the case's flow, from the upstream head alone, wherever they then end.</summary>
    public static GradeLines FromUpstream(PipelineModel model) => new(model, model.Flow, boost: 0, endsAsStated: false);

    /// <summary>The lines from the same upstream head at a smaller flow, as if it were throttled at the end.</summary>
    public GradeLines Throttled(double flow) => new(model, flow, boost, endsAsStated: model.Downstream is ReservoirMember or JetMember);

    // The first shut element holds back whatever head the rest of its line does not use.
    private List<Passage> March(Line line, double flow, Station inlet, double spare, EndMember? end)
    {
        Member? holder = line.Members.FirstOrDefault(member => member.IsShut) ?? Choked;
        Member boosted = booster ?? model.Path.Members[1];
        List<Passage> passages = [];
        foreach (Member member in line.Members)
        {
            double velocity = member.VelocityAfter(flow);
            double added = member == boosted ? boost : 0;
            if (member is PipeMember && (velocity != inlet.Velocity || added > 0))
            {
                inlet = new Station(member, inlet.Distance, velocity, inlet.Egl + added, model.Setting) { IsStart = true };
                added = 0;
            }

            double drop = member.Drop(flow) + (member == holder ? spare : 0);
            double egl = member == end ? end.StillHead + end.MovingHead(flow) : inlet.Egl + added - drop;
            var outlet = new Station(member, inlet.Distance + member.Length, velocity, egl, model.Setting) { Elevation = member.Elevation };
            passages.Add(new Passage(member, flow, drop, inlet, outlet));
            inlet = outlet;
        }

        return passages;
    }

    // A line with one end, and no other elevation, is level with that end.
    private void LevelOpenEnd()
    {
        Passage[] placed = [.. Passages.Where(passage => !double.IsNaN(passage.Member.Elevation))];
        if (placed is [{ Member: PointMember or JetMember or SupplyMember } end] && !model.Ends.HasEquation)
        {
            foreach (Passage open in Passages.Where(passage => passage.Member is OpenEndMember))
            {
                open.Outlet.Elevation = end.Member.Elevation;
            }
        }
    }

    // Branches come second, since their elevations run between those of the junctions.
    private void Complete(IReadOnlyList<Passage> passages, Station[] junctions)
    {
        Station[] own = [.. passages.SelectMany(passage => passage.Stations)];
        FillElevations(junctions is [var start, var end] ? [start, .. own, end with { Distance = own[^1].Distance }] : own);
        foreach (Passage passage in passages)
        {
            if (passage.Member is ParallelMember parallel)
            {
                passage.Branches =
                [
                    .. parallel.Branches.Zip(parallel.Divide(passage.Flow).Flows, (branch, flow) =>
                        March(branch, flow, passage.Inlet, passage.Drop - branch.Drop(flow), end: null)),
                ];
                foreach (IReadOnlyList<Passage> branch in passage.Branches)
                {
                    Complete(branch, [passage.Inlet, passage.Outlet]);
                }
            }
        }
    }

    // A line of no length says nothing of where its pump is, so the level of its outlet is not that of its suction.
    private static bool IsAcrossAPump(Station[] stations, bool[] stated, int from, int to) =>
        stations[^1].Distance == 0 && Enumerable.Range(from + 1, to - from).Any(i => stations[i].Member is PumpMember && !stated[i]);

    // Straight between stated elevations. Beyond them only a station at the very same place has one.
    private static void FillElevations(Station[] stations)
    {
        bool[] stated = [.. stations.Select(station => !double.IsNaN(station.Elevation))];
        for (int i = 0; i < stations.Length; i++)
        {
            Station here = stations[i];
            Station? before = stations.ElementAtOrDefault(Array.LastIndexOf(stated, true, i));
            int next = Array.IndexOf(stated, true, i);
            Station? after = next < 0 || IsAcrossAPump(stations, stated, i, next) ? null : stations[next];
            here.Elevation = (before, after) switch
            {
                (not null, _) when before.Distance == here.Distance => before.Elevation,
                (_, not null) when after.Distance == here.Distance => after.Elevation,
                (not null, not null) =>
                    double.Lerp(before.Elevation, after.Elevation, (here.Distance - before.Distance) / (after.Distance - before.Distance)),
                _ => double.NaN,
            };
        }
    }
}
