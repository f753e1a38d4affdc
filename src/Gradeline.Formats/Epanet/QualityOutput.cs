using Gradeline.Networks;
using Gradeline.Networks.WaterQuality;

namespace Gradeline.Formats;

/// <summary>What reactions took or gave, and sources added, as means over a run in the chemical's unit of mass an hour.</summary>
internal readonly record struct ReactionRates(float Bulk, float Wall, float Tank, float Source);

/// <summary>A run's water quality in EPANET's terms: hours of age, percent of traced water, or the chemical's own unit.</summary>
internal sealed class QualityOutput(EpanetFile file, QualitySummary? summary)
{
    private const double LitersInCubicMeter = 1000;

    private readonly QualityInputs inputs = file.Network.Quality;

    // The sums of the ledger at the first report time, before which EPANET counts nothing toward its rates.
    private double[]? sumsAtStart;

    /// <summary>The size in SI of the unit of quality.</summary>
    private double Unit => inputs.Kind switch
    {
        QualityKind.Age => Timing.Hour,
        QualityKind.Trace => 0.01,
        _ => inputs.ConcentrationUnit.Factor,
    };

    /// <summary>Puts in the quality of nodes and links, and the pipes' rates of reaction. Call it at every report time.</summary>
    public void Fill(Period period, EpanetSolution solution)
    {
        if (summary is null)
        {
            FillInitial(period);
            return;
        }

        sumsAtStart ??= Sums(summary.Run.State.Ledger);
        period.Convert(solution.Results.NodeQualities, Unit, Field.Quality);
        period.Convert(solution.Results.LinkQualities, Unit, Field.LinkQuality);
        if (inputs.Kind == QualityKind.Chemical)
        {
            Span<float> rates = period[Field.Reaction];
            for (int i = 0; i < rates.Length; i++)
            {
                rates[i] = (float)(solution.ReactionRateIn(file.Links[i]) * Timing.Day / Unit);
            }
        }
    }

    /// <summary>As in EPANET, the sums since the first report time are divided by the whole duration.</summary>
    public ReactionRates Rates()
    {
        if (summary is not { Kind: QualityKind.Chemical } || sumsAtStart is null)
        {
            return default;
        }

        double hours = (double)file.Network.Timing.Duration / Timing.Hour;
        double[] sums = Sums(summary.Run.State.Ledger);
        float Rate(int i) => (float)(Math.Abs(sums[i] - sumsAtStart[i]) * LitersInCubicMeter / hours);

        return new ReactionRates(Rate(0), Rate(1), Rate(2), Rate(3));
    }

    /// <summary>Writes the report's mass balance, if quality was followed.</summary>
    public void WriteBalance(ReportPages pages)
    {
        if (summary is null)
        {
            return;
        }

        // EPANET's "mass" of age or of a trace is hours or percent times cubic feet.
        double volume = inputs.Kind == QualityKind.Chemical ? 1 / LitersInCubicMeter : Math.Pow(Units.Foot.Factor, 3);
        QualityBalance balance = summary.Balance;
        double entered = balance.Initial + balance.Supplied + Math.Max(-balance.Reacted, 0);
        int segments = summary.Run.State.Water.Columns.Sum(column => column.Water.Slugs.Length);

        void Item(string label, double mass) => pages.Line($"{label,-19}{ReportNumber.Scientific(mass / (Unit * volume), 5, 12)}");

        pages.Line($"Water Quality Mass Balance{MassUnit()}");
        pages.Line(FlowBalance.Rule);
        Item("Initial Mass:", balance.Initial);
        Item("Mass Inflow:", balance.Supplied);
        Item("Mass Outflow:", balance.Withdrawn);
        Item("Mass Reacted:", balance.Reacted);
        Item("Final Mass:", balance.Stored);
        pages.Line($"{"Mass Ratio:",-20}{ReportNumber.Fixed(entered > 0 ? 1 - (balance.Error / entered) : 1, 5)}");
        pages.Line($"{"Total Segments:",-20}{ReportNumber.Fixed(segments, 0)}");
        pages.Paragraph(FlowBalance.Rule);
    }

    private static double[] Sums(MassLedger ledger) => [ledger.InBulk, ledger.AtWalls, ledger.InTanks, ledger.Boosted + ledger.OfSources];

    private string MassUnit() => inputs.Kind switch
    {
        QualityKind.Age => " (hrs)",
        QualityKind.Chemical when inputs.Unit?.StartsWith("ug", StringComparison.OrdinalIgnoreCase) ?? false => " (ug)",
        QualityKind.Chemical when !(inputs.Unit?.StartsWith("mg", StringComparison.OrdinalIgnoreCase) ?? true) => "",
        _ => " (mg)",
    };

    // In a steady run no water has moved. A pipe is filled from its second node, and any other link has the mean of its ends.
    private void FillInitial(Period period)
    {
        if (inputs.Kind == QualityKind.None)
        {
            return;
        }

        Network network = file.Network;
        double[] atNodes =
        [
            .. network.NodeIds.Select(id =>
                inputs.Kind != QualityKind.Trace ? inputs.Initial.GetValueOrDefault(id) : id == inputs.TracedNode ? 100 : 0),
        ];
        double[] inLinks = new double[file.Links.Length];
        for (int link = 0; link < inLinks.Length; link++)
        {
            (int from, int to) = network.EndsOf(link);
            inLinks[link] = network.Links[link] is Pipe ? atNodes[to] : (atNodes[from] + atNodes[to]) / 2;
        }

        period.Convert(atNodes, 1, Field.Quality);
        period.Convert(inLinks, 1, Field.LinkQuality);
    }
}
