namespace Gradeline.Reports;

/// <summary>How a report is written.</summary>
public sealed record ReportSettings
{
    /// <summary>
    /// Whether to give everything: each step of each element, each round of Hardy Cross that shows a change, and every warning,
    /// node and link. The usual report puts like steps in one table, and keeps long lists short.
    /// </summary>
    public bool IsFull { get; init; }

    /// <summary>The title block. What it leaves out is taken from a case's own <c>project</c>.</summary>
    public TitleBlock? Project { get; init; }
}
