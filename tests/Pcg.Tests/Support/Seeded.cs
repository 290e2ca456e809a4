using CsCheck;

namespace Pcg.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(this Gen<T> cases, Action<T> property, int count = 100)
    {
        for (uint i = 0; i < count; i++)
            cases.Sample(property, seed: new PCG(i, 0x5EED + (i * 0x9E3779B97F4A7C15)).ToString(), iter: 1, threads: 1);
    }

    public static Signal Noise(int length, int seed = 0, double rateHz = 2000)
    {
        var random = Seeds.Stream(seed);
        return new Signal(Enumerable.Range(0, length).Select(_ => random.Gaussian()), rateHz);
    }

    /// <summary>Copies of a file with a few bytes changed, and perhaps cut short.</summary>
    public static Gen<byte[]> Mutations(byte[] file) =>
        Gen.Select(
            Gen.Select(
                Gen.Int[0, file.Length - 1],
                Gen.Int[-60, 315].Select(value => (byte)Math.Clamp(value, 0, 255))
            ).Array[1, 6],
            Gen.Int[0, 3 * file.Length],
            (edits, length) =>
            {
                byte[] copy = [.. file];
                foreach (var (at, value) in edits)
                    copy[at] = value;
                return copy[..Math.Min(length, copy.Length)];
            }
        );
}
