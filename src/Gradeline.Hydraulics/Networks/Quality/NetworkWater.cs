namespace Gradeline.Networks.WaterQuality;

/// <summary>The water in every pipe and tank and at every node, by slot, as the numbers that a <see cref="Substance"/> carries.</summary>
internal sealed class NetworkWater
{
    private readonly NetworkPlan plan;

    // Whether a link's column has its outlet at the link's first node.
    private readonly bool[] isBackward;

    public NetworkWater(NetworkRun run, Substance substance, Reactor reactor)
    {
        Network network = run.Network;
        var reactions = new Reactions(network);
        plan = run.State.Plan;
        Values = Array.ConvertAll(plan.NodeAt, node => substance.InitialAt(network.Nodes[node]));
        isBackward = new bool[plan.LinkCount];
        Volumes = new double[plan.LinkCount];
        Columns = new WaterColumn[plan.LinkCount];
        for (int link = 0; link < Columns.Length; link++)
        {
            // Pumps, valves, and a case's bare resistances, hold nothing. As in EPANET, a pipe starts like its second node.
            Pipe? pipe = network.Links[plan.LinkAt[link]] is Pipe { Length: > 0, Area: > 0 } holding ? holding : null;
            Volumes[link] = pipe is null ? 0 : pipe.Area * pipe.Length;
            Columns[link] = new WaterColumn(pipe is null ? null : reactions.Of(pipe), reactor);
            Columns[link].Prime(Volumes[link], Values[plan.To[link]]);
        }

        Reacting = [.. Enumerable.Range(0, Columns.Length).Where(link => Columns[link].Kinetics is not null)];
        Tanks = new TankWater?[plan.NodeCount];
        foreach ((int node, Tank tank) in run.Tanks.Tanks)
        {
            TankShape shape = run.Tanks.ShapeAt(node)!;
            Tanks[node] = TankWater.Of(
                network.Quality.Mixing.GetValueOrDefault(tank.Id),
                capacity: Held(tank, shape.VolumeAt(tank.MaxLevel)),
                volume: Held(tank, shape.VolumeAt(tank.Level)),
                Values[node],
                reactions.Of(tank),
                reactor);
        }
    }

    /// <summary>At each node: of the water that last passed it, or that is at a tank's outlet.</summary>
    public double[] Values { get; }

    /// <summary>What each link holds, m³.</summary>
    public double[] Volumes { get; }

    public WaterColumn[] Columns { get; }

    /// <summary>The pipes in which something reacts.</summary>
    public int[] Reacting { get; }

    /// <summary>Null for every node but a tank whose level moves.</summary>
    public TankWater?[] Tanks { get; }

    /// <summary>All that a tank holds, m³, when its shape gives a volume. A stated least volume takes the place of a cylinder's.</summary>
    public static double Held(Tank tank, double byShape) =>
        Math.Max(tank is { VolumeCurve: null, MinVolume: > 0 } ? byShape + tank.MinVolume - (tank.Area * tank.MinLevel) : byShape, 0);

    /// <summary>Turns each column so that its outlet is downstream.</summary>
    public void Face(double[] flows)
    {
        for (int link = 0; link < flows.Length; link++)
        {
            if (isBackward[link] ? flows[link] > 0 : flows[link] < 0)
            {
                Columns[link].Reverse();
                isBackward[link] = !isBackward[link];
            }
        }
    }

    /// <summary>The water in a link next to the node that it touches.</summary>
    public double Beside(in Touch touch) => isBackward[touch.Link] == touch.Sign < 0 ? Columns[touch.Link].Front : Columns[touch.Link].Back;

    /// <summary>
    /// The mean in a pipe. A pump or valve has that of the water which it passes, or the mean of its two ends while it is still.
    /// </summary>
    public double MeanIn(int link, double flow)
    {
        Train water = Columns[link].Water;
        if (Volumes[link] > 0 && water.Count > 0)
        {
            return water.Integral() / water.Width();
        }

        return flow != 0 ? Values[flow > 0 ? plan.From[link] : plan.To[link]] : (Values[plan.From[link]] + Values[plan.To[link]]) / 2;
    }

    /// <summary>Of all the pipes and tanks, m³.</summary>
    public double TotalVolume() => Volumes.Sum() + Tanks.Sum(tank => tank?.Volume ?? 0);

    /// <summary>The sum over all the pipes and tanks of each volume times what it carries.</summary>
    public double TotalMass() => Columns.Sum(column => column.Water.Integral()) + Tanks.Sum(tank => tank?.Mass ?? 0);

    public void CopyFrom(NetworkWater other)
    {
        other.Values.CopyTo(Values, 0);
        other.Volumes.CopyTo(Volumes, 0);
        other.isBackward.CopyTo(isBackward, 0);
        for (int link = 0; link < Columns.Length; link++)
        {
            Columns[link].CopyFrom(other.Columns[link]);
        }

        for (int node = 0; node < Tanks.Length; node++)
        {
            Tanks[node]?.CopyFrom(other.Tanks[node]!);
        }
    }
}
