using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// [PATTERNS] and [CURVES], which other sections refer to by ID. A curve gets its kind, and so its units, from whatever uses it.
/// </summary>
internal sealed class InpTables
{
    private readonly NetworkBuilder builder;
    private readonly OrderedDictionary<string, TypedCurve> curves = [];

    // The ID of each curve, or of the copy that stands for it, under each kind that it is used as.
    private readonly Dictionary<(string Id, CurveKind Kind), string> uses = [];

    public InpTables(InpSource source, NetworkBuilder builder)
    {
        this.builder = builder;
        ReadPatterns(source.Lines(InpSection.Patterns));
        for (InpLine line = source.Lines(InpSection.Curves); line.Next();)
        {
            ReadPoint(line);
        }
    }

    /// <summary>The ID of the pattern that a word names, if it names one.</summary>
    public string? Pattern(InpLine line, int word) =>
        line.Has(word) && line.Require(word, builder.PatternList.Index, "pattern") is >= 0 and int place
            ? builder.PatternList.Index[place]
            : null;

    /// <summary>
    /// The ID of the curve that a word names; null after a fault. One that is used as two kinds is copied for the second.
    /// </summary>
    public string? Curve(InpLine line, int word, CurveKind kind)
    {
        string id = line.Text(word);
        if (!curves.TryGetValue(id, out TypedCurve? curve))
        {
            line.Missing(word, "curve");
            return null;
        }

        if (!uses.ContainsKey((id, kind)))
        {
            uses[(id, kind)] = curve.IsUsed ? Add(id, kind, curve.Points) : id;
            curve.Kind = curve.IsUsed ? curve.Kind : kind;
            curve.IsUsed = true;
        }

        return uses[(id, kind)];
    }

    /// <summary>Adds a curve that [CURVES] does not have, in the file's units, and returns the ID that it is given.</summary>
    public string Add(string wanted, CurveKind kind, List<(double X, double Y)> points)
    {
        string id = IdIndex.Free(wanted, curves.ContainsKey);
        curves[id] = new TypedCurve(points, null) { Kind = kind, IsUsed = true };
        return id;
    }

    /// <summary>Gives the builder the curves, once all that use them have been read.</summary>
    public void AddCurves(FileUnits units)
    {
        foreach ((string id, TypedCurve curve) in curves)
        {
            (double x, double y) = units.Of(curve.Kind);
            List<(double, double)> points = curve.Points.ConvertAll(point => (point.X * x, point.Y * y));
            builder.Add(new Curve(id, curve.Kind, points) { Description = curve.Description });
        }
    }

    // EPANET's window writes the kind at the start of the comment, as in ";PUMP: the booster".
    private static CurveKind KindIn(string? comment) => (CurveKind)Math.Max(0, Array.FindIndex(
        InpWords.Curves,
        word =>
            comment is not null && comment.Contains(':', StringComparison.Ordinal) && comment.StartsWith(word, StringComparison.Ordinal)));

    private void ReadPatterns(InpLine line)
    {
        OrderedDictionary<string, (List<double> Factors, string? Description)> patterns = [];
        while (line.Next())
        {
            string id = line.Text(0);
            patterns.TryAdd(id, ([], line.CommentAbove()));
            List<double> factors = patterns[id].Factors;
            for (int word = 1; word < Math.Max(line.Count, 2); word++)
            {
                factors.Add(line.Number(word, "a multiplier"));
            }
        }

        builder.Add(
            patterns.Select(pattern => new Pattern(pattern.Key, pattern.Value.Factors) { Description = pattern.Value.Description }));
    }

    private void ReadPoint(InpLine line)
    {
        string id = line.Text(0);
        if (!curves.TryGetValue(id, out TypedCurve? curve))
        {
            curve = new TypedCurve([], line.CommentAbove()) { Kind = KindIn(line.CommentAbove()) };
            curves[id] = curve;
        }

        double x = line.Number(1, "a curve's x value");
        double y = line.Number(2, "a curve's y value");
        if (curve.Points.Count > 0 && x <= curve.Points[^1].X)
        {
            line.Fault(1, $"the x values of curve \"{id}\" must rise from each point to the next");
            x = double.NaN;
        }

        curve.Points.Add((x, y));
        if (line.Among(3, InpWords.Curves) is >= 0 and int kind)
        {
            curve.Kind = (CurveKind)kind;
        }
    }

    private sealed record TypedCurve(List<(double X, double Y)> Points, string? Description)
    {
        public CurveKind Kind { get; set; }

        public bool IsUsed { get; set; }
    }
}
