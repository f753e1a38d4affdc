namespace Gradeline.Pipelines;

/// <summary>No loss is added that a case does not list. This says what each obvious omission would be worth.</summary>
internal static class MissingLosses
{
    public const string Key = "missing_loss";

    public static void Describe(PipelineModel model, Worksheet sheet)
    {
        double total = 0;
        foreach ((string fitting, PipeRun pipe, double k, string place) in Omitted(model.Path.Members))
        {
            double loss = k * pipe.Conduit.VelocityHead(model.Flow);
            total += loss;
            if (loss > 0)
            {
                sheet.Warn(WarningCode.MissingLoss, pipe.Part.Name,
                    $"no {fitting} is listed {place}, so none is counted; K = {Figures.Format(k, 2)} would lose "
                        + $"{sheet.Units.Show(loss, Dimension.Head, 3)}");
            }
        }

        sheet.Results.Add(Key, total, Dimension.Head);
    }

    private static IEnumerable<(string Fitting, PipeRun Pipe, double K, string Place)> Omitted(Member[] path)
    {
        int[] pipes = [.. Enumerable.Range(0, path.Length).Where(i => path[i] is PipeMember)];
        // A pipe's own k may be for any of them.
        if (pipes.Length == 0 || pipes.Any(i => path[i].Part.Has(PipeMember.K)))
        {
            yield break;
        }

        if (path[0] is ReservoirMember && !path[..pipes[0]].Any(member =>
            Covers(member) || member.Part.Type is Entrance or SumpIntake or Strainer))
        {
            yield return ("entrance", path[pipes[0]].Host!, Entrance.Square, $"after {path[0].Id}");
        }

        foreach ((int from, int to) in pipes.Zip(pipes[1..]).Where(pair => !path[pair.First..pair.Second].Any(Covers)))
        {
            (PipeRun before, PipeRun after) = (path[from].Host!, path[to].Host!);
            double ratio = after.Bore.Area / before.Bore.Area;
            string place = $"between {path[from].Id} and {path[to].Id}";
            if (Math.Abs(ratio - 1) > 0.05)
            {
                yield return ratio > 1
                    ? ("expansion", before, Expansion.Sudden(1 / ratio), place)
                    : ("contraction", after, Contraction.Sudden(ratio), place);
            }
        }

        if (path[^1] is ReservoirMember && !path[pipes[^1]..].Any(member => Covers(member) || member.Part.Type == FittingCatalog.Exit))
        {
            yield return ("exit", path[pipes[^1]].Host!, 1, $"before {path[^1].Id}");
        }
    }

    // After any of these the bore is its own affair, or the user has stated a loss for the place.
    private static bool Covers(Member member) =>
        Elements.MayChangeBore(member.Part) || member is ParallelMember || member.Part.Type is OtherLoss;
}
