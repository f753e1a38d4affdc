using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>One input as the map shows it: a line of a form, or a cell of a table.</summary>
/// <param name="Key">Its name in an edit. Browsers keep edits, so a key never changes.</param>
/// <param name="Help">A phrase in lower case that says what it is.</param>
/// <param name="Value">As it would be typed; empty where none is stated.</param>
internal sealed record MapField(string Key, string Help, string Value)
{
    /// <summary>The unit of a number that is typed with none.</summary>
    public string Unit { get; init; } = "";

    /// <summary>All that it may be, for a menu.</summary>
    public IEnumerable<Choice>? Choices { get; init; }

    /// <summary>Whether it takes several lines.</summary>
    public bool IsLong { get; init; }

    /// <summary>
    /// The heading that it stands under. An element's everyday inputs have none, come first, and are its table's columns.
    /// </summary>
    public string? Section { get; init; }

    /// <summary>Makes the change in an .inp file's network, from what was typed. A case's text is changed by its key instead.</summary>
    public Action<NetworkBuilder, string>? Set { get; init; }
}

/// <summary>An entry of a menu. Its label says whatever else choosing it does.</summary>
internal sealed record Choice(string Value, string Label)
{
    public Choice(string value)
        : this(value, value == "" ? "none" : value)
    {
    }
}
