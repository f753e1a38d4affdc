using System.Text.Json;
using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>Reads a request whose body is JSON.</summary>
internal static class JsonRequest
{
    /// <exception cref="JsonException">It is not JSON, or some part of it is not of the type that it should be.</exception>
    public static T Read<T>(byte[] body, Func<JsonNode, T> read)
    {
        try
        {
            return read(JsonNode.Parse(body) ?? throw new JsonException());
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new JsonException(error.Message, error);
        }
    }
}
