namespace Gradeline.Networks;

/// <summary>
/// The values of one measure at one time, by places in the network's list. It takes no room for elements that do not have the
/// measure, and one byte for a status, since a whole run of them may be kept.
/// </summary>
internal sealed class MeasureValues
{
    // The elements that have it, ascending; null for all.
    private readonly int[]? places;

    public MeasureValues(NetworkMeasure measure, Network network)
    {
        Measure = measure;
        places = measure.PlacesIn(network);
        int count = places?.Length ?? network.NodesOrLinks(measure.Of).Count;
        Numbers = measure.Words is null ? new double[count] : [];
        Statuses = measure.Words is null ? [] : new LinkStatus[count];
    }

    private MeasureValues(MeasureValues other)
    {
        Measure = other.Measure;
        places = other.places;
        Numbers = [.. other.Numbers];
        Statuses = [.. other.Statuses];
    }

    public NetworkMeasure Measure { get; }

    public double[] Numbers { get; }

    public LinkStatus[] Statuses { get; }

    /// <summary>Of an element that has it.</summary>
    public double this[int place] =>
        Statuses.Length > 0 ? (double)Statuses[place] : Numbers[places is null ? place : Array.BinarySearch(places, place)];

    public MeasureValues Copy() => new(this);

    /// <summary>Takes the values of the solution that a run holds.</summary>
    public void Fill(NetworkRun run)
    {
        int[] slots = Measure.Of == ElementKind.Node ? run.State.Plan.NodeSlot : run.State.Plan.LinkSlot;
        Func<NetworkRun, int, double> read = Measure.Read;
        for (int i = 0; i < Numbers.Length; i++)
        {
            Numbers[i] = read(run, slots[places is null ? i : places[i]]);
        }

        for (int i = 0; i < Statuses.Length; i++)
        {
            Statuses[i] = (LinkStatus)read(run, slots[i]);
        }
    }
}
