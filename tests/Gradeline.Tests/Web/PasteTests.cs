using System.Text.Json.Nodes;
using Gradeline.Formats;
using Gradeline.Networks;
using Gradeline.Web;

namespace Gradeline.Tests.Web;

/// <summary>Cells as people copy them, from spreadsheets of several locales, datasheets and CSV files.</summary>
public class PasteTests
{
    private const string Curve = "curve: [[0 L/s, 62 m], [50 L/s, 54 m], [90 L/s, 35 m]]";

    private const string Network = """
        nodes:
          - {type: reservoir, id: R, level: 60 m}
          - {type: junction, id: A, elevation: 20 m}  # the school
        links:
          - {type: pipe, id: RA, from: R, to: A, length: 800 m, diameter: 250 mm, hazen_williams: 130}
        """;

    [Theory]
    [InlineData("0\t70\r\n40\t61.5\r\n", "[[0 L/s, 70 m], [40 L/s, 61.5 m]]")]
    [InlineData("Flow (gpm)\tTDH (ft)\n0\t200\n1,200\t150.5", "[[0 gpm, 200 ft], [1200 gpm, 150.5 ft]]")]
    [InlineData("Q [m3/h]\tH [m]\n0\t70,5\n1.250\t61", "[[0 m3/h, 70.5 m], [1250 m3/h, 61 m]]")]
    [InlineData("Débit (m3/h)\tHMT (m)\n0\t70,5\n1\u202F250\t61", "[[0 m3/h, 70.5 m], [1250 m3/h, 61 m]]")]
    [InlineData("Förderhöhe (m)\tMenge (m3/h)\n70\t0\n61\t40", "[[0 m3/h, 70 m], [40 m3/h, 61 m]]")]
    [InlineData("H\tQ\n70\t0\n61\t40", "[[0 L/s, 70 m], [40 L/s, 61 m]]")]
    [InlineData("Pump 3\n\nFlow\tHead\ngpm\tft\n0\t70\n1\t61\nFrom the maker", "[[0 gpm, 70 ft], [1 gpm, 61 ft]]")]
    [InlineData("m3/h\tft\n0\t70\n40\t61", "[[0 m3/h, 70 ft], [40 m3/h, 61 ft]]")]
    [InlineData("No.\tQ (L/s)\tNPSHr (m)\tHead (m)\n1\t0\t-\t70\n2\t40\t3\t61", "[[0 L/s, 70 m], [40 L/s, 61 m]]")]
    [InlineData("Q (m3/h)\t0\t40\t80\nH (m)\t70\t61\t40", "[[0 m3/h, 70 m], [40 m3/h, 61 m], [80 m3/h, 40 m]]")]
    [InlineData("Q\tm3/h\t0\t40\nH\tft\t70\t61", "[[0 m3/h, 70 ft], [40 m3/h, 61 ft]]")]
    [InlineData("Flow rate (gpm) Total head (ft)\n0 170\n400 161", "[[0 gpm, 170 ft], [400 gpm, 161 ft]]")]
    [InlineData("Flow gpm Total head ft\n0 170\n400 161", "[[0 gpm, 170 ft], [400 gpm, 161 ft]]")]
    [InlineData("0 gpm 70 ft\n40 gpm 61 ft", "[[0 gpm, 70 ft], [40 gpm, 61 ft]]")]
    [InlineData("0,5 70\n40 61,5", "[[0.5 L/s, 70 m], [40 L/s, 61.5 m]]")]
    [InlineData("flow,head\n0,70\n40,61", "[[0 L/s, 70 m], [40 L/s, 61 m]]")]
    [InlineData("0;70,5\n40;61", "[[0 L/s, 70.5 m], [40 L/s, 61 m]]")]
    [InlineData("1\t70\n40\t61", "[[1 L/s, 70 m], [40 L/s, 61 m]]")]
    public void AWholeCurveTakesThePlaceOfTheOld(string cells, string curve) =>
        Assert.Equal($"curve: {curve}", Applied(Curve, IntoCurve(cells, row: 0).Readings().Single()));

