using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>The entries of the map, of water quality, and of what is for EPANET alone.</summary>
internal sealed class ExtraEntries(InpEntries all)
{
    private const int IdsToALine = 10;

    private readonly Network network = all.Network;

    public void Add()
    {
        AddMap(network.Map);
        AddQuality(network.Quality);
        AddReactions(network.Quality);
        AddSettings(network.Epanet);
    }

    // In the order of the network, whatever that of the dictionary.
    private static IEnumerable<(NetworkElement Element, T Value)> Having<T>(
        IEnumerable<NetworkElement> elements, IReadOnlyDictionary<string, T> byId) =>
        elements.Where(element => byId.ContainsKey(element.Id)).Select(element => (element, byId[element.Id]));

    // No quoting can hold a double quote.
    private static string Text(string text) => (InpEntries.OneLine(text) ?? "").Replace('"', '\'');

    private void AddMap(NetworkMap map)
    {
        string[] Words((double X, double Y) point) => [all.Coordinate(point.X), all.Coordinate(point.Y)];

        foreach ((NetworkElement node, (double, double) place) in Having(network.Nodes, map.Places))
        {
            all.Add(InpSection.Coordinates, node, Words(place));
        }

        foreach ((NetworkElement link, IReadOnlyList<(double, double)> bends) in Having(network.Links, map.Bends))
        {
            EntryLine[] lines = [.. bends.Select(bend => new EntryLine([InpEntries.Word(link.Id), .. Words(bend)]))];
            all.Add(new InpEntry(all.KeyOf(InpSection.Vertices, link), lines));
        }

        IEnumerable<EntryLine> labels = map.Labels.Select(label => new EntryLine(
            [.. Words((label.X, label.Y)), $"\"{Text(label.Text)}\"", .. ElementEntries.Optional(label.Anchor)]));
        all.Add(new InpEntry(new EntryKey(InpSection.Labels), [.. labels]));

        foreach ((NetworkElement element, string tag) in Having(network.Nodes, map.NodeTags).Concat(Having(network.Links, map.LinkTags)))
        {
            AddNamed(InpSection.Tags, element is Node ? "NODE" : "LINK", element, InpEntries.Word(Text(tag)));
        }
    }

    private void AddQuality(QualityInputs quality)
    {
        string[] kind = quality.Kind switch
        {
            QualityKind.None => ["NONE"],
            QualityKind.Age => ["AGE"],
            QualityKind.Trace => ["TRACE", quality.TracedNode!],
            _ => [Text(quality.Chemical ?? "CHEMICAL"), .. quality.Unit is null ? [] : (string[])[Text(quality.Unit)]],
        };
        all.Add(
            new InpEntry(new EntryKey(InpSection.Options, InpOptions.Quality), [new([InpOptions.Quality, .. kind.Select(InpEntries.Word)])])
            {
                IsDefault = quality.Kind == QualityKind.None,
            });
        all.AddSetting(InpSection.Options, InpOptions.Diffusivity, all.Number(quality.Diffusivity), quality.Diffusivity == 1);

        foreach ((NetworkElement node, double value) in Having(network.Nodes, quality.Initial))
        {
            all.Add(InpSection.Quality, node, all.Number(value));
        }

        foreach ((NetworkElement node, QualitySource source) in Having(network.Nodes, quality.Sources))
        {
            string[] pattern = ElementEntries.Optional(source.Pattern);
            all.Add(InpSection.Sources, node, [InpWords.Sources[(int)source.Kind], all.Number(source.Strength), .. pattern]);
        }

        foreach ((NetworkElement tank, TankMixing mixing) in Having(network.Nodes, quality.Mixing))
        {
            all.Add(
                InpSection.Mixing,
                tank,
                [InpWords.Mixing[(int)mixing.Model], .. mixing.Fraction == 1 ? [] : (string[])[all.Number(mixing.Fraction)]]);
        }
    }

    private void AddReactions(QualityInputs quality)
    {
        void Global(string name, double value, double usual, double unit = 1) =>
            all.AddSetting(InpSection.Reactions, name, all.Number(value, unit), value == usual);

        void Own(string name, IEnumerable<NetworkElement> elements, IReadOnlyDictionary<string, double> byId, double unit = 1)
        {
            foreach ((NetworkElement element, double value) in Having(elements, byId))
            {
                AddNamed(InpSection.Reactions, name, element, all.Number(value, unit));
            }
        }

        double wallUnit = all.Units.Wall(quality.WallOrder);
        Global(InpQuality.BulkOrder, quality.BulkOrder, 1);
        Global(InpQuality.TankOrder, quality.TankOrder, 1);
        Global(InpQuality.WallOrder, quality.WallOrder, 1);
        Global(InpQuality.GlobalBulk, quality.Bulk, 0);
        Global(InpQuality.GlobalWall, quality.Wall, 0, wallUnit);
        Global(InpQuality.Limiting, quality.LimitingPotential, 0);
        Global(InpQuality.Correlation, quality.RoughnessCorrelation, 0, wallUnit);
        Own(InpQuality.PipeBulk, network.Links, quality.PipeBulk);
        Own(InpQuality.PipeWall, network.Links, quality.PipeWall, wallUnit);
        Own(InpQuality.TankBulk, network.Nodes, quality.TankBulk);
    }

    private void AddSettings(EpanetSettings settings)
    {
        void Lines(InpSection section, string name, IEnumerable<string> texts)
        {
            IEnumerable<EntryLine> lines = texts.Select(InpEntries.OneLine).OfType<string>()
                .Select(text => new EntryLine(text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)));
            all.Add(new InpEntry(new EntryKey(section, name), [.. lines]));
        }

        void Listed(ElementKind kind, string keyword, IEnumerable<string> ids)
        {
            var key = new EntryKey(InpSection.Report, kind.ToString());
            all.Add(new InpEntry(key, all.Wrapped(key, keyword, ids.Select(InpEntries.Word), IdsToALine)));
        }

        Lines(InpSection.Options, InpOptions.OfEpanet, settings.Options);
        Lines(InpSection.Times, InpOptions.OfEpanet, settings.Times);
        Lines(InpSection.Report, "", settings.Report);
        Lines(InpSection.Backdrop, "", settings.Backdrop);
        Listed(ElementKind.Node, "NODES", settings.ReportedNodes);
        Listed(ElementKind.Link, "LINKS", settings.ReportedLinks);
    }

    // A line of a keyword, an ID and a value.
    private void AddNamed(InpSection section, string name, NetworkElement element, string value) =>
        all.Add(new InpEntry(all.KeyOf(section, element, name), [new([name, InpEntries.Word(element.Id), value])]));
}
