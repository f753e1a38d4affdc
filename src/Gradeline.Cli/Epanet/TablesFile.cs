namespace Gradeline.Cli;

/// <summary>
/// Judges the second report that a FILE line of [REPORT] names. An .inp file may come from anyone, so it must not be able to write
/// wherever it likes, or over the user's other work.
/// </summary>
internal static class TablesFile
{
    /// <summary>Why it is not written; null if it may be.</summary>
    public static string? Objection(string path, InputFile input, string report)
    {
        if (path == InputFile.Standard || path.Any(char.IsControl))
        {
            return "that is not the name of a file";
        }

        try
        {
            string target = OutputFile.Check(path, input);
            string[] folders = [".", FolderOf(report), FolderOf(input.Path)];
            return !OutputFile.IsFile(path, input) || !folders.Any(folder => IsPlainlyWithin(OutputFile.Real(folder), target))
                ? "it is hidden, or is not within the current folder or that of the input or the report"
                : File.Exists(target) && !IsReportOrEmpty(target) ? "a file that is not a report is there already"
                : null;
        }
        catch (BadInputException error)
        {
            return error.Faults[0].Message;
        }
    }

    private static string FolderOf(string? path) => Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".";

    // The way out of a folder starts with a point too.
    private static bool IsPlainlyWithin(string folder, string target)
    {
        string relative = Path.GetRelativePath(folder, target);
        return !Path.IsPathRooted(relative) && !relative.Split(Path.DirectorySeparatorChar).Any(name => name.StartsWith('.'));
    }

    private static bool IsReportOrEmpty(string path)
    {
        ReadOnlySpan<byte> opening = "  Page 1 "u8;
        if (new FileInfo(path).Length == 0)
        {
            return true;
        }

        Span<byte> start = stackalloc byte[opening.Length];
        using FileStream file = File.OpenRead(path);
        return start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)].SequenceEqual(opening);
    }
}
