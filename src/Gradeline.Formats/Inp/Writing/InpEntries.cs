using System.Globalization;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// A network as the entries of an .inp file. Where a thing can be said in two ways, it is said as the file in hand says it, so that
/// the entries of two networks differ only where the networks do.
/// </summary>
internal sealed class InpEntries
{
    private readonly Dictionary<EntryKey, InpEntry> entries = [];
    private readonly IReadOnlyDictionary<(ElementKind Kind, string Id), string>? firstIds;
    private readonly HashSet<(ElementKind, string)> givenUp;

    private InpEntries(Network network, InpLayout layout, IReadOnlyDictionary<(ElementKind Kind, string Id), string>? firstIds)
    {
        Network = network;
        Layout = layout;
        this.firstIds = firstIds;
        givenUp = [.. firstIds?.Select(entry => (entry.Key.Kind, entry.Value)) ?? []];
    }

    public Network Network { get; }

    public InpLayout Layout { get; }

    public FileUnits Units => Network.FileUnits;

    /// <param name="network">What to state.</param>
    /// <param name="layout">The file in hand.</param>
    /// <param name="firstIds">The IDs that renamed elements have in that file, under which their entries are keyed.</param>
    public static Dictionary<EntryKey, InpEntry> Of(
        Network network, InpLayout layout, IReadOnlyDictionary<(ElementKind Kind, string Id), string>? firstIds)
    {
        var all = new InpEntries(network, layout, firstIds);
        new ElementEntries(all).Add();
        new OperationEntries(all).Add();
        new SettingEntries(all).Add();
        new ExtraEntries(all).Add();
        return all.entries;
    }

    /// <summary>Those of its controls and rules alone, as in a new file.</summary>
    public static Dictionary<EntryKey, InpEntry> OfOperations(Network network)
    {
        var empty = new InpSource(new InpDocument(InpWriter.EmptyFile, "", null));
        var all = new InpEntries(network, new InpLayout(empty, null), null);
        new OperationEntries(all).Add();
        return all.entries;
    }

    /// <summary>An ID or other text as one word.</summary>
    public static string Word(string text) =>
        text is "" or ['[', ..] || text.AsSpan().ContainsAny(" \t;") ? $"\"{text}\"" : text;

    /// <summary>Text that is to stay on its line; null if there is none.</summary>
    public static string? OneLine(string? text) =>
        text is not null
            && string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\t' ? ' ' : letter)).Trim() is { Length: > 0 } line
            ? line
            : null;

    public static string Time(double seconds) => Timing.Show((long)Math.Round(seconds));

    /// <summary>
    /// A value in a unit of the file. Twelve figures give back what was typed, without the rounding of its trip through SI.
    /// </summary>
    public string Number(double si, double unit = 1) => Marked((si / unit + 0.0).ToString("G12", CultureInfo.InvariantCulture));

    /// <summary>With every figure that it has.</summary>
    public string Coordinate(double value) => Marked(value.ToString("R", CultureInfo.InvariantCulture));

    // A new element that takes an ID which a renamed one gave up must not take that one's lines.
    public EntryKey KeyOf(InpSection section, NetworkElement element, string name = "")
    {
        (ElementKind, string) known = (element.IdKind, element.Id);
        return new EntryKey(
            section, name, firstIds?.GetValueOrDefault(known) ?? (givenUp.Contains(known) ? $"\n{element.Id}" : element.Id));
    }

    public void Add(InpEntry entry)
    {
        if (entry.Lines.Length > 0)
        {
            entries.Add(entry.Key, entry);
        }
    }

    /// <summary>A line that starts with an element's ID.</summary>
    public void Add(InpSection section, NetworkElement element, params IEnumerable<string> words) =>
        Add(new InpEntry(KeyOf(section, element), [new([Word(element.Id), .. words])]));

    /// <summary>A line of a name and its value.</summary>
    public void AddSetting(InpSection section, string name, string value, bool isDefault) =>
        Add(new InpEntry(new EntryKey(section, name), [new([.. name.Split(' '), value])]) { IsDefault = isDefault });

    /// <summary>Words after a first one, on as many lines as the file has them and then so many to a line.</summary>
    public EntryLine[] Wrapped(EntryKey key, string first, IEnumerable<string> words, int usualLength)
    {
        List<EntryLine> lines = [];
        IReadOnlyList<FileLine> present = Layout.LinesOf(key);
        for (ReadOnlySpan<string> rest = [.. words]; !rest.IsEmpty;)
        {
            int length =
                Math.Min(rest.Length, lines.Count < present.Count ? Math.Max(1, present[lines.Count].Words.Length - 1) : usualLength);
            lines.Add(new([first, .. rest[..length]]));
            rest = rest[length..];
        }

        return [.. lines];
    }

    private string Marked(string number) => number.Replace('.', Layout.DecimalMark);
}
