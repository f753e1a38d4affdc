using Gradeline.Formats;
using Gradeline.Networks;
using Gradeline.Reports;

namespace Gradeline.Web;

/// <summary>
/// A file that is open on the map: an .inp file or a network case. It never changes, and each step gives another. Steps throw
/// <see cref="BadInputException"/> for what cannot be done, and <see cref="Check"/> judges what several of them come to.
/// </summary>
internal abstract class MapFile
{
    public static MapFile Open(byte[] bytes, string name) => Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON"
        ? new CaseMapFile(TextDecoding.Decode(bytes).ReplaceLineEndings("\n"))
        : new InpMapFile(bytes.Length == 0 ? new NetworkBuilder().BuildUnchecked() : InpFile.Read(bytes, name, null));

    /// <summary>The network to draw, and to run if it has no faults.</summary>
    /// <exception cref="BadInputException">The file is of a kind that must always be sound, and is not.</exception>
    public abstract MapContent Check(CancellationToken cancellation);

    /// <summary>The inputs of an element but for its ID, or of the options or controls. Empty if there is no such element.</summary>
    public abstract IEnumerable<MapField> FieldsOf(MapGroup group, string id);

    public abstract MapFile Set(MapGroup group, string[] ids, string key, string typed);

    /// <summary>Whatever refers to the element follows.</summary>
    public abstract MapFile Rename(MapGroup group, string id, string newId);

    /// <summary>Adds an element of a kind such as "tank", with the values of some of its fields.</summary>
    public abstract MapFile Add(string kind, string id, IReadOnlyList<Stated> values);

    /// <summary>Adds a pipe that is like another, but open and with no minor losses.</summary>
    public abstract MapFile AddLike(string pipe, string id);

    public abstract MapFile Remove(MapGroup group, string id);

    public abstract MapFile Place(IReadOnlyDictionary<string, Point> places);

    public abstract MapFile Bend(string link, Point[] bends);

    /// <summary>The file with only the changed lines changed, and a warning for each thing that it could not say.</summary>
    public abstract (byte[] Bytes, IReadOnlyList<Warning> Warnings) Save();

    public MapFile Set(MapGroup group, string id, IEnumerable<Stated> values) =>
        values.Aggregate(this, (file, value) => file.Set(group, [id], value.Key, value.Typed));
}

/// <summary>The value of a field, as it would be typed.</summary>
internal sealed record Stated(string Key, string Typed);

/// <summary>What a file on the map comes to.</summary>
/// <param name="Network">Where there are faults, only its IDs, kinds, ends and places mean anything.</param>
internal sealed record MapContent(Network Network)
{
    /// <summary>Why it cannot be run.</summary>
    public IReadOnlyList<string> Faults { get; init; } = [];

    /// <summary>A case's own solution, which has warnings and answers that a run of its network lacks.</summary>
    public Solution? Solution { get; init; }
}
