using System.Globalization;
using System.Text.Json;
using Gradeline.Cli;

namespace Gradeline.Tests.Commands;

public class SolveCommandTests
{
    private static readonly string Tank = Repository.Example("tank-flow.yaml");

    [Fact]
    public void TheAnswerComesFirstThenStationsThenWarningsThenWorking()
    {
        string text = Run.Command("solve", Repository.Example("size-a-main.yaml"), "--working").Succeeded().Output;
        int[] places = [.. ((string[])["main is 190.9 mm", "Stations", "Warnings", "Darcy-Weisbach", "Energy balance", "Residual"])
            .Select(part => text.IndexOf(part, StringComparison.Ordinal))];
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        Assert.DoesNotContain('\u001B', text);
    }

    [Theory]
    [InlineData("The flow is 46.02 L/s.")]
    [InlineData("The flow is 729.5 gpm.", "--units", "US")]
    [InlineData("The level of reservoir tank is 28.95 m.", "--set", "flow=60 L/s", "--set", "Tank.Level=unknown")]
    [InlineData("165 m³/h", "--set", "flow=165m3/h", "--set", "tank.level=unknown")]
    public void OptionsChangeWhatIsSolvedAndShown(string expected, params string[] options) =>
        Assert.Contains(expected, Run.Command(["solve", Tank, .. options]).Succeeded().Output, StringComparison.Ordinal);

    [Fact]
    public void SettingAWallReplacesTheOneThatWasThere()
    {
        JsonElement json = Run.Command("solve", Tank, "--json", "--set", "main.friction_factor=0.025").Succeeded().Json;
        double velocity = Math.Sqrt(2 * 9.80665 * 10 / (1 + 0.5 + 1.8 + 10 + (0.025 * 102 / 0.15)));
        Assert.Equal(velocity * Math.PI / 4 * 0.15 * 0.15, json.GetProperty("unknown").GetProperty("value").GetDouble(), 1e-14);
        Assert.Equal("m3/s", json.GetProperty("unknown").GetProperty("unit").GetString());
    }

    [Theory]
    [InlineData(2, "did you mean main.diameter?", "--set", "main.diametre=1m")]
    [InlineData(2, "--set main.diameter=200: diameter needs a unit", "--set", "main.diameter=200")]
    [InlineData(2, "NAME=VALUE", "--set", "flow")]
    [InlineData(2, "si or us", "--units", "cgs")]
    [InlineData(2, "Did you mean --json?", "--jsn")]
    [InlineData(2, "only for a network", "--at", "1:00")]
    [InlineData(3, "lacks 2 m", "--set", "tank.level=10m")]
    public void AFailureHasItsStatusAndLeavesStandardOutputEmpty(int status, string message, params string[] options)
    {
        var run = Run.Command(["solve", Tank, .. options]);
        Assert.Equal((status, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AnIdMayBeTypedInAnotherCaseWhereOnlyOneCanBeMeant()
    {
        static Run Changed(string name) => Run.Command("solve", Repository.Example("hill-town.inp"), "--set", $"{name}=150mm").Succeeded();
        Assert.Equal(Changed("links.Climb.diameter"), Changed("LINKS.CLIMB.DIAMETER"));
    }

    [Fact]
    public void AMissingFileIsBadInput() =>
        Assert.Equal(
            new Run(2, "", "nowhere.yaml: there is no such file; check its name and folder"),
            Trimmed(Run.Command("solve", "nowhere.yaml")));

    [Fact]
    public void CsvHasUnitsInItsHeaderAndKeepsAnIdAsText()
    {
        string text = File.ReadAllText(Tank).Replace("id: tank", "id: '=1+1, \"x\"'", StringComparison.Ordinal);
        string[] lines = Run.WithInput(text, "solve", "-", "--csv", "-").Succeeded().Output.Split('\n');
        Assert.StartsWith("station,distance (m),elevation (m),velocity (m/s)", lines[0], StringComparison.Ordinal);
        Assert.StartsWith("\"'=1+1, \"\"x\"\"\",0,", lines[1], StringComparison.Ordinal);
    }

    [Fact]
    public void AnOutputNeverReplacesTheInputEvenThroughALink()
    {
        using var folder = new TempFolder();
        string path = folder.Write("case.yaml", File.ReadAllText(Tank));
        string alias = OperatingSystem.IsWindows() ? path : File.CreateSymbolicLink(folder.PathOf("link.csv"), path).FullName;
        Assert.Equal(2, Run.Command("solve", path, "--csv", alias).Status);
        Assert.Equal(File.ReadAllText(Tank), File.ReadAllText(path));
    }

    [Fact]
    public void AFailedWriteLeavesTheGoodFileAndNothingElse()
    {
        using var folder = new TempFolder();
        string path = folder.Write("results.csv", "good");
        Assert.Throws<IOException>(
            () => OutputFile.Write(path, new InputFile("-", [], null), new Shell(Stream.Null, Stream.Null, Stream.Null), stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));
        Assert.Equal("good", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void ATitleCannotActOnTheTerminal()
    {
        string text = File.ReadAllText(Tank).Replace("title: Tank", "title: \"\\e[2J[red]\" #", StringComparison.Ordinal);
        Assert.StartsWith("\\u001b[2J[red]", Run.WithInput(text, "solve", "-").Succeeded().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void SweepingTheUnknownFlowGivesTheSystemCurveWithoutThePump()
    {
        string[][] rows =
            Sweep("pump-duty.yaml", "flow=0..90 L/s", "--set", "rising.friction_factor=0", "--set", "suction.friction_factor=0");
        double Head(double diameter) => Math.Pow(0.09 / (Math.PI / 4 * diameter * diameter), 2) / (2 * 9.80665);
        Assert.Equal(["flow (L/s)", "required_head (m)"], rows[0][..2]);
        Assert.Equal(["0", "36"], rows[1][..2]);
        Assert.Equal(36 + (10 * Head(0.25)) + (3.5 * Head(0.2)), double.Parse(rows[^1][1], CultureInfo.InvariantCulture), 1e-6);
    }

    [Fact]
    public void SweepingAMetersUnknownFlowGivesItsReadings()
    {
        double[] readings =
            [.. Sweep("venturi.yaml", "flow=10L/s..40L/s")[1..].Select(row => double.Parse(row[1], CultureInfo.InvariantCulture))];
        Assert.Equal([1, 4, 9, 16], readings.Select(reading => Math.Round(reading / readings[0], 6)));
    }

    [Fact]
    public void AStepWithNoSolutionIsMarkedAndTheRestGoOn() =>
        Assert.Equal(
            [true, true, false, false],
            Sweep("tank-flow.yaml", "tank.level=0m..30m")[1..].Select(row =>
                row[1].Length == 0 && row.Any(cell => cell.Contains("no solution", StringComparison.Ordinal))));

    [Theory]
    [InlineData("globe", "K: 10")]
    [InlineData("schedule 80", "bore 146.33 mm")]
    [InlineData("seawater", "Sharqawy")]
    [InlineData("cast iron", "0.26 mm")]
    public void TheCatalogFindsAnEntryByAWord(string word, string expected) =>
        Assert.Contains(expected, Run.Command("catalog", word).Succeeded().Output, StringComparison.Ordinal);

    private static Run Trimmed(Run run) => run with { Error = run.Error.TrimEnd() };

    private static string[][] Sweep(string example, string range, params string[] more) =>
    [
        .. Run.Command(["sweep", Repository.Example(example), "--vary", range, "--steps", "4", "--csv", "-", .. more]).Succeeded().Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',')),
    ];
}
