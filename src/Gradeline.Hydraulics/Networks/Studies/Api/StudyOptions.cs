using Gradeline.Networks;
using UnitsNet;

namespace Gradeline;

/// <summary>What every kind of <see cref="Study"/> takes.</summary>
public sealed record StudyOptions
{
    /// <summary>The time in the run that is studied. By default it is the start, or for a table the whole run.</summary>
    public TimeSpan? At { get; init; }

    /// <summary>The least gauge pressure that is acceptable; 20 psi by default.</summary>
    public Pressure MinimumPressure
    {
        get => Pressure.FromPascals(MinimumPascals);
        init => MinimumPascals = value.Pascals;
    }

    /// <summary>The IDs of the junctions, pipes or scenarios to study; all of them by default.</summary>
    public IReadOnlyCollection<string>? Only { get; init; }

    /// <summary>
    /// Whether each run of a table follows the water quality that its network asks for. It takes longer, so by default none does.
    /// </summary>
    public bool FollowsQuality { get; init; }

    /// <summary>How many threads share the work; one for each processor by default.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    internal double MinimumPascals { get; init; } = Units.Psi.ToSi(20);

    /// <summary>Its settings, in SI.</summary>
    // A record's own would format a Pressure, and so bring all of UnitsNet into the native program.
    public override string ToString() =>
        FormattableString.Invariant($"StudyOptions {{ At = {At}, MinimumPressure = {MinimumPascals} Pa, Threads = {Threads} }}");

    /// <summary>The pressure head below which a junction is short, m. One that a valve holds at the minimum is not.</summary>
    internal double LeastHeight(Network network) => (MinimumPascals / network.Options.SpecificWeight) - 1e-6;

    internal long? SecondsWithin(Network network) => At is not { } at ? null
        : at >= TimeSpan.Zero && at <= network.Duration ? (long)Math.Round(at.TotalSeconds)
        : throw new BadInputException($"the time to study must be from 0:00 to {Timing.Show(network.Timing.Duration)}");
}
