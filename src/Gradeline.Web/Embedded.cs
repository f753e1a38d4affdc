namespace Gradeline.Web;

/// <summary>Files that are built into the program. The server has no others.</summary>
internal static class Embedded
{
    /// <summary>Each file of a folder, by its name within it.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> In(string folder)
    {
        foreach (string resource in typeof(Embedded).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            if (resource.StartsWith($"{folder}/", StringComparison.Ordinal))
            {
                using Stream stream = typeof(Embedded).Assembly.GetManifestResourceStream(resource)!;
                byte[] bytes = new byte[stream.Length];
                stream.ReadExactly(bytes);

                // A build on Windows names its subfolders with backslashes.
                yield return (resource[(folder.Length + 1)..].Replace('\\', '/'), bytes);
            }
        }
    }
}
