using Microsoft.Playwright;

namespace Gradeline.Tests.Web;

public class MapTests(Chromium.Browser chromium) : MapPageTest(chromium)
{
    // A branch, so each flow is the demand beyond it: 10 L/s times the pattern.
    private const string Branch = """
        [TITLE]
        <script>alert(1)</script>
        [RESERVOIRS]
        R 50
        [JUNCTIONS]
        <b>J</b> 20 10 day
        [PIPES]
        </svg> R <b>J</b> 1000 200 120
        [PATTERNS]
        day 1 0 3
        [TIMES]
        Duration 2:00
        [OPTIONS]
        Units LPS
        [COORDINATES]
        R 0 0
        <b>J</b> 100 0
        """;

    [Fact]
    public async Task ADroppedNetworkShowsEachElementOverTime()
    {
        await Start();
        IJSHandle drop = await Page.EvaluateHandleAsync(
            "text => { const drop = new DataTransfer(); drop.items.add(new File([text], 'branch.inp')); return drop; }", Branch);
        await Page.Locator("body").DispatchEventAsync("drop", new { dataTransfer = drop });
        await Expect(Status).ToHaveTextAsync("<script>alert(1)</script>2 nodes and 1 link, solved over 2:00.");

        // The pipe runs through the middle of the map.
        await Page.Locator("#map").ClickAsync();
        await Expect(Element.GetByRole(AriaRole.Heading)).ToHaveTextAsync("pipe </svg>");
        await Expect(Element.GetByRole(AriaRole.Img, new() { Name = "flow over time, from 0 to 30 L/s" })).ToBeVisibleAsync();
        await Page.GetByRole(AriaRole.Slider).PressAsync("End");
        await Expect(Element.Locator("dd").First).ToHaveTextAsync("30 L/s");

        // With no flow, the junction has the reservoir's head.
        await Page.GetByRole(AriaRole.Slider).PressAsync("ArrowLeft");
        await Page.GetByLabel("Find by ID").FillAsync("<B>j");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Element.GetByRole(AriaRole.Heading)).ToHaveTextAsync("junction <b>J</b>");
        await Expect(Element.Locator("dd").Nth(1)).ToHaveTextAsync("50 m");
        Assert.Contains("7200,</svg>,pipe,30,", await Download("Links CSV"), StringComparison.Ordinal);
        Assert.Contains("<script>alert(1)</script>", await ReadReport(), StringComparison.Ordinal);

        await Page.ReloadAsync();
        await Expect(Status).ToContainTextAsync("solved over 2:00");
    }

    [Fact]
    public async Task AVeryLongRunIsThinnedAndSaysSo()
    {
        await Start();
        await Open("long.inp", Branch.Replace("Duration 2:00", "Duration 10000:00", StringComparison.Ordinal));
        await Expect(Page.Locator("#network-summary")).ToContainTextAsync("one report time in 2");
        await Page.GetByRole(AriaRole.Slider).PressAsync("ArrowRight");
        await Expect(Page.Locator("#time-shown")).ToHaveTextAsync("2:00");
    }

    [Fact]
    public async Task AFaultyFileSaysWhere()
    {
        await Start();
        await Open("faulty.inp", Branch.Replace("1000 200", "long 200", StringComparison.Ordinal));
        await Expect(Page.Locator("#network-summary")).ToContainTextAsync("faulty.inp:8:");
    }

    [Fact]
    public async Task AMapOfFifteenThousandNodesIsDrawnAndMovesByKeyboard()
    {
        const int Across = 125;
        IEnumerable<int> nodes = Enumerable.Range(1, 15_000);
        string Section(string name, Func<int, string> line) => $"[{name}]\n{string.Join('\n', nodes.Select(line))}\n";
        await Start();
        await Open("comb.inp", "[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nN0 80\n"
            + Section("JUNCTIONS", i => $"N{i} {i % 40} 0.01")
            + Section("PIPES", i => $"P{i} N{(i % Across == 0 ? i - Across : i - 1)} N{i} 50 400 130")
            + Section("COORDINATES", i => $"N{i} {i % Across} {i / Across}"));
        await Expect(Status).ToContainTextAsync("15,001 nodes");
        const string Painted = "async () => { await new Promise(requestAnimationFrame); const map = document.querySelector('canvas');"
            + "return map.getContext('2d').getImageData(0, 0, map.width, map.height).data.filter((v, i) => i % 4 == 3 && v).length; }";
        Assert.True(await Page.EvaluateAsync<int>(Painted) > 15_000);

        await Page.GetByLabel("Find by ID").FillAsync("N7562");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Element.GetByRole(AriaRole.Heading)).ToHaveTextAsync("junction N7562");

        // A search leaves nodes 30 pixels apart, and a key moves the map by 60.
        foreach (string key in (string[])["ArrowRight", "ArrowRight", "ArrowRight", "Enter"])
        {
            await Page.Locator("#map").PressAsync(key);
        }

        await Expect(Element.GetByRole(AriaRole.Heading)).ToHaveTextAsync("junction N7568");
    }
}
