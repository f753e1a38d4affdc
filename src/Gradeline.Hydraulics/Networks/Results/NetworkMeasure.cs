namespace Gradeline.Networks;

/// <summary>One thing that a solution says of each node or of each link.</summary>
/// <param name="key">Its name in JSON and CSV.</param>
/// <param name="of">Whether nodes or links have it.</param>
/// <param name="dimension">What it measures; null for a word.</param>
/// <param name="read">Its value in SI at a slot; NaN where there is none.</param>
internal sealed class NetworkMeasure(string key, ElementKind of, Dimension? dimension, Func<NetworkRun, int, double> read)
{
    public string Key => key;

    public ElementKind Of => of;

    public Dimension? Dimension => dimension;

    public Func<NetworkRun, int, double> Read => read;

    /// <summary>Its place in the catalog.</summary>
    public int Row { get; set; }

    /// <summary>Which elements have it, where few do.</summary>
    public Func<NetworkElement, bool>? IsOnlyOf { get; init; }

    /// <summary>What a run must follow to have it; none if every run has it.</summary>
    public QualityKind OnlyWith { get; init; }

    /// <summary>For a status, the word that each value stands for.</summary>
    public IReadOnlyList<string>? Words { get; init; }

    /// <summary>Under its key, as in a file that programs read.</summary>
    public Column Column => new(key, dimension);

    /// <summary>Under its name in words, as in a table that people read.</summary>
    public Column PlainColumn => new(Spelling.Plain(key), dimension);

    /// <summary>Whether a run of a network has it. With no network, whether every run does.</summary>
    public bool IsIn(Network? network) => OnlyWith == QualityKind.None || OnlyWith == network?.FollowedQuality;

    public bool IsOf(NetworkElement element) => IsOnlyOf?.Invoke(element) ?? true;

    /// <summary>The places of the elements that have it, ascending; null if all do.</summary>
    public int[]? PlacesIn(Network network)
    {
        IReadOnlyList<NetworkElement> elements = network.NodesOrLinks(of);
        return IsOnlyOf is { } has ? [.. Enumerable.Range(0, elements.Count).Where(place => has(elements[place]))] : null;
    }

    public Result ResultOf(double value) => dimension is null ? new Label(Words![(int)value]) : new Measure(value, dimension);

    /// <summary>A value as the cell of a table: a word or a number.</summary>
    public object Cell(double value) => Words is null ? value : Words[(int)value];
}
