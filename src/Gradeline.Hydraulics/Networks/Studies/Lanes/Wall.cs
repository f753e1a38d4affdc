using System.Numerics;

namespace Gradeline.Networks;

/// <summary>The friction of one pipe that is no fixed power of its flow, with a flow in each lane.</summary>
internal abstract class Wall
{
    /// <summary>By slot; null for a link that has none.</summary>
    public static Wall?[] AllOf(NetworkState state)
    {
        var walls = new Wall?[state.Plan.LinkCount];
        for (int link = 0; link < state.Plan.LiveCount; link++)
        {
            if (state.Table.Darcy is { } darcy && darcy.Has(link))
            {
                walls[link] = new DarcyWall(darcy, link);
            }
        }

        foreach ((int link, FrictionLaw law, Conduit conduit) in state.Table.OtherFriction)
        {
            walls[link] = new AnyWall(law, conduit, state.Plan.Away[link]);
        }

        return walls;
    }

    /// <summary>The loss (m) and its gradient. Flows and losses are counted as those of a <see cref="Piece"/> are.</summary>
    public abstract (Vector<double> Loss, Vector<double> Gradient) At(Vector<double> flow);

    private sealed class DarcyWall(DarcyPipes pipes, int link) : Wall
    {
        public override (Vector<double> Loss, Vector<double> Gradient) At(Vector<double> flow)
        {
            (Vector<double> slope, Vector<double> bend) = pipes.At(link, Vector.Abs(flow));
            return (slope * flow, slope + bend);
        }
    }

    private sealed class AnyWall(FrictionLaw law, Conduit conduit, double away) : Wall
    {
        public override (Vector<double> Loss, Vector<double> Gradient) At(Vector<double> flow)
        {
            Span<double> losses = stackalloc double[LaneArray.Width];
            Span<double> gradients = stackalloc double[LaneArray.Width];
            (double Loss, double Gradient) last = default;
            for (int lane = 0; lane < losses.Length; lane++)
            {
                // A lane that has gone astray may hold any number, and is thrown away.
                if (lane == 0 || flow[lane] != flow[lane - 1])
                {
                    last = double.IsFinite(flow[lane]) ? law.Loss(conduit, away * flow[lane]) : (double.NaN, double.NaN);
                }

                losses[lane] = away * last.Loss;
                gradients[lane] = last.Gradient;
            }

            return (new Vector<double>(losses), new Vector<double>(gradients));
        }
    }
}
