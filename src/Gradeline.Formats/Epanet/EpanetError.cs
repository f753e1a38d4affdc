namespace Gradeline.Formats;

/// <summary>One of EPANET's reasons for giving up on a run. Scripts look for its number and its words.</summary>
internal sealed record EpanetError(int Code, string Words)
{
    public static readonly EpanetError NoMemory = new(101, "insufficient memory available");
    public static readonly EpanetError Unsolvable = new(110, "cannot solve network hydraulic equations");
    public static readonly EpanetError BadInput = new(200, "one or more errors in input file");
    public static readonly EpanetError SameNames = new(301, "identical file names");
    public static readonly EpanetError NoInput = new(302, "cannot open input file");
    public static readonly EpanetError NoReport = new(303, "cannot open report file");
    public static readonly EpanetError NoOutput = new(304, "cannot open binary output file");
    public static readonly EpanetError NotSaved = new(308, "cannot save results to file");

    public override string ToString() => $"Error {Code}: {Words}";
}
