namespace Gradeline.Pipelines;

/// <summary>The stations of a pipeline as a table and as results, and a table of its pipes.</summary>
internal static class PipelineTables
{
    public const string Stations = "stations";

    public static void Add(GradeLines lines, Worksheet sheet)
    {
        var stations = new ResultTable(
            "Stations",
            new Column("station"),
            new Column("distance", Dimension.Length),
            new Column("elevation", Dimension.Level),
            new Column("velocity", Dimension.Velocity),
            new Column("head_loss", Dimension.Head),
            new Column("egl", Dimension.Level),
            new Column("hgl", Dimension.Level),
            new Column("pressure", Dimension.Pressure));
        foreach (Passage passage in lines.Passages)
        {
            foreach (Station at in passage.Stations)
            {
                double loss = at.IsStart || passage.Drop == 0 ? double.NaN : passage.Drop;
                stations.Add(at.Name, at.Distance, at.Elevation, at.Velocity, loss, at.Egl, at.Hgl, at.Pressure);
            }
        }

        sheet.Tables.Add(stations);
        sheet.Results.Add(Stations, new ResultList(lines.Stations.Select(Describe)));
        if (Pipes(lines) is { Rows.Count: > 0 } pipes)
        {
            sheet.Tables.Add(pipes);
        }
    }

    private static ResultGroup Describe(Station station) => new ResultGroup()
        .Add("id", station.Member.Id)
        .Add("distance", station.Distance, Dimension.Length)
        .Add("elevation", station.Elevation, Dimension.Level)
        .Add("velocity", station.Velocity, Dimension.Velocity)
        .Add("hgl", station.Hgl, Dimension.Level)
        .Add("egl", station.Egl, Dimension.Level)
        .Add("pressure", station.Pressure, Dimension.Pressure);

    private static ResultTable Pipes(GradeLines lines)
    {
        var table = new ResultTable(
            "Pipes",
            new Column("pipe"),
            new Column("diameter", Dimension.Diameter),
            new Column("flow", Dimension.Flow),
            new Column("velocity", Dimension.Velocity),
            new Column("reynolds", Dimension.Number),
            new Column("regime"),
            new Column("friction_factor", Dimension.Number),
            new Column("head_loss", Dimension.Head));
        foreach ((Member member, double flow, double drop, _, _) in lines.AllPassages)
        {
            if (member is PipeMember { Run: var run })
            {
                table.Add(
                    member.Id, run.Bore.Diameter, flow, run.Conduit.Velocity(flow),
                    run.Conduit.Reynolds(flow), run.Regime(flow), run.Factor(flow), drop);
            }
        }

        return table;
    }
}
