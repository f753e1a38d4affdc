namespace Gradeline.Pipelines;

/// <summary>Remarks on a line that runs above its hydraulic grade line, where the liquid does not yet boil.</summary>
internal static class Crest
{
    // Less suction than this, in m of head, is a velocity head at an outlet or the rounding of a stated level.
    private const double LeastHead = 0.05;

    public static void Remark(GradeLines lines, Worksheet sheet)
    {
        Station[] stations = [.. lines.AllStations];

        // Suction at a pump or a turbine is usual, and NPSH is its measure. At the very start it is what the case states.
        HashSet<double> usual =
            [0, .. stations.Where(station => station.Member is PumpMember or TurbineMember).Select(station => station.Distance)];
        Station? worst = stations
            .Where(station => station.Elevation - station.Hgl > LeastHead && !usual.Contains(station.Distance))
            .MinBy(station => station.Pressure);
        if (worst is null)
        {
            return;
        }

        // A fitting at a crest has the lowest pressure, but the point has the name by which the place is known.
        Station? point = Array.Find(stations, other =>
            other.Member is PointMember && other.Distance == worst.Distance && other.Elevation == worst.Elevation);
        string place = point is null || point.Pressure <= worst.Pressure ? (point ?? worst).Name : $"{worst.Name}, beside {point.Name}";
        string suction = sheet.Show(-worst.Pressure, Dimension.PressureDifference);
        string height = sheet.Show(worst.Elevation - worst.Hgl, Dimension.Head);
        string margin = sheet.Show(Math.Max(0, Math.Round(worst.Margin)), Dimension.PressureDifference);
        sheet.Notes.Add(
            $"The pressure is {suction} below atmospheric at {place}, where the pipe is {height} above its hydraulic grade line. "
            + $"That leaves {margin} before the liquid boils. The pipe must be primed and stay airtight there: air can gather, "
            + "and a leak or an air valve would let more in.");
    }
}
