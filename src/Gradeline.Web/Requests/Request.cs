namespace Gradeline.Web;

/// <summary>One thing that the page asks, and the way back to it. Each host of the page has its own kind.</summary>
internal abstract class Request
{
    /// <summary>Set when the page no longer wants the answer.</summary>
    public abstract CancellationToken Cancellation { get; }

    /// <summary>A parameter of the request's address, or null.</summary>
    public abstract string? Query(string name);

    /// <summary>Starts the reply. The page gets each write as it is made, so a long answer can be sent in parts.</summary>
    /// <param name="type">The media type.</param>
    /// <param name="length">In bytes, where it is known.</param>
    public abstract Stream Respond(string type, int? length = null);

    /// <summary>What the request calls the file that it brings: a label for messages and reports, which is never opened.</summary>
    public string FileName(string usual) => Path.GetFileName(Query("name")) is { Length: > 0 } name ? name : usual;
}
