using System.Collections;

namespace Pcg;

/// <summary>Finite values with gaps, in half the memory of an array of nullables: a gap is stored as NaN.</summary>
internal sealed class PackedValues(double?[] values) : IReadOnlyList<double?>
{
    private readonly double[] _values = Array.ConvertAll(values, value => value ?? double.NaN);

    public int Count => _values.Length;

    public double? this[int index] => double.IsNaN(_values[index]) ? null : _values[index];

    public IEnumerator<double?> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
