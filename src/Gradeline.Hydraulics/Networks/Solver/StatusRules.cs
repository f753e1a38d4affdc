using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>The state that the heads and flows call for in a check valve, pump, control valve or link to a tank.</summary>
internal static class StatusRules
{
    public static Ways AllowedWays(NetworkState state, int link)
    {
        Ways ways = state.Table.Links[link] switch
        {
            Pipe { HasCheckValve: true } or Pump => Ways.Forward,
            Valve { Kind: ValveKind.Positional } when state.Commands[link].Setting <= 0 => Ways.None,
            _ => state.HeldNode(link) >= 0 ? Ways.Forward : Ways.Both,
        };
        (int from, int to) = (state.Plan.From[link], state.Plan.To[link]);
        Ways barred = (state.IsEmpty[from] || state.IsFull[to] ? Ways.Forward : Ways.None)
            | (state.IsFull[from] || state.IsEmpty[to] ? Ways.Backward : Ways.None);
        return ways & ~barred;
    }

    public static LinkStatus Wanted(NetworkState state, int link)
    {
        LinkStatus status = state.Status[link];
        if (status == LinkStatus.Closed)
        {
            return state.IsBlocked(link) && !state.GaveWay[link] && WouldPass(state, link) ? OnOpening(state, link) : status;
        }

        if (RunsTheWrongWay(state, link))
        {
            return LinkStatus.Closed;
        }

        if (state.Regulator(link) is null)
        {
            return status;
        }

        if (status == LinkStatus.Active)
        {
            return SpareHead(state, link) < -Tolerance.SwitchHead ? LinkStatus.Open : status;
        }

        // No throttling moves the surface of a tank or reservoir.
        return state.GaveWay[link] || Excess(state, link) <= 0 ? status
            : state.HeldNode(link) >= state.Plan.FreeCount ? LinkStatus.Closed
            : LinkStatus.Active;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool RunsTheWrongWay(NetworkState state, int link) =>
        Math.Abs(state.Flow[link]) > Tolerance.SwitchFlow && !Allows(state, link, state.Flow[link] > 0 ? 1 : -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Allows(NetworkState state, int link, int direction) =>
        (state.Allowed[link] & (direction > 0 ? Ways.Forward : Ways.Backward)) != 0;

    /// <summary>
    /// The head that urges water through a shut link, forward (+1) or backward (−1), beyond what it takes to start.
    /// </summary>
    public static double Drive(NetworkState state, int link, int direction) =>
        direction * (state.HeadDrop(link) - DeviceLoss.Threshold(state, link, direction));

    /// <summary>The head that a throttling valve takes beyond its loss when fully open.</summary>
    public static double SpareHead(NetworkState state, int link) =>
        state.HeadDrop(link) - FrictionLaw.Quadratic(state.Table.SquareResistance[link], state.Flow[link]).Loss;

    /// <summary>Positive when a regulating valve passes more than its setting allows, by more than the tolerance.</summary>
    public static double Excess(NetworkState state, int link) => state.Regulator(link) == ValveKind.FlowControl
        ? state.Flow[link] - state.FlowLimit(link) - Tolerance.SwitchFlow
        : -Room(state, link) - Tolerance.SwitchHead;

    /// <summary>How far a pressure valve's node is on the side of its setting that lets it pass more; infinite for others.</summary>
    public static double Room(NetworkState state, int link) => state.Regulator(link) switch
    {
        ValveKind.Reducing => state.HeldHead(link) - state.Head[state.Plan.To[link]],
        ValveKind.Sustaining => state.Head[state.Plan.From[link]] - state.HeldHead(link),
        _ => double.PositiveInfinity,
    };

    /// <summary>A pressure valve throttles at once if the head on its other side is past its setting.</summary>
    public static LinkStatus OnOpening(NetworkState state, int link)
    {
        bool throttles = state.HeldNode(link) < state.Plan.FreeCount && state.HeadDrop(link) > Room(state, link);
        return state.Regulator(link) is null ? state.Commands[link].Status : throttles ? LinkStatus.Active : LinkStatus.Open;
    }

    private static bool WouldPass(NetworkState state, int link) =>
        Room(state, link) > Tolerance.SwitchHead
        && ((Allows(state, link, 1) && Drive(state, link, 1) > Tolerance.SwitchHead)
            || (Allows(state, link, -1) && Drive(state, link, -1) > Tolerance.SwitchHead));
}
