using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace Gradeline.Networks;

/// <summary>Makes a <see cref="FixedMap{T}"/>.</summary>
internal static class FixedMap
{
    /// <summary>A copy, unless it is one already. Values that could change are passed through <paramref name="fix"/>.</summary>
    public static IReadOnlyDictionary<string, T> Of<T>(IReadOnlyDictionary<string, T> entries, Func<T, T>? fix = null)
    {
        ArgumentNullException.ThrowIfNull(entries);
        if (entries is FixedMap<T>)
        {
            return entries;
        }

        Dictionary<string, T> copy = new(entries.Count);
        foreach ((string id, T value) in entries)
        {
            copy[id] = fix is null ? value : fix(value);
        }

        return new FixedMap<T>(copy);
    }

    /// <summary>With one entry changed, or removed if the value is null. The value must be one that cannot change.</summary>
    /// <remarks>The first such change makes a tree of the entries, so that each one after it copies only a branch.</remarks>
    public static IReadOnlyDictionary<string, T> With<T>(IReadOnlyDictionary<string, T> entries, string id, object? value)
    {
        ImmutableSortedDictionary<string, T> tree =
            (entries as FixedMap<T>)?.Tree ?? entries.ToImmutableSortedDictionary(StringComparer.Ordinal);
        return new FixedMap<T>(value is null ? tree.Remove(id) : tree.SetItem(id, (T)value));
    }
}

/// <summary>Values by ID that never change, and equal any others that are the same.</summary>
/// <param name="entries">A dictionary that nothing else holds.</param>
internal sealed class FixedMap<T>(IDictionary<string, T> entries) : ReadOnlyDictionary<string, T>(entries)
{
    public static new readonly FixedMap<T> Empty = new(new Dictionary<string, T>());

    public ImmutableSortedDictionary<string, T>? Tree => Dictionary as ImmutableSortedDictionary<string, T>;

    public override bool Equals(object? obj) =>
        obj is FixedMap<T> other
        && Count == other.Count
        && this.All(entry => other.TryGetValue(entry.Key, out T? value) && Equals(entry.Value, value));

    public override int GetHashCode() => Count;

    public override string ToString() => $"{{{string.Join(", ", this.Select(entry => $"{entry.Key}: {entry.Value}"))}}}";
}
