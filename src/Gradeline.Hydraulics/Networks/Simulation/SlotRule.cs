namespace Gradeline.Networks;

/// <summary>A rule as the solver reads it, with slots for IDs.</summary>
internal sealed record SlotRule(Rule Stated, SlotPremise[] Premises, SlotAction[] Then, SlotAction[] Else, double Priority)
{
    // Values this near are equal, in the file's units.
    private const double Tolerance = 1e-3;

    public static SlotRule[] AllOf(Network network) =>
    [
        .. network.Rules.Where(rule => rule.IsEnabled).Select(rule => new SlotRule(
            rule,
            [.. rule.Premises.Select(premise => Of(premise, network))],
            [.. rule.Then.Select(action => SlotAction.Of(action, network))],
            [.. rule.Else.Select(action => SlotAction.Of(action, network))],
            rule.Priority ?? 0)),
    ];

    private static SlotPremise Of(Premise premise, Network network)
    {
        int slot = premise.ElementKind switch
        {
            ElementKind.Node => network.NodeSlotOf(premise.Element!),
            ElementKind.Link => network.LinkSlotOf(premise.Element!),
            _ => -1,
        };
        Link? link = premise.ElementKind == ElementKind.Link ? network.LinkTable.Links[slot] : null;
        bool isClock = premise.Subject is RuleSubject.ElapsedTime or RuleSubject.ClockTime;
        return new SlotPremise(
            premise.IsAlternative,
            premise.Subject,
            slot,
            premise.Relation,
            isClock ? Math.Round(premise.Value) : premise.Value,
            Tolerance * network.FileUnits.Of(premise.Subject, link));
    }
}

/// <summary>A <see cref="Premise"/> on a slot, with the difference that counts as none.</summary>
internal readonly record struct SlotPremise(
    bool IsAlternative, RuleSubject Subject, int Slot, Relation Relation, double Value, double Tolerance);

/// <summary>A command for the link in a slot. One that is not a setting acts only on a link that is not already open or shut.</summary>
internal readonly record struct SlotAction(int Link, LinkCommand Command, bool IsSetting)
{
    public static SlotAction Of(LinkAction action, Network network)
    {
        Link link = network.Get<Link>(action.Link);
        return new SlotAction(network.LinkSlotOf(link.Id), LinkCommand.Of(action, link), action.Setting is not null && link is not Pipe);
    }
}
