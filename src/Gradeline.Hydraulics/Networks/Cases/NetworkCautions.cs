namespace Gradeline.Networks;

/// <summary>Says which inputs of a network case had no effect, and what was assumed where it stated none.</summary>
internal sealed class NetworkCautions(Givens givens, Worksheet sheet)
{
    private readonly Part body = givens.Body;
    private readonly Part[] nodes = givens.Body.Parts(NetworkKind.Nodes);
    private readonly Part[] links = givens.Body.Parts(NetworkKind.Links);

    private Part[] Tanks => Array.FindAll(nodes, node => node.Type == CaseTank.Type);

    public void Add(CaseRun run)
    {
        OfTypes();
        LikelySlips.Describe(body, run, sheet);
        GuessedDemands.Describe(body, sheet);
        new OpenAir(body).Describe(sheet);
        foreach (Part weir in links.Where(link => link.Type == CaseWeir.Type))
        {
            CaseWeir.Review(weir, givens.Gravity, sheet);
        }

        OfStillness(run);
        OfMultiplier(run.Network);
        OfMethod(run);
        OfTimes(run);
        OfResistances();
        OfTanks();
        OfElevations(run.Network);
        Array.ForEach(links, OfValve);
        OfPlaces();
    }

    // An option of the command overrules the file on purpose.
    private static bool IsFromOption(Value? value) => value?.Origin.File?.StartsWith("--", StringComparison.Ordinal) ?? false;

    private static string Names(IEnumerable<Part> parts) => Wording.List([.. parts.Select(part => part.Name)]);

    private void OfTypes()
    {
        var untyped = nodes.Concat(links)
            .SelectMany(part => part.Readings.OfType<Reading.Untyped>().Select(reading => (Part: part, reading.Noun)));
        string[] readings =
        [
            .. untyped.GroupBy(entry => (entry.Part.Type, entry.Noun), entry => entry.Part).Select(group => group.Count() == 1
                ? $"{group.Key.Noun} {Names(group)} as a {group.Key.Type.Name}"
                : $"{group.Key.Noun}s {Names(group)} as {group.Key.Type.Name}s"),
        ];
        if (readings.Length > 0)
        {
            sheet.Notes.Add($"With no type stated, read {string.Join("; ", readings)}.");
        }
    }

    private void OfStillness(CaseRun run)
    {
        if (!run.Network.HasSource && !nodes.Any(node => node.Has(NodeProperties.Draw)) && run.Start.Flows.All(flow => flow == 0))
        {
            sheet.Warn(
                WarningCode.NoFlow,
                null,
                "nothing makes water move. State demands, or write \"type: reservoir\" for each node that is a water surface");
        }
    }

    private void OfMultiplier(Network network)
    {
        if (!network.Nodes.OfType<Junction>().SelectMany(junction => junction.Demands).Any(demand => demand.Flow != 0))
        {
            sheet.Ignored(body, NetworkProperties.DemandMultiplier, "no junction has a demand or an inflow");
        }
        else if (network.Options.DemandMultiplier != 1)
        {
            sheet.Notes.Add($"Each junction's demand and inflow is multiplied by {Figures.Format(network.Options.DemandMultiplier)}.");
        }
    }

    private void OfMethod(CaseRun run)
    {
        if (body[NetworkKind.Method] == NetworkKind.HardyCrossChoice)
        {
            foreach ((Part link, _) in links.Zip(run.First.Statuses).Where(pair => pair.Second == LinkStatus.Closed))
            {
                sheet.Ignored(link, CaseLinks.InitialFlow, "the link is closed, so Hardy Cross leaves it out");
            }

            return;
        }

        const string Why = "only Hardy Cross uses it. Add \"method: hardy_cross\" for its rounds; the flows are the same either way";
        sheet.Ignored(body, NetworkKind.Loops, Why);

        // One warning stands for all.
        if (Array.Find(links, link => link.Has(CaseLinks.InitialFlow)) is { } guessed && GuessedDemands.Of(body).Count == 0)
        {
            sheet.Ignored(guessed, CaseLinks.InitialFlow, Why);
        }
    }

    private void OfTimes(CaseRun run)
    {
        if (run.IsSteady && !IsFromOption(body.Get(NetworkKind.Duration)))
        {
            sheet.Ignored(body, NetworkKind.TimeStep, "with no duration the network is steady");
        }
        else if (body[NetworkKind.ReportAt].Count > 0 && !IsFromOption(body.Get(NetworkKind.ReportAt)))
        {
            sheet.Ignored(body, NetworkKind.TimeStep, "it only spaces the report times, and report_at lists those");
        }

        if (!run.IsSteady && Tanks.Length == 0)
        {
            sheet.Ignored(
                body, NetworkKind.Duration, "only a tank's level changes with time, and there is none. A reservoir keeps its level");
        }

        double[] times = [body[NetworkKind.Duration], body[NetworkKind.TimeStep], .. body.Numbers(NetworkKind.ReportAt)];
        foreach (double time in times.Where(time => Math.Abs(time - Math.Round(time)) > 1e-3 * time).Take(1))
        {
            sheet.Assumed(
                null, $"results are at whole seconds, so {Figures.Format(time)} s is taken as {Figures.Format(Math.Round(time))} s");
        }
    }

