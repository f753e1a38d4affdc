namespace Gradeline.Networks;

/// <summary>Says whether a network can be run, however it was made: by a program, from an .inp file or from a case.</summary>
internal sealed class NetworkValidator(Network network)
{
    private readonly NetworkFaults faults = new(network);

    public NetworkFaults CheckAll()
    {
        if (network.Nodes.IsEmpty)
        {
            faults.Add(network, "", "the network has no nodes; add some");
        }

        CheckOptions();
        CheckTimes(network.Times);
        CheckTariff(network.Tariff);
        var elements = new ElementValidator(network, faults);
        foreach (Node node in network.Nodes)
        {
            elements.Check(node);
        }

        for (int link = 0; link < network.Links.Length; link++)
        {
            CheckEnds(link);
            elements.Check(network.Links[link]);
        }

        foreach (NetworkElement table in network.Patterns.Concat<NetworkElement>(network.Curves))
        {
            elements.Check(table);
        }

        new ControlValidator(network, faults).CheckAll();

        // Those of a file are read only when they are asked for, and lines that make no sense are passed over.
        if (network.Content.Extras.IsValueCreated)
        {
            CheckExtras();
        }

        return faults;
    }

    public NetworkFaults Check(NetworkElement element)
    {
        new ElementValidator(network, faults).Check(element);
        return faults;
    }

    public NetworkFaults CheckOptions()
    {
        NetworkOptions options = network.Options;
        faults.Defined(options, "flow unit", options.FlowUnit);
        faults.Defined(options, "pressure unit", options.PressureUnit ?? default);
        faults.Within(options, NetworkProperties.DemandMultiplier, options.DemandMultiplier);
        faults.Within(options, "specific_gravity", Limits.Positive, options.SpecificGravity);
        faults.Within(options, "viscosity", Limits.Positive, options.KinematicViscosity);
        faults.Within(options, "emitter_exponent", Limits.Positive, options.EmitterExponent);
        faults.Within(options, "pressure_exponent", Limits.Positive, options.PressureExponent);
        faults.Within(options, "minimum_pressure", Limits.NonNegative, options.MinimumPressure);
        faults.Within(options, "required_pressure", Limits.NonNegative, options.RequiredPressure ?? 0);
        faults.Named(options, "default_pattern", ElementKind.Pattern, options.DefaultPattern);
        if (options.Formula is not (HeadLossFormula.HazenWilliams or HeadLossFormula.DarcyWeisbach or HeadLossFormula.Manning))
        {
            faults.Add(options, "formula", "the formula of a whole network must be Hazen-Williams, Darcy-Weisbach or Manning");
        }

        double span = (options.FullDemandPressure - options.MinimumPressure) / network.FileUnits.Pressure;
        if (options.IsPressureDriven && span < NetworkOptions.LeastPressureSpan - 1e-9)
        {
            string minimum = Figures.Format(options.MinimumPressure / network.FileUnits.Pressure);
            faults.Add(options, "required_pressure", $"the required pressure must be at least 0.1 above the minimum pressure, {minimum}");
        }

        return faults;
    }

    private void CheckEnds(int place)
    {
        Link link = network.Links[place];
        (int from, int to) = network.EndsOf(place);
        if (from < 0 || to < 0)
        {
            faults.Named(link, "from", ElementKind.Node, link.From ?? "");
            faults.Named(link, "to", ElementKind.Node, link.To ?? "");
        }
        else if (from == to)
        {
            faults.Add(link, "to", $"link \"{link.Id}\" starts and ends at node \"{link.From}\"; it must join two nodes");
        }
    }

    private void CheckTimes(RunTimes times)
    {
        void Check(string name, TimeSpan time, int leastSeconds)
        {
            if (time < TimeSpan.FromSeconds(leastSeconds))
            {
                faults.Add(times, name, $"the {name} must be {(leastSeconds == 0 ? "zero or more" : "at least a second")}");
            }
        }

        Check("duration", times.Duration, 0);
        Check("hydraulic step", times.HydraulicStep, 1);
        Check("pattern step", times.PatternStep, 1);
        Check("report step", times.ReportStep, 1);
        Check("rule step", times.RuleStep ?? TimeSpan.MaxValue, 1);
        Check("pattern start", times.PatternStart, 0);
        Check("report start", times.ReportStart, 0);
        Check("clock's start", times.ClockStart, 0);
    }

    private void CheckTariff(Tariff tariff)
    {
        faults.Within(tariff, "efficiency", Limits.Positive, tariff.Efficiency);
        faults.Within(tariff, "price", Limits.NonNegative, tariff.Price);
        faults.Within(tariff, "demand_charge", Limits.NonNegative, tariff.DemandCharge);
        faults.Named(tariff, "pattern", ElementKind.Pattern, tariff.PricePattern);
    }

    private void CheckExtras()
    {
        void Named(object subject, ElementKind kind, params IEnumerable<string?>[] lists)
        {
            foreach (string? id in lists.SelectMany(list => list))
            {
                faults.Named(subject, "", kind, id);
            }
        }

        void Finite(object subject, string key, params IEnumerable<double>[] lists) =>
            faults.Within(subject, key, Limits.Any, lists.SelectMany(list => list).FirstOrDefault(value => !double.IsFinite(value)));

        NetworkMap map = network.Map;
        Named(map, ElementKind.Node, map.Places.Keys, map.NodeTags.Keys, map.Labels.Select(label => label.Anchor));
        Named(map, ElementKind.Link, map.Bends.Keys, map.LinkTags.Keys);
        IEnumerable<(double X, double Y)> points = map.Places.Values.Concat(map.Bends.Values.SelectMany(bends => bends));
        Finite(map, "coordinates", points.Select(point => point.X + point.Y), map.Labels.Select(label => label.X + label.Y));

        QualityInputs quality = network.Quality;
        Named(quality, ElementKind.Node, quality.Initial.Keys, quality.Sources.Keys, quality.TankBulk.Keys, quality.Mixing.Keys);
        Named(quality, ElementKind.Node, [quality.Kind == QualityKind.Trace ? quality.TracedNode ?? "" : quality.TracedNode]);
        Named(quality, ElementKind.Link, quality.PipeBulk.Keys, quality.PipeWall.Keys);
        Named(quality, ElementKind.Pattern, quality.Sources.Values.Select(source => source.Pattern));
        Finite(quality, "initial_values", quality.Initial.Values, quality.Sources.Values.Select(source => source.Strength));
        Finite(quality, "coefficients", quality.PipeBulk.Values, quality.PipeWall.Values, quality.TankBulk.Values);

        Finite(quality, "coefficients", [quality.Bulk, quality.Wall, quality.RoughnessCorrelation, quality.LimitingPotential]);
        Finite(quality, "orders", [quality.BulkOrder, quality.TankOrder, quality.WallOrder, quality.Diffusivity]);
        Named(network.Epanet, ElementKind.Node, network.Epanet.ReportedNodes);
        Named(network.Epanet, ElementKind.Link, network.Epanet.ReportedLinks);
    }
}
