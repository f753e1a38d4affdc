using System.Text.Json.Nodes;

namespace Gradeline.Web;

/// <summary>Streams a network to the map: its model, then the results of each report time, then a summary.</summary>
internal static class MapRun
{
    // The browser holds every time that it is sent, so a longer run is thinned to these.
    private const long MostResultBytes = 150_000_000;
    private const int MostTimes = 10_000;

    /// <param name="version">What to run.</param>
    /// <param name="records">Where to.</param>
    /// <param name="amend">Adds to the model before it is sent.</param>
    public static async Task Write(MapVersion version, RunRecords records, Action<JsonObject>? amend = null)
    {
        Network network = version.Network;
        var layout = new FrameLayout(network);
        long stride = Stride(network, layout);
        JsonObject model = MapJson.Model(version, layout, stride, records.Cancellation);
        amend?.Invoke(model);
        await records.Write(new JsonObject { ["model"] = model });

        Simulation? simulation = null;
        IReadOnlyList<string> faults = version.Content.Faults;
        string? failure = null;
        try
        {
            simulation = faults.Count == 0 && !network.Nodes.IsEmpty ? new Simulation(network) : null;
            for (long count = 0; simulation?.Advance(records.Cancellation) == true; count++)
            {
                if (count % stride == 0)
                {
                    await records.WriteFrame(simulation.Results.Seconds, layout.Of(simulation.Results));
                }
            }
        }
        catch (NoSolutionException error)
        {
            failure = error.Message;
        }
        catch (BadInputException error)
        {
            faults = [.. error.Faults.Select(fault => fault.Message)];
        }

        await records.Write(new JsonObject { ["ending"] = MapJson.Ending(version, simulation, failure, faults) });
    }

    /// <summary>One report time in so many is sent.</summary>
    private static long Stride(Network network, FrameLayout layout)
    {
        long times = 1 + (network.Timing.Duration / network.Timing.ReportStep);
        long most = Math.Clamp(MostResultBytes / Math.Max(1, layout.Length), 1, MostTimes);
        return (times + most - 1) / most;
    }
}
