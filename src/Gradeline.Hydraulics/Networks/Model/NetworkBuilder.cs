using System.Collections.Immutable;

namespace Gradeline.Networks;

/// <summary>
/// Makes a <see cref="Network"/>, from nothing or from <see cref="Network.ToBuilder"/>. Elements may be added in any order, since
/// what they refer to is checked by <see cref="Build"/>. It belongs to one thread, and may be used again after each build.
/// </summary>
public sealed class NetworkBuilder
{
    private readonly List<Control> controls;
    private readonly List<Rule> rules;
    private Topology lastTopology;

    /// <summary>Starts an empty network of water, with Hazen-Williams pipes, that is shown in L/s and meters.</summary>
    public NetworkBuilder()
        : this(new NetworkContent())
    {
    }

    internal NetworkBuilder(NetworkContent start)
    {
        NodeList = new("node", start.Nodes);
        LinkList = new("link", start.Links);
        PatternList = new("pattern", start.Patterns);
        CurveList = new("curve", start.Curves);
        controls = [.. start.Controls];
        rules = [.. start.Rules];
        lastTopology = start.Topology;
        Title = start.Title;
        Options = start.Options;
        Times = start.Times;
        Tariff = start.Tariff;
        Extras = start.Extras;
        QualityKind = start.QualityKind;
        Provenance = start.Provenance;
    }

    /// <summary>Its title, which may have several lines.</summary>
    public string Title { get; set; }

    /// <inheritdoc cref="Network.Options"/>
    public NetworkOptions Options { get; set; }

    /// <inheritdoc cref="Network.Times"/>
    public RunTimes Times { get; set; }

    /// <inheritdoc cref="Network.Tariff"/>
    public Tariff Tariff { get; set; }

    /// <summary>Its one-line controls, to add to, remove from or change.</summary>
    public IList<Control> Controls => controls;

    /// <summary>Its rules, to add to, remove from or change.</summary>
    public IList<Rule> Rules => rules;

    /// <inheritdoc cref="Network.Map"/>
    public NetworkMap Map
    {
        get => Extras.Value.Map;
        set => Extras = new(Extras.Value with { Map = value });
    }

    /// <inheritdoc cref="Network.Quality"/>
    public QualityInputs Quality
    {
        get => Extras.Value.Quality;
        set
        {
            Extras = new(Extras.Value with { Quality = value });
            QualityKind = value.Kind;
        }
    }

    /// <inheritdoc cref="Network.Epanet"/>
    public EpanetSettings Epanet
    {
        get => Extras.Value.Epanet;
        set => Extras = new(Extras.Value with { Epanet = value });
    }

    internal ElementList<Node> NodeList { get; }

    internal ElementList<Link> LinkList { get; }

    internal ElementList<Pattern> PatternList { get; }

    internal ElementList<Curve> CurveList { get; }

    internal Lazy<NetworkExtras> Extras { get; set; }

    /// <inheritdoc cref="NetworkContent.QualityKind"/>
    internal QualityKind QualityKind { get; set; }

    internal Provenance Provenance { get; set; }

    /// <inheritdoc cref="Network.Get"/>
    public T Get<T>(string id)
        where T : NetworkElement =>
        ElementKinds.As<T>(Find(ElementKinds.Of<T>(), id), id);

    /// <summary>Adds nodes, links, patterns or curves, each after those of its kind.</summary>
    /// <exception cref="BadInputException">An ID is taken.</exception>
    public NetworkBuilder Add(params IEnumerable<NetworkElement> elements)
    {
        ArgumentNullException.ThrowIfNull(elements);
        foreach (NetworkElement element in elements)
        {
            ArgumentNullException.ThrowIfNull(element?.Id, nameof(elements));
            ListOf(element.IdKind).Add(element);
        }

        return this;
    }

