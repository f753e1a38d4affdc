namespace Gradeline.Formats;

/// <summary>What stands in place of the results at each report time, by its code in the binary output file.</summary>
internal enum Statistic
{
    None,
    Average,
    Minimum,
    Maximum,
    Range,
}

/// <summary>The lines of [OPTIONS] and [TIMES] that are for EPANET alone. But for the statistic, the report only repeats them.</summary>
internal sealed class EpanetOptions
{
    public EpanetOptions(InpSource source, Network network)
    {
        for (InpLine line = source.Lines(InpSection.Options); line.Next();)
        {
            ReadOption(line);
        }

        long stated = 0;
        for (InpLine line = source.Lines(InpSection.Times); line.Next();)
        {
            if (line.Is(0, "STAT"))
            {
                ReadStatistic(line);
            }
            else if (line.Is(0, "QUAL"))
            {
                stated = TimeText.Parse(line.TextFrom(Math.Min(2, line.Count - 1))) ?? 0;
            }
        }

        long longest = network.Timing.HydraulicStep;
        QualityStep = stated > 0 ? Math.Min(stated, longest) : longest / 10;
    }

    public Statistic Statistic { get; private set; }

    public double Accuracy { get; private set; } = 0.001;

    public double Trials { get; private set; } = 200;

    public double CheckFrequency { get; private set; } = 2;

    public double MostChecks { get; private set; } = 10;

    public double DampingLimit { get; private set; }

    public double HeadError { get; private set; }

    public double FlowChange { get; private set; }

    public double Tolerance { get; private set; } = 0.01;

    /// <summary>In seconds.</summary>
    public long QualityStep { get; }

    private void ReadOption(InpLine line)
    {
        if (line.Is(0, "HYDR") && line.Count > 2)
        {
            line.Warn(0, WarningCode.InputIgnored, "no hydraulics file is saved or used; the hydraulics are solved in every run");
        }

        double ValueOf(string keyword, double otherwise) => line.Is(0, keyword) && line.TryNumber(1, out double value) ? value : otherwise;

        Accuracy = Math.Clamp(ValueOf("ACCU", Accuracy), 1e-5, 0.1);
        Trials = ValueOf("TRIAL", Trials);
        CheckFrequency = ValueOf("CHECKFREQ", CheckFrequency);
        MostChecks = ValueOf("MAXCHECK", MostChecks);
        DampingLimit = ValueOf("DAMPLIMIT", DampingLimit);
        HeadError = ValueOf("HEADERROR", HeadError);
        FlowChange = ValueOf("FLOWCHANGE", FlowChange);
        Tolerance = ValueOf("TOLER", Tolerance);
    }

    private void ReadStatistic(InpLine line)
    {
        int choice = line.Among(line.Count - 1, "NO", "AVERAGE", "MIN", "MAX", "RANGE");
        if (choice < 0)
        {
            line.Warn(0, WarningCode.InputIgnored, "this line is ignored; STATISTIC must be NONE, AVERAGED, MINIMUM, MAXIMUM or RANGE");
            return;
        }

        Statistic = (Statistic)choice;
    }
}
