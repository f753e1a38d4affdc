namespace Gradeline.Formats;

/// <summary>
/// What EPANET reports of a node, and from <see cref="Length"/> on of a link, in the order of the report's columns. The binary file
/// has the elevation, length and diameter once, and the rest in this order at each report time.
/// </summary>
internal enum Field
{
    Elevation,
    Demand,
    Head,
    Pressure,
    Quality,
    Length,
    Diameter,
    Flow,
    Velocity,

    /// <summary>In a thousand lengths of a pipe, across a valve, or the negative of what a pump adds.</summary>
    Headloss,

    LinkQuality,

    /// <summary>The code of an <see cref="Networks.EpanetStatus"/>.</summary>
    State,

    /// <summary>A pipe's roughness, a pump's speed or a valve's setting.</summary>
    Setting,

    Reaction,
    Friction,
}
