using System.Text.RegularExpressions;

namespace Gradeline.Tests.Web;

/// <summary>The form edits a case that is in a stranger's words, and leaves those words as they are.</summary>
public class AsTypedTests(Chromium.Browser chromium) : PageTest(chromium)
{
    [Fact]
    public async Task ASynonymHasItsControlAndKeepsItsSpelling()
    {
        await Start();
        await Open("typed.yaml", """
            gravity: 10 m/s2
            fluid: water at 60 F
            pipeline:
              velocity: 2 m/s
              path:
                - {type: duct, id: main, L: 100 m, bore: 100 mm, f: 0.02, head_loss: unknown}
                - {type: elbow_90, id: bend, k: 0}
                - {type: control_valve, id: valve, kv: 100, pressure_drop: unknown}
            find: [main.velocity]
            """);
        await Expect(Verdict).ToContainTextAsync("head loss in pipe main is 4 m");

        // h = f (L/D) V²/2g halves when the bore doubles at the same velocity.
        await Field(Group("main"), "diameter").FillAsync("200");

        await Expect(Verdict).ToContainTextAsync("head loss in pipe main is 2 m");
        await Expect(Yaml).ToHaveValueAsync(new Regex("type: duct, id: main, L: 100 m, bore: 200 mm, f: 0.02, head_loss: unknown"));
    }
}
