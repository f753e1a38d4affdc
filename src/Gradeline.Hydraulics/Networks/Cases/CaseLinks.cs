using static Gradeline.Networks.LinkProperties;

namespace Gradeline.Networks;

/// <summary>The <c>links</c> of a network case.</summary>
internal static class CaseLinks
{
    public static readonly TextInput From =
        new("from", "the ID of the node where positive flow enters it") { Required = true, Names = Referent.Node };

    public static readonly TextInput To =
        new("to", "the ID of the node where positive flow leaves it, or air for the open air") { Names = Referent.Node };

    /// <summary>For a link that must say where it ends. A hole or a weir that does not is in the open air.</summary>
    public static readonly OneOf NeedsTo = new(To);

    public static readonly ChoiceInput Status = new("status", "closed shuts it; open holds a valve wide open", "open", "closed");

    public static readonly NumberInput InitialFlow = new("initial_flow", "the first guess for Hardy Cross", Dimension.Flow, Limits.Any)
    {
        WhyNeverUnknown = "leave it out, and one is chosen",
    };

    public static readonly ListInput Fittings =
        new(
            "fittings",
            "fittings of the catalog, on its bore",
            new PartInput("fitting", "a fitting", () => FittingCatalog.All) { HasId = true });

    public static readonly PartType PipeType = new(
        "pipe",
        "a pipe or duct, flowing full",
        [
            From, To, PipeInputs.Length, .. PipeInputs.Sizes, PipeInputs.Schedule, PipeInputs.WallThickness, .. PipeInputs.Walls,
            Resistance, CaseResistance.Exponent, K, Fittings, OpenAir.Elevation, Status, InitialFlow,
        ])
    {
        Alternatives =
        [
            NeedsTo,
            new OneOf(PipeInputs.Length, Resistance),
            new OneOf([.. PipeInputs.Sizes, Resistance]),
            new OneOf([.. PipeInputs.Walls, Resistance]),
        ],
        StandIns = [(K, Resistance), (PipeInputs.ManningN, CaseResistance.Exponent)],
        EndStandIns = [PipeInputs.Length, .. PipeInputs.Sizes],
        Misplaced =
        [
            ("flow", "a pipe's flow is a result. State a known flow as a junction's demand or inflow, or add a target; a first guess "
                + "for Hardy Cross is initial_flow"),
            ("equivalent_length", "put it among the fittings: [{type: loss, equivalent_length: …}]"),
            ("check_valve", "put it among the fittings: [check_valve]"),
            ("setting", "for a valve, write its type: prv, psv, pbv, fcv or tcv"),
            .. PipeInputs.Misplaced,
        ],
        Rule = CheckPipe,
    };

    public static readonly PartInput Input =
        new("link", "a pipe, pump, valve, orifice or weir", AllTypes) { HasId = true, TypeByKeys = TypeByKeys };

    /// <summary>The link as its type makes it, with its status. A pump's curves are added to the builder.</summary>
    /// <param name="link">The part.</param>
    /// <param name="to">The ID of the node where it ends, which may be one that stands for the air.</param>
    /// <param name="givens">The case.</param>
    /// <param name="liquid">Its liquid, which is too costly to work out for each pipe.</param>
    /// <param name="system">That of a resistance with no unit.</param>
    /// <param name="builder">The network so far.</param>
    public static Link Build(Part link, string to, Givens givens, Liquid liquid, UnitSystem system, NetworkBuilder builder)
    {
        Link built = link.Type switch
        {
            CaseValveType valve => valve.Build(link, to, givens),
            _ when link.Type == CasePump.Type => CasePump.Build(link, to, givens, builder),
            _ when link.Type == CaseOrifice.Type => CaseOrifice.Build(link, to),
            _ when link.Type == CaseWeir.Type => OfResistance(link, to, CaseWeir.LawOf(link, givens.Gravity)),
            _ when link.Has(Resistance) => OfResistance(link, to, CaseResistance.LawOf(link, givens.Body, system)),
            _ => BuildPipe(link, to, givens, liquid),
        };
        return link[Status] switch
        {
            "closed" => built with { Status = LinkStatus.Closed },
            "open" => built with { Status = LinkStatus.Open },
            _ => built,
        };
    }

    /// <summary>A link as it is when it ends in the open air: nothing comes back, and its jet carries off a velocity head.</summary>
    public static Pipe InOpenAir(Part link, Pipe built) =>
        built with { HasCheckValve = true, Details = built.Details! with { JetLoss = LacksExit(link) ? 1 : 0 } };

