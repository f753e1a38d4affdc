namespace Gradeline.Networks;

/// <summary>Textbooks often set a Hardy Cross problem by its first guesses alone. Continuity then gives the demands.</summary>
internal static class GuessedDemands
{
    // What is left at a junction, as a share of the greatest guess, when the guesses balance there but for rounding.
    private const double Rounding = 1e-9;

    /// <summary>What leaves at each junction, m³/s, by its ID. It is empty unless the guesses are all that could make water move.</summary>
    public static Dictionary<string, double> Of(Part network)
    {
        Part[] nodes = network.Parts(NetworkKind.Nodes);
        Part[] links = Array.FindAll(network.Parts(NetworkKind.Links), link => link[CaseLinks.Status] != "closed");
        if (links.Length == 0 || !links.All(link => link.Has(CaseLinks.InitialFlow)) || IsDriven(network))
        {
            return [];
        }

        Dictionary<string, double> demands = nodes.ToDictionary(node => node.Name, _ => 0.0);
        foreach (Part link in links)
        {
            demands[link[CaseLinks.From]!] -= link[CaseLinks.InitialFlow];
            demands[link[CaseLinks.To]!] += link[CaseLinks.InitialFlow];
        }

        double least = Rounding * links.Max(link => Math.Abs(link[CaseLinks.InitialFlow]));
        return nodes.Where(node => node.Type == CaseNodes.JunctionType && Math.Abs(demands[node.Name]) > least)
            .ToDictionary(node => node.Name, node => demands[node.Name]);
    }

    /// <summary>Says what they came to, if there are any.</summary>
    public static void Describe(Part network, Worksheet sheet)
    {
        string[] demands =
        [
            .. Of(network).Select(demand =>
                $"{sheet.Show(Math.Abs(demand.Value), Dimension.Flow)} {(demand.Value < 0 ? "enters" : "leaves")} at {demand.Key}"),
        ];
        if (demands.Length > 0)
        {
            sheet.Premise($"No demand is stated, so the demands follow from the initial flows: {Spelling.Both(demands)}.");
        }
    }

    // Where levels or a pump drive the flow, guesses that do not balance are a slip, and not a demand.
    private static bool IsDriven(Part network)
    {
        Part[] nodes = network.Parts(NetworkKind.Nodes);
        return nodes.Any(node => node.Has(NodeProperties.Draw) || node.Has(NodeProperties.Inflow) || node.Has(NodeProperties.KFactor))
            || nodes.Count(node => node.Type != CaseNodes.JunctionType) > 1
            || network.Parts(NetworkKind.Links).Any(link => link.Type == CasePump.Type)
            || new OpenAir(network).IsReached;
    }
}
