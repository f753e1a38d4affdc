using System.Collections.Immutable;
using Gradeline.Networks;
using UnitsNet;

namespace Gradeline;

/// <summary>
/// A pipe network, with its demands and controls. It never changes: <see cref="ToBuilder"/> and each <c>With</c> method give
/// another that shares what it can, so any number of threads may run the same one.
/// </summary>
public sealed class Network
{
    /// <summary>Takes the content on trust. Only <see cref="NetworkValidator"/> says whether it is sound.</summary>
    internal Network(NetworkContent content) => Content = content;

    /// <summary>The first line of its title; empty if it has none.</summary>
    public string Title => Content.Title.Split('\n', 2)[0];

    /// <summary>Its junctions, reservoirs and tanks, in the order of every span of node results.</summary>
    public ImmutableArray<Node> Nodes => Content.Nodes.Items;

    /// <summary>Its pipes, pumps and valves, in the order of every span of link results.</summary>
    public ImmutableArray<Link> Links => Content.Links.Items;

    /// <summary>The nodes' IDs, in the order of every span of node results.</summary>
    public IReadOnlyList<string> NodeIds => Content.Nodes.Index.Ids;

    /// <summary>The links' IDs, in the order of every span of link results.</summary>
    public IReadOnlyList<string> LinkIds => Content.Links.Index.Ids;

    /// <summary>Its patterns of demand, level, speed and price.</summary>
    public ImmutableArray<Pattern> Patterns => Content.Patterns.Items;

    /// <summary>The curves of its pumps, tanks and valves.</summary>
    public ImmutableArray<Curve> Curves => Content.Curves.Items;

    /// <summary>Its one-line controls, in order.</summary>
    public ImmutableArray<Control> Controls => Content.Controls;

    /// <summary>Its rules, in order.</summary>
    public ImmutableArray<Rule> Rules => Content.Rules;

    /// <summary>Its liquid, laws and units.</summary>
    public NetworkOptions Options => Content.Options;

    /// <summary>The clock of its runs.</summary>
    public RunTimes Times => Content.Times;

    /// <summary>How long a run lasts; zero for one steady solution.</summary>
    public TimeSpan Duration => TimeSpan.FromSeconds(Timing.Duration);

    /// <summary>What pumping costs.</summary>
    public Tariff Tariff => Content.Tariff;

    /// <summary>Its coordinates, labels and tags.</summary>
    public NetworkMap Map => Content.Extras.Value.Map;

    /// <summary>Its inputs for water quality.</summary>
    public QualityInputs Quality => Content.Extras.Value.Quality;

    /// <summary>What its file says for EPANET alone.</summary>
    public EpanetSettings Epanet => Content.Extras.Value.Epanet;

    internal NetworkContent Content { get; }

    internal Topology Topology => Content.Topology;

    internal IEnumerable<NetworkElement> AllElements => [.. Nodes, .. Links, .. Patterns, .. Curves];

    internal bool HasSource => Topology.HasSource;

    // Two threads may both make one of these, to the same values.
    internal Timing Timing => field ??= new Timing(Times) { ControlsError = CanFollowTanks() };

    internal FileUnits FileUnits => field ??= new FileUnits(Options);

    /// <summary>The units of its tables and messages.</summary>
    internal UnitChoice ShownUnits => field ??= WithChemicalUnit(Content.Provenance.Shown ?? FileUnits.Shown);

    /// <summary>What a run of it follows: none if it takes no time, or if its file has a fault that the answer would depend on.</summary>
    internal QualityKind FollowedQuality => CanFollow(Content.QualityKind) ? Content.QualityKind : QualityKind.None;

    /// <summary>The element of a type that has an ID, as in <c>Get&lt;Pipe&gt;("P1").Diameter</c>.</summary>
    /// <typeparam name="T"><see cref="Node"/>, <see cref="Link"/>, one of their kinds, a pattern or a curve.</typeparam>
    /// <exception cref="BadInputException">It has no such element.</exception>
    public T Get<T>(string id)
        where T : NetworkElement =>
        ElementKinds.As<T>(Find(ElementKinds.Of<T>(), id), id);

    /// <summary>A node's place in <see cref="NodeIds"/>.</summary>
    /// <exception cref="BadInputException">There is no such node.</exception>
    public int NodeIndex(string id) => FindNode(id) ?? throw new BadInputException($"there is no node \"{id}\"");

    /// <summary>A link's place in <see cref="LinkIds"/>.</summary>
    /// <exception cref="BadInputException">There is no such link.</exception>
    public int LinkIndex(string id) => FindLink(id) ?? throw new BadInputException($"there is no link \"{id}\"");

    /// <summary>A builder that starts as this network, to add, remove, rename or change anything in it.</summary>
    public NetworkBuilder ToBuilder() => new(Content);

    /// <summary>The same network, run for another length of time.</summary>
    public Network WithDuration(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        return new(Content with { Times = Times with { Duration = duration } });
    }

