using Gradeline.Tests.Networks;

namespace Gradeline.Tests.Epanet;

/// <summary>How <c>gradeline epanet</c> fails, and which files it touches.</summary>
public class EpanetCommandTests
{
    [Theory]
    [InlineData("[PIPES]|Q A B", 203)]
    [InlineData("[JUNCTIONS]|B 5 lots", 202)]
    [InlineData("[STATUS]|Z OPEN", 204)]
    [InlineData("[DEMANDS]|A 1 Z", 205)]
    [InlineData("[PUMPS]|U R A HEAD Z", 206)]
    [InlineData("[PIPES]|Q R A 9 200 100 0 CV|[CONTROLS]|LINK Q OPEN AT TIME 1", 207)]
    [InlineData("[OPTIONS]|DEMAND MODEL PDA|MINIMUM PRESSURE 20|REQUIRED PRESSURE 5", 208)]
    [InlineData("[OPTIONS]|HEADLOSS MINE", 213)]
    [InlineData("[JUNCTIONS]|A 0 0", 215)]
    [InlineData("[PIPES]|Q A A 9 200 100", 222)]
    [InlineData("[TANKS]|T 0 12 0 9 10", 225)]
    [InlineData("[PUMPS]|U R A SPEED 1", 226)]
    [InlineData("[CURVES]|C 1 5|C 2 9|[PUMPS]|U R A HEAD C", 227)]
    [InlineData("[OPTIONS]|QUALITY TRACE Z", 203)]
    [InlineData("[OPTIONS]|QUALITY AGE|[QUALITY]|A old", 202)]
    [InlineData("[WELLS]|W 1", 299)]
    public void AFaultHasEpanetsNumber(string more, int code)
    {
        var files = new EpanetFiles(Inp.Main + more);

        Assert.Equal(100, files.Run.Status);
        Assert.Contains(files.Lines, line => line.StartsWith($"  Error {code}: ", StringComparison.Ordinal));
        Assert.Equal("  Error 200: one or more errors in input file", files.Lines[^1]);
        Assert.Null(files.Bytes);
    }

    [Fact]
    public void AFaultIsFollowedByItsLine()
    {
        var files = new EpanetFiles("[JUNCTIONS]|A 5 lots");

        Assert.Contains(", at line 4 in [JUNCTIONS] section:\n  A 5 lots\n", files.Report, StringComparison.Ordinal);
        Assert.Contains("  Error 224: ", files.Report, StringComparison.Ordinal);
        Assert.Contains("in.inp:4:5: ", files.Run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AStepWithNoSolutionLeavesTheTimesBeforeIt()
    {
        // From 2:00 each of the two controls undoes the other.
        var files = new EpanetFiles(
            "[JUNCTIONS]|A 0 10 D|[RESERVOIRS]|R 90|[PIPES]|P R A 800 200 100|Q R A 800 400 100 0 CLOSED|[PATTERNS]|D 3 3 9|"
            + "[CONTROLS]|LINK Q OPEN IF NODE A BELOW 60|LINK Q CLOSED IF NODE A ABOVE 70|[TIMES]|DURATION 5|[REPORT]|NODES A");

        Assert.Equal(100, files.Run.Status);
        Assert.Contains("  Error 110: cannot solve network hydraulic equations", files.Lines);
        Assert.Contains("  Node Results at 1:00:00 hrs:", files.Lines);
        Assert.Equal([2, 1], [files.Output.PeriodCount, files.Output.WarningFlag]);
    }

    [Theory]
    [InlineData("in.inp", "in.inp", "out.bin", 301)]
    [InlineData("in.inp", "out.rpt", "in.inp", 301)]
    [InlineData("in.inp", "out.rpt", "out.rpt", 301)]
    [InlineData("none.inp", "out.rpt", "out.bin", 302)]
    [InlineData("in.inp", "none/out.rpt", "out.bin", 303)]
    [InlineData("in.inp", "out.rpt", "none/out.bin", 304)]
    public void AFileThatCannotBeUsedWritesNothing(string inp, string report, string output, int code)
    {
        using var folder = new TempFolder();
        string path = folder.Write("in.inp", Inp.Text(Inp.Main));

        var run = Run.Command("epanet", folder.PathOf(inp), folder.PathOf(report), folder.PathOf(output));

        Assert.Equal(100, run.Status);
        Assert.Contains($"... EPANET failed with Error {code}: ", run.Output, StringComparison.Ordinal);
        Assert.Equal([path], Directory.GetFileSystemEntries(folder.Root));
        Assert.Equal(Inp.Text(Inp.Main), File.ReadAllText(path));
    }

    [Fact]
    public void WithNoFilesItPrintsItsUsageAndDoesNotFail() =>
        Assert.StartsWith("Usage: ", Run.Command("epanet").Succeeded().Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("-")]
    [InlineData("")]
    public void TheReportAloneMayGoToStandardOutput(string report)
    {
        Run run = Run.WithInput(Inp.Text($"{Inp.Main}[REPORT]|NODES A"), "epanet", "-", report, "").Succeeded();

        Assert.StartsWith("  Page 1 ", run.Output, StringComparison.Ordinal);
        Assert.Contains("  A                   10.00", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("successfully", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("job/tables.rpt", null, true)]
    [InlineData("job/tables.rpt", "  Page 1    of an earlier run", true)]
    [InlineData("job/notes.txt", "My notes", false)]
    [InlineData("job/.hidden", null, false)]
    [InlineData("job/../outside.rpt", null, false)]
    public void TheTablesGoToTheFileThatIsNamedIfThatIsSafe(string name, string? before, bool isWritten)
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder.PathOf("job"));
        string named = before is null ? folder.PathOf(name) : folder.Write(name, before);
        string inp = folder.Write("job/in.inp", Inp.Text($"{Inp.Main}[REPORT]|NODES ALL|FILE \"{named}\""));

        Run run = Run.Command("epanet", inp, folder.PathOf("job/out.rpt")).Succeeded();

        string? after = File.Exists(named) ? File.ReadAllText(named) : null;
        Assert.Equal(isWritten, after != before);
        Assert.Equal(isWritten, after?.Contains("Node Results", StringComparison.Ordinal) ?? false);
        Assert.NotEqual(isWritten, File.ReadAllText(folder.PathOf("job/out.rpt")).Contains("Node Results", StringComparison.Ordinal));
        Assert.NotEqual(isWritten, run.Output.Contains("is not written", StringComparison.Ordinal));
    }
}
