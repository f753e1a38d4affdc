namespace Gradeline.Networks;

/// <summary>A line of a file's water quality that makes no sense. The hydraulics do not depend on it, so it is only a warning.</summary>
/// <param name="Line">Its number in the file.</param>
/// <param name="Reason">What is wrong, and how to mend it.</param>
/// <param name="Kinds">What cannot be followed without it.</param>
internal sealed record QualityFault(int Line, string Reason, QualityKind[] Kinds)
{
    public string Message => $"Line {Line}: {Reason}.";

    public bool Spoils(QualityKind kind) => Kinds.Contains(kind);
}
