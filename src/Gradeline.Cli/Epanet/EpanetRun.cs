using Gradeline.Formats;

namespace Gradeline.Cli;

/// <summary>The files of one run of <c>gradeline epanet</c>, and EPANET's error for each way that it can fail.</summary>
/// <param name="shell">The standard streams.</param>
/// <param name="report">The path of the report. To runepanet an empty one is standard output.</param>
/// <param name="output">The path of the binary file; null or empty for none.</param>
internal sealed class EpanetRun(Shell shell, string report, string? output)
{
    private readonly string report = report.Length == 0 ? InputFile.Standard : report;
    private readonly string? output = output is "" ? null : output;

    // What it would be if the step now under way were refused.
    private EpanetError refusal = EpanetError.NoInput;

    /// <summary>Whether one of the files goes to standard output.</summary>
    public bool TakesOutput => report == InputFile.Standard || output == InputFile.Standard;

    public WarningFlag Flag { get; private set; }

    public IReadOnlyList<Warning> Warnings { get; private set; } = [];

    /// <summary>Why it failed, in Gradeline's words.</summary>
    public IEnumerable<string> Reasons { get; private set; } = [];

    /// <summary>Null if it ran to the end.</summary>
    public EpanetError? Run(string inp)
    {
        try
        {
            var input = InputFile.Read(inp, shell);
            CheckPaths(input);
            return Solve(input);
        }
        catch (BadInputException error)
        {
            Reasons = error.Faults.Select(fault => fault.ToString());
            return refusal;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Reasons = [$"cannot write the results: {error.Message}"];
            return EpanetError.NotSaved;
        }
        catch (OutOfMemoryException)
        {
            Reasons = ["there is not enough memory for this input"];
            return EpanetError.NoMemory;
        }
    }

    private static bool AreOneFile(string? first, string? second) =>
        first is not null && second is not null && !first.Contains('\0', StringComparison.Ordinal) && OutputFile.AreSame(first, second);

    private void CheckPaths(InputFile input)
    {
        refusal = EpanetError.SameNames;
        if (AreOneFile(input.Path, report) || AreOneFile(input.Path, output) || AreOneFile(report, output))
        {
            throw new BadInputException("the input, the report and the output must be three different files");
        }

        refusal = EpanetError.NoReport;
        OutputFile.Check(report, input);
        refusal = EpanetError.NoOutput;
        if (output is not null)
        {
            OutputFile.Check(output, input);
        }
    }

    private EpanetError? Solve(InputFile input)
    {
        refusal = EpanetError.BadInput;
        var document = new InpDocument(input.Bytes, input.Name, null);
        EpanetFile file;
        EpanetJob job;
        try
        {
            file = new EpanetFile(document);
            job = new EpanetJob(file);
        }
        catch (BadInputException error)
        {
            OutputFile.Write(report, input, shell, stream => FaultReport.Write(document, error.Faults, stream));
            throw;
        }

        // A FILE line that names the report itself asks for nothing more.
        string? named = AreOneFile(file.Request.FileName, report) ? null : file.Request.FileName;
        string? objection = named is null ? null
            : AreOneFile(named, output) ? "it is the binary output file"
            : TablesFile.Objection(named, input, report);

        EpanetError? failure = null;
        using var interruption = new Interruption();
        OutputFile.Write(report, input, shell, text =>
            WriteIfNamed(output, input, binary =>
                WriteIfNamed(objection is null ? named : null, input, tables =>
                    failure = Run(job, text, binary, tables, interruption.Token))));
        Flag = job.Flag;
        Warnings = objection is null ? job.GetWarnings() : [EpanetJob.TablesKept(named!, objection), .. job.GetWarnings()];
        return failure;
    }

    // A step with no solution leaves whole files, which are kept.
    private EpanetError? Run(EpanetJob job, Stream text, Stream? binary, Stream? tables, CancellationToken cancellation)
    {
        try
        {
            job.Run(text, binary, tables, cancellation);
            return null;
        }
        catch (NoSolutionException error)
        {
            Reasons = [$"no solution: {error.Message}"];
            return EpanetError.Unsolvable;
        }
    }

    private void WriteIfNamed(string? path, InputFile input, Action<Stream?> write)
    {
        if (path is null)
        {
            write(null);
        }
        else
        {
            OutputFile.Write(path, input, shell, write);
        }
    }
}
