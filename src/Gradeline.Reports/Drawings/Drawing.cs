namespace Gradeline.Reports;

/// <summary>A finished drawing.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Svg">One <c>svg</c> element. It has no IDs, styles or scripts, so any number can share a page.</param>
/// <param name="Note">How to read it, where that is not plain.</param>
internal sealed record Drawing(string Title, Markup Svg, string? Note = null)
{
    /// <summary>Whether two fit side by side.</summary>
    public bool IsHalf { get; init; }

    /// <summary>Whether it is a map, which is printed as large as the page allows.</summary>
    public bool IsMap { get; init; }

    /// <summary>Whether its IDs would be too small to read if it shared a printed page with much text.</summary>
    public bool NeedsFullSize { get; init; }
}
