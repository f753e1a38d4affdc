using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// Writes results as the command does: JSON in SI, CSV in the units of the case or network, GeoJSON, and EPANET's two files.
/// Streams are left open.
/// </summary>
public static class ResultFile
{
    /// <summary>Writes a solved case, as <c>solve --json</c> does.</summary>
    public static void WriteJson(Solution solution, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentNullException.ThrowIfNull(stream);
        SolutionJson.Write(solution, stream);
    }

    /// <summary>Runs a network and writes its results, as <c>solve --json</c> does for an .inp file.</summary>
    /// <param name="network">What to run.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="times">The only times to report; null for the network's own.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="BadInputException">There would be more than 20 million rows, one for each element and time.</exception>
    /// <exception cref="NoSolutionException">A step has no solution. Nothing is written.</exception>
    public static void WriteJson(
        Network network, Stream stream, IEnumerable<TimeSpan>? times = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        TimeSpan[]? chosen = times?.ToArray();
        var simulation = new Simulation(network);
        var json = new NetworkJson(simulation, chosen?.Length);
        simulation.Run(json.Add, chosen, cancellation);
        json.Write(stream);
    }

    /// <summary>Writes a solved case's main table, or else one row of its answer and main figures, as <c>solve --csv</c> does.</summary>
    public static void WriteCsv(Solution solution, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentNullException.ThrowIfNull(stream);
        TableCsv.Write(solution, stream);
    }

    /// <summary>Writes one of a solution's tables, or a sweep.</summary>
    public static void WriteCsv(ResultTable table, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentNullException.ThrowIfNull(stream);
        TableCsv.Write(table, table.ShownIn, stream);
    }

    /// <summary>Runs a network and streams its two tables, as <c>solve --csv</c> does for an .inp file.</summary>
    /// <param name="network">What to run.</param>
    /// <param name="nodes">Takes a row for each node at each time.</param>
    /// <param name="links">Takes a row for each link at each time.</param>
    /// <param name="times">The only times to report; null for the network's own.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <returns>The run's warnings, which the tables do not hold.</returns>
    /// <exception cref="NoSolutionException">A step has no solution. The times before it have been written.</exception>
    public static IReadOnlyList<Warning> WriteCsv(
        Network network, Stream nodes, Stream links, IEnumerable<TimeSpan>? times = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentNullException.ThrowIfNull(links);
        var simulation = new Simulation(network);
        Action<NetworkResults> report = new NetworkCsv(network, ElementKind.Node, nodes).Add;
        simulation.Run(report + new NetworkCsv(network, ElementKind.Link, links).Add, times, cancellation);
        return simulation.GetWarnings();
    }

    /// <summary>
    /// Writes a network's nodes and links for a GIS, with their inputs and their results at one time, as <c>convert</c> does.
    /// </summary>
    /// <param name="network">What to write.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="at">The time of the results; the start by default.</param>
    /// <param name="crs">The system that its coordinates are in, such as "EPSG:27700". They are written as they are.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <returns>The run's warnings, and any about its coordinates.</returns>
    /// <exception cref="BadInputException">The time is outside the run, or the system's name is not of that form.</exception>
    /// <exception cref="NoSolutionException">The run does not reach the time that was asked for.</exception>
    public static IReadOnlyList<Warning> WriteGeoJson(
        Network network, Stream stream, TimeSpan? at = null, string? crs = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(stream);
        return GeoJson.Write(network, new StudyOptions { At = at }.SecondsWithin(network), GeoJson.CodeOf(crs), stream, cancellation);
    }

    /// <summary>
    /// Runs a network and writes EPANET's text report and binary output file, as <c>gradeline epanet</c> does for the .inp file that
    /// <see cref="InpFile.Write(Network, Stream)"/> makes of it. <see cref="Network.Epanet"/> says what the report holds.
    /// </summary>
    /// <param name="network">What to run.</param>
    /// <param name="report">Takes the text report, with the tables that a FILE line of [REPORT] would send elsewhere.</param>
    /// <param name="output">Takes the binary file; null for none.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <returns>Gradeline's own warnings, which say more than the report's.</returns>
    /// <exception cref="BadInputException">The network holds something that no .inp file can.</exception>
    /// <exception cref="NoSolutionException">A step has no solution. Both files have been completed with the times before it.</exception>
    public static IReadOnlyList<Warning> WriteEpanet(
        Network network, Stream report, Stream? output = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(report);
        (byte[] bytes, IReadOnlyList<Warning> unsaid) = InpWriter.Write(network);
        var first = network.Content.Provenance.Document as InpDocument;
        var file = new EpanetFile(first is null ? new InpDocument(bytes, "network.inp", null) : first with { Bytes = bytes });
        var job = new EpanetJob(file);
        job.Run(report, output, tables: null, cancellation);
        Warning[] ofTables = file.Request.FileName is { } name ? [EpanetJob.TablesKept(name, "the library opens no files")] : [];
        return [.. unsaid, .. ofTables, .. job.GetWarnings()];
    }
}
