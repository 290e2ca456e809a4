namespace Pcg.Learning;

/// <summary>
/// Orders single-precision values a byte at a time. On a few thousand that is far faster than comparing them.
/// </summary>
internal static class RadixOrder
{
    private const int Digits = 256;
    private const uint SignBit = 1u << 31;

    /// <summary>The places of the values that are not NaN, least first.</summary>
    public static int[] Of(float[] values)
    {
        var keys = new uint[values.Length];
        var order = new int[values.Length];
        int count = 0;
        for (int place = 0; place < values.Length; place++)
        {
            keys[place] = KeyOf(values[place]);
            if (!float.IsNaN(values[place]))
                order[count++] = place;
        }

        Array.Resize(ref order, count);
        var sorted = new int[count];
        for (int shift = 0; shift < 32; shift += 8)
        {
            SortByDigit(order, keys, shift, sorted);
            (order, sorted) = (sorted, order);
        }

        return order;
    }

    /// <summary>
    /// As unsigned numbers these are in the floats' order: negative ones are inverted, and the others lifted.
    /// </summary>
    private static uint KeyOf(float value)
    {
        int bits = BitConverter.SingleToInt32Bits(value);
        return (uint)bits ^ ((uint)(bits >> 31) | SignBit);
    }

    private static void SortByDigit(int[] order, uint[] keys, int shift, int[] sorted)
    {
        Span<int> next = stackalloc int[Digits];
        foreach (int place in order)
            next[(byte)(keys[place] >> shift)]++;

        int start = 0;
        foreach (ref int count in next)
            (count, start) = (start, start + count);

        foreach (int place in order)
            sorted[next[(byte)(keys[place] >> shift)]++] = place;
    }
}
