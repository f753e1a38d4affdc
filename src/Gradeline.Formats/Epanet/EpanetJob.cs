using System.Runtime.ExceptionServices;
using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>
/// One run that writes EPANET's two files. The report's tables follow all that is said during the run, so they are read back from
/// the binary file, or from a temporary one, and memory does not grow with duration.
/// </summary>
internal sealed class EpanetJob
{
    private readonly EpanetFile file;
    private readonly Simulation simulation;
    private readonly Period period;
    private readonly QualityOutput quality;

    /// <exception cref="BadInputException">The run would be endless.</exception>
    public EpanetJob(EpanetFile file)
    {
        this.file = file;
        simulation = new Simulation(file.Network);
        period = new Period(file);
        quality = new QualityOutput(file, simulation.Summary.Quality);
    }

    public WarningFlag Flag { get; private set; }

    /// <summary>Says that the second report which a FILE line of [REPORT] names is not written, and why.</summary>
    public static Warning TablesKept(string name, string reason) =>
        new(WarningCode.InputIgnored, null, $"FILE {name} of [REPORT] is not written: {reason}. Its tables are in the report.");

    /// <summary>Gradeline's own, of the file and of the run so far.</summary>
    public IReadOnlyList<Warning> GetWarnings() =>
        [.. file.Notes, .. simulation.GetWarnings().Except(file.Network.Content.Provenance.Notes)];

    /// <param name="report">Takes the text report.</param>
    /// <param name="output">Takes the binary file, if one is wanted.</param>
    /// <param name="tables">Takes a second report with the tables, if the file names one.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="NoSolutionException">A step has no solution. The files have been completed with the times before it.</exception>
    public void Run(Stream report, Stream? output, Stream? tables, CancellationToken cancellation)
    {
        bool hasTables = file.Request.HasTables;
        bool isDirect = output is { CanSeek: true } && (output.CanRead || !hasTables);
        using FileStream? scratch = isDirect || (output is null && !hasTables) ? null : OpenScratch();
        Stream? store = isDirect ? output : scratch;
        BinaryOutput? binary = store is null ? null : new BinaryOutput(file, period, store);
        binary?.WriteProlog();

        using ReportPages pages = Open(report);
        pages.Stamp("Analysis begun");
        var log = new RunLog(file, simulation, pages);
        NoSolutionException? failure = Solve(binary, cancellation);
        Flag = failure is null ? log.Flag : WarningFlag.Unbalanced;
        log.Finish(failure);
        if (failure is null && file.Request.HasStatus)
        {
            quality.WriteBalance(pages);
        }

        pages.Stamp("Analysis ended");

        var energy = EnergyUsage.Of(file, simulation.Record);
        binary?.Finish(energy, quality.Rates(), Flag);
        using ReportPages? second = tables is null ? null : Open(tables);
        WriteTables(second ?? pages, energy, binary, cancellation);
        if (scratch is not null && output is not null)
        {
            scratch.Position = 0;
            scratch.CopyTo(output);
        }

        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    private static FileStream OpenScratch() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, bufferSize: 4096, FileOptions.DeleteOnClose);

    private ReportPages Open(Stream stream)
    {
        var pages = new ReportPages(stream, file.Request.PageSize, file.Text.Cut(file.Titles.FirstOrDefault(""), ReportPages.TitleWidth));
        if (file.Request.HasSummary)
        {
            new InputSummary(file, pages).Write();
        }

        return pages;
    }

    private NoSolutionException? Solve(BinaryOutput? binary, CancellationToken cancellation)
    {
        PeriodStatistic? statistic = file.Options.Statistic == Statistic.None ? null : new(file.Options.Statistic, period);
        NoSolutionException? failure = null;
        try
        {
            simulation.Run(binary is null ? null : Keep, times: null, cancellation);
        }
        catch (NoSolutionException error)
        {
            failure = error;
        }

        if (statistic is not null && statistic.Finish())
        {
            binary?.WritePeriod();
        }

        return failure;

        void Keep(NetworkResults results)
        {
            var solution = new EpanetSolution(simulation.Current, results);
            period.Fill(solution);
            quality.Fill(period, solution);
            if (statistic is null)
            {
                binary.WritePeriod();
            }
            else
            {
                statistic.Add();
            }
        }
    }

    private void WriteTables(ReportPages pages, EnergyUsage energy, BinaryOutput? binary, CancellationToken cancellation)
    {
        if (file.Request.HasEnergy && energy.Pumps.Length > 0)
        {
            EnergyTable.Write(file, energy, pages);
        }

        if (binary is null || !file.Request.HasTables)
        {
            return;
        }

        Timing timing = file.Network.Timing;
        var nodes = new ResultsTable(file, period, pages, ElementKind.Node);
        var links = new ResultsTable(file, period, pages, ElementKind.Link);
        for (int index = 0; index < binary.Periods; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            long time = timing.NextReport(0) + (index * timing.ReportStep);
            binary.ReadPeriod(index);
            nodes.Write(time);
            links.Write(time);
        }
    }
}
