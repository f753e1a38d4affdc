using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>A file as it was opened, and its latest versions, from which the next is usually one edit away.</summary>
internal sealed class HeldNetwork(MapVersion opened, long length)
{
    // Versions share all that their edits did not touch. To undo further than this, the edits are made again from the start.
    private const int MostVersions = 12;

    private readonly List<(string[] Edits, MapVersion Version)> recent = [];
    private readonly Lock gate = new();

    /// <summary>Of the file, in bytes.</summary>
    public long Length => length;

    /// <summary>By <see cref="Environment.TickCount64"/>.</summary>
    public long LastUse { get; set; } = Environment.TickCount64;

    /// <summary>The file after some edits, each as its JSON.</summary>
    /// <exception cref="BadInputException">One of them cannot be made.</exception>
    public MapVersion After(string[] edits, CancellationToken cancellation)
    {
        (string[] done, MapVersion version) = Nearest(edits);
        for (int next = done.Length; next < edits.Length; next++)
        {
            cancellation.ThrowIfCancellationRequested();
            version = version.Apply(new MapEdit(JsonNode.Parse(edits[next])!), cancellation);
            lock (gate)
            {
                recent.Add((edits[..(next + 1)], version));
                recent.RemoveRange(0, Math.Max(0, recent.Count - MostVersions));
            }
        }

        return version;
    }

    private (string[] Edits, MapVersion Version) Nearest(string[] edits)
    {
        lock (gate)
        {
            return recent.Where(entry => edits.AsSpan().StartsWith(entry.Edits)).Append((Edits: [], Version: opened))
                .MaxBy(entry => entry.Edits.Length);
        }
    }
}
