using System.Security.Cryptography;

namespace Pcg.Learning;

/// <summary>What a comparison notes of each recording beside its features. No learner sees these.</summary>
/// <param name="judgeQuality">Whether to ask the default segmenter; if not, every recording counts as usable.</param>
internal sealed class RecordingTraits(bool judgeQuality)
    : CachedFeatureSet(UntypableName, ["fingerprint", "usable"], $"{judgeQuality}")
{
    /// <summary>No user's set has a control character in its name.</summary>
    private const string UntypableName = "\u0001traits";

    /// <summary>A double holds 53 of a hash's 64 bits exactly.</summary>
    private const int SpareBits = 11;

    private const int BitsPerByte = 8;

    private string FingerprintColumn => Columns[0];

    private string UsableColumn => Columns[1];

    /// <summary>Equal for copies of one sound; null for silence.</summary>
    public IReadOnlyList<double?> FingerprintsIn(FeatureTable table) => table.Column(FingerprintColumn);

    public bool[] UsableIn(FeatureTable table) => [.. table.Column(UsableColumn).Select(usable => usable == 1)];

    protected override IEnumerable<double?> Compute(FeatureInput input)
    {
        double? fingerprint = input.Signal.IsConstant ? null : Fingerprint(input.Signal.Samples);
        bool isUsable = !judgeQuality || input.Analysis.Quality.IsUsable;
        return [fingerprint, isUsable ? 1 : 0];
    }

    /// <summary>Where the sound rises survives a change of gain or offset, so a louder copy is still a copy.</summary>
    private static double Fingerprint(ReadOnlySpan<double> samples)
    {
        var rises = new byte[(samples.Length / BitsPerByte) + 1];
        for (int i = 1; i < samples.Length; i++)
        {
            int rise = samples[i] > samples[i - 1] ? 1 : 0;
            rises[i / BitsPerByte] |= (byte)(rise << (i % BitsPerByte));
        }

        ulong hash = BitConverter.ToUInt64(SHA256.HashData(rises));
        return hash >> SpareBits;
    }
}
