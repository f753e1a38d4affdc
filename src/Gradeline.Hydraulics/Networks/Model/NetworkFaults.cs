using System.Runtime.CompilerServices;

namespace Gradeline.Networks;

/// <summary>One thing wrong with a network.</summary>
/// <param name="Subject">The element, control, rule, premise, action or group of options that has it.</param>
/// <param name="Key">Which of its inputs, so that a reader can point to the word.</param>
/// <param name="Message">What is wrong and how to mend it, naming the subject.</param>
internal sealed record NetworkFault(object Subject, string Key, string Message);

/// <summary>Gathers what is wrong with a network, with the tests that its parts share.</summary>
internal sealed class NetworkFaults(Network network)
{
    private readonly List<NetworkFault> faults = [];

    public IReadOnlyList<NetworkFault> All => faults;

    public void Add(object subject, string key, string message) => faults.Add(new(subject, key, message));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Within(object subject, NumberInput input, double value) => Within(subject, input.Key, input.Limits, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Within(object subject, string key, Limits limits, double value)
    {
        if (!double.IsFinite(value) || !limits.Contains(value))
        {
            AddOutside(subject, key, limits);
        }
    }

    public void Defined<T>(object subject, string key, T value)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            Add(subject, key, $"the {key} of {NameOf(subject)} is not one of {typeof(T).Name}");
        }
    }

    /// <summary>The element that an input names. Null if it names none, and also, with a fault, if there is no such element.</summary>
    public NetworkElement? Named(object subject, string key, ElementKind kind, string? id)
    {
        NetworkElement? found = id is null ? null : network.Find(kind, id);
        if (id is not null && found is null)
        {
            Add(subject, key, $"there is no {kind.Noun()} \"{id}\" for {NameOf(subject)}; add it, or check its spelling and letter case");
        }

        return found;
    }

    public string NameOf(object subject) => subject switch
    {
        NetworkElement element => $"{element.Noun} \"{element.Id}\"",
        Control control => $"control {network.Controls.IndexOf(control) + 1}",
        Rule rule => $"rule \"{rule.Id}\"",
        Premise premise => NameOf(network.Rules.First(rule => rule.Premises.Contains(premise))),
        LinkAction action => NameOf(
            (object?)network.Controls.FirstOrDefault(control => ReferenceEquals(control.Action, action))
            ?? network.Rules.First(rule => rule.Then.Concat(rule.Else).Contains(action))),
        Tariff => "the tariff",
        NetworkMap => "the map",
        QualityInputs => "the water quality",
        EpanetSettings => "EPANET's report",
        _ => "the network",
    };

    /// <summary>Drops the faults of one subject.</summary>
    public NetworkFaults Excuse(object subject)
    {
        faults.RemoveAll(fault => fault.Subject == subject);
        return this;
    }

    /// <exception cref="BadInputException">There are any.</exception>
    public void ThrowIfAny()
    {
        if (faults.Count > 0)
        {
            throw new BadInputException([.. faults.Select(fault => new Fault(fault.Message))]);
        }
    }

    // Every limit here is zero or has no unit, so the message needs none.
    private void AddOutside(object subject, string key, Limits limits)
    {
        string range = limits == Limits.Any ? "a number" : limits.Describe(limit => Figures.Format(limit));
        Add(subject, key, $"the {Spelling.Plain(key)} of {NameOf(subject)} must be {range}");
    }
}
