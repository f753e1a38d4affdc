namespace Gradeline;

/// <summary>A size that can be bought, which a note advises in place of the exact one that was found.</summary>
/// <param name="Name">As it is ordered, such as "8 in".</param>
/// <param name="Unknown">The number of the case that it stands in for.</param>
/// <param name="Input">What states it: a diameter, even where the radius was sought.</param>
/// <param name="Value">In SI. For a pipe it is the bore.</param>
internal sealed record AdvisedSize(string Name, Number Unknown, NumberInput Input, double Value)
{
    /// <summary>For a pipe that can be stated by its nominal size, the schedule that goes with that.</summary>
    public string? Schedule { get; init; }

    /// <summary>The lengths by which such a pipe is called, m. Steel has an inch name and then a DN.</summary>
    public IReadOnlyList<double> Nominals { get; init; } = [];

    /// <summary>The input of the case's body that the note finds with this size; null for the kind's most natural outcome.</summary>
    public NumberInput? Outcome { get; init; }
}