    [Theory]
    [InlineData("62\t540", 1, 1, "[[0 L/s, 62 m], [62 L/s, 540 m], [90 L/s, 35 m]]")]
    [InlineData("62\n540", 0, 1, "[[0 L/s, 62 m], [50 L/s, 540 m], [90 L/s, 35 m]]")]
    [InlineData("10\n12,5\n20", 1, 0, "[[0 L/s, 62 m], [10 L/s, 54 m], [12.5 L/s, 35 m], [20 L/s, \"\"]]")]
    [InlineData("Head (ft)\n200\n180", 0, 0, "[[0 L/s, 200 ft], [50 L/s, 180 ft], [90 L/s, 35 m]]")]
    [InlineData("60\t50\n70\t45\n80\t40", 2, 0, "[[0 L/s, 62 m], [50 L/s, 54 m], [60 L/s, 50 m], [70 L/s, 45 m], [80 L/s, 40 m]]")]
    public void APartOfACurveGoesWhereTheCursorIs(string cells, int row, int column, string curve) =>
        Assert.Equal($"curve: {curve}", Applied(Curve, (IntoCurve(cells, row) with { Column = column }).Readings().Single()));

    [Theory]
    [InlineData("0,62\n50,54", "flow 0 L/s, head 62 m", "flow 0.62 L/s")]
    [InlineData("62 540", "flow 62 L/s, head 540 m", "flow 62540 L/s")]
    public void TwoCellsThatCouldBeOneNumberAreLeftToTheUser(string cells, string asTwo, string asOne) =>
        Assert.Equal([asTwo, asOne], IntoCurve(cells, row: 0).Readings().Select(reading => reading.FirstRow));

    [Theory]
    [InlineData("0\t70\t0\n40\t61\t65", "not clear which column")]
    [InlineData("Flow (L/s)\tNPSHr (m)\n0\t2\n40\t3", "not clear which column")]
    [InlineData("0\t70\n40\t#REF!\n80\t40", "In row 2, head cannot be \"#REF!\"")]
    [InlineData("Flow (kW)\tHead (m)\n5\t70", "flow cannot be in kW")]
    [InlineData("10\n\n30", "may not line up")]
    [InlineData(" \t\n", "nothing in the cells")]
    public void WhatCannotBeReadIsRefusedWithTheReason(string cells, string reason) => Assert.Contains(
        reason, Assert.Throws<BadInputException>(() => IntoCurve(cells, row: 0).Readings()).Message, StringComparison.Ordinal);

    [Fact]
    public void TheAccountNamesEachAssumedUnitAndAllThatWasLeftOut() => Assert.Equal(
        [
            "Pasted 2 rows: flow from \"Q (gpm)\" and head from \"H\".",
            "No unit came with them, so check this: head in m.",
            "Left out: \"Power (kW)\".",
            "Passed over, as a total or for an empty cell: 1 row.",
            "Removed from the end of the list: 1 row.",
        ],
        IntoCurve("Q (gpm)\tH\tPower (kW)\n0\t70\t5\n20\t\t6\n40\t61\t8", row: 0).Readings().Single().Account);

    [Theory]
    [InlineData("450\t590\t700")]
    [InlineData("Distance (m)\n450\n590\n700\n")]
    [InlineData("450, 590, 700")]
    public void ARowOrAColumnFillsAListOfNumbers(string cells)
    {
        var paste = new Paste(Gradeline.Channels.ProfileKind.ReportAt, ["report_at"], [], cells);
        Assert.Equal("report_at: [450 m, 590 m, 700 m]", Applied("report_at: 10 m", paste.Readings().Single()));
    }

    [Fact]
    public void ATableOfNodesChangesThoseItNamesAndAddsTheRest()
    {
        const string Cells = "Node\tElevation (m AOD)\tDemand (L/s)\tStreet\nA\t21,5\t\tHigh St\n7\t18\t2,25\tMill Rd\nTotal\t\t2,25\t";
        PasteReading reading = Into(NetworkKind.Nodes, Cells).Readings().Single();
        string added = "elevation: 21.5 m}  # the school\n  - {type: junction, id: 7, elevation: 18 m, demand: 2.25 L/s}";
        Assert.Equal(Network.Replace("elevation: 20 m}  # the school", added, StringComparison.Ordinal), Applied(Network, reading));
        Assert.Equal(["Pasted 2 rows: 1 changed and 1 added.", "Left out: \"Street\"."], reading.Account);
    }

