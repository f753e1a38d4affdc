using UnitsNet;

namespace Gradeline;

/// <summary>The network with one pipe closed. Its figures include whatever was wrong before.</summary>
public sealed class Outage : StudyRow
{
    internal Outage(string id)
        : base(id)
    {
    }

    /// <summary>What the junctions that are cut off ask for.</summary>
    public VolumeFlow? DemandCutOff => AsFlow(FlowCutOff);

    /// <summary>How many junctions no source can reach.</summary>
    public int? JunctionsCutOff { get; internal init; }

    /// <summary>How many of the others are below the minimum pressure.</summary>
    public int? JunctionsBelowMinimum { get; internal init; }

    /// <summary>The lowest among the junctions that are not cut off; null if all are.</summary>
    public Pressure? LowestPressure => AsPressure(LowestPascals);

    /// <summary>The junction that has it.</summary>
    public string? LowestAt { get; internal init; }

    internal double FlowCutOff { get; init; } = double.NaN;

    internal double LowestPascals { get; init; } = double.NaN;

    /// <summary>The same figures for another pipe.</summary>
    internal Outage For(string id) => new(id)
    {
        FlowCutOff = FlowCutOff,
        JunctionsCutOff = JunctionsCutOff,
        JunctionsBelowMinimum = JunctionsBelowMinimum,
        LowestPascals = LowestPascals,
        LowestAt = LowestAt,
        Note = Note,
    };

    internal override object?[] Cells() =>
        [Id, FlowCutOff, (double?)JunctionsCutOff, (double?)JunctionsBelowMinimum, LowestPascals, LowestAt, Note];
}
