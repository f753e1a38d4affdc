using System.Net;
using System.Text;
using Gradeline.Web;
using Microsoft.AspNetCore.Http;

namespace Gradeline.Cli;

/// <summary>A request of the page that came over HTTP.</summary>
internal sealed class ServedRequest(HttpContext context) : Request
{
    public override CancellationToken Cancellation => context.RequestAborted;

    public override string? Query(string name) => context.Request.Query[name];

    public override Stream Respond(string type, int? length = null)
    {
        context.Response.ContentType = type;
        context.Response.ContentLength = length;
        return context.Response.Body;
    }

    public Task Refuse(HttpStatusCode status, string reason)
    {
        context.Response.StatusCode = (int)status;
        return Reply.Bytes(this, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(reason));
    }
}
