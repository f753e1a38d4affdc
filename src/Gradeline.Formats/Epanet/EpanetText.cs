using System.Text;

namespace Gradeline.Formats;

/// <summary>
/// A user's text as EPANET passes it on: the bytes of the .inp file, so that a program finds the IDs that it read there. Widths in
/// EPANET's files count bytes, so such text is held as a string with one character for each byte, and written as Latin-1.
/// </summary>
internal sealed class EpanetText
{
    private readonly Encoding encoding;

    public EpanetText(InpDocument document)
    {
        // A zero byte would end a name, so UTF-16 and UTF-32 cannot be kept.
        Encoding own = TextDecoding.ForWriting(document.Bytes, document.NamedEncoding);
        encoding = own is UnicodeEncoding or UTF32Encoding ? Encoding.UTF8 : own;
    }

    public string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        string safe = string.Concat(text.Select(letter => IsKept(letter) ? letter : '?'));
        return Encoding.Latin1.GetString(encoding.GetBytes(safe));
    }

    /// <summary>As much of such text as fits in a width, with no letter of UTF-8 left in part.</summary>
    public string Cut(string bytes, int width)
    {
        int length = Math.Min(bytes.Length, width);
        while (encoding is UTF8Encoding && length < bytes.Length && length > 0 && (bytes[length] & 0xC0) == 0x80)
        {
            length--;
        }

        return bytes[..length];
    }

    // A file in a legacy encoding that nobody named is read as Windows-1252, and its high bytes must come back as they were.
    private bool IsKept(char letter) => !UnsafeText.Is(letter) || letter == '\t' || (encoding.IsSingleByte && letter > '\u007F');
}
