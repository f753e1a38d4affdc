namespace Gradeline.Networks;

/// <summary>Replaces a network's choice of what to follow through its water.</summary>
internal static class QualityChoice
{
    /// <exception cref="BadInputException">The kind is none of those there are, or a trace names no node of the network.</exception>
    public static NetworkContent Apply(Network network, QualityKind kind, string? tracedNode)
    {
        if (!Enum.IsDefined(kind) || (kind == QualityKind.Trace) != (tracedNode is not null))
        {
            throw new BadInputException("follow none, age, a chemical or a trace, and name a node only for a trace");
        }

        if (tracedNode is not null)
        {
            network.NodeIndex(tracedNode);
        }

        NetworkContent content = network.Content;
        bool changesMeaning =
            (content.QualityKind, kind) is (QualityKind.Chemical, QualityKind.Age) or (QualityKind.Age, QualityKind.Chemical);
        bool dropsInitial = changesMeaning && network.Quality.Initial.Values.Any(value => value != 0);
        Warning[] notes = dropsInitial ? [DroppedInitial(kind)] : [];

        // It stays unread until it is needed, as it may never be.
        Lazy<NetworkExtras> before = content.Extras;
        var extras =
            new Lazy<NetworkExtras>(() => before.Value with { Quality = Changed(before.Value.Quality, kind, tracedNode, dropsInitial) });
        return content with
        {
            QualityKind = kind,
            Extras = extras,
            Provenance = content.Provenance with { Notes = [.. content.Provenance.Notes, .. notes] },
        };
    }

    /// <summary>With inputs that differ only in their numbers.</summary>
    public static NetworkContent WithInputs(Network network, QualityInputs inputs) =>
        network.Content with { Extras = new(network.Content.Extras.Value with { Quality = inputs }) };

    private static QualityInputs Changed(QualityInputs inputs, QualityKind kind, string? tracedNode, bool dropsInitial) => inputs with
    {
        Kind = kind,
        TracedNode = tracedNode,
        Chemical = kind == QualityKind.Chemical ? inputs.Chemical : null,
        Unit = kind == QualityKind.Chemical ? inputs.Unit : null,
        Initial = dropsInitial ? FixedMap<double>.Empty : inputs.Initial,
    };

    private static Warning DroppedInitial(QualityKind kind) => new(
        WarningCode.InputIgnored,
        null,
        kind == QualityKind.Age
            ? "The initial values of water quality are concentrations, so they are left out, and all the water starts new."
            : "The initial values of water quality are ages, so they are left out, and the chemical starts at zero.");
}