    /// <summary>The same network with every demand multiplied by this, in place of its own multiplier.</summary>
    public Network WithDemandMultiplier(double multiplier)
    {
        var changed = new Network(Content with { Options = Options with { DemandMultiplier = multiplier } });
        new NetworkValidator(changed).CheckOptions().ThrowIfAny();
        return changed;
    }

    /// <summary>The same network with one base demand at a junction, on the pattern of the first that it had.</summary>
    public Network WithDemand(string junction, VolumeFlow demand) => Nodes[NodeIndex(junction)] is Junction found
        ? With(NodeProperties.WithDemand(found, Options, demand.CubicMetersPerSecond))
        : throw new BadInputException($"\"{junction}\" is not a junction, so it has no demand");

    /// <summary>The same network with a pipe or valve of another size.</summary>
    public Network WithDiameter(string link, Length diameter) => With(Links[LinkIndex(link)] switch
    {
        Pipe { Area: > 0 } pipe => LinkProperties.WithDiameter(pipe, diameter.Meters),
        Valve valve => valve with { Diameter = diameter.Meters },
        var other => throw new BadInputException($"{other.Noun} \"{other.Id}\" has no diameter"),
    });

    /// <summary>The same network with a link open or shut at the start. Controls may still change it.</summary>
    public Network WithStatus(string link, bool open) =>
        With(LinkProperties.WithStatus(Links[LinkIndex(link)], (double)(open ? LinkStatus.Open : LinkStatus.Closed)));

    /// <summary>
    /// The same network, with its runs following something else through the water, or nothing. Initial values that were stated for
    /// a chemical are no ages, nor the reverse, so a change between those two leaves them out, and each run warns of that.
    /// </summary>
    /// <param name="kind">What to follow.</param>
    /// <param name="tracedNode">For a trace, the ID of the node whose water is followed.</param>
    /// <exception cref="BadInputException">A trace names no node of the network.</exception>
    public Network WithQuality(QualityKind kind, string? tracedNode = null) =>
        new(QualityChoice.Apply(this, kind, tracedNode));

    internal int? FindNode(string id) => Content.Nodes.Index.Find(id) is >= 0 and int place ? place : null;

    internal int? FindLink(string id) => Content.Links.Index.Find(id) is >= 0 and int place ? place : null;

    internal NetworkElement? Find(ElementKind kind, string? id) => kind switch
    {
        ElementKind.Node => Content.Nodes.Find(id),
        ElementKind.Link => Content.Links.Find(id),
        ElementKind.Pattern => Content.Patterns.Find(id),
        _ => Content.Curves.Find(id),
    };

    internal IReadOnlyList<NetworkElement> NodesOrLinks(ElementKind kind) => kind == ElementKind.Node ? Nodes : Links;

    internal Pattern? FindPattern(string? id) => Content.Patterns.Find(id);

    internal Curve? FindCurve(string? id) => Content.Curves.Find(id);

    /// <summary>A link's nodes, by their places.</summary>
    internal (int From, int To) EndsOf(int link) => (Topology.From[link], Topology.To[link]);

    /// <summary>
    /// Replaces a node or link by one that differs only in its numbers. It does what a builder would, but checks only that element,
    /// since a study makes thousands of such changes.
    /// </summary>
    /// <exception cref="BadInputException">The element is not sound.</exception>
    internal Network With(NetworkElement element)
    {
        var changed = new Network(element is Node node
            ? Content with { Nodes = Options.IsOfCase ? WithOpenings(node) : Content.Nodes.With(node) }
            : Content with { Links = Content.Links.With((Link)element) });
        new NetworkValidator(changed).Check(element).ThrowIfAny();
        return changed;
    }

    internal Network WithoutQuality() => Content.QualityKind == QualityKind.None ? this : WithQuality(QualityKind.None);

    internal Network ShownIn(UnitChoice units) => new(Content with { Provenance = Content.Provenance with { Shown = units } });

    private bool CanFollow(QualityKind kind) =>
        kind != QualityKind.None && Timing.AllowsQuality && !Content.Extras.Value.QualityFaults.Any(fault => fault.Spoils(kind));

    private UnitChoice WithChemicalUnit(UnitChoice units) =>
        FollowedQuality == QualityKind.Chemical ? units.With(Dimension.Concentration, Quality.ConcentrationUnit) : units;

    // A hole in a tank's wall rises with the tank.
    private ElementSet<Node> WithOpenings(Node node)
    {
        double rise = node.PressureDatum - Get<Node>(node.Id).PressureDatum;
        ElementSet<Node> nodes = Content.Nodes.With(node);
        foreach (Reservoir air in Nodes.OfType<Reservoir>().Where(air => air.MovesWith == node.Id))
        {
            nodes = nodes.With(air with { Level = air.Level + rise });
        }

        return nodes;
    }

    // The integrator of a case's tanks knows only upright walls, and nothing that changes by the clock.
    private bool CanFollowTanks() =>
        Options.IsOfCase
        && Patterns.IsEmpty
        && Controls.IsEmpty
        && Rules.IsEmpty
        && Nodes.OfType<Tank>().All(tank => tank is { VolumeCurve: null, CanOverflow: false, HoldsLevel: false });
}
