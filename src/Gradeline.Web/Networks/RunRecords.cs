using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Networks;

namespace Gradeline.Web;

/// <summary>
/// A run as the page reads it: records, each led by three 32-bit numbers that say whether it is a frame, its length and its
/// time in seconds. A frame is 32-bit floats in the user's units, and any other record is JSON. Both ends share a byte order.
/// </summary>
internal sealed class RunRecords(Stream output, CancellationToken cancellation)
{
    public static readonly NetworkMeasure[] NodeMeasures = Measures.Columns(ElementKind.Node, first: Measures.Pressure);

    /// <summary>Flow is first, since the map's arrows follow it, and the status is last.</summary>
    public static readonly NetworkMeasure[] LinkMeasures =
        [.. Measures.Columns(ElementKind.Link, first: Measures.Flow).OrderBy(measure => measure == Measures.Status)];

    private byte[]? frame;

    public static int FrameLength(int nodes, int links) =>
        sizeof(float) * ((NodeMeasures.Length * nodes) + (LinkMeasures.Length * links));

    public Task Write(JsonNode json) => Write(isFrame: false, 0, Encoding.UTF8.GetBytes(json.ToJsonString()));

    public Task Write(NetworkResults results, DisplayUnits units)
    {
        frame ??= new byte[FrameLength(results.Heads.Length, results.Flows.Length)];
        Span<float> rest = MemoryMarshal.Cast<byte, float>(frame.AsSpan());
        foreach (NetworkMeasure measure in NodeMeasures.Concat(LinkMeasures))
        {
            int count = measure.Of == ElementKind.Node ? results.Heads.Length : results.Flows.Length;
            Put(results[measure], units.For(measure.Dimension ?? Dimension.Number), rest[..count]);
            rest = rest[count..];
        }

        return Write(isFrame: true, results.Seconds, frame);
    }

    private static void Put(MeasureValues values, Unit unit, Span<float> column)
    {
        // In SI, anything smaller is the solver's rounding, which would be shown as though it were a flow.
        const double Negligible = 1e-9;
        for (int i = 0; i < column.Length; i++)
        {
            column[i] = Math.Abs(values[i]) < Negligible ? 0 : (float)unit.FromSi(values[i]);
        }
    }

    private async Task Write(bool isFrame, long time, byte[] body)
    {
        await output.WriteAsync(MemoryMarshal.AsBytes<uint>([isFrame ? 1u : 0, (uint)body.Length, (uint)time]).ToArray(), cancellation);
        await output.WriteAsync(body, cancellation);
    }
}
