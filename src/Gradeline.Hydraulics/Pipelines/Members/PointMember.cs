namespace Gradeline.Pipelines;

/// <summary>A place in the pipe whose elevation is known; at an end, its pressure is too.</summary>
internal sealed class PointMember(Placement place) : EndMember(place)
{
    public static readonly NumberInput Height = new("elevation", "of the pipe's centerline", Dimension.Level, Limits.Any) { Default = 0 };

    public static readonly NumberInput GaugePressure = new("pressure", "at an end of the line only", Dimension.Pressure, Limits.Any)
    {
        Alternative = Dimension.Head,
    };

    public static readonly NumberInput Velocity =
        new("velocity", "there, where no pipe or size gives it one", Dimension.Velocity, Limits.NonNegative);

    public static readonly PartType Type =
        new(
            "point",
            "a place in the pipe: an end of known pressure, or a crest or gauge",
            [Height, GaugePressure, Velocity, .. OwnSize.Inputs])
        {
            Alternatives = [OwnSize.Ways],
            Misplaced =
            [
                ("head", "write its pressure, which may be a head of the liquid, such as \"pressure: 25 m\""),
                ("flow", "the flow is the pipeline's, and the same at every point; for a draw-off, write the case as a network"),
            ],
        };

    public override double Level => Elevation;

    public override double Pressure => Setting.Givens.Gauge(Part.Cell(GaugePressure));

    public override NumberInput LevelInput => Height;

    public override double Elevation => Part[Height];

    // An exit has already lost the velocity head, so a point just after one is in still liquid.
    private bool IsAfterExit => Place.Previous?.Type == FittingCatalog.Exit && !OwnSize.IsStated(Part);

    public override double VelocityAfter(double flow) => Part.Stated(Velocity) ?? (IsAfterExit ? 0 : base.VelocityAfter(flow));

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        Station station = passage.Outlet;
        if (!Part.Has(GaugePressure) || Part.Has(PipeInputs.Nominal))
        {
            sheet.Section(Id, "point");
        }

        OwnSize.Describe(Part, Place.Wall?.Part, sheet);
        if (!Part.Has(GaugePressure))
        {
            sheet.Given(
                ("H", station.Egl, Dimension.Level), ("z", Elevation, Dimension.Level), ("V", station.Velocity, Dimension.Velocity));
            string formula = $"p = ρ * g * (H - {Setting.HeightTerm("z", sheet)} - V^2 / (2 * g))";
            sheet.Step("Pressure", formula, station.Pressure, Dimension.Pressure, "H from the energy line so far");
        }

        results
            .Add("pressure", station.Pressure, Dimension.Pressure)
            .Add("absolute_pressure", station.Pressure + Setting.Atmosphere, Dimension.AbsolutePressure)
            .Add("velocity", station.Velocity, Dimension.Velocity);
        AddGradeLines(station, results);
        if (IsAfterExit)
        {
            sheet.Premise($"{Id} is beyond an exit, so it is taken as in still liquid.");
        }
        else if (Place.Next?.Type is Entrance && !OwnSize.IsStated(Part) && Place.Previous is null)
        {
            sheet.Assumed(
                Id,
                "it is taken as in the pipe, with the pipe's velocity head. If it is the still liquid before the entrance, "
                    + "write it as a reservoir, with its level and pressure");
        }
        else if (Host is null && !Part.Has(Velocity) && !Part.Has(GaugePressure) && station.Pressure < 0)
        {
            sheet.Assumed(
                Id, "no pipe gives it a bore, so its velocity head is neglected, and its pressure is really lower; state its diameter");
        }
        else if (Host is null && !Part.Has(Velocity))
        {
            sheet.Premise($"No pipe of its own line gives {Id} a bore, so its velocity head is neglected.");
        }
    }
}
