using Gradeline.Networks.WaterQuality;

namespace Gradeline.Networks;

/// <summary>Says where a run's water quality was not followed, or is not to be trusted.</summary>
internal static class QualityWarnings
{
    // The most that the mass balance may miss by.
    private const double MostError = 1e-4;

    // An age that gains this share of a day in a day still has that share of the water which the run began with. It is about as far
    // short of its settled value.
    private const double UnsettledRise = 0.05;

    // An age under this share of the time run has settled, whatever the pumps did on the last two days: even a mixed tank has
    // then lost all but e⁻⁴, or 2 %, of its first water.
    private const double SettledShare = 0.25;

    // With no day before to compare with, an age over this share of the time run is taken to be still rising.
    private const double YoungRunShare = 0.5;

    // No water holds more than this, kg/m³.
    private const double MostConcentration = 1000;

    /// <summary>The summary is null if quality was not followed.</summary>
    public static IEnumerable<Warning> Of(Network network, QualitySummary? summary)
    {
        if (network.Content.QualityKind == QualityKind.None)
        {
            return [];
        }

        return [.. OfInputs(network), .. summary is null or { IsInstant: true } ? [] : OfRun(network, summary)];
    }

    private static IEnumerable<Warning> OfInputs(Network network)
    {
        QualityKind kind = network.Content.QualityKind;
        foreach (QualityFault fault in network.Content.Extras.Value.QualityFaults)
        {
            string result = fault.Spoils(kind) ? "Water quality is not simulated until it is mended." : "The line is passed over.";
            yield return new(WarningCode.InputIgnored, null, $"{fault.Message} {result}");
        }

        if (!network.Timing.AllowsQuality)
        {
            string run = network.Timing.Duration == 0
                ? "a steady run. Give it a duration, as with --duration 3d"
                : "a run of over a century";
            yield return new(WarningCode.InputIgnored, null, $"Water quality is not simulated in {run}.");
        }

        QualityInputs inputs = network.Quality;
        if (network.FollowedQuality != QualityKind.Chemical)
        {
            yield break;
        }

        if (!inputs.HasKnownUnit)
        {
            yield return new(
                WarningCode.InputAssumed, null, $"\"{inputs.Unit}\" is not a unit that is known, so results in SI take it for mg/L.");
        }

        if (inputs is { LimitingPotential: not 0, BulkOrder: 0, TankOrder: 0 })
        {
            yield return new(WarningCode.InputIgnored, null, "The limiting potential has no effect on a reaction of order 0.");
        }
    }

    private static IEnumerable<Warning> OfRun(Network network, QualitySummary summary)
    {
        QualityState state = summary.Run.State;
        if (state.Substance.IsAbsent)
        {
            yield return new(
                WarningCode.InputAssumed,
                null,
                "The chemical has no source and no initial value, so it is zero everywhere. Give it one in [SOURCES] or [QUALITY].");
            yield break;
        }

        if (state.Time == 0)
        {
            yield break;
        }

        if (summary.Kind == QualityKind.Age && Unsettled(network, summary) is { } unsettled)
        {
            yield return unsettled;
        }

        foreach (Node node in state.Time == network.Timing.Duration ? summary.Run.IdleSources : [])
        {
            bool needsInflow = node is Junction && network.Quality.Sources.GetValueOrDefault(node.Id)?.Kind == SourceKind.Concentration;
            string why = needsInflow && summary.Kind == QualityKind.Chemical
                ? "no water enters the network there. To dose water that passes, make it SETPOINT, FLOWPACED or MASS"
                : "no water leaves it";
            yield return new(WarningCode.InputIgnored, node.Id, $"The source at {node.Noun} {node.Id} adds nothing, since {why}.");
        }

        if (summary is { Kind: QualityKind.Chemical, Highest: { Value: > MostConcentration } highest })
        {
            yield return new(
                WarningCode.OutOfRange,
                highest.Id,
                $"The chemical passes 1 kg/L at junction {highest.Id}, which no water holds. Check the sources, and that coefficients "
                + "of decay are negative.");
        }

        if (summary.Balance.ErrorShare is > MostError and double share)
        {
            yield return new(
                WarningCode.WaterBalance,
                null,
                $"The balance of water quality misses by {network.Display.Show(share, Dimension.Share, figures: 2)}.");
        }
    }

    private static Warning? Unsettled(Network network, QualitySummary summary)
    {
        NodeFigures figures = summary.Run.State.Figures;
        long time = summary.Run.State.Time;
        bool comparesDays = figures.HasDayBefore && time - figures.WindowStart >= Timing.Day - Timing.Hour;
        double Oldest(int node) => summary.ExtremeAt(node, isHighest: true).Value;
        bool IsRising(int node)
        {
            double rise = summary.MeanAt(node) - figures.MeanBefore(network.Plan.NodeSlot[node]);
            return comparesDays
                ? rise > UnsettledRise * Timing.Day && Oldest(node) > SettledShare * time
                : Oldest(node) > YoungRunShare * time;
        }

        bool[] isCustomer = summary.Customers();
        string[] rising =
        [
            .. Enumerable.Range(0, isCustomer.Length)
                .Where(node => (isCustomer[node] || network.Nodes[node] is Tank) && IsRising(node))
                .OrderByDescending(Oldest)
                .Select(node => network.NodeIds[node]),
        ];
        if (rising.Length == 0)
        {
            return null;
        }

        string state = comparesDays ? "is still rising from day to day" : "is over half the length of the run, and may still be rising,";
        long days = Math.Max(3 * time / Timing.Day, 7);
        return new Warning(
            WarningCode.Unsettled,
            rising[0],
            $"Age has not settled into its daily cycle: it {state} at {Wording.List(rising)}. The water there will be older than "
            + $"is shown. Run for longer, as with --duration {days}d.");
    }
}
