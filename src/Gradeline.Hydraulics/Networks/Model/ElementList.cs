using System.Collections.Immutable;

namespace Gradeline.Networks;

/// <summary>What a builder does to its elements, whatever their kind.</summary>
internal interface IElementList
{
    NetworkElement? Find(string id);

    /// <exception cref="BadInputException">Its ID is taken.</exception>
    void Add(NetworkElement element);

    /// <summary>Puts an element in place of the one that has its ID.</summary>
    void Replace(NetworkElement element);

    /// <summary>Changes the ID of one element, and nothing that refers to it.</summary>
    /// <exception cref="BadInputException">The new ID is taken.</exception>
    void Rename(string id, string newId);

    void Remove(string id);
}

/// <summary>The elements of one kind in a builder, in order and by ID.</summary>
internal sealed class ElementList<T> : IElementList
    where T : NetworkElement
{
    private readonly string noun;

    // The elements are those of the last network until one changes, and are then copied to be edited. A large file's are never copied.
    private ImmutableArray<T> built;
    private ImmutableArray<T>.Builder? edited;

    // A network that was built may hold the index too, so it is copied before an ID changes. Null while it is out of date.
    private IdIndex? index;
    private bool isIndexShared;

    public ElementList(string noun, ElementSet<T> start)
    {
        this.noun = noun;
        built = start.Items;
        index = start.Index;
        isIndexShared = true;
    }

    public IReadOnlyList<T> Items => edited ?? (IReadOnlyList<T>)built;

    public IdIndex Index => index ??= IdIndex.Of(Items);

    private ImmutableArray<T>.Builder Edited => edited ??= built.ToBuilder();

    public T this[int place]
    {
        get => edited is null ? built[place] : edited[place];
        set => Edited[place] = value;
    }

    /// <summary>Makes room in an empty list.</summary>
    public void Expect(int count)
    {
        Edited.Capacity = count;
        index = new IdIndex(count);
        isIndexShared = false;
    }

    public string Taken(string id) => $"there is already a {noun} \"{id}\"; give each its own ID";

    /// <summary>False if its ID is taken.</summary>
    public bool TryAdd(T item)
    {
        if (!OwnIndex().TryAdd(item.Id))
        {
            return false;
        }

        Edited.Add(item);
        return true;
    }

    public NetworkElement? Find(string id) => Index.Find(id) is >= 0 and int place ? this[place] : null;

    public void Add(NetworkElement element)
    {
        if (!TryAdd((T)element))
        {
            throw new BadInputException(Taken(element.Id));
        }
    }

    public void Replace(NetworkElement element) => this[Index.Find(element.Id)] = (T)element;

    public void Rename(string id, string newId)
    {
        int place = Index.Find(id);
        if (Index.Find(newId) >= 0)
        {
            throw new BadInputException(Taken(newId));
        }

        OwnIndex().Rename(place, newId);
        NetworkElement element = this[place];
        this[place] = (T)(element with { Id = newId });
    }

    public void Remove(string id)
    {
        Edited.RemoveAt(Index.Find(id));
        index = null;
    }

    public ElementSet<T> ToSet()
    {
        built = edited?.DrainToImmutable() ?? built;
        edited = null;
        isIndexShared = true;
        return new ElementSet<T>(built, Index);
    }

    private IdIndex OwnIndex()
    {
        if (isIndexShared)
        {
            index = null;
            isIndexShared = false;
        }

        return Index;
    }
}

/// <summary>The elements of one kind in a network, in order and by ID.</summary>
internal sealed record ElementSet<T>(ImmutableArray<T> Items, IdIndex Index)
    where T : NetworkElement
{
    public static ElementSet<T> Empty => new([], new IdIndex(0));

    public T? Find(string? id) => id is not null && Index.Find(id) is >= 0 and int place ? Items[place] : null;

    /// <summary>With another element in place of the one that has its ID.</summary>
    public ElementSet<T> With(T element) => this with { Items = Items.SetItem(Index.Find(element.Id), element) };

    /// <summary>The same for several, with one copy of the list.</summary>
    public ElementSet<T> With(T[] elements)
    {
        var items = Items.ToBuilder();
        foreach (T element in elements)
        {
            items[Index.Find(element.Id)] = element;
        }

        return this with { Items = items.DrainToImmutable() };
    }
}
