namespace Gradeline.Networks;

/// <summary>A line of a file's water quality that makes no sense. The hydraulics do not depend on it, so it is only a warning.</summary>
/// <param name="Message">A sentence that starts with its line.</param>
/// <param name="Kinds">What cannot be followed without it.</param>
internal sealed record QualityFault(string Message, QualityKind[] Kinds)
{
    public bool Spoils(QualityKind kind) => Kinds.Contains(kind);
}
