namespace Gradeline.Networks.WaterQuality;

/// <summary>How much detail may be given up where slugs are joined or a curve is drawn with straight lines.</summary>
/// <param name="Share">The error that is allowed, as a share of the value.</param>
/// <param name="Offset">Is added to the value first, so that values near zero are not followed without end.</param>
/// <param name="Sliver">A slug narrower than this may be blended with its neighbor, whatever its value.</param>
internal readonly record struct Fineness(double Share, double Offset, double Sliver)
{
    /// <summary>The share for every run. See docs/quality.md for the error that it leaves in the end.</summary>
    public const double UsualShare = 1e-3;

    /// <summary>The seconds in which a sliver passes a node, for that share.</summary>
    public const double UsualSliver = 4;

    public double Allowed(double value) => Share * (value + Offset);

    /// <summary>The same for slugs that are measured by volume, at a flow in m³/s.</summary>
    public Fineness AtFlow(double flow) => this with { Sliver = Sliver * flow };
}
