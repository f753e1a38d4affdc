using System.Globalization;
using System.Text;
using Gradeline.Formats;

namespace Gradeline.Benchmarks;

/// <summary>
/// A target on a large network case and on a long pipeline, against a plain solve of the same case. Each target asks for what the
/// plain solve gave, so the search must find the value that the plain case states.
/// </summary>
internal static class TargetBenchmark
{
    private const int Columns = 44;
    private const int Rows = 50;
    private const int Elements = 1000;

    // An input that may be made unknown stands as «name:value».
    private static readonly Question[] OfNetwork =
    [
        new("a main's diameter", "nodes.J43_49.pressure", "main"),
        new("a pump's speed", "links.Main.flow", "speed"),
        new("a reservoir's level", "nodes.J20_20.head", "level"),
        new("a junction's demand", "links.Back.velocity", "demand"),
        new("the demand multiplier", "nodes.J20_20.pressure", "multiplier"),
        new("one diameter for 49 pipes", "nodes.J0_49.pressure", "row"),
        new("the water's temperature", "links.Main.head_loss", "temperature"),
    ];

    private static readonly Question[] OfPipeline =
    [
        new("a diameter, at a stated flow", "required_head", "one"),
        new("a diameter and the flow", "P500.velocity", "one", "flow"),
        new("a level and the flow", "total_loss", "level", "flow"),
        new("a loss coefficient and a diameter", "Valve.head_loss", "k", "one"),
        new("one diameter for all, and the flow", "flow", "all", "flow"),
    ];

    public static bool Run(Settings settings)
    {
        bool isRight = Time(settings, "network of 2,200 junctions", Network(), OfNetwork);
        Console.WriteLine();
        return Time(settings, "pipeline of 1,000 elements", Pipeline(), OfPipeline) && isRight;
    }

    private static bool Time(Settings settings, string title, string template, Question[] questions)
    {
        var table = new MarkdownTable($"{title}: unknown", "reading, ms", "plain solve, ms", "target, ms", "ratio, with reading");
        foreach (Question question in questions.Where(question => settings.Only?.Contains(question.Unknowns[0]) ?? true))
        {
            string plain = Fill(template, question.Unknowns[1..]);
            Solution known = CaseFile.Parse(plain).Solve();
            var wanted = (Measure)known.Sheet.Results.Find(question.Result)!;
            string unit = wanted.Dimension.Usual(UnitSystem.SI).Symbol;
            string value = wanted.Dimension.Usual(UnitSystem.SI).FromSi(wanted.Value).ToString("R", CultureInfo.InvariantCulture);
            string sought = $"{Fill(template, question.Unknowns)}target: {{result: {question.Result}, value: {value} {unit}}}\n";

            double reached = ((Measure)CaseFile.Parse(sought).Solve().Sheet.Results.Find(question.Result)!).Value;
            if (!(Math.Abs((reached / wanted.Value) - 1) < 1e-6))
            {
                Console.WriteLine($"Not timed, because {question.Result} came to {reached} and not {wanted.Value}.");
                return false;
            }

            Case plainCase = CaseFile.Parse(plain);
            Case soughtCase = CaseFile.Parse(sought);
            double[] ms = Clock.Medians(settings.Rounds, () => CaseFile.Parse(plain), () => plainCase.Solve(), () => soughtCase.Solve());
            table.Row(question.Name, ms[0], ms[1], ms[2], (ms[0] + ms[2]) / (ms[0] + ms[1]));
        }

        return true;
    }

    private static string Fill(string template, string[] unknowns) => string.Concat(template.Split('«', '»').Select((piece, i) =>
        i % 2 == 0 ? piece : unknowns.Contains(piece.Split(':')[0]) ? "unknown" : piece.Split(':')[1]));

    // A grid with every other cross street left out. A pump feeds one corner, and a reservoir the opposite one.
    private static string Network()
    {
        var nodes = new StringBuilder();
        var links = new StringBuilder();
        for (int x = 0; x < Columns; x++)
        {
            for (int y = 0; y < Rows; y++)
            {
                string demand = (x, y) == (30, 30) ? "«demand:4 L/s»" : "0.1 L/s";
                nodes.Append(Junction($"J{x}_{y}", ((7 * x) + (3 * y)) % 20, demand));
                if (y > 0)
                {
                    links.Append(Pipe($"V{x}_{y}", $"J{x}_{y - 1}", $"J{x}_{y}", x == 0 ? "«row:250 mm»" : "150 mm"));
                }

                if (x > 0 && y % 2 == 0)
                {
                    links.Append(Pipe($"H{x}_{y}", $"J{x - 1}_{y}", $"J{x}_{y}", "200 mm"));
                }
            }
        }

        return "fluid: {name: water, temperature: «temperature:15 C»}\nnetwork:\n  demand_multiplier: «multiplier:1.1»\n  nodes:\n"
            + "    - {id: Well, type: reservoir, level: 10 m}\n    - {id: Hill, type: reservoir, level: «level:70 m»}\n"
            + $"{Junction("Works", 10, "0 L/s")}{nodes}  links:\n"
            + "    - {id: Pump, type: pump, from: Well, to: Works, curve: [[150 L/s, 75 m]], speed: «speed:0.98»}\n"
            + Pipe("Main", "Works", "J0_0", "«main:300 mm»") + Pipe("Back", "Hill", $"J{Columns - 1}_{Rows - 1}", "300 mm") + links;
    }

    private static string Junction(string id, int elevation, string demand) =>
        $"    - {{id: {id}, type: junction, elevation: {elevation} m, demand: {demand}}}\n";

    private static string Pipe(string id, string from, string to, string diameter) =>
        $"    - {{id: {id}, type: pipe, from: {from}, to: {to}, length: 100 m, diameter: {diameter}, roughness: 0.1 mm}}\n";

    // Pipes, with bends and points between them.
    private static string Pipeline()
    {
        var path = new StringBuilder();
        for (int i = 0; i < Elements - 4; i++)
        {
            path.Append((i % 4) switch
            {
                1 => "    - {type: elbow}\n",
                3 => $"    - {{type: point, id: N{i}, elevation: {i % 17} m}}\n",
                _ => $"    - {{type: pipe, id: P{i}, length: 20 m, diameter: «all:300 mm», roughness: 0.1 mm}}\n",
            });
        }

        return "pipeline:\n  flow: «flow:100 L/s»\n  path:\n    - {type: reservoir, level: «level:120 m»}\n"
            + "    - {type: pipe, id: First, length: 500 m, diameter: «one:250 mm», roughness: 0.1 mm}\n"
            + $"{path}    - {{type: loss, id: Valve, k: «k:20»}}\n    - {{type: reservoir, level: 30 m}}\n";
    }

    /// <param name="Name">For the table.</param>
    /// <param name="Result">What the target names.</param>
    /// <param name="Unknowns">The input that the target decides, and any that the case's own equation does.</param>
    private sealed record Question(string Name, string Result, params string[] Unknowns);
}
