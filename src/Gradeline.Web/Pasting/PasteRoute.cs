using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>Turns cells that were pasted into a list into edits of the case.</summary>
internal static class PasteRoute
{
    /// <summary>Cells that cannot be read are an answer like another, which the form shows at the list.</summary>
    public static Task Answer(Request request, byte[] body)
    {
        Paste paste = JsonRequest.Read(body, Read);
        try
        {
            return Reply.Json(request, new JsonObject { ["readings"] = paste.Readings().ToJson(reading => reading.ToJson()) });
        }
        catch (BadInputException error)
        {
            return Reply.Json(request, new JsonObject { ["refusal"] = error.Faults[0].Message });
        }
    }

    private static Paste Read(JsonNode asked)
    {
        if (FormDescription.Lists.ElementAtOrDefault((int?)asked["list"] ?? -1) is not { } list || !FormDescription.TakesCells(list))
        {
            throw new BadRequestException("No list of that number takes cells.");
        }

        string[] path = [.. (asked["path"]?.AsArray() ?? []).Select(step => (string?)step ?? "")];
        string text = ((string?)asked["cells"] ?? "").ReplaceLineEndings("\n");
        return new Paste(list, path, asked["items"]?.AsArray() ?? [], text)
        {
            Row = (int?)asked["row"] is >= 0 and var row ? row : null,
            End = (int?)asked["end"] ?? 0,
            Column = (int?)asked["column"] ?? 0,
            System = (string?)asked["system"] == "us" ? UnitSystem.US : UnitSystem.SI,
        };
    }
}
