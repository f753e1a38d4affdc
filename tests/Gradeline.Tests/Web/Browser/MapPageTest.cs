using System.Globalization;
using Microsoft.Playwright;

namespace Gradeline.Tests.Web;

/// <summary>A test of the network map, with the moves that a user makes on it.</summary>
public abstract class MapPageTest(Chromium.Browser chromium) : PageTest(chromium)
{
    protected static string Town => File.ReadAllText(Repository.Example("hill-town.inp"));

    protected ILocator Element => Page.Locator("#element");

    protected ILocator Status => Page.Locator("#network-status");

    protected ILocator Summary => Page.Locator("#network-summary");

    /// <summary>Waits until the picture is of the last edit.</summary>
    protected Task Solved() => Expect(Page.Locator("#network:not(.solving) #map")).ToBeVisibleAsync();

    protected async Task OpenTown()
    {
        await Start();
        await Open("hill-town.inp", Town);
        await Expect(Status).ToContainTextAsync("solved over 24:00");
    }

    protected async Task ClickMap(float x, float y)
    {
        await Page.Locator("#map").ClickAsync(new() { Position = new() { X = x, Y = y } });
        await Solved();
    }

    protected async Task Find(string id)
    {
        await Page.GetByLabel("Find by ID").FillAsync(id);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Field(Element, "ID")).ToHaveValueAsync(id);
    }

    protected async Task Type(ILocator within, string label, string value)
    {
        await Field(within, label).FillAsync(value);
        await Page.Keyboard.PressAsync("Control+Enter");
        await Solved();
    }

    /// <summary>A result of the element that is selected, in the unit that it is shown in.</summary>
    protected async Task<double> Result(string name)
    {
        string text = await Element.Locator($"dt:text-is('{name}') + dd").EvaluateAsync<string>("cell => cell.lastChild.textContent");
        return double.Parse(text.Split(' ')[0], CultureInfo.InvariantCulture);
    }
}
