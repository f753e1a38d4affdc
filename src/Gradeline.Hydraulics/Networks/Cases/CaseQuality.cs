namespace Gradeline.Networks;

/// <summary>What a network case may follow through its water: its age, or the share from one node.</summary>
internal static class CaseQuality
{
    public const string NoChemical = "a case has no chemical; convert it to an .inp file, and add [SOURCES] and [REACTIONS] there";

    public static readonly ChoiceInput Kind =
        new("quality", "what to follow through the water, over the duration", "none", "age", "trace") { Default = "none" };

    public static readonly TextInput Traced =
        new("trace", "the ID of the node whose water is followed, for its share at every other") { Names = Referent.Node };

    public static QualityInputs Of(Part body) =>
        body[Traced] is { } node ? new QualityInputs { Kind = QualityKind.Trace, TracedNode = node }
        : new QualityInputs { Kind = body[Kind] == "age" ? QualityKind.Age : QualityKind.None };

    public static void Check(Part body, FaultList faults)
    {
        if (body[Kind] == "trace" && !body.Has(Traced))
        {
            faults.Add(body, Kind, "a trace needs its node; add it, as in \"trace: R1\"");
        }
        else if (body.Has(Kind) && body[Kind] != "trace" && body.Has(Traced))
        {
            faults.Add(body, Traced, $"a run follows one thing; leave out either trace or \"quality: {body[Kind]}\"");
        }
    }

    /// <summary>Replaces a case's choice.</summary>
    public static void Set(Part body, QualityKind kind, string? node, Origin origin)
    {
        body.Set(Kind, new Word(kind.ToString().ToLowerInvariant()) { Origin = origin });
        body.Set(Traced, node is null ? null : new Word(node) { Origin = origin });
    }
}
