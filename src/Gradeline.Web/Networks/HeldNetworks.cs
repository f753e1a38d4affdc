using System.Security.Cryptography;
using System.Text;

namespace Gradeline.Web;

/// <summary>
/// The files that pages have open, so that an edit need not send or read its file again. Only time depends on what is here: a page
/// keeps its own file and edits, and sends the file again if it has been let go.
/// </summary>
internal sealed class HeldNetworks : IDisposable
{
    public const int MostFiles = 8;

    /// <summary>Of all the files as they were sent.</summary>
    public const long MostBytes = 2L * Routes.LargestNetwork;

    // The one that was used last is last.
    private readonly OrderedDictionary<string, HeldNetwork> held = [];
    private readonly Lock gate = new();
    private readonly TimeSpan patience;
    private readonly Timer sweeper;

    /// <param name="patience">How long a file is held after its last use; ten minutes by default.</param>
    public HeldNetworks(TimeSpan? patience = null)
    {
        this.patience = patience ?? TimeSpan.FromMinutes(10);
        sweeper = new Timer(_ => LetGoOfIdle(), null, this.patience / 10, this.patience / 10);
    }

    /// <summary>Reads a file, and returns its key, which only one who has the file can know.</summary>
    /// <exception cref="BadInputException">The file has faults.</exception>
    public string Hold(byte[] bytes, string name, CancellationToken cancellation)
    {
        string key = Convert.ToHexString(SHA256.HashData([.. SHA256.HashData(bytes), .. Encoding.UTF8.GetBytes(name)]));
        HeldNetwork network = Find(key) ?? new HeldNetwork(MapVersion.Open(bytes, name, cancellation), bytes.Length);
        lock (gate)
        {
            held[key] = network;
            while (held.Count > MostFiles || held.Values.Sum(each => each.Length) > MostBytes)
            {
                held.RemoveAt(0);
            }
        }

        return key;
    }

    /// <summary>Null if it is no longer held.</summary>
    public HeldNetwork? Find(string key)
    {
        lock (gate)
        {
            if (held.Remove(key, out HeldNetwork? network))
            {
                network.LastUse = Environment.TickCount64;
                held.Add(key, network);
            }

            return network;
        }
    }

    public void Dispose() => sweeper.Dispose();

    private void LetGoOfIdle()
    {
        lock (gate)
        {
            while (held.Count > 0 && Environment.TickCount64 - held.GetAt(0).Value.LastUse > patience.TotalMilliseconds)
            {
                held.RemoveAt(0);
            }
        }
    }
}
