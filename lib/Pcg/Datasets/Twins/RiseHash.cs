using System.Security.Cryptography;

namespace Pcg;

/// <summary>
/// A hash of where a sound rises from one sample to the next, which survives a change of gain or offset. It finds whole
/// copies that are too short, or too plain, to be found by their landmarks.
/// </summary>
internal static class RiseHash
{
    /// <summary>Fewer samples could rise alike by chance.</summary>
    private const int LeastLength = 200;

    /// <summary>A sound that turns less often is a ramp or a step, and one is like another.</summary>
    private const int LeastTurns = 10;

    private const int BitsPerByte = 8;

    /// <summary>Null if the sound is too short or too flat.</summary>
    public static string? Of(Signal sound)
    {
        var samples = sound.Samples;
        var rises = new byte[(samples.Length / BitsPerByte) + 1];
        int turns = 0;
        int lastRise = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            int rise = samples[i] > samples[i - 1] ? 1 : 0;
            rises[i / BitsPerByte] |= (byte)(rise << (i % BitsPerByte));
            turns += rise ^ lastRise;
            lastRise = rise;
        }

        bool isTelling = samples.Length >= LeastLength && turns >= LeastTurns;
        return isTelling ? Convert.ToHexString(SHA256.HashData(rises)) : null;
    }
}
