using Gradeline.Networks.WaterQuality;

namespace Gradeline.Networks;

/// <summary>
/// What EPANET says of a solution beyond the <see cref="Measures"/>: why a link is shut, its setting, and whose demand is not met.
/// Nodes and links go by their places in the network's lists.
/// </summary>
/// <param name="run">The workspace that holds the solution.</param>
/// <param name="results">Its measures.</param>
internal readonly struct EpanetSolution(NetworkRun run, NetworkResults results)
{
    // EPANET counts a demand as reduced when it is short by more than 0.0001 cfs.
    private const double LeastShortfall = 2.8317e-6;

    public NetworkResults Results => results;

    /// <summary>What all the emitters pass, m³/s.</summary>
    public double Emitted
    {
        get
        {
            Outlets outlets = run.Solver.Outlets;
            double total = 0;
            foreach (ref Outlet emitter in outlets.All.Slice(outlets.DemandCount, outlets.EmitterCount))
            {
                total += emitter.Flow;
            }

            return total;
        }
    }

    /// <summary>The status that a link has before the first solution.</summary>
    public static EpanetStatus StatusAtStart(Link link) => Plain(LinkCommand.AtStart(link).Status);

    public EpanetStatus StatusOf(int link)
    {
        NetworkState state = run.State;
        int slot = state.Plan.LinkSlot[link];
        LinkStatus status = results.Statuses[link];
        if (status == LinkStatus.Closed)
        {
            return state.IsBlocked(slot) ? WhyBlocked(slot) : EpanetStatus.Closed;
        }

        if (state.Regulator(slot) is null)
        {
            return Plain(status);
        }

        return Troubles.OfLink(state, slot)?.Kind switch
        {
            Troubles.Kind.FlowShort or Troubles.Kind.FlowExceeded => EpanetStatus.FlowNotHeld,
            Troubles.Kind.PressureNotHeld => EpanetStatus.PressureNotHeld,
            _ when status == LinkStatus.Open && state.Regulator(slot) == ValveKind.FlowControl => EpanetStatus.FlowNotHeld,
            _ => Plain(status),
        };
    }

    public bool IsPastCurve(int pump) => Troubles.OfLink(run.State, run.State.Plan.LinkSlot[pump])?.Kind == Troubles.Kind.PumpPastCurve;

    /// <summary>A pump's speed or a valve's setting, in SI; NaN for a link that is held open or closed.</summary>
    public double SettingOf(int link) => run.State.Commands[run.State.Plan.LinkSlot[link]].Setting;

    /// <summary>How fast the chemical that the run follows is changing in a link, either way, in kg/m³ a second.</summary>
    public double ReactionRateIn(int link) => QualityRun.Of(run).ReactionRateIn(run.State.Plan.LinkSlot[link]);

    /// <summary>Whether a junction asks for water, or gives any to an emitter or leak.</summary>
    public bool Draws(int junction) =>
        run.Solver.Outlets.Requested(run.State.Plan.NodeSlot[junction]) > 0 || results.Demands[junction] > Tolerance.Imbalance;

    /// <summary>How many pressure-driven demands are short, and the share of those demands that is not met.</summary>
    public (int Count, double Share) Shortfall()
    {
        Outlets outlets = run.Solver.Outlets;
        int count = 0;
        double asked = 0;
        double drawn = 0;
        foreach (ref Outlet demand in outlets.All[..outlets.DemandCount])
        {
            if (demand.Limit - demand.Flow > LeastShortfall)
            {
                count++;
                asked += demand.Limit;
                drawn += demand.Flow;
            }
        }

        return (count, count == 0 ? 0 : 1 - (drawn / asked));
    }

    private static EpanetStatus Plain(LinkStatus status) => status switch
    {
        LinkStatus.Closed => EpanetStatus.Closed,
        LinkStatus.Open => EpanetStatus.Open,
        _ => EpanetStatus.Active,
    };

    // A link that the heads would shut anyway is not said to be shut by a tank.
    private EpanetStatus WhyBlocked(int slot)
    {
        NetworkState state = run.State;
        bool isBarred = state.Allowed[slot] == Ways.None;
        return state.Table.Links[slot] switch
        {
            Pump pump when isBarred || pump.HasConstantPower => EpanetStatus.TemporarilyClosed,
            Pump => EpanetStatus.PumpBlocked,
            Pipe { HasCheckValve: true } when !isBarred || state.HeadDrop(slot) <= 0 => EpanetStatus.Closed,
            Valve when state.HeldNode(slot) >= 0 && !isBarred => EpanetStatus.Closed,
            Valve { Kind: ValveKind.Positional } when state.Commands[slot].Setting <= 0 => EpanetStatus.Closed,
            _ => EpanetStatus.TemporarilyClosed,
        };
    }
}
