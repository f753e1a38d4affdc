using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>A search for a fire flow in each lane. Only its last trial has to hold, since the others just lead there.</summary>
internal sealed class FireLanes(LanePlan plan, FireLimits limits) : LaneWorker<FireLanes.Answer>(plan)
{
    private readonly FireBracket[] brackets = new FireBracket[LaneArray.Width];

    protected override Disturbance? Begin(int lane, int slot)
    {
        // A junction with nothing to spare needs no search.
        if (limits.OwnWeight(slot) == 0)
        {
            return null;
        }

        brackets[lane] = limits.Search(slot);
        return Disturbance.Drawing(Plan.Layout, slot, brackets[lane].Flow);
    }

    protected override (Disturbance? Next, Answer Answer) Read(int lane, Disturbance disturbance)
    {
        FireBracket bracket = brackets[lane];
        int node = Plan.Layout.Places[disturbance.Place].Node;
        FireTrial trial = Measure(lane, disturbance.Place, bracket.Flow);
        bool isOver = bracket.Take(trial);
        if (!isOver)
        {
            return (Disturbance.Drawing(Plan.Layout, node, bracket.Flow), default);
        }

        // The lane holds only the last trial, so a search that rests on any other cannot be checked here.
        bool endedOnLimit = bracket.Limit == trial && bracket.Safe == trial;
        if (!endedOnLimit)
        {
            return (null, default);
        }

        FireFlow? row = Holds(lane, disturbance) ? limits.Row(node, trial, trial) : null;
        return (null, new Answer(row, trial.Flow));
    }

    // A junction's weight is 1 ÷ its head to spare, so its fall times its weight is the share that the fire has used.
    private FireTrial Measure(int lane, int firePlace, double flow)
    {
        int node = Plan.Layout.Places[firePlace].Node;
        double change = Heads.ChangeAt(firePlace);
        double used = FireTrial.Rounding - (change * limits.OwnWeight(node));
        var trial = new FireTrial(flow, used, node, Plan.Base.Height(node) + change);
        for (int place = Heads.Near.First; place < Heads.Near.End; place++)
        {
            Weigh(place, ref trial);
        }

        ClimbLadder(lane, ref trial);
        return trial;
    }

    private void Weigh(int place, ref FireTrial trial)
    {
        int node = Plan.Layout.Places[place].Node;
        double used = -Heads.ChangeAt(place) * limits.Weights[node];
        if (used > trial.Used)
        {
            trial = trial with { Used = used, Node = node };
        }
    }

    // Weighs only the junctions that, by the bounds of the ladder, might have used more than any so far.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ClimbLadder(int lane, ref FireTrial trial)
    {
        LaneArray hubs = Newton.Heads;
        double greatestFall = -Newton.LeastChange[lane];
        double[] weights = limits.Weights;
        foreach (ref readonly PressureLadder.Rung rung in Plan.Ladder.Rungs.AsSpan())
        {
            // Later rungs have more to spare, and so less weight. A junction that is not watched has none, and says nothing of them.
            double weight = weights[rung.Node];
            if (greatestFall * weight <= trial.Used && weight > 0)
            {
                break;
            }

            double fallAtMost = -double.MinNative(hubs[rung.From, lane], hubs[rung.To, lane]);
            if (fallAtMost * weight > trial.Used)
            {
                Weigh(rung.Place, ref trial);
            }
        }
    }

    /// <summary>A row; or if something would switch, the flow that would be available if it did not.</summary>
    public readonly record struct Answer(FireFlow? Row, double? Guess);
}
