using System.Collections;

namespace Pcg;

/// <summary>One item for each heart state, from S1 to diastole.</summary>
internal sealed class ByState<T> : IEnumerable<T>
{
    private readonly T[] _items;

    public ByState(T s1, T systole, T s2, T diastole) => _items = [s1, systole, s2, diastole];

    public ByState(Func<HeartState, T> make)
        : this(make(HeartState.S1), make(HeartState.Systole), make(HeartState.S2), make(HeartState.Diastole)) { }

    public T this[HeartState state] => _items[state.Place()];

    public IEnumerator<T> GetEnumerator() => _items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
