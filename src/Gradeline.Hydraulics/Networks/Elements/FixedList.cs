using System.Collections;

namespace Gradeline.Networks;

/// <summary>Makes a <see cref="FixedList{T}"/>.</summary>
internal static class FixedList
{
    /// <summary>A copy, unless it is one already.</summary>
    public static IReadOnlyList<T> Of<T>(IReadOnlyList<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        return items as FixedList<T> ?? new FixedList<T>([.. items]);
    }
}

/// <summary>A list that never changes and equals any other with the same items, so that a record which holds one is a value.</summary>
/// <param name="items">An array that nothing else holds.</param>
internal sealed class FixedList<T>(T[] items) : IReadOnlyList<T>
{
    public static readonly FixedList<T> Empty = new([]);

    public int Count => items.Length;

    public ReadOnlySpan<T> Span => items;

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is FixedList<T> other && items.SequenceEqual(other);

    public override int GetHashCode() => items.Length;

    public override string ToString() => $"[{string.Join(", ", items)}]";
}