    /// <summary>
    /// Changes one element, as in <c>Change&lt;Pipe&gt;("P1", pipe => pipe with { Diameter = 0.3 })</c>. Changed as a
    /// <see cref="Node"/> or <see cref="Link"/>, it may become another kind. A new ID is followed, as by <see cref="Rename"/>.
    /// </summary>
    /// <exception cref="BadInputException">There is no such element, or its new ID is taken.</exception>
    public NetworkBuilder Change<T>(string id, Func<T, T> change)
        where T : NetworkElement
    {
        ArgumentNullException.ThrowIfNull(change);
        T changed = change(Get<T>(id));
        Rename<T>(id, changed.Id);
        ListOf(changed.IdKind).Replace(changed);
        return this;
    }

    /// <summary>Gives an element another ID, here and in everything that refers to it.</summary>
    /// <exception cref="BadInputException">There is no such element, or the new ID is taken.</exception>
    public NetworkBuilder Rename<T>(string id, string newId)
        where T : NetworkElement
    {
        ArgumentNullException.ThrowIfNull(newId);
        Rename(Get<T>(id).IdKind, id, newId);
        return this;
    }

    /// <summary>Removes an element, with its place on the map, its tag and its inputs for water quality.</summary>
    /// <exception cref="BadInputException">There is no such element, or it is in use. The message says by what.</exception>
    public NetworkBuilder Remove<T>(string id)
        where T : NetworkElement
    {
        T element = Get<T>(id);
        var references = new ElementReferences(this, element.IdKind, id);
        if (references.Users() is [_, ..] users)
        {
            throw new BadInputException($"{element.Name} is in use by {Wording.List(users)}; remove or change that first");
        }

        references.Forget();
        ListOf(element.IdKind).Remove(id);
        Provenance = Provenance with { FirstIds = Provenance.FirstIds?.Remove((element.IdKind, id)) };
        return this;
    }

    /// <summary>The network as it now stands.</summary>
    /// <exception cref="BadInputException">It is not sound. Every fault is listed, with its element.</exception>
    public Network Build()
    {
        Network network = BuildUnchecked();
        new NetworkValidator(network).CheckAll().ThrowIfAny();
        return network;
    }

    /// <summary>For a reader, which has already found each link's ends, and puts the validator's faults at their lines.</summary>
    internal Network BuildUnchecked(int[]? from = null, int[]? to = null)
    {
        ElementSet<Node> nodes = NodeList.ToSet();
        ElementSet<Link> links = LinkList.ToSet();
        Topology topology = from is null || to is null ? Topology.Of(nodes, links) : Topology.Of(nodes, from, to);
        lastTopology = topology.IsSameAs(lastTopology) ? lastTopology : topology;
        return new Network(new NetworkContent
        {
            Title = Title.ReplaceLineEndings("\n"),
            Nodes = nodes,
            Links = links,
            Patterns = PatternList.ToSet(),
            Curves = CurveList.ToSet(),
            Controls = [.. controls],
            Rules = [.. rules],
            Options = Options,
            Times = Times,
            Tariff = Tariff,
            Topology = lastTopology,
            Extras = Extras,
            QualityKind = QualityKind,
            Provenance = Provenance,
        });
    }

    internal void Rename(ElementKind kind, string id, string newId)
    {
        if (newId == id)
        {
            return;
        }

        ListOf(kind).Rename(id, newId);
        new ElementReferences(this, kind, id).RenameTo(newId);

        var firstIds = Provenance.FirstIds ?? ImmutableDictionary<(ElementKind Kind, string Id), string>.Empty;
        string first = firstIds.GetValueOrDefault((kind, id), id);
        Provenance = Provenance with { FirstIds = firstIds.Remove((kind, id)).SetItem((kind, newId), first) };
    }

    /// <summary>Puts an element in place of the one that has its ID.</summary>
    internal void Replace(NetworkElement element) => ListOf(element.IdKind).Replace(element);

    internal NetworkElement? Find(ElementKind kind, string id) => ListOf(kind).Find(id);

    /// <summary>An ID that no element of a kind has, as near as can be to the one that is wanted.</summary>
    internal string FreeId(ElementKind kind, string wanted) => IdIndex.Free(wanted, id => Find(kind, id) is not null);

    private IElementList ListOf(ElementKind kind) => kind switch
    {
        ElementKind.Node => NodeList,
        ElementKind.Link => LinkList,
        ElementKind.Pattern => PatternList,
        _ => CurveList,
    };
}
