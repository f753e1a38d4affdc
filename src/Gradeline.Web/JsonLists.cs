using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>Builds JSON without the reflection that a serializer needs.</summary>
internal static class JsonLists
{
    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static JsonArray ToJson(this IEnumerable<Warning> warnings) =>
        warnings.ToJson(warning => new JsonObject { ["where"] = warning.Where, ["message"] = warning.Message });
}