    /// <summary>Whether it is a pipe with a bore, and no fitting stands for the velocity head at its end.</summary>
    public static bool LacksExit(Part link) =>
        link.Has(PipeInputs.Length) && !link.Parts(Fittings).Any(fitting => fitting.Type == FittingCatalog.Exit);

    /// <summary>Whether it is a pipe with a bore and no fittings, which is built the same whatever the liquid.</summary>
    public static bool IsPlainPipe(Part link) => link.Type == PipeType && !link.Has(Resistance) && !link.Has(Fittings);

    public static PipeRun RunOf(Part pipe, Givens givens) =>
        PipeRun.Of(pipe, givens.Body[PipeInputs.Friction], givens.Liquid, givens.Gravity);

    private static PartType[] AllTypes() => [PipeType, CasePump.Type, .. CaseValveType.All, CaseOrifice.Type, CaseWeir.Type];

    private static PartType TypeByKeys(IReadOnlyList<string> keys)
    {
        Input[] ofPumps = [PumpInputs.Head, PumpInputs.Curve, PumpInputs.Power];

        // A valve has a differential pressure too.
        bool isPump = keys.Any(key => key != "differential_pressure" && ofPumps.Contains(Synonyms.InputFor(CasePump.Type, key)));
        return isPump ? CasePump.Type : PipeType;
    }

    private static Pipe OfResistance(Part link, string to, PowerLawLoss law) =>
        new(link.Name, link[From]!, to, Length: 0, Diameter: double.NaN, law.Resistance)
        {
            Details = new PipeDetails(HeadLossFormula.Resistance) { Exponent = law.Exponent },
        };

    private static Pipe BuildPipe(Part part, string to, Givens givens, Liquid liquid)
    {
        var run = PipeRun.Of(part, givens.Body[PipeInputs.Friction], liquid, givens.Gravity);
        Part[] fittings = part.Parts(Fittings);
        if (fittings.Select(fitting => Misfit(fitting, run.Bore)).FirstOrDefault(problem => problem is not null) is { } problem)
        {
            throw new NoSolutionException(problem);
        }

        (PipeDetails details, double roughness) = run.Law switch
        {
            HazenWilliams law => (new PipeDetails(HeadLossFormula.HazenWilliams), law.Coefficient),
            DarcyWeisbach law => (new PipeDetails(HeadLossFormula.DarcyWeisbach) { Factor = law.Formula }, law.Roughness),
            ManningFriction law => (new PipeDetails(HeadLossFormula.Manning), law.Coefficient),
            var law => (new PipeDetails(HeadLossFormula.FixedFactor), ((FixedFactor)law).Value),
        };

        // The fittings take whatever wall and size the pipe has when it is solved, since a study may change those.
        FrictionLaw Fitted(FrictionLaw? wall, Conduit conduit) =>
            new FittedFriction(run with { Law = wall!, Conduit = conduit }, fittings, liquid);
        bool isShut = fittings.Length > 0 && new FittedFriction(run, fittings, liquid).IsShut;
        return new Pipe(part.Name, part[From]!, to, run.Conduit.Length, run.Bore.Diameter, roughness)
        {
            MinorLoss = part[K],
            HasCheckValve = fittings.Any(fitting => fitting.Type is CheckValve),
            Details = details with
            {
                Duct = run.Bore == Bore.Round(run.Bore.Diameter) ? null : run.Bore,
                AddFittings = fittings.Length == 0 || isShut ? null : Fitted,
                IsShut = isShut,
            },
        };
    }

    private static void CheckPipe(Part pipe, FaultList faults)
    {
        if (pipe.Has(Resistance))
        {
            foreach (Input extra in ((Input[])[K, Fittings]).Where(pipe.Has))
            {
                faults.Add(
                    pipe, extra, $"a pipe that is given by its resistance has no bore for {extra.Key}; add the loss to the resistance");
            }

            return;
        }

        if (pipe.Has(CaseResistance.Exponent))
        {
            faults.Add(pipe, CaseResistance.Exponent, "exponent goes with a resistance; this pipe's wall decides how it loses head");
        }

        PipeInputs.Check(pipe, faults);
        foreach (Part fitting in pipe.Parts(Fittings))
        {
            if (Misfit(fitting, PipeInputs.BoreOf(pipe)) is { } problem)
            {
                faults.Add(fitting, problem);
            }
        }
    }

    private static string? Misfit(Part fitting, Bore bore) => fitting.Type is SizeChange && !fitting.Has(FittingKind.K)
        ? $"within a network's pipe, {fitting.Name} has no second size to give its loss; state its k"
        : ((FittingKind)fitting.Type).Misfit(fitting, bore, null, null);
}
