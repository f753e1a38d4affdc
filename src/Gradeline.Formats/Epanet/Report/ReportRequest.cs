using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// [REPORT]: what the text report holds. A later line overrules an earlier one. No result depends on it, so a line that makes no
/// sense is passed over with a warning.
/// </summary>
internal sealed class ReportRequest
{
    private const int LongestPage = 255;

    // With more, no number would fit its column.
    private const int MostDecimals = 9;

    private readonly ReportColumn[] columns = Array.ConvertAll(Enum.GetValues<Field>(), field => new ReportColumn(field));

    public ReportRequest(InpSource source, Network network)
    {
        Nodes = new Selection(network.Content.Nodes.Index, "node");
        Links = new Selection(network.Content.Links.Index, "link");
        for (InpLine line = source.Lines(InpSection.Report); line.Next();)
        {
            Read(line);
        }

        columns[(int)Field.Quality].IsShown &= network.Quality.Kind != QualityKind.None;
    }

    /// <summary>Lines on a page; zero for no pages.</summary>
    public int PageSize { get; private set; }

    public bool HasSummary { get; private set; } = true;

    public bool HasMessages { get; private set; } = true;

    public bool HasStatus { get; private set; }

    public bool HasEnergy { get; private set; }

    /// <summary>Where the tables should go, if not in the report itself.</summary>
    public string? FileName { get; private set; }

    public Selection Nodes { get; }

    public Selection Links { get; }

    public bool HasTables => Nodes.Extent != Extent.None || Links.Extent != Extent.None;

    public ReportColumn[] ColumnsOf(ElementKind kind) =>
        kind == ElementKind.Node ? columns[..(int)Field.Length] : columns[(int)Field.Length..];

    private static void PassOver(InpLine line, string mend) =>
        line.Warn(0, WarningCode.InputIgnored, $"this line of [REPORT] is ignored; {mend}");

    private static bool? YesOrNo(InpLine line)
    {
        int choice = line.Among(line.Count - 1, "NO", "YES", "FULL");
        if (choice < 0)
        {
            PassOver(line, "it must end in YES or NO");
        }

        return choice < 0 ? null : choice > 0;
    }

    private static int? Whole(InpLine line, int word, int most, string name)
    {
        if (line.TryNumber(word, out double value) && value >= 0 && value <= most)
        {
            return (int)Math.Round(value);
        }

        PassOver(line, $"{name} must be a number from 0 to {most}");
        return null;
    }

    private static void ReadColumn(InpLine line, ReportColumn column)
    {
        switch (line.Among(1, "YES", "NO", "PREC", "BELOW", "ABOVE"))
        {
            case (0 or 1) and int choice:
                column.IsShown = choice == 0;
                break;
            case 2:
                column.Decimals = Whole(line, 2, MostDecimals, "a precision") ?? column.Decimals;
                column.IsShown = true;
                break;
            case 3 when line.TryLimit(2, out double limit):
                column.Below = limit;
                break;
            case 4 when line.TryLimit(2, out double limit):
                column.Above = limit;
                break;
            default:
                PassOver(line, "follow the name with YES or NO, or with PRECISION, BELOW or ABOVE and a number");
                break;
        }
    }

    private void Read(InpLine line)
    {
        switch (line.Among(0, "PAGE", "STATUS", "SUMM", "MESS", "ENER", "NODE", "LINK", "FILE"))
        {
            case >= 0 when line.Count == 1:
                PassOver(line, "its value is missing");
                break;
            case 0:
                PageSize = Whole(line, line.Count - 1, LongestPage, "a page's size") ?? PageSize;
                break;
            case 1:
                HasStatus = YesOrNo(line) ?? HasStatus;
                break;
            case 2:
                HasSummary = YesOrNo(line) ?? HasSummary;
                break;
            case 3:
                HasMessages = YesOrNo(line) ?? HasMessages;
                break;
            case 4:
                HasEnergy = YesOrNo(line) ?? HasEnergy;
                break;
            case 5:
                Nodes.Read(line);
                break;
            case 6:
                Links.Read(line);
                break;
            case 7:
                FileName = line.Has(1) ? line.Text(1) : null;
                break;
            default:
                ReadField(line);
                break;
        }
    }

    // HEADLOSS starts as HEAD does, so the longest name wins. EPANET's manual calls a link's state its position.
    private void ReadField(InpLine line)
    {
        ReportColumn? column = line.Is(0, "POSITION")
            ? columns[(int)Field.State]
            : columns.Where(column => line.Is(0, column.Name)).MaxBy(column => column.Name.Length);
        if (column is null)
        {
            PassOver(line, $"\"{line.Text(0)}\" is not one of its keywords, such as STATUS, NODES or PRESSURE");
        }
        else
        {
            ReadColumn(line, column);
        }
    }
}
