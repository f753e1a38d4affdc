using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>[QUALITY], [SOURCES], [REACTIONS] and [MIXING], with the options that go with them.</summary>
internal sealed class InpQuality(InpExtras file)
{
    public const string BulkOrder = "ORDER BULK";
    public const string TankOrder = "ORDER TANK";
    public const string WallOrder = "ORDER WALL";
    public const string GlobalBulk = "GLOBAL BULK";
    public const string GlobalWall = "GLOBAL WALL";
    public const string Limiting = "LIMITING POTENTIAL";
    public const string Correlation = "ROUGHNESS CORRELATION";

    // These three are followed by an ID, or by two for a range.
    public const string PipeBulk = "BULK";
    public const string PipeWall = "WALL";
    public const string TankBulk = "TANK";

    /// <summary>What a line of [REACTIONS] sets; null if it makes no sense.</summary>
    public static string? ReactionOf(InpLine line)
    {
        string[] places = [PipeBulk, PipeWall, TankBulk];
        string? PlaceAt(int word) => places.ElementAtOrDefault(line.Among(word, places));

        return line switch
        {
            { Count: < 3 } => null,
            _ when line.Is(0, "ORDER") => PlaceAt(1) is { } place ? $"ORDER {place}" : null,
            _ when line.Is(0, "GLOB") => PlaceAt(1) is { } place and not TankBulk ? $"GLOBAL {place}" : null,
            _ when line.Is(0, "LIMIT") => Limiting,
            _ when line.Is(0, "ROUG") => Correlation,
            _ => PlaceAt(0),
        };
    }

    public static bool IsById(string reaction) => reaction is PipeBulk or PipeWall or TankBulk;

    /// <summary>The IDs that a line is for, where its value follows either one ID or the two ends of a range.</summary>
    public static IEnumerable<string> IdsOf(InpLine line, int word, IdIndex ids) => line.Count > word + 2
        ? ids.Ids.Where(new InpRange(line.Text(word), line.Text(word + 1)).Covers)
        : new[] { InpExtras.IdIn(line, word, ids) }.OfType<string>();

    /// <summary>What the file asks to be followed, found without reading the rest. A trace of no node is none, with a warning.</summary>
    public static QualityKind KindIn(InpSource source, IdIndex nodes)
    {
        QualityKind kind = QualityKind.None;
        for (InpLine line = source.Lines(InpSection.Options); line.Next();)
        {
            if (line.Count < 2 || InpOptions.NameOf(line) != InpOptions.Quality)
            {
                continue;
            }

            kind = KindOf(line, nodes);
            if (kind == QualityKind.None && line.Is(1, "TRACE"))
            {
                string fault = line.Has(2) ? $"there is no node \"{line.Text(2)}\" to trace" : "QUALITY TRACE names no node";
                line.Warn(2, WarningCode.InputIgnored, $"{fault}, so this line is passed over; write QUALITY TRACE and a node's ID");
            }
        }

        return kind;
    }

    public QualityInputs Read()
    {
        QualityInputs quality = ReadReactions() with { Initial = ReadInitial(), Sources = ReadSources(), Mixing = ReadMixing() };
        for (InpLine line = file.Source.Lines(InpSection.Options); line.Next();)
        {
            quality = InpOptions.NameOf(line) switch
            {
                InpOptions.Quality when line.Count > 1 => ReadKind(line, quality),
                InpOptions.Diffusivity when line.TryNumber(1, out double share) => quality with { Diffusivity = share },
                _ => quality,
            };
        }

        return quality;
    }

    private static QualityKind KindOf(InpLine line, IdIndex nodes) => line.Among(1, "NONE", "AGE", "TRACE") switch
    {
        0 => QualityKind.None,
        1 => QualityKind.Age,
        2 => InpExtras.IdIn(line, 2, nodes) is null ? QualityKind.None : QualityKind.Trace,
        _ => QualityKind.Chemical,
    };

