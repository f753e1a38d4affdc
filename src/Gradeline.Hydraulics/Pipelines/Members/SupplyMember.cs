namespace Gradeline.Pipelines;

/// <summary>A water main that is known by a hydrant flow test. Its pressure falls with the flow as Hazen-Williams friction does.</summary>
internal sealed class SupplyMember(Placement place) : EndMember(place)
{
    public static readonly NumberInput Static = new("static_pressure", "its pressure with no flow", Dimension.Pressure, Limits.Positive)
    {
        Required = true,
        Example = 500e3,
    };

    public static readonly NumberInput Residual =
        new("residual_pressure", "its pressure at the test flow", Dimension.Pressure, Limits.Positive) { Required = true, Example = 350e3 };

    public static readonly NumberInput TestFlow =
        new("test_flow", "the flow that was drawn in the test", Dimension.Flow, Limits.Positive) { Required = true };

    public static readonly NumberInput Height = new("elevation", "of the test's gauge", Dimension.Level, Limits.Any) { Default = 0 };

    public static readonly PartType Type =
        new("supply", "a water main by its hydrant flow test, as the first element", Static, Residual, TestFlow, Height)
        {
            Rule = (supply, faults) =>
            {
                if (supply[Residual] >= supply[Static])
                {
                    faults.Add(
                        supply, Residual, "residual_pressure must be below static_pressure, since drawing a flow lowers the pressure");
                }
            },
        };

    // Flow goes as this power of the fall in pressure.
    private const double Exponent = 0.54;

    public override double Level => Elevation;

    public override double Elevation => Part[Height];

    public override double Pressure => Setting.Givens.Gauge(Part.Cell(Static));

    public override NumberInput LevelInput => Height;

    private double ResidualPressure => Setting.Givens.Gauge(Part.Cell(Residual));

    public override double BackPressure(double flow) => (ResidualPressure - Pressure) * Math.Pow(flow / Part[TestFlow], 1 / Exponent);

    public override void Describe(Passage passage, Worksheet sheet, ResultGroup results)
    {
        if (ResidualPressure >= Pressure)
        {
            throw new NoSolutionException($"the residual pressure of {Id} would not be below its static pressure");
        }

        double pressure = Pressure + BackPressure(passage.Flow);
        sheet.Section(Id, "supply");
        sheet.Given(
            ("Q", passage.Flow, Dimension.Flow),
            ("Q_t", Part[TestFlow], Dimension.Flow),
            ("p_s", Pressure, Dimension.Pressure),
            ("p_r", ResidualPressure, Dimension.Pressure));
        sheet.Step(
            "Pressure at this flow",
            "p = p_s - (p_s - p_r) * (Q / Q_t)^(1 / 0.54)",
            pressure,
            Dimension.Pressure,
            References.FlowTests.Cite);
        sheet.Highlight($"{Id}.pressure", pressure, Dimension.Pressure);
        results.Add("pressure", pressure, Dimension.Pressure);
        AddGradeLines(passage.Outlet, results);
    }
}
