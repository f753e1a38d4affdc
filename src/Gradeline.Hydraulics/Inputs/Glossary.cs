namespace Gradeline;

/// <summary>What a reader is shown in place of the last key of a name.</summary>
/// <param name="Noun">As it reads within a sentence, such as "Froude number".</param>
/// <param name="Preposition">What joins it to the element that has it: the pressure "at" a point.</param>
internal sealed record Gloss(string Noun, string Preposition = "of")
{
    /// <summary>Where a sentence reads better with the element as its subject: the jump "stands" 35 m "from the start".</summary>
    public (string Verb, string Ending)? Predicate { get; init; }
}

/// <summary>
/// The words for keys, types and choices. Most read well once their underscores are spaces, so only the others are listed.
/// </summary>
internal static class Glossary
{
    private static readonly HashSet<string> Initials =
    [
        "api", "bs", "cpvc", "cts", "dips", "fcv", "gpv", "grp", "id", "ifo", "ips", "isa", "iso", "npsh", "pbv", "pcv", "pe", "pex",
        "ppr", "prv", "psv", "pvc", "sae", "si", "tcv", "us", "vg",
    ];

    private static readonly HashSet<string> Surnames =
    [
        "cipolletti", "churchill", "colebrook", "crane", "fanning", "francis", "haaland", "joukowsky", "parshall", "rehbock", "simon",
        "weisbach",
    ];

    /// <summary>The key of an input, a result or a column, in words.</summary>
    public static string Noun(string key) => Of(key).Noun;

    public static Gloss Of(string key) => OfPipes(key) ?? OfChannels(key) ?? OfNetworks(key) ?? new Gloss(Spelled(key));

    /// <summary>A type, a choice or the code of a warning, in words.</summary>
    public static string Choice(string word) => word switch
    {
        "d_d2" => "D and D/2",
        "elbow_45" => "45° elbow",
        "fuel_oil_2" or "fuel_oil_4" or "fuel_oil_5" or "fuel_oil_6" => $"No. {word[^1]} fuel oil",
        "hardy_cross" => "Hardy Cross",
        "kindsvater_carter" => "Kindsvater-Carter",
        "swamee_jain" => "Swamee-Jain",
        "v_notch" => "V-notch",
        "y_valve" => "Y valve",
        _ => Spelled(word),
    };

    /// <summary>Words at the start of a heading or a sentence. A symbol, such as h/Q, stays as it is.</summary>
    public static string Capital(string words) =>
        words is [>= 'a' and <= 'z', >= 'a' and <= 'z', ..] ? char.ToUpperInvariant(words[0]) + words[1..] : words;

    private static string Spelled(string key) => string.Join(' ', key.Split('_', ' ').Select(word =>
        Initials.Contains(word) || IsGrade(word) ? word.ToUpperInvariant() : Surnames.Contains(word) ? Capital(word) : word));

    // Such as sdr11, pn16, c900 and 10w.
    private static bool IsGrade(string word) => word.Any(char.IsAsciiDigit) && word.All(char.IsAsciiLetterOrDigit);

