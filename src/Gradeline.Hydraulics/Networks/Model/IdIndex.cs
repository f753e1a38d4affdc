using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Gradeline.Networks;

/// <summary>
/// Numbers IDs as they are added, and finds them again, by their text or by their UTF-8 bytes. A reader can then look up each word
/// of a file without making a string of it, which would take longer than solving.
/// </summary>
internal sealed class IdIndex
{
    // From a bucket that is taken to the next that is tried. It is odd, so all are tried in the end, and it leaps the ten buckets
    // of a run of numbers, which would otherwise join up with other runs.
    private const uint Stride = 0x9E3779B1;

    // 2⁶⁴ over the golden ratio, which spreads successive values evenly.
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private const int LetterBits = 7;
    private const ulong LetterMask = (1 << LetterBits) - 1;
    private const int LongestExact = 8;
    private const ulong Hashed = 1UL << 63;

    // The key of a bucket that an ID has left. No ID has it, since an exact key starts with a 1.
    private const ulong Vacated = 0;

    private readonly List<string> ids;

    // Open addressing, at most two thirds full. An ID that is renamed leaves its old bucket behind, which then matches nothing.
    private Bucket[] buckets;
    private int used;

    public IdIndex(int expected)
    {
        ids = new(expected);
        buckets = new Bucket[BitOperations.RoundUpToPowerOf2((uint)(expected + (expected / 2)) + 2)];
        Ids = ids.AsReadOnly();
    }

    public IReadOnlyList<string> Ids { get; }

    /// <summary>The ID that has a number.</summary>
    public string this[int number] => ids[number];

    public static IdIndex Of(IReadOnlyCollection<NetworkElement> elements)
    {
        var index = new IdIndex(elements.Count);
        foreach (NetworkElement element in elements)
        {
            index.TryAdd(element.Id);
        }

        return index;
    }

    /// <summary>An ID that is not taken, as near as can be to the one that is wanted.</summary>
    public static string Free(string wanted, Func<string, bool> isTaken)
    {
        string id = wanted;
        for (int number = 2; isTaken(id); number++)
        {
            id = $"{wanted}_{number}";
        }

        return id;
    }

    /// <summary>An ID's number, or −1.</summary>
    public int Find(ReadOnlySpan<char> id) => BucketOf(id, KeyOf(id)).Ordinal - 1;

    /// <inheritdoc cref="Find(ReadOnlySpan{char})"/>
    public int Find(ReadOnlySpan<byte> id)
    {
        // ASCII has the same numbers as bytes and as letters. Any other ID is then missed, and is looked for as text.
        int number = BucketOf(id, KeyOf(id)).Ordinal - 1;
        return number >= 0 || Ascii.IsValid(id) ? number : Find(Encoding.UTF8.GetString(id));
    }

    /// <summary>Gives an ID the next number. False if it already has one.</summary>
    public bool TryAdd(string id)
    {
        if (!TryPlace(id, ids.Count))
        {
            return false;
        }

        ids.Add(id);
        GrowIfCrowded();
        return true;
    }

    /// <summary>Gives a number another ID, which must be free.</summary>
    public void Rename(int number, string id)
    {
        ReadOnlySpan<char> old = ids[number];
        BucketOf(old, KeyOf(old)) = new Bucket(Vacated, number + 1);
        TryPlace(id, number);
        ids[number] = id;
        GrowIfCrowded();
    }

    // A short ID in ASCII is its own key, seven bits to a letter after a leading 1, so finding it need not fetch its string from
    // memory. Any other has a hash, with the top bit set. Either way the last letter is in the lowest bits.
    private static ulong KeyOf<T>(ReadOnlySpan<T> id)
        where T : IBinaryInteger<T>
    {
        ulong key = 1;
        ulong seen = 0;
        foreach (T letter in id[..Math.Min(id.Length, LongestExact)])
        {
            key = (key << LetterBits) | ulong.CreateTruncating(letter);
            seen |= ulong.CreateTruncating(letter);
        }

        if (id.Length <= LongestExact && seen <= LetterMask)
        {
            return key;
        }

        ulong hash = 0;
        foreach (T letter in id[..^1])
        {
            hash = (hash + ulong.CreateTruncating(letter)) * Golden;
        }

        return Hashed | ((hash & ~LetterMask) ^ ulong.CreateTruncating(id[^1]));
    }

    // A byte beyond ASCII is only part of a letter, and matches none.
    private static bool Matches<T>(ReadOnlySpan<T> id, string known)
        where T : IBinaryInteger<T>
    {
        if (id.Length != known.Length)
        {
            return false;
        }

        for (int i = 0; i < known.Length; i++)
        {
            if (uint.CreateTruncating(id[i]) != known[i] || (typeof(T) == typeof(byte) && known[i] > 0x7F))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryPlace(string id, int number)
    {
        ulong key = KeyOf(id.AsSpan());
        ref Bucket bucket = ref BucketOf(id.AsSpan(), key);
        if (bucket.Ordinal > 0)
        {
            return false;
        }

        bucket = new Bucket(key, number + 1);
        used++;
        return true;
    }

    // IDs that differ only in their last letter land side by side, which spares the cache in a file that numbers them in order.
    private ref Bucket BucketOf<T>(ReadOnlySpan<T> id, ulong key)
        where T : IBinaryInteger<T>
    {
        ulong stem = (key >> LetterBits) * Golden;
        uint first = (uint)(((stem ^ (stem >> 32)) * Golden) >> 32) + (uint)(key & LetterMask);
        for (uint i = first; ; i += Stride)
        {
            ref Bucket bucket = ref buckets[i & (buckets.Length - 1)];
            if (bucket.Ordinal == 0 || (bucket.Key == key && (key < Hashed || Matches(id, ids[bucket.Ordinal - 1]))))
            {
                return ref bucket;
            }
        }
    }

    private void GrowIfCrowded()
    {
        if (3L * used <= 2L * buckets.Length)
        {
            return;
        }

        buckets = new Bucket[BitOperations.RoundUpToPowerOf2((uint)(3 * ids.Count))];
        used = 0;
        for (int number = 0; number < ids.Count; number++)
        {
            TryPlace(ids[number], number);
        }
    }

    // The ordinal is an ID's number plus one, so that zero is an empty bucket.
    [StructLayout(LayoutKind.Sequential, Pack = sizeof(int))]
    private readonly record struct Bucket(ulong Key, int Ordinal);
}