    private void OfResistances()
    {
        foreach (Part pipe in links.Where(link => link.Has(LinkProperties.Resistance)))
        {
            sheet.Ignored(pipe, PipeInputs.Schedule, "a pipe that is given by its resistance has no size");
            sheet.Ignored(pipe, PipeInputs.WallThickness, "a pipe that is given by its resistance has no size");
        }

        if (links.Any(link => link.Has(PipeInputs.Length)))
        {
            PipeCautions.DescribeDefaultFormula(body, sheet);
        }
        else
        {
            sheet.Ignored(body, PipeInputs.Friction, "no pipe has a size and a wall. For h = K·Qⁿ with another n than 2, state exponent");
        }

        if (!links.Any(link => link.Has(LinkProperties.Resistance) && !link.Has(CaseResistance.Exponent)))
        {
            sheet.Ignored(body, CaseResistance.Exponent, "it is for pipes that have a resistance, and no exponent of their own");
        }

        if (links.Any(CaseResistance.IsBare))
        {
            UnitSystem system = CaseUnits.Of(givens.Root).System;
            sheet.Assumed(
                null,
                $"the resistances have no unit, and are taken for h in {Dimension.Length.Coherent(system).Symbol} and Q in "
                    + $"{Dimension.Flow.Coherent(system).Symbol}. The flows are the same in any unit, but heads and pressures are not");
        }
    }

    private void OfTanks()
    {
        Part[] tanks = Tanks;
        Part[] unsized = Array.FindAll(tanks, tank => !CaseTank.HasSize(tank));
        string why = $"the levels stay as stated, since there is no diameter or area for {Names(unsized)}";
        foreach (Part tank in unsized.Length > 0 ? tanks : [])
        {
            // A tank that stands at a limit has its links shut one way.
            NumberInput[] limits = [NodeProperties.MinLevel, NodeProperties.MaxLevel];
            IEnumerable<Input> unreached = limits.Where(limit => tank[limit] != tank[NodeProperties.Level]);
            foreach (Input input in CaseTank.Sizes.Concat([CaseTank.Width, CaseTank.FinalLevel, NodeProperties.Inflow]).Concat(unreached))
            {
                sheet.Ignored(tank, input, why);
            }
        }

        HashSet<string?> linked = [.. links.SelectMany(link => (string?[])[link[CaseLinks.From], link[CaseLinks.To]])];
        foreach (Part source in nodes.Where(node => node.Type != CaseNodes.JunctionType && !linked.Contains(node.Name)))
        {
            sheet.Warn(WarningCode.InputIgnored, source.Name, $"this {source.Type.Name} has no effect: no link starts or ends at it");
        }
    }

    private void OfElevations(Network network)
    {
        Part[] junctions = Array.FindAll(nodes, node => node.Type == CaseNodes.JunctionType);
        Part[] unplaced = Array.FindAll(junctions, junction => !junction.Has(NodeProperties.Elevation));
        if (unplaced.Length > 0 && network.HasSource)
        {
            string which = unplaced.Length == junctions.Length && unplaced.Length > 1 ? "the junctions" : Names(unplaced);
            sheet.Premise($"With no elevation stated for {which}, pressure is given at elevation 0.");
        }

        foreach (Part outlet in nodes.Where(node => node.Type == CaseNodes.OutletType && !node.Has(NodeProperties.Elevation)))
        {
            sheet.Assumed(outlet.Name, "no elevation is stated for it, so it is taken as 0");
        }

        // A network with no elevations at all is level, by intent. In any other, a missing one that decides a flow is in doubt.
        bool IsRaised(Part node) => node.Type == CaseNodes.ReservoirType
            ? node.Has(NodeProperties.Pressure) && node.Stated(NodeProperties.Surface) is not (null or 0)
            : node.Type == CaseNodes.JunctionType && node[NodeProperties.Elevation] != 0;
        if (!nodes.Any(IsRaised))
        {
            return;
        }

        HashSet<string?> held = [.. links.Select(CaseValveType.HeldNode)];
        Part[] deciding = Array.FindAll(unplaced, junction => junction.Has(NodeProperties.KFactor) || held.Contains(junction.Name));
        if (deciding.Length > 0)
        {
            sheet.Assumed(
                deciding[0].Name,
                $"no elevation is stated for {Names(deciding)}, so it is taken as 0, and the flows depend on the pressure there");
        }

        foreach (Part source in nodes.Where(node => node.Has(NodeProperties.Pressure) && !node.Has(NodeProperties.Surface)))
        {
            sheet.Assumed(source.Name, "its pressure is taken to be at elevation 0. State the elevation of that point as its level");
        }
    }

    private void OfValve(Part link)
    {
        if (link.Type is not CaseValveType valve)
        {
            return;
        }

        if (link[CaseLinks.Status] == "open")
        {
            sheet.Ignored(
                link, valve.Setting, "\"status: open\" holds the valve wide open. Leave out status for it to work to its setting");
        }
        else if (valve.Kind == ValveKind.Throttle && !link.Has(CaseLinks.Status))
        {
            sheet.Ignored(link, LinkProperties.K, "a tcv's setting is its whole loss coefficient, and k is for when it is held open");
        }
    }

    private void OfPlaces()
    {
        foreach (Part node in nodes.Where(node => CaseNodes.Place(node) is null))
        {
            sheet.Ignored(node, CaseNodes.X, "a place on the map needs y too");
            sheet.Ignored(node, CaseNodes.Y, "a place on the map needs x too. The height of a node is its elevation");
        }
    }
}
