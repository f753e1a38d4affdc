using System.Text.RegularExpressions;
using Gradeline.Web;
using Microsoft.Playwright;

namespace Gradeline.Tests.Web;

/// <summary>Cells go into the form, and tables come out of it, by the clipboard.</summary>
public class SpreadsheetTests(Chromium.Browser chromium) : PageTest(chromium)
{
    private const string Lift = """
        pipeline:
          flow: unknown
          path:
            - {type: reservoir, id: sump, level: 0 m}
            - {type: pump, id: pump, curve: [[0 L/s, 62 m], [50 L/s, 54 m], [90 L/s, 35 m]], efficiency: 70 %}
            - {type: pipe, id: main, length: 10 m, diameter: 300 mm, friction_factor: 0}
            - {type: reservoir, id: "=top", level: 45.5 m}
        """;

    [Fact]
    public async Task APumpCurvePastedFromADatasheetGivesItsDuty()
    {
        const string Datasheet = "Q (m³/h)\tH (m)\tEff (%)\r\n0\t62,5\t0\r\n100\t58\t55\r\n200\t45,5\t78\r\n300\t25\t70\r\n";
        await Start();
        await Open("lift.yaml", Lift);
        await Expect(Yaml).ToHaveValueAsync(Lift);
        await Expect(Field(Group("main"), "friction factor")).ToBeVisibleAsync();

        await Paste(Field(Group("point 1"), "flow"), Datasheet);

        // With no losses the duty is the datasheet's point at the lift.
        await Expect(Verdict).ToContainTextAsync("The flow is 200 m³/h");
        await Expect(Group("curve")).ToContainTextAsync("Left out: \"Eff (%)\"");
        Assert.Equal("flow (m³/h)\thead (m)\n0\t62.5\n100\t58\n200\t45.5\n300\t25\n", await Copied(Button("Copy curve")));

        await Paste(Field(Group("pump"), "efficiency"), Datasheet);
        await Expect(Page.Locator("#results .figures")).ToContainTextAsync("78 %");

        await Button("Undo").ClickAsync();
        await Button("Undo").ClickAsync();
        await Expect(Yaml).ToHaveValueAsync(Lift);
    }

    [Fact]
    public async Task TwoPastedCellsNeverBecomeOneNumber()
    {
        await Start();
        foreach (string cells in (string[])["62\r\n540\r\n", "62\t540", "62 540"])
        {
            foreach (ILocator box in (ILocator[])[Field(Group("main"), "length"), Field(Group("fluid"), "temperature")])
            {
                await Paste(box, cells);
                await Expect(box.Locator("xpath=ancestor::div[@class='fields'][1]")).ToContainTextAsync("Nothing was pasted");
                await Expect(box).Not.ToHaveValueAsync(new Regex("62"));
            }
        }

        Assert.Equal(Starters.Find("pump"), await Download("Save"));
        await Paste(Field(Group("point 1"), "head"), "62\r\n540\r\n");
        await Expect(Yaml).ToHaveValueAsync(new Regex(@"\[\[0 L/s, 62 m\], \[50 L/s, 540 m\]"));

        await Paste(Field(Group("point 1"), "flow"), "0,70\n40,61");
        await Button("flow 0 L/s, head 70 m").ClickAsync();
        await Expect(Yaml).ToHaveValueAsync(new Regex(@"\[\[0 L/s, 70 m\], \[40 L/s, 61 m\]\]"));

        // One cell is pasted as ever, though a spreadsheet ends it with a line break.
        await Paste(Field(Group("main"), "length"), "900\r\n");
        await Expect(Yaml).ToHaveValueAsync(new Regex("length: 900 m"));
    }

    [Fact]
    public async Task ASurveyIsPastedIntoAListThatHasNoRowsYet()
    {
        await Start();
        await Open("ditch.yaml", "channel:\n  section: {type: surveyed}\n  depth: 1 m\n  flow: 1 m3/s\n");
        await Button("Paste cells into points").ClickAsync();
        await Paste(Page.GetByRole(AriaRole.Dialog).GetByLabel("Cells"), "1\t0\t12\n2\t4\t10\n3\t8\t12");
        await Button("Fill the list").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("not clear which column");
        await Paste(Page.GetByRole(AriaRole.Dialog).GetByLabel("Cells"), "Point\tChainage (m)\tRL (m AOD)\n1\t0\t12\n2\t4\t10\n3\t8\t12");
        await Button("Fill the list").ClickAsync();

        // A triangle with sides of 2 in 1, filled to 1 m.
        await Expect(Page.Locator("#case:not(.pending) #results .figures")).ToContainTextAsync("Area2 m²");
    }

    [Fact]
    public async Task ATableCopiesOutWithItsUnitsAndNoFormula()
    {
        await Start();
        await Open("lift.yaml", Lift);
        await Expect(Page.Locator("#case:not(.pending) #results")).ToContainTextAsync("=top");

        string[][] rows = [.. (await Copied(Button("Copy Stations"))).TrimEnd('\n').Split('\n').Select(row => row.Split('\t'))];

        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        Assert.Equal("'=top", rows[^1][0]);
        Assert.Equal("45.50", rows[^1][Array.IndexOf(rows[0], "HGL (m)")]);
    }
}
