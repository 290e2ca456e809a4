namespace Pcg;

/// <summary>How the bytes of an uncompressed sample give its value.</summary>
internal enum SampleCoding
{
    /// <summary>WAV's integers: unsigned in one byte, and signed in more.</summary>
    Pcm,

    /// <summary>AIFF's integers, which are always signed.</summary>
    SignedPcm,
    IeeeFloat,
    ALaw,
    MuLaw,
}
