using System.Net;
using System.Text.Json;

namespace Gradeline.Web;

/// <summary>Why a request has no answer, in words that the page shows.</summary>
internal sealed record Refusal(HttpStatusCode Status, string Reason)
{
    public static Refusal Malformed { get; } = new(HttpStatusCode.BadRequest, "That is not a request that the page makes.");

    public static Refusal TooLarge(Route route) => new(
        HttpStatusCode.RequestEntityTooLarge, $"The page takes at most {route.Largest / 1_000_000} MB; use \"gradeline solve\" for more.");

    /// <summary>For what a route threw. Null means a bug in Gradeline, which the host should record.</summary>
    public static Refusal? For(Exception error) => error switch
    {
        BadRequestException or JsonException => Malformed,
        BadInputException or NoSolutionException => new(HttpStatusCode.UnprocessableEntity, error.Message),
        _ => null,
    };
}
