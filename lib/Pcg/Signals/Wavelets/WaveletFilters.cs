using System.Text.Json;

namespace Pcg;

/// <summary>The two filters of an orthonormal wavelet.</summary>
internal sealed record WaveletFilters(double[] LowPass, double[] HighPass)
{
    /// <summary>
    /// The low-pass of each, as in Daubechies, Ten Lectures on Wavelets (1992), tables 6.1, 6.3 and 8.1.
    /// </summary>
    private static readonly Dictionary<string, double[]> LowPasses = JsonSerializer.Deserialize<
        Dictionary<string, double[]>
    >(EmbeddedFile.ReadText(typeof(WaveletFilters).Assembly, "wavelets.json"))!;

    public static IReadOnlyList<string> Names { get; } = [.. LowPasses.Keys];

    /// <summary>The high-pass is the quadrature mirror: the low-pass reversed, with every other sign changed.</summary>
    public static WaveletFilters Named(string name)
    {
        double[] lowPass = LowPasses[name];
        return new(lowPass, [.. lowPass.Reverse().Select((tap, i) => i % 2 == 0 ? tap : -tap)]);
    }
}
