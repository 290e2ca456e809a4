using System.Text;

namespace Pcg;

/// <summary>
/// Reads AIFF and uncompressed AIFF-C. Its samples are coded as WAV's are, so only its chunks are new.
/// </summary>
internal static class AiffReader
{
    // The fields of the Common chunk. Only AIFF-C has the last.
    private const int NumChannelsOffset = 0;
    private const int SampleSizeOffset = 6;
    private const int SampleRateOffset = 8;
    private const int CompressionTypeOffset = 18;

    private const int PlainCommonBytes = CompressionTypeOffset;

    /// <summary>The Sound Data chunk starts with the offset of its samples and a block size.</summary>
    private const int SoundHeaderBytes = 2 * sizeof(uint);

    private static readonly ByteOrder BigEndian = new(BigEndian: true);
    private static readonly ByteOrder LittleEndian = new(BigEndian: false);

    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> common = [];
        ReadOnlySpan<byte> data = [];
        var warnings = new List<string>();

        var rest = file[Chunks.FileHeaderBytes..];
        while (rest.Length >= Chunks.HeaderBytes && (common.IsEmpty || data.IsEmpty))
        {
            uint size = Chunks.StatedSize(rest, BigEndian);
            var afterHeader = rest[Chunks.HeaderBytes..];
            bool isSound = rest.StartsWith("SSND"u8);

            // A writer on a pipe leaves the sound's size at 0.
            bool isUnfinished = size > afterHeader.Length || (isSound && size == 0);
            var body = isUnfinished ? afterHeader : afterHeader[..(int)size];
            if (rest.StartsWith("COMM"u8))
                common = body;
            if (isSound && body.Length >= SoundHeaderBytes)
                data = SoundData(body);
            if (isSound && isUnfinished)
                warnings.Add("the file is cut off or was never closed; the samples present were read");
            rest = Chunks.After(rest, body.Length);
        }

        bool isAiffC = file[Chunks.HeaderBytes..].StartsWith("AIFC"u8);
        var format = ParseCommon(path, common, isAiffC);
        return new AudioFile(path, format.Decode(path, data), warnings);
    }

    private static ReadOnlySpan<byte> SoundData(ReadOnlySpan<byte> body)
    {
        long offset = BigEndian.U32(body);
        return body[(int)Math.Min(body.Length, SoundHeaderBytes + offset)..];
    }

    private static SampleFormat ParseCommon(string path, ReadOnlySpan<byte> common, bool isAiffC)
    {
        if (common.Length < PlainCommonBytes)
        {
            const string Reason = "the AIFF header is damaged: it has no format chunk; export the recording again";
            throw new InputException(path, Reason);
        }

        int channels = BigEndian.U16(common[NumChannelsOffset..]);
        int bits = BigEndian.U16(common[SampleSizeOffset..]);
        int bytes = (bits + 7) / 8;
        double rateHz = ExtendedFloat(common[SampleRateOffset..]);
        string compression = isAiffC ? CompressionType(common) : "NONE";
        bool fitsInteger = bytes is >= 1 and <= sizeof(long);
        return compression switch
        {
            "NONE" or "TWOS" or "IN24" or "IN32" when fitsInteger => Format(SampleCoding.SignedPcm, bytes, BigEndian),
            "SOWT" when fitsInteger => Format(SampleCoding.SignedPcm, bytes, LittleEndian),
            "RAW " when bytes == 1 => Format(SampleCoding.Pcm, sizeof(byte), BigEndian),
            "FL32" => Format(SampleCoding.IeeeFloat, sizeof(float), BigEndian),
            "FL64" => Format(SampleCoding.IeeeFloat, sizeof(double), BigEndian),
            "ULAW" => Format(SampleCoding.MuLaw, sizeof(byte), BigEndian),
            "ALAW" => Format(SampleCoding.ALaw, sizeof(byte), BigEndian),
            _ => throw new NotSupportedException($"AIFF with {bytes} bytes a sample in the coding \"{compression}\""),
        };

        SampleFormat Format(SampleCoding coding, int bytesPerSample, ByteOrder order) =>
            new(coding, bytesPerSample, order, channels, rateHz);
    }

    private static string CompressionType(ReadOnlySpan<byte> common)
    {
        var type = common[CompressionTypeOffset..];
        if (type.Length < Chunks.IdBytes)
            return "NONE";
        return Encoding.Latin1.GetString(type[..Chunks.IdBytes]).ToUpperInvariant();
    }

    /// <summary>An 80-bit float: 15 bits of exponent, and 64 of mantissa with its leading 1.</summary>
    private static double ExtendedFloat(ReadOnlySpan<byte> bytes)
    {
        const int ExponentBias = 16383;
        const int FractionBits = 63;
        int exponent = BigEndian.U16(bytes) - ExponentBias;
        ulong mantissa = BigEndian.U64(bytes[sizeof(ushort)..]);
        return Math.ScaleB(mantissa, exponent - FractionBits);
    }
}
