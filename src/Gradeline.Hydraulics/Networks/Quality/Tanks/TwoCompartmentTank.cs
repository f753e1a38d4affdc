namespace Gradeline.Networks.WaterQuality;

/// <summary>
/// A tank with a mixed zone at its inlet and outlet. Once that is full, it passes any gain on to a second mixed zone, and draws any
/// loss back from there. A spill comes from the second.
/// </summary>
/// <param name="near">The zone at the inlet.</param>
/// <param name="far">The rest.</param>
/// <param name="room">What the first holds when it is full, m³.</param>
internal sealed class TwoCompartmentTank(MixedVolume near, MixedVolume far, double room) : TankWater
{
    // A zone that is this near to full or empty, in seconds of flow, has got there.
    private const double Arrived = 1e-6;

    public override double Volume => near.Volume + far.Volume;

    public override double Mass => (near.Volume * near.Value) + (far.Volume * far.Value);

    public override double Outlet => near.Value;

    private (MixedVolume Near, MixedVolume Far) Zones => (near, far);

    public override double Pass(in TankFlows flows, Train inflow, double from, double to, Train outflow)
    {
        double spilled = 0;
        foreach (ref readonly Slug slug in inflow.Slugs)
        {
            double left = slug.Width;
            while (left > 0)
            {
                Exchange exchange = ExchangeAt(flows);
                double nearIn = flows.In + exchange.Back;
                double nearOut = flows.Out + exchange.On + flows.Spill - exchange.FarSpill;
                double farOut = exchange.Back + exchange.FarSpill;
                double step = Math.Min(left, exchange.Lasts);
                step = Math.Min(step, near.LongestStep(nearIn, Math.Max(slug.Mean, far.Value), nearOut));
                step = Math.Min(step, far.LongestStep(exchange.On, near.Value, farOut));

                // The zone that gives water goes first.
                double entering = slug.At(slug.Width - left + (step / 2));
                Slug ofNear;
                Slug ofFar;
                if (exchange.Back > 0)
                {
                    ofFar = far.Step(step, 0, 0, farOut);
                    ofNear = near.Step(step, nearIn, double.Lerp(entering, ofFar.Mean, exchange.Back / nearIn), nearOut);
                }
                else
                {
                    ofNear = near.Step(step, nearIn, entering, nearOut);
                    ofFar = far.Step(step, exchange.On, ofNear.Mean, farOut);
                }

                outflow.Append(ofNear);
                spilled += step * (exchange.FarSpill > 0 ? ofFar.Mean : ofNear.Mean);
                left -= step;
            }
        }

        return spilled;
    }

    public override double Settle(double seconds) => near.TakeReacted() + far.TakeReacted();

    public override void CopyFrom(TankWater other)
    {
        (MixedVolume otherNear, MixedVolume otherFar) = ((TwoCompartmentTank)other).Zones;
        near.CopyFrom(otherNear);
        far.CopyFrom(otherFar);
    }

    private Exchange ExchangeAt(in TankFlows flows)
    {
        double gain = flows.In - flows.Out - flows.Spill;
        double untilNearIsFull = gain > 0 ? (room - near.Volume) / gain : 0;
        double untilFarIsEmpty = gain < 0 ? far.Volume / -gain : double.PositiveInfinity;
        if (untilNearIsFull > Arrived)
        {
            return new Exchange(0, 0, 0, untilNearIsFull);
        }

        if (untilFarIsEmpty <= Arrived || (gain == 0 && far.Volume == 0))
        {
            return new Exchange(0, 0, 0, double.PositiveInfinity);
        }

        double surplus = flows.In - flows.Out;
        return new Exchange(Math.Max(surplus, 0), Math.Max(-surplus, 0), flows.Spill, untilFarIsEmpty);
    }

    // The flows on to the far zone, back from it and over its top, m³/s, and the seconds for which they hold.
    private readonly record struct Exchange(double On, double Back, double FarSpill, double Lasts);
}
