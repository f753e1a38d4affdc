namespace Gradeline.Tests.Networks;

/// <summary>Quality along one main, against closed forms. Pipe P holds 25.13 m³, which 10 L/s passes in 2,513 s.</summary>
public class PipeQualityTests
{
    private const double Volume = Math.PI / 4 * 0.2 * 0.2 * 800;
    private const double Travel = Volume / 0.01;
    private const double Days = Travel / 86400;
    private const string Run = $"{Inp.Main}[TIMES]|DURATION 6|";
    private const string Chlorine = $"{Run}[OPTIONS]|QUALITY Chlorine mg/L|[QUALITY]|R 2|[REACTIONS]|";

    // EPANET's water and chlorine, in m²/s.
    private const double Viscosity = 1.1e-5 * 0.3048 * 0.3048;
    private const double Diffusivity = 1.3e-8 * 0.3048 * 0.3048;

    public static TheoryData<string, double> BulkReactions => new()
    {
        { "GLOBAL BULK -20", 2 * Math.Exp(-20 * Days) },
        { "GLOBAL BULK 20", 2 * Math.Exp(20 * Days) },
        { "GLOBAL BULK -1|BULK P -20", 2 * Math.Exp(-20 * Days) },
        { "ORDER BULK 0|GLOBAL BULK -20", 2 - (20 * Days) },
        { "ORDER BULK 0|GLOBAL BULK -100", 0 },
        { "ORDER BULK 2|GLOBAL BULK -20", 2 / (1 + (2 * 20 * Days)) },
        { "ORDER BULK 0.5|GLOBAL BULK -20", Math.Pow(Math.Sqrt(2) - (10 * Days), 2) },
        { "GLOBAL BULK 20|LIMITING POTENTIAL 5", 5 - (3 * Math.Exp(-20 * Days)) },
        { "GLOBAL BULK -20|LIMITING POTENTIAL 0.5", 0.5 + (1.5 * Math.Exp(-20 * Days)) },
        { "GLOBAL BULK -1e7|LIMITING POTENTIAL 0.5", 0.5 },
        { "ORDER BULK 2|GLOBAL BULK 20|LIMITING POTENTIAL 5", 5 / (1 + (1.5 * Math.Exp(-100 * Days))) },
    };

    [Fact]
    public void AgeIsTheTimeOfTravel()
    {
        Inp run = new Inp($"{Run}[OPTIONS]|QUALITY AGE|[QUALITY]|R 1").At(5);

        Assert.Equal(3600, run.Quality("R"), 1e-6);
        Assert.Equal(3600 + Travel, run.Quality("A"), 0.01);
        Assert.Equal(3600 + (Travel / 2), run.Simulation.Results.LinkQualities[0], 0.01);
    }

    [Theory]
    [InlineData("")]
    [InlineData("[TIMES]|QUALITY TIMESTEP 1:00|[OPTIONS]|TOLERANCE 100")]
    public void AFrontArrivesWholeToTheSecondWhateverTheFileAsks(string settings)
    {
        var run = new Inp($"{Run}[OPTIONS]|QUALITY TRACE R|{settings}");

        Assert.Equal(0, run.At(2513 / 3600.0).Quality("A"));
        Assert.Equal(1, run.At(2514 / 3600.0).Quality("A"));
    }

    [Fact]
    public void AFrontStaysSharpThroughTwoHundredShortPipes()
    {
        IEnumerable<string> nodes = Enumerable.Range(1, 200).Select(i => $"N{i} 0 {(i == 200 ? 10 : 0)}|");
        IEnumerable<string> pipes = Enumerable.Range(1, 200).Select(i => $"P{i} N{i - 1} N{i} 8 200 100|");
        var run = new Inp(
            $"[RESERVOIRS]|N0 90|[JUNCTIONS]|{string.Concat(nodes)}[PIPES]|{string.Concat(pipes)}"
            + "[TIMES]|DURATION 2|HYDRAULIC TIMESTEP 0:07|[OPTIONS]|QUALITY TRACE N0");

        Assert.Equal(0, run.At(((2 * Travel) - 5) / 3600).Quality("N200"), 1e-3);
        Assert.Equal(1, run.At(((2 * Travel) + 5) / 3600).Quality("N200"), 1e-3);
    }

