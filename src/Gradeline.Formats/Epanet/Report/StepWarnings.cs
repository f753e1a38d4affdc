using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>One line of warning in the report, and the code that it stands for.</summary>
internal sealed record StepWarning(WarningFlag Flag, string Text);

/// <summary>EPANET's warnings about one solution, in its words and its order.</summary>
internal sealed class StepWarnings(EpanetFile file)
{
    private const int MostNodesNamed = 10;

    private readonly int[] valves = file.IndexesOf<Valve>();
    private readonly int[] pumps = file.IndexesOf<Pump>();
    private readonly List<StepWarning> raised = [];
    private readonly List<int> stranded = [];

    /// <summary>The list holds until the next call.</summary>
    public IReadOnlyList<StepWarning> Of(EpanetSolution solution, long time)
    {
        raised.Clear();
        string at = $"at {EpanetWords.Clock(time)} hrs";

        // A demand that is cut off has a negative pressure in the files, as it has in EPANET's.
        bool isNegative = ScanJunctions(solution);
        if ((isNegative || stranded.Count > 0) && !file.Network.Options.IsPressureDriven)
        {
            raised.Add(new(WarningFlag.NegativePressure, $"Negative pressures {at}."));
        }

        foreach (int index in valves)
        {
            if (solution.StatusOf(file.Links[index]) is >= EpanetStatus.FlowNotHeld and var status)
            {
                string type = EpanetWords.TypeOf(file.LinkAt(index));
                raised.Add(new(WarningFlag.Valve, $"{type} {file.LinkIds[index]} {EpanetWords.Of(status)} {at}."));
            }
        }

        foreach (int index in pumps)
        {
            int pump = file.Links[index];
            EpanetStatus status = solution.IsPastCurve(pump) ? EpanetStatus.PumpPastCurve : solution.StatusOf(pump);
            if (status is EpanetStatus.PumpBlocked or EpanetStatus.PumpPastCurve)
            {
                raised.Add(new(WarningFlag.Pump, $"Pump {file.LinkIds[index]} {EpanetWords.Of(status)} {at}."));
            }
        }

        if (stranded.Count > 0)
        {
            AddDisconnections(solution.Results, at);
        }

        return raised;
    }

    // Lists the junctions whose demand is cut off. True if any other draws water at a negative pressure.
    private bool ScanJunctions(EpanetSolution solution)
    {
        ReadOnlySpan<double> pressures = solution.Results.Pressures;
        bool isNegative = false;
        stranded.Clear();
        for (int index = 0; index < file.JunctionCount; index++)
        {
            int node = file.Nodes[index];
            if (pressures[node] < 0)
            {
                isNegative |= solution.Draws(node);
            }
            else if (double.IsNaN(pressures[node]) && solution.Draws(node))
            {
                stranded.Add(index);
            }
        }

        return isNegative;
    }

    private void AddDisconnections(NetworkResults results, string at)
    {
        foreach (int index in stranded.Take(MostNodesNamed))
        {
            raised.Add(new(WarningFlag.Disconnected, $"Node {file.NodeIds[index]} disconnected {at}"));
        }

        if (stranded.Count > MostNodesNamed)
        {
            raised.Add(new(WarningFlag.Disconnected, $"{stranded.Count - MostNodesNamed} additional nodes disconnected {at}"));
        }

        if (LinkAround(file.Nodes[stranded[^1]], results.Heads) is { } link)
        {
            raised.Add(new(WarningFlag.Disconnected, $"System disconnected because of Link {file.LinkIds[link]}"));
        }
    }

    // The index of the first link between a junction's cut-off zone and a node that has a head, if there is any.
    private int? LinkAround(int junction, ReadOnlySpan<double> heads)
    {
        var zones = new DisjointSets(heads.Length);
        List<(int Index, int CutOffEnd)> borders = [];
        for (int index = 0; index < file.Links.Length; index++)
        {
            (int from, int to) = file.Network.EndsOf(file.Links[index]);
            if (double.IsNaN(heads[from]) && double.IsNaN(heads[to]))
            {
                zones.Join(from, to);
            }
            else if (double.IsNaN(heads[from]) || double.IsNaN(heads[to]))
            {
                borders.Add((index, double.IsNaN(heads[from]) ? from : to));
            }
        }

        int found = borders.FindIndex(border => zones.Find(border.CutOffEnd) == zones.Find(junction));
        return found < 0 ? null : borders[found].Index;
    }
}
