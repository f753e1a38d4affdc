using System.Runtime.InteropServices;
using System.Text;

namespace Gradeline.Benchmarks;

/// <summary>One project of a native EPANET library, with no output files.</summary>
internal sealed partial class Epanet : IDisposable
{
    private const string Library = "epanet2";

    // Codes from EPANET's toolkit reference. Results above 100 are errors, and the others warnings.
    private const int NodeCount = 0;
    private const int Head = 10;
    private const int Trials = 0;
    private const int Accuracy = 1;
    private const int IterationCount = 0;
    private const int Age = 2;
    private const int Trace = 3;
    private const int FirstError = 100;

    private readonly nint project;

    /// <summary>Reads a file. With <paramref name="tight"/> it iterates as far as it can, and not to the file's accuracy.</summary>
    public Epanet(string path, bool tight = false)
    {
        Check(EN_createproject(out project));
        Check(EN_open(project, path, OperatingSystem.IsWindows() ? "NUL" : "/dev/null", ""));
        Check(EN_setstatusreport(project, 0));
        if (tight)
        {
            Check(EN_setoption(project, Accuracy, 1e-5));
            Check(EN_setoption(project, Trials, 500));
        }

        Check(EN_openH(project));
    }

    public static bool IsLoaded { get; private set; }

    public long Iterations { get; private set; }

    /// <summary>Loads the library, and returns its version.</summary>
    public static string Load(string path)
    {
        nint handle = NativeLibrary.Load(path);
        NativeLibrary.SetDllImportResolver(typeof(Epanet).Assembly, (name, _, _) => name == Library ? handle : 0);
        Check(EN_getversion(out int version));
        IsLoaded = true;
        return $"{version / 10000}.{version / 100 % 100}.{version % 100}";
    }

    /// <summary>Solves each step of the run in turn, and gives its time in s.</summary>
    public IEnumerable<long> Steps()
    {
        Check(EN_initH(project, 0));
        CLong step;
        do
        {
            Check(EN_runH(project, out CLong time));
            Check(EN_getstatistic(project, IterationCount, out double iterations));
            Iterations += (long)iterations;
            yield return time.Value;
            Check(EN_nextH(project, out step));
        }
        while (step.Value > 0);
    }

    /// <summary>Solves the whole run with water quality, at the file's own step and tolerance: age, or a trace of a node.</summary>
    public void SolveQuality(string? tracedNode)
    {
        Check(EN_setqualtype(project, tracedNode is null ? Age : Trace, "", "", tracedNode ?? ""));
        Check(EN_initH(project, 0));
        Check(EN_openQ(project));
        Check(EN_initQ(project, 0));
        CLong step;
        do
        {
            Check(EN_runH(project, out _));
            Check(EN_runQ(project, out _));
            Check(EN_nextH(project, out step));
            Check(EN_nextQ(project, out _));
        }
        while (step.Value > 0);
        Check(EN_closeQ(project));
    }

    /// <summary>Each node's head at the last step, in the file's unit.</summary>
    public IEnumerable<(string Id, double Head)> Heads()
    {
        Check(EN_getcount(project, NodeCount, out int count));
        byte[] id = new byte[64];
        for (int node = 1; node <= count; node++)
        {
            Check(EN_getnodeid(project, node, id));
            Check(EN_getnodevalue(project, node, Head, out double head));
            yield return (Encoding.UTF8.GetString(id, 0, Array.IndexOf(id, (byte)0)), head);
        }
    }

    public void Dispose()
    {
        Check(EN_closeH(project));
        Check(EN_deleteproject(project));
    }

    private static void Check(int result)
    {
        if (result > FirstError)
        {
            throw new InvalidOperationException($"EPANET's error {result}");
        }
    }

    [LibraryImport(Library)]
    private static partial int EN_getversion(out int version);

    [LibraryImport(Library)]
    private static partial int EN_createproject(out nint project);

    [LibraryImport(Library)]
    private static partial int EN_deleteproject(nint project);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int EN_open(nint project, string input, string report, string output);

    [LibraryImport(Library)]
    private static partial int EN_setstatusreport(nint project, int level);

    [LibraryImport(Library)]
    private static partial int EN_setoption(nint project, int option, double value);

    [LibraryImport(Library)]
    private static partial int EN_openH(nint project);

    [LibraryImport(Library)]
    private static partial int EN_initH(nint project, int flags);

    [LibraryImport(Library)]
    private static partial int EN_runH(nint project, out CLong time);

    [LibraryImport(Library)]
    private static partial int EN_nextH(nint project, out CLong step);

    [LibraryImport(Library)]
    private static partial int EN_closeH(nint project);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int EN_setqualtype(nint project, int kind, string chemical, string unit, string tracedNode);

    [LibraryImport(Library)]
    private static partial int EN_openQ(nint project);

    [LibraryImport(Library)]
    private static partial int EN_initQ(nint project, int flags);

    [LibraryImport(Library)]
    private static partial int EN_runQ(nint project, out CLong time);

    [LibraryImport(Library)]
    private static partial int EN_nextQ(nint project, out CLong step);

    [LibraryImport(Library)]
    private static partial int EN_closeQ(nint project);

    [LibraryImport(Library)]
    private static partial int EN_getstatistic(nint project, int type, out double value);

    [LibraryImport(Library)]
    private static partial int EN_getcount(nint project, int type, out int count);

    [LibraryImport(Library)]
    private static partial int EN_getnodeid(nint project, int node, [Out] byte[] id);

    [LibraryImport(Library)]
    private static partial int EN_getnodevalue(nint project, int node, int property, out double value);
}
