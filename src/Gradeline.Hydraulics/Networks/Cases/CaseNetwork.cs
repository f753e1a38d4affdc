namespace Gradeline.Networks;

/// <summary>
/// Builds the network that a case describes. Its nodes and links keep the case's order, and the air comes after the nodes.
/// </summary>
internal static class CaseNetwork
{
    /// <exception cref="NoSolutionException">A value that a search is trying makes no network.</exception>
    public static Network Of(Givens givens)
    {
        Part body = givens.Body;
        var builder = new NetworkBuilder
        {
            Title = givens.Root[CaseRoot.Title] ?? "",
            Options = OptionsOf(givens),
            Times = TimesOf(body),
            Quality = CaseQuality.Of(body),
            Provenance = new Provenance { Shown = givens.Units.Choice },
        };

        var air = new OpenAir(body);
        Dictionary<Part, Reservoir> outlets = air.MakeOutlets();
        AddNodes(givens, builder);
        builder.Add(outlets.Values);

        UnitSystem system = CaseUnits.Of(givens.Root).System;
        foreach (Part part in body.Parts(NetworkKind.Links))
        {
            Link link = CaseLinks.Build(part, outlets.GetValueOrDefault(part)?.Id ?? part[CaseLinks.To]!, givens, system, builder);
            builder.Add(air.Takes(part) ? CaseLinks.InOpenAir(part, (Pipe)link) : link);
        }

        try
        {
            return builder.Build();
        }
        catch (BadInputException error)
        {
            // What was typed has been checked with its line, so only a trial value can be at fault here.
            throw new NoSolutionException(error.Faults[0].Message);
        }
    }

    private static NetworkOptions OptionsOf(Givens givens)
    {
        Liquid liquid = givens.Liquid;
        Unit flow = givens.Units.For(Dimension.Flow);
        FlowUnit usual = givens.Units.System == UnitSystem.US ? FlowUnit.GallonsPerMinute : FlowUnit.LitersPerSecond;
        return new NetworkOptions
        {
            FlowUnit = Enum.GetValues<FlowUnit>().FirstOrDefault(unit => FileUnits.UnitOf(unit) == flow, usual),
            CaseGravity = givens.Gravity,
            SpecificGravity = liquid.Density * givens.Gravity / NetworkOptions.WaterWeight,
            KinematicViscosity = liquid.KinematicViscosity,
            DemandMultiplier = givens.Body[NetworkProperties.DemandMultiplier],
            EmitterBackflow = false,
        };
    }

    private static RunTimes TimesOf(Part body)
    {
        double duration = Math.Round(body[NetworkKind.Duration]);
        double seconds = Math.Min(Math.Round(body[NetworkKind.TimeStep]), duration > 0 ? duration : Timing.Day);
        if (duration > TimeSpan.MaxValue.TotalSeconds / 2)
        {
            throw new BadInputException("the duration is longer than any run can be; check its unit");
        }

        var step = TimeSpan.FromSeconds(seconds);
        return new RunTimes { Duration = TimeSpan.FromSeconds(duration), HydraulicStep = step, PatternStep = step, ReportStep = step };
    }

    private static void AddNodes(Givens givens, NetworkBuilder builder)
    {
        Dictionary<string, double> guessed = GuessedDemands.Of(givens.Body);
        Dictionary<string, (double X, double Y)> places = [];
        foreach (Part part in givens.Body.Parts(NetworkKind.Nodes))
        {
            Node node = CaseNodes.Build(part, givens, builder.Options);
            bool isGuessed = guessed.TryGetValue(node.Id, out double demand);
            builder.Add(isGuessed ? NodeProperties.WithDemand((Junction)node, builder.Options, demand) : node);
            if (CaseNodes.Place(part) is { } place)
            {
                places[node.Id] = place;
            }
        }

        builder.Map = new NetworkMap { Places = places };
    }
}
