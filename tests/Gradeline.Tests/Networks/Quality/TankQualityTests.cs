using Gradeline.Networks;

namespace Gradeline.Tests.Networks;

/// <summary>The four ways in which a tank mixes, against closed forms. Valves, which hold no water, join tank T to W and A.</summary>
public class TankQualityTests
{
    // The tank starts 2 m deep and is full at 4 m. Its time is what it holds at the start, over 10 L/s.
    private const double Start = 2 * Inp.TankArea;
    private const double Hours = Start / 0.01 / 3600;

    private const string Fed = "[OPTIONS]|QUALITY Salt|[SOURCES]|W CONCEN 1|";
    private const string Aging = "[OPTIONS]|QUALITY AGE|";

    [Theory]
    [InlineData("", 1)]
    [InlineData("[MIXING]|T 2COMP 0.25", 2)]
    public void AMixedZoneWithAThroughFlowFillsExponentially(string mixing, double pace) =>
        Assert.Equal(1 - Math.Exp(-pace * 3 / Hours), Tank(10, 10, Fed + mixing).At(3).Quality("A") * 1000, 2e-4);

    [Fact]
    public void AStatedLeastVolumeIsPartOfWhatMixes()
    {
        string tank = $"T 0 2 1 4 10 {Inp.TankArea + Start}";

        Assert.Equal(1 - Math.Exp(-3 / (2 * Hours)), Tank(10, 10, Fed, tank).At(3).Quality("T") * 1000, 2e-4);
    }

    // With V = V₀ + (Qin − Qout)·t, the share of the first water is (V₀/V)^(Qin/(Qin − Qout)).
    [Theory]
    [InlineData(10, 0)]
    [InlineData(10, 4)]
    [InlineData(10, 20)]
    public void AMixedTankThatFillsOrDrainsFollowsAPowerOfItsVolume(double inflow, double outflow)
    {
        double volume = Start + ((inflow - outflow) * 3.6 * 4);
        double first = Math.Pow(Start / volume, inflow / (inflow - outflow));

        Assert.Equal(1 - first, Tank(inflow, outflow, Fed).At(4).Quality("T") * 1000, 2e-4);
    }

    [Theory]
    [InlineData("MIXED", "GLOBAL BULK -5", 1 / (1 + (5 * Hours / 24)))]
    [InlineData("MIXED", "TANK T -2|ORDER TANK 0", 1 - (2 * Hours / 24))]
    [InlineData("FIFO", "TANK T -5|ORDER TANK 2", 1 / (1 + (5 * Hours / 24)))]
    [InlineData("LIFO", "TANK T -5", 1)]
    public void AReactionInATankSettlesAtItsClosedForm(string model, string reactions, double milligrams) =>
        Assert.Equal(milligrams, Tank(10, 10, $"{Fed}[MIXING]|T {model}|[REACTIONS]|{reactions}").At(72).Quality("A") * 1000, 5e-4);

    [Fact]
    public void FirstInFirstOutIsAPureDelay()
    {
        Inp run = Tank(10, 10, $"{Fed}[MIXING]|T FIFO");

        Assert.Equal(0, run.At(Hours - 0.001).Quality("A"));
        Assert.Equal(0.001, run.At(Hours + 0.001).Quality("A"));
    }

    // It is filled for two hours and drawn on for three.
    [Theory]
    [InlineData("LIFO", 3, 2)]
    [InlineData("LIFO", 4.5, 4.5)]
    [InlineData("FIFO", 3, 3)]
    public void APlugFlowTankGivesBackItsNewestOrItsOldestWater(string model, double hours, double age) =>
        Assert.Equal(age * 3600, Cycled($"{Aging}[MIXING]|T {model}").At(hours).Quality("A"), 0.01);

    // The first zone is full at half of what the tank starts with, so filling flushes it, and all that it loses goes to the second.
    // Drawing then flushes it with the second's water.
    [Fact]
    public void TwoCompartmentsExchangeWhatTheTankGainsAndLoses()
    {
        double flushes = 72 / (Start / 2);
        double near = 1 - Math.Exp(-flushes);
        double far = (72 - (near * Start / 2)) / ((Start / 2) + 72);
        Inp run = Cycled($"{Fed}[MIXING]|T 2COMP 0.25");

        Assert.Equal(near, run.At(2).Quality("T") * 1000, 2e-4);
        Assert.Equal(far + ((near - far) * Math.Exp(-flushes)), run.At(4).Quality("T") * 1000, 2e-4);
    }

    // Once it is full, all of it is flushed, whichever way it mixes. The first zone of two has a quarter of the volume.
    [Theory]
    [InlineData("MIXED", 2 * Hours)]
    [InlineData("FIFO", 2 * Hours)]
    [InlineData("2COMP 0.25", Hours / 2)]
    [InlineData("LIFO", 0)]
    public void ASpillFlushesATank(string model, double age)
    {
        Inp run = Tank(10, 0, $"{Aging}[MIXING]|T {model}", "T 0 2 0 4 10 0 * YES").At(120);
        QualityBalance balance = run.Simulation.Summary.Quality!.Balance;
        double meanAge = model[0] == '2' ? (0.25 * Hours / 2) + (0.75 * 2 * Hours) : model == "MIXED" ? 2 * Hours : Hours;

        Assert.Equal(age * 3600, run.Quality("T"), 5.0);
        Assert.Equal(meanAge * 3600, balance.Stored / (2 * Start), 5.0);
        Assert.InRange(balance.ErrorShare, 0, 1e-9);
    }

    [Theory]
    [InlineData("MIXED")]
    [InlineData("2COMP 0.25")]
    [InlineData("FIFO")]
    [InlineData("LIFO")]
    public void AnEmptyTankTakesOnTheWaterThatFillsIt(string model)
    {
        Inp run = Tank(10, 0, $"{Fed}[MIXING]|T {model}|[QUALITY]|T 9", "T 0 0 0 4 10").At(1);

        Assert.Equal(1, run.Quality("T") * 1000, 1e-9);
    }

    [Fact]
    public void ABoosterAtATankDosesOnlyWhatLeavesIt()
    {
        Inp run = Tank(0, 10, "[OPTIONS]|QUALITY Salt|[QUALITY]|T 1|[SOURCES]|T FLOWPACED 2").At(1);

        Assert.Equal((0.001, 0.003), (run.Quality("T"), run.Quality("A")));
    }

    private static Inp Tank(double inflow, double outflow, string more, string tank = "T 0 2 0 4 10") => new(
        $"[JUNCTIONS]|W 0 {-inflow} in|A 0 {outflow} out|[TANKS]|{tank}|[VALVES]|U W T 200 TCV 1|V T A 200 TCV 1|[TIMES]|DURATION 120|"
        + (more.Contains("[PATTERNS]", StringComparison.Ordinal) ? more : $"{more}|[PATTERNS]|in 1|out 1"));

    private static Inp Cycled(string more) => Tank(10, 10, $"{more}|[PATTERNS]|in 1 1 0 0 0|out 0 0 1 1 1");
}
