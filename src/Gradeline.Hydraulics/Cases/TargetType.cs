namespace Gradeline;

/// <summary>A result that the case must reach: one more equation.</summary>
internal sealed class TargetType() : PartType("target", "a result to reach", Result, Wanted)
{
    public static readonly TextInput Result =
        new("result", "its name in the results, such as links.P3.flow") { Required = true, Names = Referent.Result };

    public static readonly NumberInput Wanted = new("value", "what it must come to, with its unit", Dimension.Number, Limits.Any)
    {
        Required = true,
        TakesAnyUnit = true,
        WhyNeverUnknown = "it is what the result must come to",
    };

    /// <summary>The result as the case now stands, and the value that is wanted of it. The result is null if it is absent.</summary>
    public static (Measure? Reached, double Wanted) Compare(Givens givens, ResultGroup results)
    {
        Part target = givens.Root[CaseRoot.Goal]!;
        if (results.Find(target[Result]!) is not Measure reached)
        {
            return (null, double.NaN);
        }

        Number wanted = target.Cell(Wanted)!;
        Dimension dimension = reached.Dimension;
        if (dimension.Measures == Physical.Pressure && wanted.Measures is Physical.Pressure or Physical.Length)
        {
            double air = dimension == Dimension.AbsolutePressure && wanted.Datum == Datum.Gauge ? givens.Atmosphere : 0;
            return (reached, dimension == Dimension.Pressure ? givens.Gauge(wanted) : givens.Pascals(wanted) + air);
        }

        if (dimension == Dimension.Head && wanted.Measures == Physical.Pressure)
        {
            return (reached, wanted.Si / (givens.Liquid.Density * givens.Gravity));
        }

        if (dimension.Measures != wanted.Measures)
        {
            var faults = new FaultList();
            string example = givens.Units.Typed(dimension.Example, dimension);
            faults.Add(target, Wanted, $"{target[Result]} is a {dimension.Name}, so the target's value must be one, such as \"{example}\"");
            faults.ThrowIfAny();
        }

        return (reached, wanted.Si);
    }
}