    [Theory]
    [MemberData(nameof(BulkReactions))]
    public void AReactionInTheWaterFollowsItsClosedForm(string reactions, double milligrams)
    {
        Inp run = new Inp(Chlorine + reactions).At(5);

        Assert.Equal(milligrams, run.Quality("A") * 1000, 1e-4 * Math.Max(milligrams, 1));
        Assert.InRange(run.Simulation.Summary.Quality!.Balance.ErrorShare, 0, 1e-9);
    }

    // dC/dt = k·C/(L − C) gives L·ln(C/C₀) − (C − C₀) = k·t, and with L + C for growth the second sign turns.
    [Theory]
    [InlineData(-60)]
    [InlineData(60)]
    public void AMichaelisMentenReactionFollowsItsImplicitForm(double coefficient)
    {
        double value = new Inp($"{Chlorine}ORDER BULK -1|LIMITING POTENTIAL 5|GLOBAL BULK {coefficient}").At(5).Quality("A") * 1000;

        Assert.Equal(coefficient * Days, (5 * Math.Log(value / 2)) + (Math.Sign(coefficient) * (value - 2)), 1e-3);
    }

    [Theory]
    [InlineData("GLOBAL WALL -1.5")]
    [InlineData("GLOBAL WALL -9|WALL P -1.5")]
    [InlineData("GLOBAL WALL -9|ROUGHNESS CORRELATION -150")]
    public void AWallTakesChlorineAsFastAsTurbulenceBringsIt(string reactions)
    {
        double reynolds = 4 * 0.01 / (Math.PI * 0.2 * Viscosity);
        double transfer = 0.0149 * Math.Pow(reynolds, 0.88) * Math.Cbrt(Viscosity / Diffusivity) * Diffusivity / 0.2 * 86400;
        double rate = 4 / 0.2 * 1.5 * transfer / (1.5 + transfer);

        Assert.Equal(2 * Math.Exp(-rate * Days), new Inp(Chlorine + reactions).At(5).Quality("A") * 1000, 2e-3);
    }

    // With a diffusivity of zero nothing limits the wall. Of order 0, it takes 4/D·k mg from each m³ in a day.
    [Theory]
    [InlineData("GLOBAL WALL -1.5", 0.8357)]
    [InlineData("ORDER WALL 0|GLOBAL WALL -1000", 1.4182)]
    public void AWallWithNoLimitOfTransferFollowsItsCoefficient(string reactions, double milligrams) =>
        Assert.Equal(milligrams, new Inp($"{Chlorine}{reactions}|[OPTIONS]|DIFFUSIVITY 0").At(5).Quality("A") * 1000, 2e-4);

    [Fact]
    public void InStillWaterOnlyDiffusionFeedsTheWall()
    {
        double transfer = 2 * Diffusivity / 0.2;
        Inp run = new Inp($"{Chlorine}GLOBAL WALL -1e6|[DEMANDS]|A 0|[QUALITY]|A 2|[TIMES]|DURATION 500").At(500);

        Assert.Equal(2 * Math.Exp(-4 / 0.2 * transfer * 500 * 3600), run.Quality("A") * 1000, 1e-5);
    }

    [Fact]
    public void MicrogramsAreReadAsSuch() =>
        Assert.Equal(2e-6, new Inp($"{Chlorine}[OPTIONS]|QUALITY THM ug/L").At(5).Quality("A"), 1e-15);

