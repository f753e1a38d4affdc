using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gradeline.Networks;

/// <summary>
/// What the lanes need of a base solution, on the hubs, chains and pattern of its <see cref="NetworkPlan"/>. Threads share it.
/// </summary>
internal sealed class LanePlan
{
    /// <summary>Added to every chain's gradient, in m for each m³/s, so that none is zero.</summary>
    public const double LeastGradient = 1e-5;

    // Flows this near (m³/s) differ only by rounding.
    private const double SameFlow = 1e-11;

    private LanePlan(BaseSolution start, LiveGraph graph, int[] targets)
    {
        Base = start.State;
        Pattern = Base.Plan.Pattern;
        Layout = new Layout(start, graph);
        Targets = targets;
        Switches = [.. Base.Devices.Where(CanSwitch)];
        Watched = [.. start.WatchedNodes.Where(node => !Base.IsCutOff[node])];
        Valves = [.. Switches.Where(link => Base.IsThrottling(link) && Base.HeldNode(link) >= 0).Select(ValveOf)];
        Held = [.. Valves.Select(valve => valve.Hub), .. Base.CutOff.Where(node => node < Pattern.Size)];

        IEnumerable<int> chains = Enumerable.Range(0, Layout.Chains.Length);
        Ends = [.. chains.Select(EndsOf)];
        Fixed = [.. chains.Where(IsFixed)];
        Curves = [.. Switches.Where(link => Base.Table.HasOwnCurve[link] && !IsFixed(link))];
        (Laws, Terms) = FindLaws();
        Ladder = new PressureLadder(this);
    }

    public Layout Layout { get; }

    public NetworkState Base { get; }

    public SparsePattern Pattern { get; }

    /// <summary>The rows of the matrix, and then the sources.</summary>
    public int HubCount => HubOf(Base.Plan.NodeCount);

    /// <inheritdoc cref="LaneLdl.Schedule"/>
    public int[] Targets { get; private set; }

    /// <summary>The pumps, regulating valves and one-way pipes that are not shut by command. Each is a chain by itself.</summary>
    public int[] Switches { get; }

    /// <summary>The junctions whose pressure a control reads.</summary>
    public int[] Watched { get; }

    /// <summary>Each chain's.</summary>
    public ChainEnds[] Ends { get; private set; }

    /// <summary>Each chain's. The gradient of one that is <see cref="Fixed"/> is infinite.</summary>
    public ChainLaw[] Laws { get; private set; }

    /// <summary>The chains' pieces, with neighbors of the same flow joined.</summary>
    public Piece[] Terms { get; private set; }

    /// <summary>The chains that are a pump, or a valve with a loss curve of its own.</summary>
    public int[] Curves { get; }

    /// <summary>The chains whose flow does not follow their heads: those that are shut or cut off, and valves that throttle.</summary>
    public int[] Fixed { get; }

    /// <summary>The valves that hold a pressure.</summary>
    public PressureValve[] Valves { get; }

    /// <summary>The rows of the matrix whose head cannot change, since a valve holds it or it is cut off.</summary>
    public int[] Held { get; }

    public PressureLadder Ladder { get; }

    /// <summary>Null for a network whose scenarios all need the whole solver.</summary>
    public static LanePlan? For(BaseSolution start)
    {
        NetworkState state = start.State;
        if (state.Devices.Exists(link => IsUnsettled(state, link)) || HoldsANodeTwice(state))
        {
            return null;
        }

        var graph = new LiveGraph(start);
        return graph.ReachesAll && LaneLdl.Schedule(state.Plan.Pattern) is { } targets ? new LanePlan(start, graph, targets) : null;
    }

    /// <summary>Where the slot of a hub is in a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HubOf(int node) => node < Pattern.Size ? node : node - Base.Plan.FreeCount + Pattern.Size;

    /// <summary>With its own copy of what every step reads: two cores that shared those tables each ran a tenth slower.</summary>
    public LanePlan ForOneThread()
    {
        var copy = (LanePlan)MemberwiseClone();
        copy.Ends = [.. Ends];
        copy.Laws = [.. Laws];
        copy.Terms = [.. Terms];
        copy.Targets = [.. Targets];
        return copy;
    }

