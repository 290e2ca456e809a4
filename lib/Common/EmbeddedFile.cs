namespace Pcg;

/// <summary>The trained weights inside this assembly. <c>data-scripts/train-segmenters.cs</c> writes them.</summary>
internal static class ShippedWeights
{
    public static byte[] Read(string name)
    {
        using var stream = typeof(ShippedWeights).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
