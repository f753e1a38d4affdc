namespace Gradeline;

/// <summary>A figure that is worth reading beside the answer, and following in a sweep.</summary>
/// <param name="Name">The name of the result, such as <c>total_loss</c> or <c>pump.power</c>.</param>
/// <param name="Value">In SI.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Remark">A few words to follow it, such as where it occurs.</param>
internal sealed record Highlight(string Name, double Value, Dimension Dimension, string? Remark = null)
{
    /// <summary>What to call it, where its name does not say enough: <c>depths.0</c> is the "depth at 450 m".</summary>
    public string? Words { get; init; }

    /// <summary>Whether it is what the case is for, whatever is unknown, as the peaks of a surge are.</summary>
    public bool IsAnswer { get; init; }
}
