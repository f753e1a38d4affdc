namespace Gradeline.Networks.WaterQuality;

/// <summary>Adds a chemical or a tracer at one node.</summary>
internal sealed class NodeSource(SourceKind kind, double strength, Pattern? pattern)
{
    // A mass is not added to less flow than this, m³/s, where it would make any concentration at all. It is EPANET's 0.005 gpm.
    private const double LeastFlow = 3.155e-7;

    private readonly Train raised = new();

    // At the present period of its pattern.
    private double now;

    /// <summary>Whether it gives the concentration of what enters the network at its node, and so adds nothing to other water.</summary>
    public bool IsOfInflow => kind == SourceKind.Concentration;

    /// <summary>Whether any water has passed that it could act on.</summary>
    public bool HasActed { get; private set; }

    /// <summary>The source at a node; null if it has none.</summary>
    public static NodeSource? At(Node node, Network network)
    {
        QualityInputs inputs = network.Quality;
        if (network.FollowedQuality == QualityKind.Trace)
        {
            return node.Id == inputs.TracedNode ? new NodeSource(SourceKind.Setpoint, 1, null) : null;
        }

        if (network.FollowedQuality != QualityKind.Chemical || inputs.Sources.GetValueOrDefault(node.Id) is not { Strength: not 0 } source)
        {
            return null;
        }

        // Nothing enters the network at a tank, so EPANET adds such a concentration to what leaves it.
        bool isAdded = source.Kind == SourceKind.Concentration && node is Tank { HoldsLevel: false };
        return new NodeSource(isAdded ? SourceKind.FlowPaced : source.Kind, source.Strength, network.FindPattern(source.Pattern));
    }

    /// <summary>A mass in each minute, as a concentration for each liter times a flow in m³/s.</summary>
    public static double MassRate(double eachMinute) => eachMinute / 60 / 1000;

    public void SetPeriod(long period) => now = strength * (pattern?.At(period) ?? 1);

    /// <summary>The concentration of water that is entering the network.</summary>
    public double Supply()
    {
        HasActed = true;
        return Math.Max(now, 0);
    }

    /// <summary>Doses the water that leaves its node at a flow in m³/s.</summary>
    public void Boost(Train water, double flow)
    {
        if (kind == SourceKind.Mass && flow <= LeastFlow)
        {
            return;
        }

        HasActed = true;
        double added = kind switch
        {
            SourceKind.Mass => MassRate(now) / flow,
            SourceKind.FlowPaced => now,
            _ => 0,
        };
        double least = kind == SourceKind.Setpoint ? Math.Max(now, 0) : 0;
        raised.Clear();
        foreach (ref readonly Slug slug in water.Slugs)
        {
            AddAtLeast(new Slug(slug.Width, slug.Start + added, slug.End + added), least);
        }

        water.Replace(raised.Slugs);
    }

    private void AddAtLeast(in Slug slug, double least)
    {
        double start = Math.Max(slug.Start, least);
        double end = Math.Max(slug.End, least);
        double crossing = slug.Width * (least - slug.Start) / (slug.End - slug.Start);
        if (crossing > 0 && crossing < slug.Width)
        {
            raised.Append(new Slug(crossing, start, least));
            raised.Append(new Slug(slug.Width - crossing, least, end));
        }
        else
        {
            raised.Append(new Slug(slug.Width, start, end));
        }
    }
}
