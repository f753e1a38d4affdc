namespace Gradeline.Networks.WaterQuality;

/// <summary>The water in a tank, by one of the models of mixing.</summary>
internal abstract class TankWater
{
    /// <summary>In m³.</summary>
    public abstract double Volume { get; }

    /// <summary>The sum of each volume times its quality, between steps.</summary>
    public abstract double Mass { get; }

    /// <summary>The quality at its outlet, between steps.</summary>
    public abstract double Outlet { get; }

    /// <summary><paramref name="capacity"/> and <paramref name="volume"/> are what it holds when full and at the start, in m³.</summary>
    public static TankWater Of(TankMixing? mixing, double capacity, double volume, double value, Kinetics? kinetics, Reactor reactor)
    {
        MixedVolume Cell(double size) => new(size, value, kinetics, reactor);
        if (mixing is { Model: MixingModel.TwoCompartments, Fraction: > 0 and < 1 })
        {
            double room = mixing.Fraction * capacity;
            return new TwoCompartmentTank(Cell(Math.Min(volume, room)), Cell(Math.Max(volume - room, 0)), room);
        }

        if (mixing is not { Model: MixingModel.FirstInFirstOut or MixingModel.LastInFirstOut })
        {
            return new MixedTank(Cell(volume));
        }

        var column = new WaterColumn(kinetics, reactor);
        column.Prime(volume, value);
        return mixing.Model == MixingModel.FirstInFirstOut ? new PlugFlowTank(column) : new StackedTank(column);
    }

    /// <summary>
    /// Lets water through between two times of a step, and returns the <see cref="Train.Integral"/> of what spills, by seconds.
    /// </summary>
    /// <param name="flows">The same through the step.</param>
    /// <param name="inflow">What comes in, by seconds. It covers the whole time, even if its flow is zero.</param>
    /// <param name="from">The first time, s into the step.</param>
    /// <param name="to">The second time.</param>
    /// <param name="outflow">An empty train, which takes the quality at the outlet for the whole time.</param>
    public abstract double Pass(in TankFlows flows, Train inflow, double from, double to, Train outflow);

    /// <summary>Ends a step, and returns the mass that reactions took in it.</summary>
    public abstract double Settle(double seconds);

    /// <summary>Takes over the state of its twin in another run, between steps.</summary>
    public abstract void CopyFrom(TankWater other);
}

/// <summary>A tank's flows, in m³/s. None is negative.</summary>
internal readonly record struct TankFlows(double In, double Out, double Spill);
