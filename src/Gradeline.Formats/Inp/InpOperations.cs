using System.Text;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>A network's controls or its rules as the text of their section alone, for editing apart from the file.</summary>
internal static class InpOperations
{
    public static string Write(Network network, InpSection section)
    {
        IEnumerable<string> lines = InpEntries.OfOperations(network).GetValueOrDefault(new EntryKey(section))?.Lines
            .Select(line => (line.Words[0] == "RULE" ? "\n" : "") + string.Join(' ', line.Words)) ?? [];
        return string.Join('\n', lines).TrimStart();
    }

    /// <summary>Puts what a text says in place of the builder's controls or rules.</summary>
    /// <exception cref="BadInputException">The text has faults. Each is listed with its line.</exception>
    public static void Read(NetworkBuilder builder, InpSection section, string text)
    {
        if (text.Split('\n').Any(line => line.TrimStart().StartsWith('[') || line.Contains(';', StringComparison.Ordinal)))
        {
            throw new BadInputException("leave out [headings] and ; comments, which cannot be kept from here. Those in the file stay");
        }

        try
        {
            var source = new InpSource(new InpDocument(Encoding.UTF8.GetBytes($"[{section}]\n{text}\n"), "", Encoding.UTF8));
            var reader = new InpReader(source, builder);
            if (section == InpSection.Controls)
            {
                builder.Controls.Clear();
                new InpControls(reader).Read();
            }
            else
            {
                builder.Rules.Clear();
                new InpRules(reader).Read();
            }

            source.Problems.ThrowIfAny();

            // A file's reader passes over some words with a warning, which has no place to be shown here.
            if (source.Problems.Warnings() is [var doubt, ..])
            {
                throw new BadInputException(doubt.Message.Split(": ", 2)[^1]);
            }
        }
        catch (BadInputException error)
        {
            // The heading is line 1.
            throw new BadInputException(
                [.. error.Faults.Select(fault => new Fault(fault.Line > 1 ? $"line {fault.Line - 1}: {fault.Message}" : fault.Message))]);
        }
    }
}