    private static Gloss? OfPipes(string key) => key switch
    {
        "absolute_pressure" or "pressure" or "nozzle_pressure" or "npsh_available" or "highest_pressure" or "lowest_pressure"
            or "highest_head" or "lowest_head" or "submergence_needed" => new(Spelled(key), "at"),
        "atmosphere" => new("atmospheric pressure"),
        "beta" => new("diameter ratio β"),
        "cavitation_limited_flow" => new("greatest flow without cavitation"),
        "coefficient" => new("discharge coefficient"),
        "count" => new("number"),
        "cv" => new("flow coefficient Cv"),
        "differential" => new("differential pressure", "across"),
        "egl" => new("EGL", "at"),
        "flow" => new("flow", "through"),
        "flow_each" => new("flow through each unit"),
        "gas_volume" or "largest_gas_volume" or "smallest_gas_volume" or "highest_level" or "lowest_level" or "velocity"
            or "head_loss" or "wave_speed" => new(Spelled(key), "in"),
        "hazen_williams" => new("Hazen-Williams C"),
        "head_each" => new("head of each unit"),
        "hgl" => new("HGL", "at"),
        "impeller" => new("impeller diameter"),
        "inner" or "outer" or "throat" or "mouth" => new($"{key} diameter"),
        "k" => new("loss coefficient K"),
        "k_factor" => new("K-factor"),
        "k_in" => new("loss coefficient for inflow"),
        "k_out" => new("loss coefficient for outflow"),
        "kv" => new("flow coefficient Kv"),
        "length_ratio" => new("equivalent length L/D"),
        "loss_ratio" => new("share of the differential lost"),
        "nominal" => new("nominal size"),
        "open" => new("opening"),
        "period" => new("wave period"),
        "poisson" => new("Poisson's ratio"),
        "power_each" => new("power of each unit"),
        "rated_impeller" => new("rated impeller diameter"),
        "rating" => new("pressure rating"),
        "reading" => new("gauge reading"),
        "recovery" => new("pressure recovery factor"),
        "report_at" => new("reported at"),
        "reynolds" => new("Reynolds number", "in"),
        "rotation" => new("speed of rotation"),
        "tau" => new("valve opening τ"),
        _ => null,
    };

    private static Gloss? OfChannels(string key) => key switch
    {
        "alpha" => new("energy coefficient α"),
        "alternate_froude" => new("alternate Froude number"),
        "bazin" => new("Bazin's constant"),
        "chezy" => new("Chézy's C"),
        "distance" => new("distance") { Predicate = ("stands", "from the start") },
        "downstream" or "upstream" or "tailwater" => new($"{key} depth"),
        "free_flow" => new("undrowned flow"),
        "from_control" => new("distance from the control") { Predicate = ("stands", "from its control") },
        "froude" => new("Froude number"),
        "full_flow" => new("flow when full"),
        "full_velocity" => new("velocity when full"),
        "gutter_share" => new("share in the gutter"),
        "jump_distance" => new("distance to the jump"),
        "jump_loss" => new("loss in the jump"),
        "kutter" => new("Kutter's n"),
        "manning" => new("Manning's n"),
        "max_flow" => new("greatest flow"),
        "max_shear_stress" => new("greatest shear stress"),
        "max_step" => new("greatest step"),
        "min_width" => new("least width"),
        "overtopping_flow" => new("flow over the road"),
        "sequent_froude" => new("sequent Froude number"),
        "step_distance" => new("distance by direct steps"),
        "strickler" => new("Strickler's coefficient"),
        "transition_depth" => new("depth in the transition"),
        "transition_velocity" => new("velocity in the transition"),
        "unit_discharge" => new("flow per unit width"),
        _ => null,
    };

    private static Gloss? OfNetworks(string key) => key switch
    {
        "demand" or "inflow" => new(key, "at"),
        "lowest_served_pressure" => new("lowest pressure with demand"),
        "highest_age" => new("age of the oldest water"),
        "highest_share" => new("highest traced share"),
        "lowest_share" => new("lowest traced share"),
        "max_level" => new("maximum level"),
        "min_level" => new("minimum level"),
        "supply" => new("total supply"),
        "time_to_empty" => new("time to empty", "for") { Predicate = ("takes", "to empty") },
        "time_to_fill" => new("time to fill", "for") { Predicate = ("takes", "to fill") },
        "time_to_level" => new("time to the final level", "for") { Predicate = ("takes", "to reach its final level") },
        "time_to_min_level" => new("time to the minimum level", "for") { Predicate = ("takes", "to reach its minimum level") },
        "time_to_settle" => new("time to settle", "for") { Predicate = ("takes", "to settle") },
        _ => null,
    };
}