    // The state of such a link comes from the solver's remedies, and not from the rules that a lane is checked by.
    private static bool IsUnsettled(NetworkState state, int link)
    {
        bool bordersCutOff = state.IsCutOff[state.Plan.From[link]] != state.IsCutOff[state.Plan.To[link]];
        return state.GaveWay[link] || state.IsForced(link) || (state.Regulator(link) is not null && bordersCutOff);
    }

    // The balance of one hub can decide the flow of only one valve.
    private static bool HoldsANodeTwice(NetworkState state)
    {
        int[] held = [.. state.Devices.Where(state.IsThrottling).Select(state.HeldNode).Where(node => node >= 0)];
        return held.Distinct().Count() < held.Length;
    }

    private bool CanSwitch(int link)
    {
        if (Base.Commands[link].Status == LinkStatus.Closed || Base.TouchesCutOff(link))
        {
            return false;
        }

        return Base.Allowed[link] != Ways.Both || Base.Regulator(link) is not null || Base.Table.HasOwnCurve[link];
    }

    private bool IsFixed(int chain) => !LiveGraph.IsLive(Base, chain) || Base.IsThrottling(chain);

    private ChainEnds EndsOf(int chain) => new(HubOf(Layout.Chains[chain].From), HubOf(Layout.Chains[chain].To), Base.Plan.Entry[chain]);

    private (ChainLaw[] Laws, Piece[] Terms) FindLaws()
    {
        var laws = new ChainLaw[Layout.Chains.Length];
        List<Piece> terms = new(Base.Plan.ChainedCount);
        for (int chain = 0; chain < laws.Length; chain++)
        {
            ref ChainLaw law = ref laws[chain];
            law.Reach = double.PositiveInfinity;
            if (IsFixed(chain))
            {
                law.Gradient = double.PositiveInfinity;
            }
            else if (Base.Table.HasOwnCurve[chain])
            {
                (law.Loss, law.Gradient) = DeviceLoss.Of(Base, chain, Base.Flow[chain]);
            }
            else
            {
                law = AddTerms(Layout.Chains[chain], terms);
            }
        }

        return (laws, [.. terms]);
    }

    private ChainLaw AddTerms(Layout.Chain chain, List<Piece> terms)
    {
        int first = terms.Count;
        foreach (Piece piece in Layout.Pieces.AsSpan(chain.FirstPiece..chain.EndPiece))
        {
            // Where nothing is drawn between two pieces their resistances add, and one power serves both.
            bool hasFlowOfLast = terms.Count > first && Math.Abs(terms[^1].Flow - piece.Flow) < SameFlow;
            if (hasFlowOfLast && piece.Wall is null && terms[^1] is { Wall: null } last)
            {
                terms[^1] = last with { Hazen = last.Hazen + piece.Hazen, Square = last.Square + piece.Square };
            }
            else
            {
                terms.Add(piece);
            }
        }

        return ChainLaw.Of(CollectionsMarshal.AsSpan(terms)[first..]) with { FirstTerm = first, EndTerm = terms.Count };
    }

    private PressureValve ValveOf(int valve)
    {
        int heldNode = Base.HeldNode(valve);
        List<(int Chain, double Inward)> others = [];
        foreach (int link in Layout.Graph.LinksAt(heldNode))
        {
            if (!Layout.IsInTree(link) && link != valve)
            {
                int other = Layout.OwnerOf[link];
                others.Add((other, Inward(other, heldNode)));
            }
        }

        return new(valve, heldNode, Inward(valve, heldNode), [.. others]);
    }

    // It is zero for a chain that leaves the node and comes back.
    private int Inward(int chain, int node)
    {
        int arrives = Layout.Chains[chain].To == node ? 1 : 0;
        int leaves = Layout.Chains[chain].From == node ? 1 : 0;
        return arrives - leaves;
    }

    /// <param name="From">The number of the hub where a chain starts.</param>
    /// <param name="To">That of the hub where it ends.</param>
    /// <param name="Entry">Where its conductance goes in the matrix.</param>
    public readonly record struct ChainEnds(int From, int To, int Entry);

    /// <param name="Chain">The valve.</param>
    /// <param name="Hub">The hub whose head it holds.</param>
    /// <param name="Inward">1 if it flows into that hub, and −1 if out of it.</param>
    /// <param name="Others">The hub's other chains, likewise.</param>
    public sealed record PressureValve(int Chain, int Hub, double Inward, (int Chain, double Inward)[] Others);
}