    [Theory]
    [InlineData("R CONCEN 3 dose", 2.5, 3, 0)]
    [InlineData("R FLOWPACED 3 dose", 2.5, 5, 2)]
    [InlineData("A FLOWPACED 3 dose", 1.5, 5, 2)]
    [InlineData("A MASS 1800 dose", 1.5, 5, 2)]
    [InlineData("A SETPOINT 3 dose", 1.5, 3, 2)]
    [InlineData("A SETPOINT 1 dose", 1.5, 2, 2)]
    public void ASourceFollowsItsPattern(string source, double hours, double dosed, double undosed)
    {
        // The pattern is on for two hours and off for two. What is dosed at R takes 42 minutes to arrive.
        var run = new Inp($"{Chlorine}[PATTERNS]|dose 1 1 0 0|[SOURCES]|{source}");

        Assert.Equal(dosed, run.At(hours).Quality("A") * 1000, 1e-9);
        Assert.Equal(undosed, run.At(hours + 2).Quality("A") * 1000, 1e-9);
    }

    [Fact]
    public void AnInflowMixesInAtItsOwnConcentration()
    {
        const string Well = "[JUNCTIONS]|W 0 -4|[PIPES]|Q W A 10 100 100|";

        Assert.Equal(0.6 * 2, new Inp(Chlorine + Well).At(5).Quality("A") * 1000, 1e-6);
        Assert.Equal((0.6 * 2) + (0.4 * 7), new Inp($"{Chlorine}{Well}[SOURCES]|W CONCEN 7").At(5).Quality("A") * 1000, 1e-6);
    }

    // 5 L/s goes in for an hour, which is 18 m³, and then comes back: the last water in is the first out.
    [Fact]
    public void WaterThatTurnsBackComesOutInReverse()
    {
        var run = new Inp(
            "[JUNCTIONS]|A 0 -5 tide|[RESERVOIRS]|R 90|[PIPES]|P R A 800 200 100|[PATTERNS]|tide 1 -1|[TIMES]|DURATION 2|"
            + "[OPTIONS]|QUALITY AGE");

        Assert.Equal(2 * 900, run.At(1.25).Quality("A"), 0.01);
        Assert.Equal(2 * 2700, run.At(1.75).Quality("A"), 0.01);
    }

    [Theory]
    [InlineData("[PIPES]|Q A B 100 100 100")]
    [InlineData("[PIPES]|Q A B 100 100 100 0 CLOSED|[DEMANDS]|B 5")]
    public void WaterAgesInADeadEndOrACutOffZone(string branch) =>
        Assert.Equal(5 * 3600, new Inp($"{Run}[JUNCTIONS]|B 0 0|{branch}|[OPTIONS]|QUALITY AGE").At(5).Quality("B"), 1e-6);

    [Fact]
    public void APipeWithACheckValveHoldsWaterLikeAnyOther() => Assert.Equal(
        Travel,
        new Inp($"{Run.Replace("200 100", "200 100 0 CV", StringComparison.Ordinal)}[OPTIONS]|QUALITY AGE").At(5).Quality("A"),
        0.01);

    // However it circulates, the water that leaves a steady system has the mean age of its volume over its flow (Danckwerts, 1953).
    [Theory]
    [InlineData("[PIPES]|Q B A 400 200 100", Volume / 2)]
    [InlineData("[PIPES]|Q B A 0.5 200 100 500", Volume / 1600)]
    [InlineData("[VALVES]|Q B A 200 TCV 500", 0)]
    public void WaterThatIsPumpedRoundALoopHasTheAgeOfItsVolume(string wayBack, double loopVolume)
    {
        Inp run = new Inp(
            $"{Run}[JUNCTIONS]|B 0 0|[PUMPS]|U A B HEAD lift|[CURVES]|lift 30 10|{wayBack}|"
            + "[TIMES]|DURATION 12|[OPTIONS]|QUALITY AGE").At(12);

        // A loop with no volume is given a second of its flow, which is five times the main's or less.
        Assert.InRange(run.Flow("U"), 0.02, 0.06);
        Assert.Equal((Volume + loopVolume) / 0.01, run.Quality("A"), 6.0);
        Assert.InRange(run.Simulation.Summary.Quality!.Balance.ErrorShare, 0, 1e-6);
    }
}
