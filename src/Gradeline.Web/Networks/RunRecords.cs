using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>
/// A reply that the map reads as it comes: records, each led by three 32-bit numbers that say whether it is a frame, its length and
/// its time in seconds. A frame is bytes, as in <see cref="FrameLayout"/>, and any other record is JSON. Both ends share a byte order.
/// </summary>
internal sealed class RunRecords(Request request)
{
    private Stream? output;

    public CancellationToken Cancellation => request.Cancellation;

    public Task Write(JsonNode json)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(bytes))
        {
            json.WriteTo(writer);
        }

        return Write(isFrame: false, 0, bytes.WrittenMemory);
    }

    public Task WriteFrame(long time, byte[] bytes) => Write(isFrame: true, time, bytes);

    private async Task Write(bool isFrame, long time, ReadOnlyMemory<byte> body)
    {
        output ??= request.Respond(Reply.FileType);
        await output.WriteAsync(MemoryMarshal.AsBytes<uint>([isFrame ? 1u : 0, (uint)body.Length, (uint)time]).ToArray(), Cancellation);
        await output.WriteAsync(body, Cancellation);
    }
}
