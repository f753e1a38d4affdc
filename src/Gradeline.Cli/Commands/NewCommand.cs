using System.CommandLine;
using Gradeline.Web;

namespace Gradeline.Cli;

/// <summary><c>gradeline new</c>.</summary>
internal sealed class NewCommand : Command
{
    public NewCommand(Shell shell)
        : base("new", "Print a commented case to start from")
    {
        var kind =
            new Argument<string?>("KIND") { Description = "The kind of case; leave it out for the list", Arity = ArgumentArity.ZeroOrOne };
        Add(kind);
        SetAction(parsed =>
        {
            string typed = parsed.GetValue(kind) ?? throw new BadInputException($"name a kind of case: {Spelling.Either(Starters.Names)}");
            shell.Out.Writer.Write(Starters.Find(Spelling.Key(typed))
                ?? throw new BadInputException($"there is no kind of case \"{typed}\"; {Spelling.Advice(typed, Starters.Names)}"));
        });
    }
}
