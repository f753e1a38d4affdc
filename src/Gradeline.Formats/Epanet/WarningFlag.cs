namespace Gradeline.Formats;

/// <summary>EPANET's warning codes. The last that a run raised ends the binary output file.</summary>
internal enum WarningFlag
{
    None = 0,
    Unbalanced = 1,
    Disconnected = 3,
    Pump = 4,
    Valve = 5,
    NegativePressure = 6,
}
