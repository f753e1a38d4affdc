namespace Gradeline.Web;

/// <summary>The commented cases of this folder, which are built into the program.</summary>
internal static class Starters
{
    private const string Prefix = "starters/";

    public static IReadOnlyList<string> Names =>
    [
        .. typeof(Starters).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..])
            .Order(StringComparer.Ordinal),
    ];

    public static string? Find(string name)
    {
        using Stream? stream = typeof(Starters).Assembly.GetManifestResourceStream(Prefix + name);
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }
}
