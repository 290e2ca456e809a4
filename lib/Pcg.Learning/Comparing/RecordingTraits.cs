using System.Security.Cryptography;

namespace Pcg.Learning;

/// <summary>What a comparison notes of each recording beside its features. No learner sees these.</summary>
/// <param name="judgeQuality">Whether to ask the default segmenter; if not, every recording counts as usable.</param>
internal sealed class RecordingTraits(bool judgeQuality)
    : BuiltInSet("\u0001traits", ["fingerprint", "usable"], $"{judgeQuality}")
{
    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        // Where the sound rises survives a change of gain or offset, so a louder copy is still a copy.
        var samples = input.Signal.Samples;
        var rises = new byte[(samples.Length / 8) + 1];
        for (int i = 1; i < samples.Length; i++)
            rises[i / 8] |= (byte)(samples[i] > samples[i - 1] ? 1 << (i % 8) : 0);
        return
        [
            input.Signal.IsConstant ? null : BitConverter.ToUInt64(SHA256.HashData(rises)) >> 11,
            !judgeQuality || input.Analysis.Quality.IsUsable ? 1 : 0,
        ];
    }
}
