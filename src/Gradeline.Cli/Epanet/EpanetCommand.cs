using System.CommandLine;
using Gradeline.Formats;

namespace Gradeline.Cli;

/// <summary><c>gradeline epanet</c>. Its arguments, its last line and its exit status are those of EPANET's runepanet.</summary>
internal sealed class EpanetCommand : Command
{
    private readonly Shell shell;
    private readonly Argument<string?> inp = Optional("IN", "An EPANET .inp file");
    private readonly Argument<string?> report = Optional("REPORT", "The text report to write, or - for standard output");
    private readonly Argument<string?> output = Optional("OUTPUT", "The binary output file to write, if one is wanted");

    public EpanetCommand(Shell shell)
        : base("epanet", "Stand in for EPANET's command: run an .inp file, and write its report and binary output file")
    {
        this.shell = shell;
        Add(inp);
        Add(report);
        Add(output);
        SetAction(Run);
    }

    private static Argument<string?> Optional(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };

    private int Run(ParseResult parsed)
    {
        if (parsed.GetValue(inp) is not { } inpPath || parsed.GetValue(report) is not { } reportPath)
        {
            // Scripts call runepanet with no arguments to see that it is there, and it does not call that a failure.
            shell.Out.Line("Usage: gradeline epanet IN.inp REPORT [OUTPUT]");
            return ExitStatus.Solved;
        }

        var run = new EpanetRun(shell, reportPath, parsed.GetValue(output));
        EpanetError? error = run.Run(inpPath);
        Terminal console = run.TakesOutput ? shell.Error : shell.Out;
        console.Warnings(run.Warnings);
        console.Line();
        console.Line(error is not null ? $"... EPANET failed with {error}."
            : run.Flag != WarningFlag.None ? "... EPANET ran with warnings - check the Status Report."
            : "... EPANET ran successfully.");
        console.Writer.Flush();
        return error is null ? ExitStatus.Solved : App.Fail(shell, ExitStatus.EpanetFailed, run.Reasons);
    }
}
