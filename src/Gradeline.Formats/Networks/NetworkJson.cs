using System.Text;
using System.Text.Json;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>A network's run as JSON, in SI. Each element's values are listed over time, so it keeps every time that is reported.</summary>
internal sealed class NetworkJson
{
    private const int FlushAt = 1 << 16;

    private readonly Simulation simulation;
    private readonly List<Snapshot> snapshots = [];

    /// <param name="simulation">The run, before it starts.</param>
    /// <param name="chosenTimes">How many times are to be reported; null for the network's own.</param>
    /// <param name="option">What asks for it, for the message.</param>
    /// <exception cref="BadInputException">There would be too many rows to keep.</exception>
    public NetworkJson(Simulation simulation, int? chosenTimes, string? option = null)
    {
        const long MostRows = 20_000_000;
        this.simulation = simulation;
        Network network = simulation.Network;
        long reports = chosenTimes ?? (1 + (network.Timing.Duration / network.Timing.ReportStep));

        // Each time also costs about as much as a dozen elements.
        if ((double)reports * (network.Nodes.Length + network.Links.Length + 12) > MostRows)
        {
            throw new BadInputException(new Fault(
                $"{reports} times for every node and link is past the limit of 20 million rows; choose times with --at, or stream "
                + "them with --csv",
                option));
        }
    }

    public void Add(NetworkResults results) => snapshots.Add(new Snapshot(results));

    /// <summary>Writes the whole document. A run that ended early has the reason under <c>stopped</c>.</summary>
    public void Write(Stream output, string? whyStopped = null)
    {
        Network network = simulation.Network;
        using var json = new Utf8JsonWriter(output, JsonText.Readable with { SkipValidation = true });
        json.WriteStartObject();
        json.WriteNumber("format", CaseRoot.CurrentFormat);
        json.WriteString("kind", "network");
        json.WriteString("title", network.Title is { Length: > 0 } title ? title : null);
        json.WriteNull("unknown");
        if (whyStopped is not null)
        {
            json.WriteString("stopped", whyStopped);
        }

        json.WriteStartObject("results");
        json.WritePropertyName("times");
        json.WriteRawValue($"[{string.Join(',', snapshots.Select(at => at.Time))}]", skipInputValidation: true);
        WriteElements(json, "nodes", network.Nodes, ElementKind.Node);
        WriteElements(json, "links", network.Links, ElementKind.Link);
        var totals = new ResultGroup();
        RunTotals.AddTo(totals, simulation.Summary, simulation.Residuals);
        JsonText.WriteMembers(totals, json);
        json.WriteEndObject();

        JsonText.WriteWarnings(simulation.GetWarnings(), json);
        foreach (string empty in (string[])["notes", "working"])
        {
            json.WriteStartArray(empty);
            json.WriteEndArray();
        }

        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    private void WriteElements(Utf8JsonWriter json, string name, IReadOnlyList<NetworkElement> elements, ElementKind kind)
    {
        Series[] all = Array.ConvertAll(Measures.Of(kind, simulation.Network), measure => new Series(measure, snapshots));
        json.WriteStartObject(name);
        for (int place = 0; place < elements.Count; place++)
        {
            json.WriteStartObject(elements[place].Id);
            foreach (Series series in all)
            {
                if (series.Measure.IsOf(elements[place]))
                {
                    json.WritePropertyName(series.Name);
                    json.WriteRawValue(series.Of(place), skipInputValidation: true);
                }
            }

            json.WriteEndObject();
            if (json.BytesPending > FlushAt)
            {
                json.Flush();
            }
        }

        json.WriteEndObject();
    }

    // One measure over time. An element's values are written on one line, straight into a buffer.
    private sealed class Series(NetworkMeasure measure, List<Snapshot> snapshots)
    {
        private readonly MeasureValues[] times = [.. snapshots.Select(at => at[measure])];
        private readonly byte[][]? words = measure.Words?.Select(word => Encoding.UTF8.GetBytes($"\"{word}\"")).ToArray();
        private readonly byte[] row = new byte[(snapshots.Count * (BulkNumber.MostBytes + 1)) + 2];

        public NetworkMeasure Measure => measure;

        public JsonEncodedText Name { get; } = JsonEncodedText.Encode(measure.Key);

        public ReadOnlySpan<byte> Of(int place)
        {
            int length = 1;
            foreach (MeasureValues values in times)
            {
                length += Put(values[place], row.AsSpan(length));
                row[length++] = (byte)',';
            }

            // The bracket takes the place of the last comma.
            length = Math.Max(length, 2);
            row[0] = (byte)'[';
            row[length - 1] = (byte)']';
            return row.AsSpan(0, length);
        }

        private int Put(double value, Span<byte> room)
        {
            if (words is null && double.IsFinite(value))
            {
                return BulkNumber.Write(value, room);
            }

            ReadOnlySpan<byte> text = words is null ? "null"u8 : words[(int)value];
            text.CopyTo(room);
            return text.Length;
        }
    }
}
