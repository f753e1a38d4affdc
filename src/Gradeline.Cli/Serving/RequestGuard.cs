using System.Net;
using Microsoft.AspNetCore.Http;

namespace Gradeline.Cli;

/// <summary>Lets in only the page itself. Any site that the user visits can make the browser call a loopback port.</summary>
internal static class RequestGuard
{
    // Nothing is loaded from elsewhere, no text can become a script, and no other site can frame the page.
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public static Task Screen(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        return Refusal(context.Request) is { } reason
            ? new ServedRequest(context).Refuse(HttpStatusCode.Forbidden, reason)
            : next(context);
    }

    // A site that points its own name at this machine still sends that name as Host. The port is left free, for tunnels.
    private static string? Refusal(HttpRequest request) =>
        request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost") ? "Gradeline answers only at the address that it printed."
        : request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{request.Host}" ? "Gradeline answers only its own page."
        : null;
}
