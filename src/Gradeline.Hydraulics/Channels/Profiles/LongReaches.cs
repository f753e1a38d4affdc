namespace Gradeline.Channels;

/// <summary>
/// Gives a length to each reach that is only said to be long. Curves only approach normal depth, and never leave it, so once a reach has
/// come to it somewhere, a longer one would only hold more uniform flow.
/// </summary>
internal static class LongReaches
{
    // A depth within this share of normal depth is the same to four figures.
    private const double Settled = 1e-4;

    // From the first length, 10¹⁰ times over.
    private const int MostTrials = 30;

    public static bool IsLong(Part reach) => reach.Cell(BedSlope.ReachLength) is not { Word: null };

    public static void Check(Part reach, FaultList faults)
    {
        if (IsLong(reach) && reach[BedSlope.Slope] <= 0)
        {
            faults.Add(
                reach, BedSlope.ReachLength,
                "a level or adverse reach has no normal depth to come to, so it needs a length, such as \"length: 100 m\"");
        }
    }

    /// <summary>The surface, with each long reach at the first round length that will do.</summary>
    /// <param name="givens">The case.</param>
    /// <param name="trace">Traces the surface for these lengths of the reaches.</param>
    public static WaterSurface Trace(Givens givens, Func<double[], WaterSurface> trace)
    {
        Part[] parts = givens.Body.Parts(ProfileKind.Reaches);
        Unit unit = Dimension.Length.Usual(givens.Body.HasUsUnit ? UnitSystem.US : UnitSystem.SI);
        int[] rungs = new int[parts.Length];
        for (int trial = 0; trial < MostTrials; trial++)
        {
            double[] lengths = [.. parts.Select((part, i) => IsLong(part) ? unit.ToSi(Rung(rungs[i])) : BedSlope.LengthOf(part))];
            WaterSurface surface = trace(lengths);
            ReachFlow[] tooShort = [.. surface.Reaches.Where(reach => reach.IsLong && !Settles(reach, surface))];
            if (tooShort is [])
            {
                return surface;
            }

            foreach (ReachFlow reach in tooShort)
            {
                RefuseIfNeverUniform(reach, givens.Units);
                rungs[reach.Index]++;
            }
        }

        throw new NoSolutionException("the water does not come to normal depth in a long reach; state each reach's length");
    }

    /// <summary>Says which lengths were taken.</summary>
    public static void Describe(WaterSurface surface, Worksheet sheet)
    {
        string[] taken =
        [
            .. surface.Reaches.Where(reach => reach.IsLong)
                .Select(reach => $"{reach.Title} is taken as {sheet.Show(reach.End - reach.Start, Dimension.Length)} long"),
        ];
        if (taken.Length > 0)
        {
            sheet.Premise(
                $"To come to normal depth, {Spelling.Both(taken)}. Each distance from the upstream end, and each level, follows from "
                + "that; the depths and the distances from the control do not.");
        }
    }

    // 10, 20, 50, 100 and so on.
    private static double Rung(int number) => Math.Pow(10, 1 + (number / 3)) * ((number % 3) switch { 0 => 1, 1 => 2, _ => 5 });

    private static bool Settles(ReachFlow reach, WaterSurface surface) => surface.Stretches
        .Where(stretch => stretch.Reach == reach)
        .SelectMany(stretch => (double[])[stretch.First.Depth, stretch.Last.Depth])
        .Any(depth => reach.NormalDepths.Any(normal => Math.Abs(depth - normal) <= Settled * normal));

    private static void RefuseIfNeverUniform(ReachFlow reach, DisplayUnits units)
    {
        if (double.IsNaN(reach.NormalDepth))
        {
            throw new NoSolutionException($"{reach.Title} needs a length, since {reach.WhyNoNormalDepth(units)}");
        }
    }
}