    [Fact]
    public void APastedWallTakesThePlaceOfOneThatIsStatedAnotherWay()
    {
        const string Cells = "Pipe ID\tFrom\tTo\tLength\tDiameter (in)\tRoughness (mm)\nRA\t\t\t\t\t0.1\nP2\tA\tR\t90\t6\t0.2";
        PasteReading reading = Into(NetworkKind.Links, Cells).Readings().Single();
        Assert.EndsWith(
            "250 mm, roughness: 0.1 mm}\n  - {type: pipe, id: P2, from: A, to: R, length: 90 m, diameter: 6 in, roughness: 0.2 mm}",
            Applied(Network, reading),
            StringComparison.Ordinal);
        Assert.Contains("No unit came with them, so check this: length in m.", reading.Account);
    }

    [Theory]
    [InlineData("A\t20\t5\nB\t22\t6", "Copy a header")]
    [InlineData("id\tdemand (L/s)\nR\t5", "In row 2, a reservoir has no demand")]
    [InlineData("id\ttype\tdemand (L/s)\nB\tjunktion\t5", "did you mean junction?")]
    public void ATableOfNodesThatDoesNotFitIsRefused(string cells, string reason) => Assert.Contains(
        reason, Assert.Throws<BadInputException>(() => Into(NetworkKind.Nodes, cells).Readings()).Message, StringComparison.Ordinal);

    [Fact]
    public void NoCellsCrashTheReaderOrBreakTheCase()
    {
        string[] pieces =
            ["\t", "\n", "\n", " ", ",", ";", "\"", "0", "12,5", "540", "-", "Q", "H (m)", "L/s", "id", "type", "A", "demand", "#"];
        var random = new Random(15);
        int read = 0;
        for (int i = 0; i < 1500; i++)
        {
            string cells = string.Concat(random.GetItems(pieces, random.Next(1, 14)));
            (string text, Paste paste) = i % 3 == 0 ? (Network, Into(NetworkKind.Nodes, cells)) : (Curve, IntoCurve(cells, i % 4));
            try
            {
                paste.Readings().ForEach(reading => Applied(text, reading));
                read++;
            }
            catch (BadInputException refusal)
            {
                Assert.StartsWith("Nothing was pasted.", refusal.Message, StringComparison.Ordinal);
            }
        }

        Assert.InRange(read, 50, 1450);
    }

    [Theory]
    [InlineData("weir:\n  type: rectangular\n  width: 62\t540 m\n  height: 1 m\n  head: 1 m\n  flow: unknown")]
    [InlineData("{\"weir\": {\"type\": \"rectangular\", \"width\": \"62\t540 m\", \"height\": \"1 m\", \"head\": \"1 m\"}}")]
    public void TwoCellsPastedIntoTheTextAreNotOneNumberEither(string text) => Assert.Contains(
        "width has two numbers, 62 and 540 m",
        Assert.Throws<BadInputException>(() => CaseFile.Parse(text)).Message,
        StringComparison.Ordinal);

    private static Paste IntoCurve(string cells, int row) =>
        new(PumpInputs.Curve, ["curve"], ItemsOf(Curve, "curve"), cells.ReplaceLineEndings("\n")) { Row = row };

    private static Paste Into(ListInput list, string cells)
    {
        JsonArray items = ItemsOf(Network, list.Key);
        return new Paste(list, [list.Key], items, cells) { End = items.Count };
    }

    private static JsonArray ItemsOf(string text, string key) => YamlOutline.Read(text)!.ToJson()[key]!.AsArray();

    private static string Applied(string text, PasteReading reading) =>
        reading.Edits.Aggregate(text, (changed, edit) => Assert.IsType<string>(edit.Apply(changed)));
}
