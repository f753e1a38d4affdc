using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>Changes to a network that are typed as <c>name=value</c>, such as <c>links.10.diameter=300mm</c>.</summary>
internal static class NetworkChanges
{
    /// <summary>The network with each change made. The source names them in messages, as <c>--set</c> does.</summary>
    /// <exception cref="BadInputException">Some cannot be made. Each is listed.</exception>
    public static Network Apply(Network network, IEnumerable<string> changes, string source)
    {
        List<Fault> faults = [];
        foreach (string change in changes)
        {
            try
            {
                // An ID may hold an equals sign, and a value does not.
                int equals = change.LastIndexOf('=');
                network = equals < 0
                    ? throw new BadInputException("write it as NAME=VALUE, such as links.10.diameter=300mm")
                    : Apply(network, change[..equals], change[(equals + 1)..]);
            }
            catch (BadInputException error)
            {
                faults.AddRange(error.Faults.Select(fault => new Fault(fault.Message, $"{source} {change}")));
            }
        }

        return faults.Count == 0 ? network : throw new BadInputException(faults);
    }

    /// <summary>The network with one input changed.</summary>
    /// <exception cref="BadInputException">There is no such input, or it cannot have that value.</exception>
    public static Network Apply(Network network, string name, string value)
    {
        var named = NamedInput.Find(network, name);
        return named.IsWord ? named.With(value) : named.With(Read(named.Input, named.IsPercent ? value.TrimEnd('%', ' ') : value));
    }

    /// <summary>Reads <c>links.10.diameter=200..400mm</c>.</summary>
    /// <exception cref="BadInputException">There is no such number, or the range is not one of it.</exception>
    public static (NamedInput Input, (Number From, Number To) Range) ReadRange(Network network, string range, string source)
    {
        var origin = new Origin($"{source} {range}");
        try
        {
            (string name, string first, string last) = TypedRange.Split(range, origin);
            var named = NamedInput.Find(network, name);
            char[] sign = named.IsPercent ? ['%', ' '] : [' '];
            return named.IsWord
                ? throw new BadInputException($"{named.Name} is not a number, so it cannot be varied")
                : (named, TypedRange.Read(named.Input, first.TrimEnd(sign), last.TrimEnd(sign), origin));
        }
        catch (BadInputException error)
        {
            throw new BadInputException([.. error.Faults.Select(fault => new Fault(fault.Message, origin.File))]);
        }
    }

    /// <summary>A gauge pressure, typed as one or as a head, in Pa.</summary>
    /// <exception cref="BadInputException">It is not one.</exception>
    public static double ReadPressure(Network network, string typed) =>
        NamedInput.Pascals(Read(NodeProperties.Pressure, typed), network, NodeProperties.Pressure.Key);

    /// <exception cref="BadInputException">It is not a quantity that the input takes.</exception>
    public static Number Read(NumberInput input, string typed)
    {
        var faults = new FaultList();
        Value value = QuantityText.Read(input, typed, default, faults);
        faults.ThrowIfAny();
        return value is Number { IsUnknown: false } number
            ? number
            : throw new BadInputException($"{input.Key} needs a value here; only a case file with a target can find an unknown");
    }
}
