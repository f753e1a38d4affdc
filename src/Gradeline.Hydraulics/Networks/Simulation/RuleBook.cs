namespace Gradeline.Networks;

/// <summary>Tests a network's rules between solutions, when only the clock and the tanks have moved.</summary>
internal sealed class RuleBook(
    Network network, NetworkState state, TankLevels tanks, PatternSchedule patterns, List<IRunObserver> observers)
{
    // A smaller change of a setting is no change. EPANET has 0.001 in feet or cfs.
    private const double SettingTolerance = 1e-3;

    private readonly SlotRule[] rules = SlotRule.AllOf(network);
    private readonly List<(SlotAction Action, SlotRule Rule)> chosen = new(network.Rules.Sum(rule => rule.Then.Count + rule.Else.Count));

    public bool IsEmpty => rules.Length == 0;

    /// <summary>Acts on the rules at the end of an interval. True if a link was changed.</summary>
    public bool Apply(long time, long interval)
    {
        chosen.Clear();
        foreach (SlotRule rule in rules)
        {
            foreach (SlotAction action in Holds(rule.Premises, time, interval) ? rule.Then : rule.Else)
            {
                Choose(action, rule);
            }
        }

        bool acted = false;
        foreach ((SlotAction action, SlotRule rule) in chosen)
        {
            int link = action.Link;
            if (Changes(action, link))
            {
                state.Command(link, action.Command);
                acted = true;
                foreach (IRunObserver observer in observers)
                {
                    observer.Acted(rule.Stated, link);
                }
            }
        }

        return acted;
    }

    // EPANET's tolerance makes "below" and "above" true at the value itself, and "at most" and "at least" false there.
    // Models are tuned to that: "level above 5" has to fire for a tank that stops at 5.
    private static bool Compare(double excess, Relation relation, double tolerance) => relation switch
    {
        Relation.Equal => Math.Abs(excess) <= tolerance,
        Relation.NotEqual => Math.Abs(excess) >= tolerance,
        Relation.Below => excess <= tolerance,
        Relation.AtMost => excess <= -tolerance,
        Relation.Above => excess >= -tolerance,
        _ => excess >= tolerance,
    };

    // A time is "equal" if it fell within the interval that has just ended.
    private static bool CompareTime(long now, long since, long interval, in SlotPremise premise) => premise.Relation switch
    {
        Relation.Equal => since >= 0 && since < interval,
        Relation.NotEqual => since < 0 || since >= interval,
        Relation.Below => now < premise.Value,
        Relation.AtMost => now <= premise.Value,
        Relation.Above => now > premise.Value,
        _ => now >= premise.Value,
    };

    private void Choose(SlotAction action, SlotRule rule)
    {
        for (int i = 0; i < chosen.Count; i++)
        {
            if (chosen[i].Action.Link == action.Link)
            {
                chosen[i] = rule.Priority > chosen[i].Rule.Priority ? (action, rule) : chosen[i];
                return;
            }
        }

        chosen.Add((action, rule));
    }

    private bool Changes(SlotAction action, int link)
    {
        if (!action.IsSetting)
        {
            return action.Command.Status == (state.Status[link] == LinkStatus.Closed ? LinkStatus.Open : LinkStatus.Closed);
        }

        double unit = state.Table.Links[link] switch
        {
            Valve { Kind: ValveKind.FlowControl } => Units.CubicFootPerSecond.Factor,
            Valve { Kind: ValveKind.Reducing or ValveKind.Sustaining or ValveKind.Breaking } => Units.Foot.Factor,
            _ => 1,
        };
        return !(Math.Abs(action.Command.Setting - state.Commands[link].Setting) <= SettingTolerance * unit);
    }

    private bool Holds(SlotPremise[] premises, long time, long interval)
    {
        bool holds = true;
        foreach (ref readonly SlotPremise premise in premises.AsSpan())
        {
            if (!holds && !premise.IsAlternative)
            {
                return false;
            }

            holds = (holds && premise.IsAlternative) || Holds(premise, time, interval);
        }

        return holds;
    }

    private bool Holds(in SlotPremise premise, long time, long interval)
    {
        if (premise.Subject == RuleSubject.ElapsedTime)
        {
            return CompareTime(time, time - (long)premise.Value, interval, premise);
        }

        if (premise.Subject == RuleSubject.ClockTime)
        {
            long clock = network.Timing.ClockAt(time);
            return CompareTime(clock, (clock - (long)premise.Value + Timing.Day) % Timing.Day, interval, premise);
        }

        return Compare(Measure(premise) - premise.Value, premise.Relation, premise.Tolerance);
    }

    // NaN, where there is no such value just now, makes every comparison false.
    private double Measure(in SlotPremise premise)
    {
        int slot = premise.Slot;
        return premise.Subject switch
        {
            RuleSubject.SystemDemand => patterns.SystemDemand,
            RuleSubject.Demand => state.NetInflow[slot],
            RuleSubject.Head => state.Elevation[slot] + state.Gauge(slot),
            RuleSubject.Level or RuleSubject.Pressure => state.Gauge(slot),
            RuleSubject.Flow => Math.Abs(state.Flow[slot]),
            RuleSubject.Status => (double)state.Status[slot],
            RuleSubject.Setting => state.Commands[slot].Setting,
            _ when tanks.TankAt(slot) is not null && (state.NetInflow[slot] > 0) == (premise.Subject == RuleSubject.FillTime) =>
                tanks.TimeToLimit(slot),
            _ => double.NaN,
        };
    }
}
