namespace Gradeline.Networks;

/// <summary>Acts on a network's one-line controls. Where two disagree, the later one wins.</summary>
internal sealed class SimpleControls
{
    // A pressure head this near to a control's (m) has reached it. It is EPANET's 0.0005 ft.
    private const double HeadTolerance = 1.524e-4;

    private readonly NetworkState state;
    private readonly TankLevels tanks;
    private readonly Timing timing;
    private readonly List<IRunObserver> observers;

    // With links and nodes as slots. Times and levels are known before a solution, and pressures only after it.
    private readonly SlotControl[] beforeSolving;
    private readonly SlotControl[] onPressure;

    public SimpleControls(Network network, NetworkState state, TankLevels tanks, List<IRunObserver> observers)
    {
        this.state = state;
        this.tanks = tanks;
        this.observers = observers;
        timing = network.Timing;
        NetworkPlan plan = state.Plan;
        SlotControl[] all = [.. network.Controls.Where(control => control.IsEnabled).Select(control => SlotControl.Of(control, network))];
        onPressure = Array.FindAll(all, control => control.Node >= 0 && control.Node < plan.FreeCount);
        beforeSolving = Array.FindAll(all, control => control.Node < 0 || control.Node >= plan.FreeCount);
        Switched = new(onPressure.Length);
    }

    /// <summary>The links that the last call of <see cref="ApplyPressures"/> changed.</summary>
    public List<int> Switched { get; }

    public void Apply(long time)
    {
        foreach (SlotControl control in beforeSolving)
        {
            if (state.Commands[control.Link] != control.Command && IsDue(control, time))
            {
                state.Command(control.Link, control.Command);
                foreach (IRunObserver observer in observers)
                {
                    observer.Acted(control.Stated);
                }
            }
        }
    }

    /// <summary>True if a junction's pressure changed some link, so that the network must be solved again.</summary>
    public bool ApplyPressures()
    {
        Switched.Clear();
        for (int i = 0; i < onPressure.Length; i++)
        {
            SlotControl control = onPressure[i];
            bool wouldChange = state.Commands[control.Link] != control.Command && control.Link != state.OutOfService;
            if (wouldChange && HeadHasReached(control) && !IsOverruled(i))
            {
                state.Command(control.Link, control.Command);
                Switched.Add(control.Link);
            }
        }

        return Switched.Count > 0;
    }

    /// <summary>Shortens a step so that it ends when the first control would change something.</summary>
    public long Shorten(long time, long step)
    {
        foreach (SlotControl control in beforeSolving)
        {
            if (state.Commands[control.Link] != control.Command || state.Status[control.Link] != control.Command.Status)
            {
                step = Timing.Sooner(step, Wait(control, time));
            }
        }

        return step;
    }

    private double Wait(SlotControl control, long time) => control.Trigger switch
    {
        ControlTrigger.ElapsedTime => control.Value - time,
        ControlTrigger.ClockTime => (control.Value - timing.ClockAt(time) + Timing.Day) % Timing.Day,
        _ when tanks.ShapeAt(control.Node) is { } tank
            && (state.NetInflow[control.Node] > 0) == (control.Trigger == ControlTrigger.Above) =>
            tanks.TimeTo(control.Node, tank.VolumeAt(control.Value)),
        _ => double.NaN,
    };

    private bool IsDue(SlotControl control, long time)
    {
        if (control.Node < 0)
        {
            return Wait(control, time) == 0;
        }

        if (tanks.ShapeAt(control.Node) is not { } tank)
        {
            return HeadHasReached(control);
        }

        // Time goes in whole seconds, so a level within a second's flow has been reached.
        double over = tanks.Volume(control.Node) - tank.VolumeAt(control.Value);
        return (control.Trigger == ControlTrigger.Above ? -over : over) <= Math.Abs(state.NetInflow[control.Node]);
    }

    private bool HeadHasReached(SlotControl control)
    {
        double over = state.Gauge(control.Node) - control.Value;
        return (control.Trigger == ControlTrigger.Above ? -over : over) <= HeadTolerance;
    }

    private bool IsOverruled(int index)
    {
        foreach (SlotControl later in onPressure.AsSpan(index + 1))
        {
            if (later.Link == onPressure[index].Link && HeadHasReached(later))
            {
                return true;
            }
        }

        return false;
    }

    // The node is −1 for a time, which is in whole seconds.
    private sealed record SlotControl(Control Stated, int Link, LinkCommand Command, ControlTrigger Trigger, double Value, int Node)
    {
        public static SlotControl Of(Control control, Network network)
        {
            var action = SlotAction.Of(control.Action, network);
            double value = control.Trigger switch
            {
                ControlTrigger.ElapsedTime => Math.Round(control.Value),
                ControlTrigger.ClockTime => Math.Round(control.Value) % Timing.Day,
                _ => control.Value,
            };
            int node = control.Node is null ? -1 : network.NodeSlotOf(control.Node);
            return new(control, action.Link, action.Command, control.Trigger, value, node);
        }
    }
}
