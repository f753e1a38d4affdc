using System.Collections.Immutable;

namespace Gradeline.Networks;

/// <summary>All that a <see cref="Network"/> holds, as one value, so that a variant can share the rest.</summary>
internal sealed record NetworkContent
{
    /// <summary>Every line of it.</summary>
    public string Title { get; init; } = "";

    public ElementSet<Node> Nodes { get; init; } = ElementSet<Node>.Empty;

    public ElementSet<Link> Links { get; init; } = ElementSet<Link>.Empty;

    public ElementSet<Pattern> Patterns { get; init; } = ElementSet<Pattern>.Empty;

    public ElementSet<Curve> Curves { get; init; } = ElementSet<Curve>.Empty;

    public ImmutableArray<Control> Controls { get; init; } = [];

    public ImmutableArray<Rule> Rules { get; init; } = [];

    public NetworkOptions Options { get; init; } = new();

    public RunTimes Times { get; init; } = new();

    public Tariff Tariff { get; init; } = new();

    public Topology Topology { get; init; } = new([], [], []);

    /// <summary>A file's are read only when they are asked for, since solving does not need them.</summary>
    public Lazy<NetworkExtras> Extras { get; init; } = new(new NetworkExtras());

    /// <summary>
    /// What a run is asked to follow. It is known without reading the extras, so that a run with no quality never reads them.
    /// </summary>
    public QualityKind QualityKind { get; init; }

    public Provenance Provenance { get; init; } = new();
}

/// <summary>The parts of a network on which its hydraulics do not depend.</summary>
internal sealed record NetworkExtras
{
    public NetworkMap Map { get; init; } = new();

    public QualityInputs Quality { get; init; } = new();

    /// <summary>The lines of a file that <see cref="Quality"/> had to leave out.</summary>
    public IReadOnlyList<QualityFault> QualityFaults { get; init; } = [];

    public EpanetSettings Epanet { get; init; } = new();
}

/// <summary>Where a network came from. Every variant of it keeps this.</summary>
internal sealed record Provenance
{
    /// <summary>The file that it was read from, which only that file's writer understands.</summary>
    public object? Document { get; init; }

    /// <summary>The ID in that file of each element that has been renamed since, by its ID now.</summary>
    public ImmutableDictionary<(ElementKind Kind, string Id), string>? FirstIds { get; init; }

    /// <summary>Warnings from reading it, which every run repeats.</summary>
    public IReadOnlyList<Warning> Notes { get; init; } = [];

    /// <summary>The units of its tables and messages, where they are not those of its options.</summary>
    public UnitChoice? Shown { get; init; }
}
