using System.Runtime.InteropServices;

namespace Pcg;

/// <summary>A WAV file's format chunk, and the decoding of the samples that it describes.</summary>
internal sealed record WavFormat(int Tag, int Channels, double RateHz, int BytesPerSample, ByteOrder Order)
{
    /// <summary>WAV's tags. Its PCM is unsigned in one byte and signed in more; <see cref="SignedPcm"/> is AIFF's, always signed.</summary>
    public const int Pcm = 1,
        Float = 3,
        ALaw = 6,
        MuLaw = 7,
        Extensible = 0xFFFE,
        SignedPcm = -1;

    public static WavFormat Parse(string path, ReadOnlySpan<byte> chunk, ByteOrder order)
    {
        if (chunk.Length < 16)
        {
            throw new InputException(
                path,
                "the WAV header is damaged: its format chunk is too short; export the recording again"
            );
        }

        int tag = order.U16(chunk),
            channels = order.U16(chunk[2..]),
            frameBytes = order.U16(chunk[12..]),
            bits = order.U16(chunk[14..]);
        uint rateHz = order.U32(chunk[4..]);
        if (tag == Extensible && chunk.Length >= 28)
            tag = (int)order.U32(chunk[24..]);
        if (tag is not (Pcm or Float or ALaw or MuLaw))
            throw new InputException(path, $"WAV encoding 0x{tag:X4} is not supported; {AudioFormats.Convert}");

        int width = channels == 0 ? 0 : frameBytes / channels;
        bool widthFits = tag switch
        {
            Pcm => width is >= 1 and <= 8,
            Float => width is 4 or 8,
            _ => width == 1,
        };
        return rateHz > 0 && widthFits && width * channels == frameBytes && bits <= 8 * width
            ? new WavFormat(tag, channels, rateHz, width, order)
            : throw new InputException(
                path,
                $"the WAV header is damaged: {channels} channels of {bits} bits in {frameBytes} bytes, at {rateHz} Hz; export the recording again"
            );
    }

    public Signal[] Decode(string path, ReadOnlySpan<byte> data)
    {
        int frameBytes = Channels * BytesPerSample,
            frames = data.Length / Math.Max(1, frameBytes);
        Limits.CheckAudio(path, RateHz, Channels, frames);
        if (frames == 0)
            throw new InputException(path, "the file holds no samples; record it again");
        if (this is { Tag: Pcm, Channels: 1, BytesPerSample: 2, Order.BigEndian: false } && BitConverter.IsLittleEndian)
            return [DecodeMono16(MemoryMarshal.Cast<byte, short>(data))];

        var signals = new Signal[Channels];
        for (int channel = 0; channel < Channels; channel++)
        {
            var samples = new double[frames];
            for (int i = 0; i < frames; i++)
                samples[i] = Sample(data.Slice((i * frameBytes) + (channel * BytesPerSample), BytesPerSample));
            signals[channel] = Tag == Float ? BareSignals.Checked(path, samples, RateHz) : Signal.Own(samples, RateHz);
        }

        return signals;
    }

    private Signal DecodeMono16(ReadOnlySpan<short> data)
    {
        double[] samples = GC.AllocateUninitializedArray<double>(data.Length);
        for (int i = 0; i < samples.Length; i++)
            samples[i] = data[i] * (1.0 / 32768);
        return Signal.Own(samples, RateHz);
    }

    private double Sample(ReadOnlySpan<byte> bytes) =>
        (Tag, bytes.Length) switch
        {
            (Float, 4) => Order.F32(bytes),
            (Float, _) => Order.F64(bytes),
            (ALaw, _) => ExpandALaw(bytes[0]) / 32768.0,
            (MuLaw, _) => ExpandMuLaw(bytes[0]) / 32768.0,
            (Pcm, 1) => (bytes[0] - 128) / 128.0,
            _ => Signed(bytes),
        };

    /// <summary>Samples fill their container from the top, so its width alone sets full scale.</summary>
    private double Signed(ReadOnlySpan<byte> bytes)
    {
        long value = 0;
        for (int i = 0; i < bytes.Length; i++)
            value |= (long)bytes[Order.BigEndian ? i : bytes.Length - 1 - i] << (56 - (8 * i));
        return value / -(double)long.MinValue;
    }

    // Both laws follow ITU-T G.711: a sign bit, three bits of exponent and four of mantissa.
    private static int ExpandALaw(byte code)
    {
        int bits = code ^ 0x55,
            exponent = (bits >> 4) & 7,
            mantissa = ((bits & 15) << 4) + 8;
        int magnitude = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
        return (bits & 0x80) != 0 ? magnitude : -magnitude;
    }

    private static int ExpandMuLaw(byte code)
    {
        int bits = ~code,
            magnitude = ((((bits & 15) << 3) + 132) << ((bits >> 4) & 7)) - 132;
        return (bits & 0x80) != 0 ? -magnitude : magnitude;
    }
}
