namespace Gradeline.Networks;

/// <summary>What a link is doing, and why, by the codes of EPANET's binary output file.</summary>
internal enum EpanetStatus
{
    /// <summary>A pump that is on, and cannot lift against the head.</summary>
    PumpBlocked = 0,

    /// <summary>Shut by a full or empty tank, or a pump of constant power that has nowhere to deliver.</summary>
    TemporarilyClosed = 1,

    Closed = 2,
    Open = 3,
    Active = 4,

    /// <summary>A pump beyond the end of its curve. Only warnings have this; results say that it is open.</summary>
    PumpPastCurve = 5,

    FlowNotHeld = 6,
    PressureNotHeld = 7,
}
