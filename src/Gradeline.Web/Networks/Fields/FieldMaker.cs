using System.Globalization;
using System.Text.RegularExpressions;
using Gradeline.Formats;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>Makes the fields of an .inp file's network, each with the reading of what is typed into it.</summary>
internal sealed partial class FieldMaker(Network network)
{
    public const string More = "More";

    // Enough to give back what a file says, and few enough to hide the rounding of its trip through SI.
    private const string Digits = "G10";

    public Network Network => network;

    public DisplayUnits Units { get; } = network.Display;

    public static string Show(double? value) => value is { } number ? (number + 0.0).ToString(Digits, CultureInfo.InvariantCulture) : "";

    /// <summary>The value of a text that is a number with no unit; otherwise null.</summary>
    public static double? Bare(string typed)
    {
        var reader = new TypedNumber(typed.Trim());
        double value = reader.Read();
        return double.IsFinite(value) && reader.Rest.Length == 0 ? value : null;
    }

    /// <exception cref="BadInputException">It is not a number alone.</exception>
    public static double ReadPlain(string key, string typed) =>
        Bare(typed) ?? throw new BadInputException($"{Spelling.Plain(key)} takes a plain number, such as 1.5, not \"{typed}\"");

    /// <summary>
    /// Numbers as they are typed, or pasted from a spreadsheet. A comma between digits parts them only if nothing else does.
    /// </summary>
    public static double[] ReadNumbers(string key, string typed)
    {
        string[] words = [.. Separator().Split(typed).Where(word => word != "")];
        return Array.ConvertAll(words is [var only] ? only.Split(',') : words, word => ReadPlain(key, word));
    }

    public static string[] Lines(string typed) => typed.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public static MapField Text(string key, string help, string? value, Action<NetworkBuilder, string?> set) =>
        new(key, help, value ?? "") { Set = (builder, typed) => set(builder, typed == "" ? null : typed) };

    /// <summary>A number that is typed with no unit, in one whose size in SI is the scale.</summary>
    public static MapField Plain(string key, string help, double value, Action<NetworkBuilder, double> set, double scale = 1) =>
        new(key, help, Show(value / scale)) { Set = (builder, typed) => set(builder, ReadPlain(key, typed) * scale) };

    /// <summary>The same, for one that may be left empty.</summary>
    public static MapField Optional(string key, string help, double? value, Action<NetworkBuilder, double?> set, double scale = 1) =>
        new(key, help, Show(value / scale)) { Set = (builder, typed) => set(builder, typed == "" ? null : ReadPlain(key, typed) * scale) };

    /// <summary>One of some words, by its place among them.</summary>
    public static MapField OneOf(string key, string help, string[] words, int chosen, Action<NetworkBuilder, int> set) =>
        new(key, help, words[chosen])
        {
            Choices = words.Select(word => new Choice(word)),
            Set = (builder, typed) => set(builder, Array.IndexOf(words, typed) is >= 0 and int place
                ? place
                : throw new BadInputException($"{Spelling.Plain(key)} must be {Spelling.Either(words)}")),
        };

    public static MapField Flag(string key, string help, bool value, Action<NetworkBuilder, bool> set) =>
        OneOf(key, help, ["no", "yes"], value ? 1 : 0, (builder, place) => set(builder, place == 1));

    public static MapField Time(string key, string help, TimeSpan? value, Action<NetworkBuilder, TimeSpan> set) =>
        new(key, help, value is { } time ? Timing.Show(time) : "")
        {
            Unit = "h:mm",
            Set = (builder, typed) => set(builder, TimeSpan.FromSeconds(
                TimeText.Parse(typed) ?? throw new BadInputException($"\"{typed}\" is not a time; write it as 6:30, 90 min or 2 d"))),
        };

    /// <summary>The value in SI of a quantity that was typed in any unit, or bare in the unit that it is shown in.</summary>
    /// <exception cref="BadInputException">The input cannot have it.</exception>
    public double Read(NumberInput input, string typed)
    {
        Unit unit = Units.For(input.Dimension);
        Number number = Bare(typed) is { } bare ? new Number(unit.ToSi(bare), unit.Measures) : NetworkChanges.Read(input, typed);
        return NamedInput.ValueOf(input, number, network);
    }

    public MapField Quantity(NumberInput input, double? value, Action<NetworkBuilder, double> set) =>
        new(input.Key, input.Help, value is { } si ? Show(Units.For(input.Dimension).FromSi(si)) : "")
        {
            Unit = Units.Symbol(input.Dimension),
            Set = (builder, typed) => set(builder, Read(input, typed)),
        };

    /// <summary>The field of a row of <see cref="Property"/>.</summary>
    public MapField Of(NetworkElement element, Property property)
    {
        double? value = property.Get(element, network.Options);
        void Set(NetworkBuilder builder, double si) => builder.Replace(property.With(element, network.Options, si));
        if (!property.IsWord)
        {
            return Quantity(property.Input, value, Set);
        }

        string[] statuses = [.. property.Input.Words.Take(element is Valve ? 3 : 2)];
        return OneOf(property.Key, property.Input.Help, statuses, (int)value!, (builder, place) => Set(builder, place));
    }

    public MapField Pattern(string key, string help, string? id, Action<NetworkBuilder, string?> set) =>
        Text(key, help, id, set) with { Choices = Named(network.Patterns) };

    /// <summary>A curve that nothing uses may have no kind yet. It gets one under Curves, where its units can be seen.</summary>
    public MapField Curve(string key, string help, CurveKind kind, string? id, Action<NetworkBuilder, string?> set) =>
        Text(key, help, id, set) with { Choices = Named(network.Curves.Where(curve => curve.Kind == kind)) };

    private static IEnumerable<Choice> Named(IEnumerable<NetworkElement> elements) =>
        elements.Select(element => new Choice(element.Id)).Prepend(new Choice(""));

    [GeneratedRegex(@",?[\s;]+|,$")]
    private static partial Regex Separator();
}
