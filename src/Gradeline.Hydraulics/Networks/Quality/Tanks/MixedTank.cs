namespace Gradeline.Networks.WaterQuality;

/// <summary>A tank that mixes completely.</summary>
internal sealed class MixedTank(MixedVolume water) : TankWater
{
    public override double Volume => water.Volume;

    public override double Mass => water.Volume * water.Value;

    public override double Outlet => water.Value;

    private MixedVolume Water => water;

    public override double Pass(in TankFlows flows, Train inflow, double from, double to, Train outflow)
    {
        double leaving = flows.Out + flows.Spill;
        foreach (ref readonly Slug slug in inflow.Slugs)
        {
            double left = slug.Width;
            while (left > 0)
            {
                double step = Math.Min(left, water.LongestStep(flows.In, slug.Mean, leaving));
                outflow.Append(water.Step(step, flows.In, slug.At(slug.Width - left + (step / 2)), leaving));
                left -= step;
            }
        }

        return outflow.Integral();
    }

    public override double Settle(double seconds) => water.TakeReacted();

    public override void CopyFrom(TankWater other) => water.CopyFrom(((MixedTank)other).Water);
}
