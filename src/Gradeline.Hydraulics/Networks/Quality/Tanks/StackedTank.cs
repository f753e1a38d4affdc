namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// A tank that does not mix, and whose newest water leaves first, as in a standpipe that is fed at its foot. Water that comes and
/// goes at once passes straight through. A spill takes the oldest water, from the top.
/// </summary>
internal sealed class StackedTank(WaterColumn column) : TankWater
{
    private readonly Mixer mixer = new();
    private readonly Train spill = new();

    // Whether the column has been turned so that its newest water is at its front.
    private bool isDrawnOn;

    // The quality that last passed the outlet during the step, if any water came in.
    private double? passing;
    private double? passed;

    public override double Volume => column.Water.Width();

    public override double Mass => column.Water.Integral();

    public override double Outlet => passed ?? (isDrawnOn ? column.Front : column.Back);

    private WaterColumn Column => column;

    public override double Pass(in TankFlows flows, Train inflow, double from, double to, Train outflow)
    {
        double gain = flows.In - flows.Out;
        if (gain != 0 && isDrawnOn != gain < 0)
        {
            column.Reverse();
            isDrawnOn = !isDrawnOn;
        }

        double spilled = gain < 0 ? Draw(flows, inflow, from, to, outflow) : Stack(flows, inflow, from, to, outflow);
        passing = flows.In > 0 ? outflow.Back : null;
        return spilled;
    }

    public override double Settle(double seconds)
    {
        passed = passing;
        return column.Settle(seconds);
    }

    public override void CopyFrom(TankWater other)
    {
        var twin = (StackedTank)other;
        column.CopyFrom(twin.Column);
        isDrawnOn = twin.isDrawnOn;
        passed = twin.passed;
    }

    private double Stack(in TankFlows flows, Train inflow, double from, double to, Train outflow)
    {
        outflow.Replace(inflow.Slugs);
        spill.Clear();
        if (flows.In > flows.Out)
        {
            column.Fill(inflow, flows.In - flows.Out, stays: true);
        }

        if (flows.Spill > 0)
        {
            column.Drain(flows.Spill, from, to, spill);
        }

        return spill.Integral();
    }

    // A falling tank has no true spill, only the second's flow by which its level is moved onto its limit. That leaves with the rest.
    private double Draw(in TankFlows flows, Train inflow, double from, double to, Train outflow)
    {
        double drawn = flows.Out + flows.Spill - flows.In;
        mixer.Clear();
        column.Drain(drawn, from, to, mixer.Next());
        mixer.Add(drawn);
        if (flows.In > 0)
        {
            mixer.Next().Replace(inflow.Slugs);
            mixer.Add(flows.In);
        }

        outflow.Replace(mixer.Mix.Slugs);
        return outflow.Integral();
    }
}
