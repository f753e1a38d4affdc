using Gradeline.Networks;

namespace Gradeline.Reports;

/// <summary>What a checker needs to know of how a network was modeled, short of reading its file.</summary>
internal static class NetworkFacts
{
    /// <summary>The section of inputs.</summary>
    public static void Write(Page page, Network network)
    {
        page.Section("Inputs");
        page.Facts(Inputs(network).Concat(QualityReport.Inputs(network)).Select(fact => (fact.Name, Markup.Of($"{fact.Value}"))));
        page.Cite(Assumptions(network));
    }

    public static string[] Assumptions(Network network)
    {
        NetworkOptions options = network.Options;
        DisplayUnits units = network.Display;
        string constants = options.IsOfCase ? "" : ", with EPANET's constants and friction formulas";
        string formulas = Spelling.Both(Pipes(network).Select(pipe => Formula(pipe.Formula ?? options.Formula)).Distinct());
        string scaled = options.DemandMultiplier == 1 ? "" : $"multiplied by {Figures.Format(options.DemandMultiplier)} and ";
        string drawn = options.IsPressureDriven
            ? $"drawn by pressure: none at {network.ShowPressure(options.MinimumPressure)}, all at "
                + $"{network.ShowPressure(options.FullDemandPressure)}, with exponent {Figures.Format(options.PressureExponent)}"
            : "drawn in full, whatever the pressure";
        return
        [
            $"Heads and flows are by the gradient method of {References.TodiniPilati}{constants}.",
            $"The pipes flow full{(formulas == "" ? "" : $", with head loss by {formulas}")}. Velocity heads and surges are neglected.",
            $"Demands are {scaled}{drawn}.",
            $"The liquid has a density of {units.Show(options.Density, Dimension.Density)} and a kinematic viscosity of "
                + $"{units.Show(options.KinematicViscosity, Dimension.KinematicViscosity)}.",
            .. QualityReport.Assumptions(network),
        ];
    }

    private static Pipe[] Pipes(Network network) => [.. network.Links.OfType<Pipe>().Where(pipe => pipe.Area > 0)];

    private static IEnumerable<(string Name, string Value)> Inputs(Network network)
    {
        Timing timing = network.Timing;
        DisplayUnits units = network.Display;
        if (Pipes(network) is [_, ..] pipes)
        {
            string[] sizes = [.. ((double[])[pipes.Min(pipe => pipe.Diameter), pipes.Max(pipe => pipe.Diameter)])
                .Select(size => units.Show(size, Dimension.Diameter)).Distinct()];
            yield return (
                "Pipes",
                $"{units.Show(pipes.Sum(pipe => pipe.Length), Dimension.Length)} in all, of diameter {string.Join(" to ", sizes)}");
        }

        if (timing.Duration > 0)
        {
            string solved = timing.ControlsError
                ? "in steps that control the error"
                : $"at least every {Timing.Show(timing.HydraulicStep)}";
            yield return ("Times", $"{Timing.Show(timing.Duration)} from {Timing.Show(timing.ClockStart)} on the clock, "
                + $"solved {solved} and reported every {Timing.Show(timing.ReportStep)}");
        }

        string controls = Wording.Count(network.Controls.Count(control => control.IsEnabled), "simple control");
        yield return ("Controls", $"{controls} and {Wording.Count(network.Rules.Count(rule => rule.IsEnabled), "rule")}");
    }

    private static string Formula(HeadLossFormula formula) => formula switch
    {
        HeadLossFormula.HazenWilliams => "Hazen-Williams",
        HeadLossFormula.Manning => "Chézy-Manning",
        _ => "Darcy-Weisbach",
    };
}
