using System.Text.Json.Nodes;
using Gradeline.Formats;
using Gradeline.Networks;
using Gradeline.Reports;

namespace Gradeline.Web;

/// <summary>What the page asks about an .inp file.</summary>
internal static class NetworkRoutes
{
    // The browser holds every time that it is sent, so a longer run is thinned to these.
    private const long MostResultBytes = 150_000_000;
    private const int MostTimes = 10_000;

    private const int MostFaults = 100;

    /// <summary>Streams the model, then the results of each report time, then a summary; or else the faults.</summary>
    public static async Task Run(Request request, byte[] body)
    {
        var records = new RunRecords(request.Respond(Reply.FileType), request.Cancellation);
        Network network;
        try
        {
            network = Read(request, body);
        }
        catch (BadInputException error)
        {
            await records.Write(new JsonObject { ["faults"] = error.Faults.Take(MostFaults).ToJson(fault => $"{fault}") });
            return;
        }

        long stride = Stride(network);
        await records.Write(new JsonObject { ["model"] = MapJson.Model(network, stride, request.Cancellation) });
        var simulation = new Simulation(network);
        string? failure = null;
        try
        {
            for (long count = 0; simulation.Advance(request.Cancellation); count++)
            {
                if (count % stride == 0)
                {
                    await records.Write(simulation.Results, network.Display);
                }
            }
        }
        catch (NoSolutionException error)
        {
            failure = error.Message;
        }

        await records.Write(new JsonObject { ["ending"] = MapJson.Ending(simulation, failure) });
    }

    public static Task Report(Request request, byte[] body)
    {
        Network network = Read(request, body);
        var simulation = new Simulation(network);
        var history = new NetworkHistory(network);
        simulation.Run(history.Add, null, request.Cancellation);
        var source = new Source(request.FileName("network.inp"), body);
        return Reply.Download(request, NetworkReport.Of(simulation, history, source, cancellation: request.Cancellation).WriteTo);
    }

    /// <summary>The nodes' table or the links', sent a report time at a time, since it may have millions of rows.</summary>
    public static async Task Csv(Request request, byte[] body)
    {
        Network network = Read(request, body);
        using var rows = new MemoryStream();
        var csv = new NetworkCsv(network, request.Query("table") == "links" ? ElementKind.Link : ElementKind.Node, rows);
        var simulation = new Simulation(network);
        Stream output = request.Respond(Reply.FileType);
        while (simulation.Advance(request.Cancellation))
        {
            csv.Add(simulation.Results);
            await output.WriteAsync(rows.GetBuffer().AsMemory(0, (int)rows.Length), request.Cancellation);
            rows.SetLength(0);
        }
    }

    /// <summary>One report time in so many is sent.</summary>
    private static long Stride(Network network)
    {
        long times = 1 + (network.Timing.Duration / network.Timing.ReportStep);
        long most = Math.Clamp(MostResultBytes / RunRecords.FrameLength(network.Nodes.Length, network.Links.Length), 1, MostTimes);
        return (times + most - 1) / most;
    }

    private static Network Read(Request request, byte[] body) => InpFile.Read(body, request.FileName("network.inp"), null);
}
