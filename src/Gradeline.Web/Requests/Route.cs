namespace Gradeline.Web;

/// <summary>An address that the page calls.</summary>
/// <param name="Path">From the page's own address, with a leading slash.</param>
/// <param name="Largest">The most bytes that its body may have, which the host enforces. A route that takes none is a GET.</param>
/// <param name="Answer">Takes the request and its body. What it throws goes to <see cref="Refusal.For"/>.</param>
internal sealed record Route(string Path, int Largest, Func<Request, byte[], Task> Answer)
{
    public bool IsGet => Largest == 0;
}
