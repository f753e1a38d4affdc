namespace Gradeline.Networks;

/// <summary>The volume that a tank holds at each level.</summary>
internal sealed class TankShape(Tank tank, Curve? curve)
{
    private readonly Table? volumes = curve?.ToTable();
    private readonly double area = tank.Area;

    public double VolumeAt(double level) => volumes?.At(level) ?? area * level;

    public double LevelAt(double volume)
    {
        if (volumes is not { Points: var points })
        {
            return volume / area;
        }

        int above = 1;
        while (above < points.Count - 1 && points[above].Y < volume)
        {
            above++;
        }

        (double X, double Y) low = points[above - 1];
        (double X, double Y) high = points[above];
        return high.Y == low.Y ? high.X : low.X + ((high.X - low.X) * (volume - low.Y) / (high.Y - low.Y));
    }
}
