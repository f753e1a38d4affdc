using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>
/// The results at one time as 32-bit floats in the user's units: each measure of every node, each of every link, the links' statuses,
/// and last the measures that only some elements have.
/// </summary>
internal sealed class FrameLayout
{
    // In SI, anything smaller is the solver's rounding, which would be shown as though it were a flow.
    private const double Negligible = 1e-9;

    private readonly Network network;
    private readonly List<Strip> strips = [];
    private readonly byte[] frame;

    public FrameLayout(Network network)
    {
        this.network = network;

        // Flow is the links' first, since the map's arrows follow it.
        IEnumerable<NetworkMeasure> measures = Measures.Of(ElementKind.Node, network).Concat(Measures.Of(ElementKind.Link, network))
            .OrderBy(measure => (measure.IsOnlyOf is not null, measure.Of, measure.Words is not null, measure != Measures.Pressure));
        int start = 0;
        foreach (NetworkMeasure measure in measures)
        {
            int[]? only = measure.PlacesIn(network);
            strips.Add(new Strip(measure, start, only?.Length ?? network.NodesOrLinks(measure.Of).Count, only));
            start += strips[^1].Count;
        }

        frame = new byte[sizeof(float) * start];
    }

    /// <summary>In bytes.</summary>
    public int Length => frame.Length;

    public int StatusStart => strips.Single(strip => strip.Measure == Measures.Status).Start;

    /// <summary>The numbers that every node or link has, or else those that only some have.</summary>
    public JsonArray Describe(ElementKind kind, bool ofAll) => strips
        .Where(strip => strip.Measure.Of == kind && strip.Measure.Words is null && strip.Only is null == ofAll && strip.Only is not [])
        .ToJson(strip => new JsonObject
        {
            ["name"] = NameOf(strip.Measure),
            ["unit"] = network.Display.Symbol(strip.Measure.Dimension!),
            ["isQuality"] = strip.Measure.Key == Measures.QualityKey,
            ["start"] = strip.Start,
            ["only"] = strip.Only?.ToJson(place => place),
        });

    /// <summary>The bytes hold until the next call.</summary>
    public byte[] Of(NetworkResults results)
    {
        Span<float> all = MemoryMarshal.Cast<byte, float>(frame.AsSpan());
        foreach (Strip strip in strips)
        {
            MeasureValues values = results[strip.Measure];
            Unit unit = network.Display.For(strip.Measure.Dimension ?? Dimension.Number);
            Span<float> column = all.Slice(strip.Start, strip.Count);
            for (int i = 0; i < column.Length; i++)
            {
                double value = values[strip.Only?[i] ?? i];
                column[i] = Math.Abs(value) < Negligible ? 0 : (float)unit.FromSi(value);
            }
        }

        return frame;
    }

    private string NameOf(NetworkMeasure measure) =>
        measure.Key == Measures.QualityKey ? Measures.TitleOfQuality(network).Replace("Water ", "water ", StringComparison.Ordinal)
        : measure.PlainColumn.Name;

    /// <summary>Where one measure lies in a frame, and the places of the elements that have it, if not all do.</summary>
    private sealed record Strip(NetworkMeasure Measure, int Start, int Count, int[]? Only);
}
