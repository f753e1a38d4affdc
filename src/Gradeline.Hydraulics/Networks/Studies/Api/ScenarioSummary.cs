using Gradeline.Networks;
using UnitsNet;

namespace Gradeline;

/// <summary>One run of a what-if table. Extremes are over every solution, those between report times too.</summary>
public sealed class ScenarioSummary : StudyRow
{
    internal ScenarioSummary(string id)
        : base(id)
    {
    }

    /// <summary>The lowest at any junction.</summary>
    public Pressure? LowestPressure => AsPressure(LowestPascals);

    /// <summary>The junction that has it.</summary>
    public string? LowestAt { get; internal init; }

    /// <summary>When it first has it.</summary>
    public TimeSpan? LowestTime => double.IsNaN(LowestSeconds) ? null : TimeSpan.FromSeconds(LowestSeconds);

    /// <summary>The highest at any junction.</summary>
    public Pressure? HighestPressure => AsPressure(HighestPascals);

    /// <summary>How many junctions are ever below the minimum pressure.</summary>
    public int? JunctionsBelowMinimum { get; internal init; }

    /// <summary>How many are ever cut off from every source.</summary>
    public int? JunctionsCutOff { get; internal init; }

    /// <summary>The greatest in any pipe.</summary>
    public Speed? HighestVelocity => double.IsNaN(Velocity) ? null : Speed.FromMetersPerSecond(Velocity);

    /// <summary>The demand that is cut off or, where it follows the pressure, not drawn; as a mean over the run.</summary>
    public VolumeFlow? UnmetDemand => AsFlow(UnmetFlow);

    /// <summary>What the pumps draw; null for a run that takes no time.</summary>
    public Energy? PumpEnergy => double.IsNaN(Joules) ? null : Energy.FromJoules(Joules);

    /// <summary>What that costs at the network's prices, with any demand charge.</summary>
    public double? EnergyCost { get; internal init; }

    /// <inheritdoc cref="QualitySummary.Highest"/>
    /// <remarks>Null unless the study has <see cref="StudyOptions.FollowsQuality"/>.</remarks>
    public Extreme? HighestQuality { get; internal init; }

    /// <inheritdoc cref="QualitySummary.Lowest"/>
    /// <remarks>Null unless the study has <see cref="StudyOptions.FollowsQuality"/>.</remarks>
    public Extreme? LowestQuality { get; internal init; }

    /// <summary>Whether its study has columns for water quality.</summary>
    internal bool HasQualityCells { get; init; }

    internal double LowestPascals { get; init; } = double.NaN;

    internal double LowestSeconds { get; init; } = double.NaN;

    internal double HighestPascals { get; init; } = double.NaN;

    internal double Velocity { get; init; } = double.NaN;

    internal double UnmetFlow { get; init; } = double.NaN;

    internal double Joules { get; init; } = double.NaN;

    internal override object?[] Cells() =>
    [
        Id, LowestPascals, LowestAt, LowestSeconds, HighestPascals, (double?)JunctionsBelowMinimum, (double?)JunctionsCutOff,
        Velocity, UnmetFlow, Joules, EnergyCost, .. HasQualityCells ? QualityCells() : [], Note,
    ];

    private object?[] QualityCells() => [HighestQuality?.Value, HighestQuality?.Id, LowestQuality?.Value, LowestQuality?.Id];
}
