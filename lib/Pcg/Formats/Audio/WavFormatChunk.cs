namespace Pcg;

/// <summary>Reads a WAV file's <c>fmt</c> chunk. Fields are named as in Microsoft's WAVEFORMATEXTENSIBLE.</summary>
internal static class WavFormatChunk
{
    /// <summary>The size of the chunk up to the bits per sample, which is all that PCM needs.</summary>
    public const int PlainBytes = 16;

    // The format tags: WAVE_FORMAT_PCM and so on.
    public const int WaveFormatPcm = 1;
    private const int WaveFormatIeeeFloat = 3;
    private const int WaveFormatALaw = 6;
    private const int WaveFormatMuLaw = 7;
    private const int WaveFormatExtensible = 0xFFFE;

    private const int FormatTagOffset = 0;
    private const int ChannelsOffset = 2;
    private const int SamplesPerSecOffset = 4;
    private const int BlockAlignOffset = 12;
    private const int BitsPerSampleOffset = 14;
    private const int SubFormatOffset = 24;

    public static SampleFormat Parse(string path, ReadOnlySpan<byte> chunk, ByteOrder order, List<string> warnings)
    {
        if (chunk.Length < PlainBytes)
            throw Damaged(path, "its format chunk is too short");

        var coding = CodingOf(chunk, order);
        int channels = order.U16(chunk[ChannelsOffset..]);
        uint rateHz = order.U32(chunk[SamplesPerSecOffset..]);
        int frameBytes = order.U16(chunk[BlockAlignOffset..]);
        int bits = order.U16(chunk[BitsPerSampleOffset..]);

        // Only an extensible header may state a container wider than its samples, apart from 24 bits in 32.
        bool isPlain = order.U16(chunk[FormatTagOffset..]) != WaveFormatExtensible;
        if (isPlain && bits is 8 or 16 or 32 && channels > 0 && frameBytes > channels * bits / 8)
        {
            warnings.Add(
                $"the header's block size of {frameBytes} bytes is too large for its samples, and was ignored"
            );
            frameBytes = channels * bits / 8;
        }

        int bytesPerSample = channels == 0 ? 0 : frameBytes / channels;
        bool fitsCoding = coding switch
        {
            SampleCoding.Pcm => bytesPerSample is >= 1 and <= sizeof(long),
            SampleCoding.IeeeFloat => bytesPerSample is sizeof(float) or sizeof(double),
            _ => bytesPerSample == 1,
        };
        bool sizesAgree = bytesPerSample * channels == frameBytes && bits <= 8 * bytesPerSample;
        if (rateHz == 0 || !fitsCoding || !sizesAgree)
            throw Damaged(path, $"{channels} channels of {bits} bits in {frameBytes} bytes, at {rateHz} Hz");

        return new SampleFormat(coding, bytesPerSample, order, channels, rateHz);
    }

    public static InputException Damaged(string path, string how) =>
        new(path, $"the WAV header is damaged: {how}; export the recording again");

    private static SampleCoding CodingOf(ReadOnlySpan<byte> chunk, ByteOrder order)
    {
        // An extensible format has its true tag at the start of the sub-format's GUID.
        int tag = order.U16(chunk[FormatTagOffset..]);
        if (tag == WaveFormatExtensible && chunk.Length >= SubFormatOffset + sizeof(uint))
            tag = (int)order.U32(chunk[SubFormatOffset..]);

        return tag switch
        {
            WaveFormatPcm => SampleCoding.Pcm,
            WaveFormatIeeeFloat => SampleCoding.IeeeFloat,
            WaveFormatALaw => SampleCoding.ALaw,
            WaveFormatMuLaw => SampleCoding.MuLaw,
            _ => throw new NotSupportedException($"WAV encoding 0x{tag:X4}"),
        };
    }
}
