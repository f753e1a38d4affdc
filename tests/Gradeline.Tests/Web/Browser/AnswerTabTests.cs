using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Gradeline.Tests.Web;

/// <summary>The working, the sweep and the advice under an answer.</summary>
public class AnswerTabTests(Chromium.Browser chromium) : PageTest(chromium)
{
    private ILocator Working => Page.Locator("#working[aria-busy=false]");

    private ILocator Rating => Page.Locator("#rating[aria-busy=false]");

    [Fact]
    public async Task TheWorkingFollowsTheFormAndKeepsMarkupAsText()
    {
        const string Id = "<img src=x onerror=alert(1)>";
        await Start();
        await Button("Working").ClickAsync();
        await Field(Group("main"), "diameter").FillAsync("400");

        // π × 0.4² / 4.
        await Expect(Working.Locator(".step", new() { HasText = "0.12566 m²" }).Locator("mfrac").First).ToBeVisibleAsync();

        await Field(Group("main"), "id").FillAsync(Id);
        await Expect(Working.GetByRole(AriaRole.Heading, new() { Name = Id }).First).ToBeVisibleAsync();
        await Expect(Working.Locator("img")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task EachRoundOfHardyCrossIsOnScreenAndCopiesOut()
    {
        await Start();
        await Open("loops.yaml", await File.ReadAllBytesAsync(Repository.Example("hardy-cross.yaml"), Cancellation));
        await Expect(Verdict).ToContainTextAsync("supply");
        await Button("Working").ClickAsync();

        await Expect(Working.GetByText(new Regex(@"^Round 3\b")).First).ToBeVisibleAsync();
        string firstRound = await Copied(Working.Locator(".copyable", new() { HasText = "ΔQ" }).Locator(".copy").First);
        Assert.Contains("AB\t0.2500\t", firstRound, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AWeirIsSweptToItsRatingTableAndCurve()
    {
        await Start();
        await Open("weir.yaml", "weir: {type: broad_crested, width: 2 m, coefficient: 1.5 m^0.5/s, head: 0.5 m, flow: unknown}\n");
        await Expect(Verdict).ToContainTextAsync("m³/s");
        await Button("Sweep").ClickAsync();
        await Expect(Rating.Locator("img").First).ToBeVisibleAsync();
        await Page.GetByLabel("Vary").SelectOptionAsync("head");
        await Expect(Rating.Locator("caption")).ToContainTextAsync("head");
        await Field(Page.Locator("#sweep"), "From").FillAsync("1");
        await Field(Page.Locator("#sweep"), "To").FillAsync("4 m");
        await Field(Page.Locator("#sweep"), "Values").FillAsync("2");

        // Q = C b H^1.5, so 3 m³/s at 1 m and 24 at 4 m; and half as much on half the width.
        await Expect(Rating.Locator("tbody td:nth-child(2)")).ToHaveTextAsync(["3", "24"]);
        await Field(Group("weir"), "width").FillAsync("1");
        await Expect(Rating.Locator("tbody td:nth-child(2)")).ToHaveTextAsync(["1.50", "12.00"]);
        await Expect(Rating.Locator("img").First).Not.ToHaveJSPropertyAsync("naturalWidth", 0);
        Assert.Contains("\n4,12,", await Download("Sweep CSV"), StringComparison.Ordinal);
        Assert.Contains("gradeline sweep weir.yaml --vary", await Download("Sweep report"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task OneClickTakesTheAdvisedSize()
    {
        await Start();
        await Open("main.yaml", """
            pipeline:
              flow: 100 L/s
              path:
                - {type: reservoir, level: 20 m}
                - {type: pipe, id: main, length: 120 m, diameter: unknown, friction_factor: 0.025, schedule: 40}
                - {type: exit}
                - {type: reservoir, level: 10 m}
            """);

        await Button("Use 8 in (DN 200)").ClickAsync();

        // Its bore is 7.981 in. 10 m = (1 + 0.025 × 120 / 0.20272) V²/2g, so V = 3.5234 m/s and Q = 113.7 L/s.
        await Expect(Verdict).ToContainTextAsync("The flow is 113.7 L/s");
        await Expect(Yaml).ToHaveValueAsync(new Regex("nominal: 200 mm, friction_factor: 0.025, schedule: 40"));
    }
}
