namespace Gradeline;

/// <summary>
/// The one description of something that a case may state. Reading, checking, <c>unknown</c>, <c>--set</c>, sweeps,
/// forms and the reference all work from it.
/// </summary>
internal abstract class Input(string key, string help)
{
    public string Key => key;

    /// <summary>A phrase in lower case that says what it is.</summary>
    public string Help => help;

    public bool Required { get; init; }

    /// <summary>Rivals that may be stated beside it, since it says more: a material has sizes as well as a roughness.</summary>
    public IReadOnlyList<Input> StandsBeside { get; init; } = [];
}

/// <summary>One of a few words.</summary>
internal sealed class ChoiceInput(string key, string help, params IReadOnlyList<string> choices) : Input(key, help)
{
    public IReadOnlyList<string> Choices => choices;

    public string? Default { get; init; }

    /// <summary>What to say of a word that is no choice, where the one spelled most like it would give a wrong answer.</summary>
    public string? Advice { get; init; }

    /// <summary>The choice that a word means, or else the word as it was typed.</summary>
    public Word Read(string typed, Origin origin = default)
    {
        string key = Spelling.Key(typed);
        if (choices.Contains(key))
        {
            return new Word(key) { Origin = origin };
        }

        return Synonyms.ChoiceFor(this, key) is { } choice
            ? new Word(choice) { Origin = origin, Readings = [new Reading.Renamed(typed, choice)] }
            : new Word(typed) { Origin = origin };
    }
}

/// <summary>True or false; false unless stated.</summary>
internal sealed class FlagInput(string key, string help) : Input(key, help);

/// <summary>What a text may be the name of.</summary>
internal enum Referent
{
    Node,

    /// <summary>An element of a pipeline.</summary>
    Element,

    Result,
}

/// <summary>The user's own words, kept as typed.</summary>
internal sealed class TextInput(string key, string help) : Input(key, help)
{
    /// <summary>What it names, if anything. A form suggests those names, and keeps the text in step when an element is renamed.</summary>
    public Referent? Names { get; init; }
}

/// <summary>Any number of like items.</summary>
internal sealed class ListInput(string key, string help, Input item) : Input(key, help)
{
    public Input Item => item;

    /// <summary>Whether the IDs of its parts are named after the key, as in <c>nodes.10.demand</c>.</summary>
    public bool PrefixesIds { get; init; }

    /// <summary>Whether a lone item may stand for a list of one.</summary>
    public bool TakesOne => item is NumberInput or ChoiceInput or TextInput;

    /// <summary>Whether the name of a CSV file may stand in for a list of rows.</summary>
    public bool TakesFile { get; init; }
}

/// <summary>A fixed run of numbers, such as <c>[flow, head]</c>.</summary>
internal sealed class RowInput(string key, params IReadOnlyList<NumberInput> columns)
    : Input(key, $"[{string.Join(", ", columns.Select(column => column.Key))}]")
{
    public IReadOnlyList<NumberInput> Columns => columns;
}

/// <summary>A group of keys. Where it may be of several types, its <c>type</c> key says which.</summary>
internal sealed class PartInput : Input
{
    private readonly Lazy<IReadOnlyList<PartType>> types;

    public PartInput(string key, string help, params IReadOnlyList<PartType> types)
        : this(key, help, () => types)
    {
    }

    /// <summary>For types that contain this input, or that need not be loaded until it is used.</summary>
    public PartInput(string key, string help, Func<IReadOnlyList<PartType>> types)
        : base(key, help) => this.types = new(types);

    public IReadOnlyList<PartType> Types => types.Value;

    public bool HasTypeKey => Types.Count > 1;

    /// <summary>Whether each part has an <c>id</c>; one that is left out is made from type and order.</summary>
    public bool HasId { get; init; }

    /// <summary>The input that a lone word stands for, as in <c>fluid: water</c>.</summary>
    public Input? Shorthand { get; init; }

    /// <summary>The type of a part that names none, from its keys in their plain form; null where one must be named.</summary>
    public Func<IReadOnlyList<string>, PartType>? TypeByKeys { get; init; }

    /// <summary>Its type of exactly this name; null if it has none.</summary>
    public PartType? Type(string name) => Types.FirstOrDefault(type => type.Name == name);
}
