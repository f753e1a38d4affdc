using System.Text;
using System.Text.Json;
using Gradeline.Cli;

namespace Gradeline.Tests.Web;

/// <summary>The page's server on a free loopback port, for one test. The test fails if the server did.</summary>
public abstract class Served : IAsyncLifetime
{
    private readonly MemoryStream errors = new();

    internal PageServer Server { get; private set; } = null!;

    // On a busy machine the client would tire of waiting for leave to send a body, and send it into a closed connection.
    protected HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan });

    protected static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public virtual async ValueTask InitializeAsync()
    {
        Server = await PageServer.Start(0, new Shell(Stream.Null, Stream.Null, errors).Error);
        Client.BaseAddress = Server.Address;
    }

    public virtual async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        Client.Dispose();
        await Server.DisposeAsync();
        await errors.DisposeAsync();
        Assert.Equal("", Encoding.UTF8.GetString(errors.ToArray()));
    }

    protected async Task<HttpResponseMessage> Post(string route, string body) =>
        await Client.PostAsync(route, new StringContent(body), Cancellation);

    protected async Task<string> TextOf(string route, string body) =>
        await (await Post(route, body)).EnsureSuccessStatusCode().Content.ReadAsStringAsync(Cancellation);

    protected async Task<JsonElement> Solve(string text) => JsonElement.Parse(await TextOf("case/solve", text));
}
