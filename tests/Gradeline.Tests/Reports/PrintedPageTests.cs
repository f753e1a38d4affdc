using System.Text;
using System.Text.RegularExpressions;
using Gradeline.Tests.Web;
using Microsoft.Playwright;

namespace Gradeline.Tests.Reports;

/// <summary>Reports as Chromium prints them on A4.</summary>
[Collection(nameof(Chromium))]
public partial class PrintedPageTests(Chromium.Browser browser)
{
    [Theory]
    [InlineData("hardy-cross.yaml", 8)]
    [InlineData("rising-main.yaml", 5)]
    public async Task TheUsualReportIsShortAndTheFullOneIsLonger(string name, int mostPages)
    {
        await using IBrowserContext context = await browser.NewContext();
        IPage usual = await Open(context, "solve", Repository.Example(name));
        IPage full = await Open(context, "solve", Repository.Example(name), "--full-report");
        int pages = await CountPages(usual);

        Assert.InRange(pages, 2, mostPages);
        Assert.True(await CountPages(full) > pages);
    }

    [Theory]
    [InlineData("column-separation.yaml")]
    [InlineData("hardy-cross.yaml")]
    [InlineData("hill-town.inp")]
    public async Task WhatBelongsOnTheFirstPageFitsOnIt(string name)
    {
        await using IBrowserContext context = await browser.NewContext();
        IPage page = await Open(context, "solve", Repository.Example(name));
        await page.EvaluateAsync("document.querySelectorAll('.first-page ~ *').forEach(later => later.remove())");

        Assert.Equal(1, await CountPages(page));
    }

    [Fact]
    public async Task LaterPagesCarryTheTitleAndRevisionAsTheyWereTyped()
    {
        await using IBrowserContext context = await browser.NewContext();
        IPage page = await Open(
            context, "solve", Repository.Example("gate.yaml"), "--set", "title=Gate </style> é; }", "--project", "revision=B & 2");
        string[] margins = await page.EvaluateAsync<string[]>("""
            [...document.styleSheets[0].cssRules].filter(rule => rule instanceof CSSPageRule && !rule.selectorText)
                .flatMap(rule => [...rule.cssRules]).map(margin => margin.style.content)
            """);

        Assert.Equal(["\"Page \" counter(page) \" of \" counter(pages)", "\"Gate </style> é; }\"", "\"Revision B & 2\""], margins);
    }

    private static async Task<IPage> Open(IBrowserContext context, params string[] command)
    {
        IPage page = await context.NewPageAsync();
        await page.SetContentAsync(Run.Command([.. command, "--report", "-"]).Succeeded().Output);
        return page;
    }

    private static async Task<int> CountPages(IPage page) =>
        PageObject().Count(Encoding.Latin1.GetString(await page.PdfAsync(new() { Format = "A4" })));

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PageObject();
}
