using Gradeline.Reports;

namespace Gradeline.Web;

/// <summary>Measures along a link as it is drawn.</summary>
internal static class Polyline
{
    public static double Length(ReadOnlySpan<Point> line)
    {
        double length = 0;
        for (int i = 1; i < line.Length; i++)
        {
            length += (line[i] - line[i - 1]).Length;
        }

        return length;
    }

    /// <summary>The point of a line that is nearest to a place, and how many of the line's points come before it.</summary>
    public static (Point At, int Before) Nearest(Point[] line, Point place)
    {
        (Point At, int Before) best = (line[0], 1);
        for (int i = 1; i < line.Length; i++)
        {
            Point stretch = line[i] - line[i - 1];
            Point offset = place - line[i - 1];
            double along = ((offset.X * stretch.X) + (offset.Y * stretch.Y)) / (stretch.Length * stretch.Length);
            var foot = Point.Between(line[i - 1], line[i], Math.Clamp(along, 0, 1));
            if ((foot - place).Length < (best.At - place).Length)
            {
                best = (foot, i);
            }
        }

        return best;
    }
}
