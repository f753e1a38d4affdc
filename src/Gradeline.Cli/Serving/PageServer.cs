using System.Net;
using Gradeline.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gradeline.Cli;

/// <summary>Serves the page's <see cref="Routes"/> on loopback.</summary>
internal sealed class PageServer : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly Terminal errors;
    private readonly HeldNetworks held = new();
    private int busy;

    private PageServer(int port, Terminal errors)
    {
        this.errors = errors;

        // The empty builder reads no settings file or environment variable, so nothing can add another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        builder.Services.AddRoutingCore();
        app = builder.Build();
        app.Use(RequestGuard.Screen);
        foreach (Route route in Routes.All(held))
        {
            if (route.IsGet)
            {
                app.MapGet(route.Path, context => route.Answer(new ServedRequest(context), []));
            }
            else
            {
                app.MapPost(route.Path, context => Answer(route, context));
            }
        }
    }

    public Uri Address => new(app.Urls.Single());

    /// <summary>How many requests are being worked on.</summary>
    public int Busy => Volatile.Read(ref busy);

    /// <summary>Port 0 is any that is free. A failure that is not the user's is written to the terminal.</summary>
    /// <exception cref="IOException">The port is taken.</exception>
    public static async Task<PageServer> Start(int port, Terminal errors)
    {
        var server = new PageServer(port, errors);
        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>Ends at Ctrl+C.</summary>
    public Task Stopped() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        held.Dispose();
    }

    private async Task Answer(Route route, HttpContext context)
    {
        var request = new ServedRequest(context);
        Interlocked.Increment(ref busy);
        using CancellationTokenRegistration stopping = app.Lifetime.ApplicationStopping.Register(context.Abort);
        try
        {
            context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = route.Largest;
            using var body = new MemoryStream();
            await context.Request.Body.CopyToAsync(body, context.RequestAborted);

            // A solve has a thread of its own, so that the pool stays free to notice that its caller has gone.
            await Task.Factory.StartNew(
                () => route.Answer(request, body.ToArray()),
                context.RequestAborted,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default).Unwrap();
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            Refusal refusal = Explain(error, route);
            if (context.Response.HasStarted)
            {
                // Breaking off keeps a part of a file from being taken for the whole.
                context.Abort();
                return;
            }

            await request.Refuse(refusal.Status, refusal.Reason);
        }
        finally
        {
            Interlocked.Decrement(ref busy);
        }
    }

    private Refusal Explain(Exception error, Route route) => error switch
    {
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Refusal.TooLarge(route),
        BadHttpRequestException => Refusal.Malformed,
        _ => Refusal.For(error) ?? Bug(error),
    };

    private Refusal Bug(Exception error)
    {
        lock (errors)
        {
            Array.ForEach(error.ToString().Split('\n'), line => errors.Line(line));
            errors.Writer.Flush();
        }

        return new Refusal(HttpStatusCode.InternalServerError, "This is a bug in Gradeline. Its terminal has the details.");
    }
}
