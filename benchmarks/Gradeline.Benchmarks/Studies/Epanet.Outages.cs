using System.Runtime.InteropServices;

namespace Gradeline.Benchmarks;

internal sealed partial class Epanet
{
    private const int SourceCount = 1;
    private const int Pressure = 11;
    private const int Status = 11;
    private const int FlowChange = 6;
    private const int FreshFlows = 10;
    private const int CannotSolve = 110;

    /// <summary>How many of the last outages it could not solve.</summary>
    public int Failures { get; private set; }

    /// <summary>Its accuracy is of the sum of all flows, which can leave a centimeter of error where demands are starved.</summary>
    public void SettleEveryFlow() => Check(EN_setoption(project, FlowChange, 1e-4));

    /// <summary>
    /// Closes each pipe in turn at the start of the run, and gives the lowest pressure and the count below a minimum, in the
    /// file's unit. The solver stays open, so each solution starts from the one before: the toolkit's warmest start.
    /// </summary>
    public (double Lowest, int Below)[] Outages(string[] pipes, double minimum)
    {
        Check(EN_setreport(project, "MESSAGES NO"));
        Check(EN_getcount(project, NodeCount, out int nodes));
        Check(EN_getcount(project, SourceCount, out int sources));
        Check(EN_initH(project, 0));
        Check(EN_runH(project, out _));
        (double[] pressures, Iterations, Failures) = (new double[nodes], 0, 0);
        return Array.ConvertAll(pipes, id =>
        {
            Check(EN_getlinkindex(project, id, out int link));
            Check(EN_setlinkvalue(project, link, Status, 0));
            bool solved = EN_runH(project, out _) != CannotSolve;
            Check(EN_getstatistic(project, IterationCount, out double iterations));
            Check(EN_getnodevalues(project, Pressure, pressures));
            Check(EN_setlinkvalue(project, link, Status, 1));
            if (!solved)
            {
                Check(EN_initH(project, FreshFlows));
                Failures++;
                return (double.NaN, 0);
            }

            Iterations += (long)iterations;
            (double lowest, int below) = (double.PositiveInfinity, 0);
            foreach (double pressure in pressures.AsSpan(0, nodes - sources))
            {
                (lowest, below) = (double.MinNative(lowest, pressure), below + (pressure < minimum ? 1 : 0));
            }

            return (lowest, below);
        });
    }

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int EN_setreport(nint project, string format);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int EN_getlinkindex(nint project, string id, out int link);

    [LibraryImport(Library)]
    private static partial int EN_setlinkvalue(nint project, int link, int property, double value);

    [LibraryImport(Library)]
    private static partial int EN_getnodevalues(nint project, int property, [Out] double[] values);
}
