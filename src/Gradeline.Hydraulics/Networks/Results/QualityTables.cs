namespace Gradeline.Networks;

/// <summary>A <see cref="QualitySummary"/> in a table, a sentence and named results.</summary>
internal sealed class QualityTables(Network network, QualitySummary summary)
{
    /// <summary>Such as "Water age", "Water from R1" or "Chlorine".</summary>
    public string Title => Measures.TitleOfQuality(network);

    /// <summary>Such as "from 24:00".</summary>
    public string Window => $"from {Timing.Show(summary.WindowStart)}";

    /// <summary>What a value of it is.</summary>
    public static string NounOf(QualityKind kind) => kind switch
    {
        QualityKind.Age => "age",
        QualityKind.Trace => "share",
        _ => "concentration",
    };

    /// <summary>The few customers with the highest values, and those with the lowest. Nobody asks where water is youngest.</summary>
    public ResultTable AtCustomers(int each)
    {
        var table =
            new ResultTable($"{Title} at customers", new(""), new("junction"), new(NounOf(summary.Kind), summary.Dimension), new("time"));
        void Add(string label, Extreme[] extremes)
        {
            foreach (Extreme extreme in extremes)
            {
                table.Add(extreme == extremes[0] ? label : null, extreme.Id, extreme.Value, Timing.Show(extreme.Time));
            }
        }

        if (summary.Kind != QualityKind.Age)
        {
            Add($"lowest, {Window}", summary.Ranked(each, isHighest: false));
        }

        Add(summary.Kind == QualityKind.Age ? "oldest" : "highest", summary.Ranked(each, isHighest: true));
        return table;
    }

    /// <summary>The water in each tank; of too many, those with the oldest water or the least chemical.</summary>
    public ResultTable InTanks(int most)
    {
        int[] tanks = [.. Enumerable.Range(0, network.Nodes.Length).Where(node => network.Nodes[node] is Tank { HoldsLevel: false })];
        double sign = summary.Kind == QualityKind.Chemical ? 1 : -1;
        string chosen = tanks.Length > most ? $", the {most} {(sign > 0 ? "lowest" : "highest")} of {tanks.Length}" : "";
        var table = new ResultTable(
            $"{Title} in tanks{chosen}",
            new("tank"),
            new($"mean {Window}", summary.Dimension),
            new($"lowest {Window}", summary.Dimension),
            new("highest", summary.Dimension));
        foreach (int tank in tanks.Length > most ? tanks.OrderBy(tank => sign * summary.MeanAt(tank)).Take(most) : tanks)
        {
            double lowest = summary.ExtremeAt(tank, isHighest: false).Value;
            table.Add(network.NodeIds[tank], summary.MeanAt(tank), lowest, summary.ExtremeAt(tank, isHighest: true).Value);
        }

        return table;
    }

    public string Balance()
    {
        QualityBalance balance = summary.Balance;
        string error = network.Display.Show(balance.ErrorShare, Dimension.Share, figures: 1);
        string balances = balance.ErrorShare < 1e-8 ? "balances" : $"balances to {error}";
        if (summary.Kind == QualityKind.Age)
        {
            return $"The age that the water gains {balances} with what leaves and what stays.";
        }
        (double Amount, string Words)[] parts =
        [
            (balance.Initial, "at the start"),
            (balance.Supplied, "supplied"),
            (-balance.Reacted, "formed"),
            (balance.Withdrawn, "withdrawn"),
            (balance.Reacted, "decayed"),
            (balance.Stored, "left in pipes and tanks"),
        ];
        string[] stated = [.. parts.Where(part => part.Amount > 0).Select(part => $"{Amount(part.Amount)} {part.Words}")];
        return stated.Length == 0 ? $"{Title}: there is none." : $"{Title}: {string.Join(", ", stated)}; it {balances}.";
    }

    /// <summary>The results by name, as JSON has them.</summary>
    public void AddTo(ResultGroup results)
    {
        ResultGroup group = results.Group("quality");
        group.Add("kind", summary.Kind.ToString().ToLowerInvariant());
        group.Add("name", Title);
        void Add(string name, Extreme? extreme)
        {
            if (extreme is not null)
            {
                group.Add(name, extreme.Value, summary.Dimension)
                    .Add($"{name}_at", extreme.Id)
                    .Add($"{name}_time", extreme.Time.TotalSeconds, Dimension.Time);
            }
        }

        Add("highest", summary.Highest);
        Add("lowest", summary.Lowest);
        group.Add("window_start", summary.WindowStart.TotalSeconds, Dimension.Time);

        QualityBalance balance = summary.Balance;
        group.Group("mass_balance")
            .Add("unit", summary.Kind switch { QualityKind.Age => "m3 s", QualityKind.Trace => "m3", _ => "kg" })
            .Add("initial", balance.Initial, Dimension.Number)
            .Add("supplied", balance.Supplied, Dimension.Number)
            .Add("withdrawn", balance.Withdrawn, Dimension.Number)
            .Add("reacted", balance.Reacted, Dimension.Number)
            .Add("stored", balance.Stored, Dimension.Number)
            .Add("error", balance.Error, Dimension.Number)
            .Add("error_share", balance.ErrorShare, Dimension.Number);
    }

    // A unit that is not known may be a count and not a mass, so it is left as the file has it.
    private string Amount(double amount)
    {
        if (summary.Kind == QualityKind.Trace)
        {
            return network.Display.Show(amount, Dimension.Volume);
        }

        Unit unit = network.Quality.ConcentrationUnit;
        return !network.Quality.HasKnownUnit ? $"{Figures.Format(unit.FromSi(amount))} m³ × {unit.Symbol}"
            : amount < 1 ? $"{Figures.Format(amount * 1000)} g"
            : $"{Figures.Format(amount)} kg";
    }
}