    private QualityInputs ReadKind(InpLine line, QualityInputs quality)
    {
        QualityKind kind = KindOf(line, file.Nodes);
        return quality with
        {
            Kind = kind,
            TracedNode = kind == QualityKind.Trace ? InpExtras.IdIn(line, 2, file.Nodes) : null,
            Chemical = kind == QualityKind.Chemical && !line.Is(1, "CHEM") ? line.Text(1) : null,
            Unit = kind == QualityKind.Chemical && line.Has(2) ? line.Text(2) : null,
        };
    }

    private QualityInputs ReadReactions()
    {
        Dictionary<string, double> global = [];
        Dictionary<string, Dictionary<string, double>> own = new() { [PipeBulk] = [], [PipeWall] = [], [TankBulk] = [] };
        for (InpLine line = file.Source.Lines(InpSection.Reactions); line.Next();)
        {
            if (ReactionOf(line) is not { } name || !line.TryNumber(line.Count - 1, out double value))
            {
                continue;
            }

            if (!own.TryGetValue(name, out Dictionary<string, double>? byId))
            {
                global[name] = value;
                continue;
            }

            foreach (string id in IdsOf(line, 1, name == TankBulk ? file.Nodes : file.Links))
            {
                byId[id] = value;
            }
        }

        double wallUnit = file.Units.Wall(global.GetValueOrDefault(WallOrder, 1));
        return new QualityInputs
        {
            BulkOrder = global.GetValueOrDefault(BulkOrder, 1),
            TankOrder = global.GetValueOrDefault(TankOrder, 1),
            WallOrder = global.GetValueOrDefault(WallOrder, 1),
            Bulk = global.GetValueOrDefault(GlobalBulk),
            Wall = global.GetValueOrDefault(GlobalWall) * wallUnit,
            LimitingPotential = global.GetValueOrDefault(Limiting),
            RoughnessCorrelation = global.GetValueOrDefault(Correlation) * wallUnit,
            PipeBulk = own[PipeBulk],
            PipeWall = own[PipeWall].ToDictionary(entry => entry.Key, entry => entry.Value * wallUnit),
            TankBulk = own[TankBulk],
        };
    }

    private Dictionary<string, double> ReadInitial()
    {
        Dictionary<string, double> initial = [];
        for (InpLine line = file.Source.Lines(InpSection.Quality); line.Next();)
        {
            if (line.Count > 1 && line.TryNumber(Math.Min(2, line.Count - 1), out double value))
            {
                foreach (string id in IdsOf(line, 0, file.Nodes))
                {
                    initial[id] = value;
                }
            }
        }

        return initial;
    }

    // The kind may be left out, for a concentration.
    private Dictionary<string, QualitySource> ReadSources()
    {
        Dictionary<string, QualitySource> sources = [];
        for (InpLine line = file.Source.Lines(InpSection.Sources); line.Next();)
        {
            int kind = line.Among(1, InpWords.Sources);
            int word = kind < 0 ? 1 : 2;
            if (InpExtras.IdIn(line, 0, file.Nodes) is { } id && line.TryNumber(word, out double strength))
            {
                sources[id] = new QualitySource((SourceKind)Math.Max(0, kind), strength, InpExtras.IdIn(line, word + 1, file.Patterns));
            }
        }

        return sources;
    }

    private Dictionary<string, TankMixing> ReadMixing()
    {
        Dictionary<string, TankMixing> mixing = [];
        for (InpLine line = file.Source.Lines(InpSection.Mixing); line.Next();)
        {
            if (InpExtras.IdIn(line, 0, file.Nodes) is { } id && line.Among(1, InpWords.Mixing) is >= 0 and int model)
            {
                mixing[id] = new TankMixing((MixingModel)model, line.TryNumber(2, out double fraction) ? fraction : 1);
            }
        }

        return mixing;
    }
}
