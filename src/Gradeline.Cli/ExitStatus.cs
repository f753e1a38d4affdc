namespace Gradeline.Cli;

/// <summary>Scripts test for these, so they are permanent.</summary>
internal static class ExitStatus
{
    public const int Solved = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int NoSolution = 3;

    /// <summary>Any failure of <c>gradeline epanet</c>, as of EPANET's own command.</summary>
    public const int EpanetFailed = 100;

    /// <summary>128 + SIGINT, as shells report Ctrl-C.</summary>
    public const int Interrupted = 130;
}
