namespace Gradeline;

/// <summary>
/// The one table of other names for keys, types, choices and results, with a file for each topic. A synonym is accepted in place of
/// Gradeline's own word, and the answer says how it was read, so it must have one meaning wherever it holds. A word that could
/// mislead gets advice in <see cref="PartType.Misplaced"/>. Gradeline's own words always come first.
/// </summary>
internal static partial class Synonyms
{
    /// <summary>Made when it is first needed, which a case in Gradeline's own words seldom does.</summary>
    public static IReadOnlyList<Synonym> All => field ??=
    [
        .. OfCases(), .. OfPipelines(), .. OfFittings(), .. OfPipes(), .. OfFluids(), .. OfMeters(), .. OfChannels(), .. OfNetworks(),
        .. OfResults(),
    ];

    /// <summary>The input of a type that a key in its plain form names, by its own name or another; null if none.</summary>
    public static Input? InputFor(PartType type, string key) =>
        type.Input(key)
            ?? Rows(SynonymKind.Key, key, type.Name).Select(row => type.Input(row.Meaning)).FirstOrDefault(input => input is not null);

    /// <summary>The rows that name an input's types.</summary>
    public static IEnumerable<Synonym> TypesOf(PartInput input) =>
        All.Where(row => row.Kind == SynonymKind.Type && input.Type(row.Meaning) is not null)
            .Where(row => row.Within.Count == 0 || row.Within.Contains(input.Key));

    /// <summary>The choice that another word means; null if none.</summary>
    public static string? ChoiceFor(ChoiceInput input, string word) =>
        Rows(SynonymKind.Choice, word, input.Key).FirstOrDefault(row => input.Choices.Contains(row.Meaning))?.Meaning;

    /// <summary>The results that another word may mean, the likeliest first.</summary>
    public static IEnumerable<string> ResultsFor(string word) => Rows(SynonymKind.Result, word, "").Select(row => row.Meaning);

    /// <summary>The other words for a key, a type or a choice in one place.</summary>
    public static IEnumerable<string> WordsFor(SynonymKind kind, string meaning, string place) =>
        All.Where(row => row.Kind == kind && row.Meaning == meaning).SelectMany(row => row.Words.Where(word => row.Holds(word, place)));

    private static IEnumerable<Synonym> Rows(SynonymKind kind, string word, string place) =>
        All.Where(row => row.Kind == kind && row.Holds(word, place));

    // In the rows, spaces part the words, and the types or keys that a row is limited to.
    private static Synonym Key(string key, string words, string within = "") =>
        new(SynonymKind.Key, key, Split(words)) { Within = Split(within) };

    private static Synonym Type(string type, string words, params (string Key, Value Value)[] implies) =>
        new(SynonymKind.Type, type, Split(words)) { Implies = implies };

    private static Synonym Choice(string key, string choice, string words) =>
        new(SynonymKind.Choice, choice, Split(words)) { Within = [key] };

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Synonym[] OfCases() =>
    [
        Key("title", "name description", within: "case"),
        Key("project", "job title_block", within: "case"),
        Key("name", "title", within: "project"),
        Key("number", "no job_no job_number project_no project_number", within: "project"),
        Key("revision", "rev", within: "project"),
        Key("by", "author engineer prepared_by designed_by", within: "project"),
        Key("checked_by", "checked checker", within: "project"),
        Key("fluid", "liquid medium", within: "case"),
        Key("gravity", "g", within: "case"),
        Key("atmosphere", "atmospheric_pressure barometric_pressure barometer ambient_pressure p_atm patm"),
        Key("altitude", "site_elevation site_altitude", within: "case"),
        Key("units", "unit_system"),
        Key("find", "report output outputs calculate", within: "case"),
        Choice("units", "si", "metric"),
        Choice("units", "us", "imperial english us_customary"),
        Key("flow", "q discharge flow_rate flowrate volume_flow volumetric_flow volumetric_flow_rate mass_flow mass_flow_rate"),
        Key("velocity", "v mean_velocity"),
    ];
}
