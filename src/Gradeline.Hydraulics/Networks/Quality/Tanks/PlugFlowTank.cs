namespace Gradeline.Networks.WaterQuality;

/// <summary>A tank that does not mix, and whose oldest water leaves first, by its outlet or over its top.</summary>
internal sealed class PlugFlowTank(WaterColumn column) : TankWater
{
    public override double Volume => column.Water.Width();

    public override double Mass => column.Water.Integral();

    public override double Outlet => column.Front;

    private WaterColumn Column => column;

    public override double Pass(in TankFlows flows, Train inflow, double from, double to, Train outflow)
    {
        if (flows.In > 0)
        {
            column.Fill(inflow, flows.In, stays: true);
        }

        if (flows.Out + flows.Spill > 0)
        {
            column.Drain(flows.Out + flows.Spill, from, to, outflow);
        }
        else
        {
            outflow.Append(new Slug(to - from, Outlet, Outlet));
        }

        return outflow.Integral();
    }

    public override double Settle(double seconds) => column.Settle(seconds);

    public override void CopyFrom(TankWater other) => column.CopyFrom(((PlugFlowTank)other).Column);
}
