using System.Text;

namespace Gradeline.Formats;

/// <summary>Collects faults and warnings by their place in the bytes. Lines are counted only if there are any.</summary>
internal sealed class InpProblems(byte[] bytes, string name)
{
    private readonly List<Problem> faults = [];
    private readonly List<Problem> warnings = [];
    private readonly List<Problem> ambiguous = [];

    public int FaultCount => faults.Count;

    /// <summary>Whether some number has a decimal point.</summary>
    public bool SawPoint { get; set; }

    /// <summary>Whether the file is one of decimal commas.</summary>
    public bool UsesCommas => !SawPoint && (SawComma || ambiguous.Count > 0);

    /// <summary>Whether some number has a comma that can only be a decimal one.</summary>
    public bool SawComma { get; set; }

    /// <exception cref="BadInputException">There are now too many to go on.</exception>
    public void Fault(int offset, string message)
    {
        const int MostFaults = 10_000;
        faults.Add(new(offset, message));
        if (faults.Count == MostFaults)
        {
            Stop(offset, $"reading stopped at {MostFaults} faults");
        }
    }

    /// <summary>Adds the first fault of each line that has none yet.</summary>
    public void AddToCleanLines(IEnumerable<(int Offset, string Message)> more)
    {
        int LineStart(int offset) => bytes.AsSpan(0, offset).LastIndexOfAny("\r\n"u8);

        HashSet<int> lines = [.. faults.Select(fault => LineStart(fault.Offset))];
        foreach ((int offset, string message) in more)
        {
            if (lines.Add(LineStart(offset)))
            {
                Fault(offset, message);
            }
        }
    }

    /// <summary>Throws a fault that reading cannot get past, with those before it.</summary>
    public void Stop(int offset, string message) =>
        throw new BadInputException([.. Located([.. faults, new(offset, message)]).Select(entry => entry.Place)]);

    /// <summary>The same words are given once, at their first place.</summary>
    public void Warn(int offset, string code, string message)
    {
        if (!warnings.Exists(warning => warning.Message == message))
        {
            warnings.Add(new(offset, message, code));
        }
    }

    /// <summary>A number such as 1,200, which was read as 1.2. The rest of the file decides whether that was right.</summary>
    public void Ambiguous(int offset, string number) => ambiguous.Add(new(offset, number));

    public void ThrowIfAny()
    {
        foreach ((int offset, string number, _) in SawComma ? [] : ambiguous)
        {
            if (SawPoint)
            {
                Fault(offset, $"\"{number}\" has two readings in a file that uses decimal points; "
                    + $"write {number.Replace(",", "", StringComparison.Ordinal)} or {number.Replace(',', '.')}");
            }
            else
            {
                Warn(offset, WarningCode.InputAssumed, "a comma before three digits is read as a decimal comma, not as thousands");
            }
        }

        if (faults.Count > 0)
        {
            throw new BadInputException([.. Located(faults).Select(entry => entry.Place)]);
        }
    }

    public Warning[] Warnings() => warnings.Count == 0 ? [] :
        [.. Located(warnings).Select(entry => new Warning(entry.Code, null, $"Line {entry.Place.Line}: {entry.Place.Message}."))];

    /// <summary>The number of the line that has a place in the bytes.</summary>
    public int LineAt(int offset) => Located([new Problem(offset, "")]).First().Place.Line;

    private IEnumerable<(Fault Place, string Code)> Located(List<Problem> problems)
    {
        (int line, int lineStart, int at) = (1, 0, 0);
        foreach (Problem problem in problems.OrderBy(problem => problem.Offset))
        {
            for (; at < problem.Offset; at++)
            {
                if (bytes[at] == '\n' || (bytes[at] == '\r' && bytes.AsSpan(at + 1) is not [(byte)'\n', ..]))
                {
                    (line, lineStart) = (line + 1, at + 1);
                }
            }

            int column = Encoding.UTF8.GetCharCount(bytes, lineStart, at - lineStart) + 1;
            yield return (new(problem.Message, name, line, column), problem.Code);
        }
    }

    private sealed record Problem(int Offset, string Message, string Code = "");
}
