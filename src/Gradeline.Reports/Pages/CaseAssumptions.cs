namespace Gradeline.Reports;

/// <summary>What a case's answer rests on besides its stated inputs, in sentences for a checker to agree to.</summary>
internal static class CaseAssumptions
{
    private static readonly Dimension[] Tabulated = [Dimension.Number, Dimension.Share, Dimension.Roughness, Dimension.Diameter];

    /// <summary>Those of its kind, its fluid and its site, then what was taken for it, and last what was looked up.</summary>
    public static IEnumerable<string> Of(Solution solution) =>
        [.. OfKind(solution), FluidAndSite(solution), .. solution.Sheet.Premises, .. LookedUp(solution)];

    private static string[] OfKind(Solution solution) => solution.Kind switch
    {
        "pipeline" when solution.Givens.Root.Has(CaseRoot.Surge) =>
        [
            "Before the event the flow is steady and fills the pipes. In the surge each pipe keeps its steady friction factor, "
                + "fittings have no length, and the ends keep their level or pressure.",
        ],
        "pipeline" => ["The flow is steady and incompressible, and fills the pipes. Each fitting loses head as it would alone."],
        "meter" => ["The flow is steady, fills the pipe, and comes to the meter undisturbed by bends or valves."],
        "network" => ["The pipes flow full, velocity heads are neglected, and stated demands are drawn whatever the pressure."],
        "channel" => ["The flow is steady, in a straight channel, with hydrostatic pressure."],
        "profile" => ["The flow is steady and, but for its jumps, gradually varied. Each reach keeps one section, roughness and slope."],
        "gate" => ["The flow is steady, and the same all across a level, rectangular channel."],
        "weir" => ["The flow is steady, and the head is measured upstream of the drawdown."],
        "culvert" => ["The flow is steady, the pool upstream is still, and the barrels are clear and share the flow equally."],
        _ => [],
    };

    // The fluid and the atmosphere are named only where the working uses them.
    private static string FluidAndSite(Solution solution)
    {
        Givens givens = solution.Givens;
        Worksheet sheet = solution.Sheet;
        string gravity = $"Gravity is {sheet.Show(givens.Gravity, Dimension.Acceleration)}";
        bool usesAtmosphere = sheet.Results.Find("lowest_pressure") is Measure { Value: not double.NaN }
            || sheet.Working.Exists(entry => entry is Step step && step.Terms.ContainsKey("p_atm"));
        string site = usesAtmosphere
            ? $"{gravity}, and the atmosphere {sheet.Show(givens.Atmosphere, Dimension.AbsolutePressure)}. Other pressures are gauge."
            : $"{gravity}.";
        if (sheet.Results.Find("fluid.density") is not Measure density)
        {
            return site;
        }

        string named = givens.Fluid.Named is { } fluid
            ? $"is {Glossary.Choice(fluid.Name)} at {sheet.Show(givens.Fluid.Kelvins, Dimension.Temperature)}, with"
            : "has";
        return $"The fluid {named} a density of {sheet.Show(density.Value, Dimension.Density)} and a viscosity of "
            + $"{sheet.Show(givens.Liquid.Viscosity, Dimension.DynamicViscosity)}. {site}";
    }

    // A coefficient or a size that cites a work and has no formula is from a table. The fluid's properties have been told.
    private static IEnumerable<string> LookedUp(Solution solution) =>
        from section in WorkedSection.In(solution.Sheet.Working)
        where section.Heading?.Title.StartsWith(FluidWorking.Title, StringComparison.Ordinal) != true || section.Heading.Id is not null
        from step in section.Entries.OfType<Step>()
        where step is { Formula: null, Source: not null } && References.CitedIn([step.Source]).Any()
        where Tabulated.Contains(step.Result.Dimension)
        let value = solution.Units.Show(step.Result.Value, step.Result.Dimension)
        group section.Heading?.Id is { } id ? $"{value} for {id}" : value by step.Title into alike
        select $"{alike.Key}, from the references: {Wording.List([.. alike.Distinct()])}.";
}
