namespace Gradeline;

/// <summary>A figure for a reader: as a sentence, in parts so that a view can make the value stand out, or under a label.</summary>
/// <param name="Label">Its name in a list, such as "Diameter of pipe main".</param>
/// <param name="Opening">The sentence up to the value, such as "The jump stands".</param>
/// <param name="Value">With its unit.</param>
/// <param name="Ending">Any words after the value, such as "from the start".</param>
/// <param name="Remark">A few words to follow in brackets, such as where it occurs.</param>
internal sealed record Statement(string Label, string Opening, string Value, string? Ending, string? Remark)
{
    /// <summary>The sentence without its remark or its full stop.</summary>
    public string Clause => Ending is null ? $"{Opening} {Value}" : $"{Opening} {Value} {Ending}";

    /// <summary>The remark as it follows the clause or the value; empty if there is none.</summary>
    public string Aside => Remark is null ? "" : $" ({Remark})";

    public override string ToString() => $"{Clause}{Aside}.";
}
