namespace Gradeline.Networks;

/// <summary>One input of a network, found by the name that <c>--set</c>, a sweep, a study's table or a program gives it.</summary>
internal sealed class NamedInput
{
    private const string Forms = "name it as nodes.ID.KEY, links.ID.KEY or demand_multiplier";

    private readonly Network network;

    // The element is null for an input of the whole network. The other two are both null for the demand multiplier.
    private readonly NetworkElement? element;
    private readonly Property? property;
    private readonly QualitySetting? quality;

    private NamedInput(Network network, NetworkElement? element = null, Property? property = null, QualitySetting? quality = null)
    {
        this.network = network;
        this.element = element;
        this.property = property;
        this.quality = quality;
    }

    /// <summary>In full, as in <c>links.10.diameter</c>.</summary>
    public string Name => element is null ? Input.Key : ElementPath.NameOf(element, Input.Key);

    public NumberInput Input => property?.Input ?? quality?.Input ?? NetworkProperties.DemandMultiplier;

    public bool IsOfQuality => quality is not null;

    public bool IsWord => property is { IsWord: true };

    /// <summary>Whether its plain number counts in percent, as how far a valve is open does.</summary>
    public bool IsPercent => Input == LinkProperties.SettingOf(ValveKind.Positional);

    /// <inheritdoc cref="Property.Get"/>
    public double? Value =>
        quality is not null ? quality.Get(network.Quality)
        : property is not null ? property.Get(element!, network.Options)
        : network.Options.DemandMultiplier;

    /// <summary>Every input of a network.</summary>
    public static IEnumerable<NamedInput> AllOf(Network network) =>
        network.Nodes.Concat<NetworkElement>(network.Links)
            .SelectMany(element => Property.AllOf(element, network.Options).Select(property => new NamedInput(network, element, property)))
            .Prepend(new NamedInput(network));

    /// <exception cref="BadInputException">There is no such input.</exception>
    public static NamedInput Find(Network network, string name)
    {
        name = name.Trim();
        if (Spelling.Key(name) is "demand_multiplier" or "demand_factor")
        {
            return new NamedInput(network);
        }

        if (QualitySetting.Keys.Contains(Spelling.Key(name[(name.LastIndexOf('.') + 1)..])))
        {
            return OfQuality(network, name);
        }

        var path = ElementPath.Of(network, name, Forms);
        if (path.Key == NodeProperties.KFactor.Key && network.Options.EmitterExponent != 0.5)
        {
            throw new BadInputException($"{path.Key} is of Q = K·√p, and this network's EMITTER EXPONENT is not 0.5");
        }

        (NetworkElement element, Property property) = path.Choose(element => Keyed(element, network.Options));
        return new NamedInput(network, element, property);
    }

    /// <summary>A pressure that is stated as one or as a head, as gauge pascals.</summary>
    /// <exception cref="BadInputException">It is absolute.</exception>
    public static double Pascals(Number number, Network network, string key) => number switch
    {
        { Datum: Datum.Absolute } => throw new BadInputException($"{key} is a gauge pressure in a network"),
        { Measures: Physical.Length } => number.Si * network.Options.SpecificWeight,
        _ => number.Si,
    };

    /// <summary>A program's value in the form that the input counts in.</summary>
    public object AsTyped(object value) => IsPercent && value is UnitsNet.Ratio ratio ? ratio.Percent : value;

    /// <summary>A typed number as the value of an input of a network, in the input's own dimension.</summary>
    /// <exception cref="BadInputException">The input cannot have that value.</exception>
    public static double ValueOf(NumberInput input, Number number, Network network)
    {
        // A case may leave a resistance bare where its unit cancels, but one that is changed alone needs it.
        bool isWord = input.Words.Count > 0;
        if (isWord || !input.Takes(number.Measures) || (input == LinkProperties.Resistance && number.Measures == Physical.Number))
        {
            string example = isWord ? "open" : network.Display.Typed(input.Example, input.Dimension);
            throw new BadInputException($"{input.Key} must be a {(isWord ? "word" : input.Dimension.Name)}, such as \"{example}\"");
        }

        double value = number.Measures == Physical.MassFlow ? number.Si / network.Options.Density
            : input.Dimension.Measures == Physical.Pressure ? Pascals(number, network, input.Key)
            : number.Si;
        return input.Limits.Contains(value)
            ? value
            : throw new BadInputException(
                $"{input.Key} must be {input.Limits.Describe(limit => network.Display.Show(limit, input.Dimension))}");
    }

    /// <summary>The network with this input changed.</summary>
    /// <exception cref="BadInputException">It cannot have that value.</exception>
    public Network With(Number number) => With(ValueOf(Input, number, network));

    /// <summary>The network with this link's status changed.</summary>
    /// <exception cref="BadInputException">The word is not a status that the link can have.</exception>
    public Network With(string word) => Spelling.Key(word.TrimEnd('.')) switch
    {
        _ when !IsWord => throw new BadInputException($"{Input.Key} must be a {Input.Dimension.Name}, not a word"),
        "open" or "on" => With((double)LinkStatus.Open),
        "closed" or "close" or "shut" or "off" => With((double)LinkStatus.Closed),
        "active" when element is Valve => With((double)LinkStatus.Active),
        _ => throw new BadInputException(
            $"status must be {(element is Valve ? "open, closed or active" : "open or closed")}, not \"{word.Trim()}\""),
    };

    private static NamedInput OfQuality(Network network, string name)
    {
        if (Array.Find(QualitySetting.OfAll(network), setting => setting.Input.Key == Spelling.Key(name)) is { } ofAll)
        {
            return new NamedInput(network, quality: ofAll);
        }

        (NetworkElement element, QualitySetting own) = ElementPath.Of(network, name, Forms)
            .Choose(element => QualitySetting.Of(element, network).Select(setting => (setting.Input.Key, setting)));
        return new NamedInput(network, element, quality: own);
    }

    // As in an .inp file, "roughness" is whatever the pipe's formula takes.
    private static IEnumerable<(string Key, Property Property)> Keyed(NetworkElement element, NetworkOptions options)
    {
        foreach (Property property in Property.AllOf(element, options))
        {
            yield return (property.Key, property);
            if (LinkProperties.IsRoughness(property))
            {
                yield return ("roughness", property);
            }
        }
    }

    private Network With(double value)
    {
        if (quality is not null)
        {
            return new Network(QualityChoice.WithInputs(network, quality.With(network.Quality, value)));
        }

        return property is null ? network.WithDemandMultiplier(value) : network.With(property.With(element!, network.Options, value));
    }
}
