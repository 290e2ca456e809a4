using System.Runtime.InteropServices;

namespace Pcg;

/// <summary>How the samples of a WAV or AIFF file are stored: in frames, each with a sample of every channel.</summary>
internal sealed record SampleFormat(
    SampleCoding Coding,
    int BytesPerSample,
    ByteOrder Order,
    int Channels,
    double RateHz
)
{
    public const double FullScale16Bit = 32768;

    /// <summary>An unsigned byte also has its silence at this value.</summary>
    private const double FullScale8Bit = 128;

    private const double FullScale64Bit = -(double)long.MinValue;

    /// <summary>Whether the bytes are one channel of shorts, just as this machine stores them.</summary>
    private bool IsNativeMono16 =>
        this is { Coding: SampleCoding.Pcm, Channels: 1, BytesPerSample: sizeof(short), Order.BigEndian: false }
        && BitConverter.IsLittleEndian;

    public Signal[] Decode(string path, ReadOnlySpan<byte> data)
    {
        int frameBytes = Channels * BytesPerSample;
        int frames = data.Length / Math.Max(1, frameBytes);
        Limits.CheckAudio(path, RateHz, Channels, frames);
        if (frames == 0)
            throw new InputException(path, "the file holds no samples; record it again");
        if (IsNativeMono16)
            return [DecodeMono16(MemoryMarshal.Cast<byte, short>(data))];

        var signals = new Signal[Channels];
        for (int channel = 0; channel < Channels; channel++)
        {
            var samples = new double[frames];
            int offsetInFrame = channel * BytesPerSample;
            for (int i = 0; i < frames; i++)
                samples[i] = Sample(data.Slice((i * frameBytes) + offsetInFrame, BytesPerSample));

            if (Coding == SampleCoding.IeeeFloat)
                SoundLevels.Check(path, samples);
            signals[channel] = Signal.Own(samples, RateHz);
        }

        return signals;
    }

    private Signal DecodeMono16(ReadOnlySpan<short> data)
    {
        double[] samples = GC.AllocateUninitializedArray<double>(data.Length);
        for (int i = 0; i < samples.Length; i++)
            samples[i] = data[i] * (1 / FullScale16Bit);
        return Signal.Own(samples, RateHz);
    }

    private double Sample(ReadOnlySpan<byte> bytes) =>
        Coding switch
        {
            SampleCoding.IeeeFloat when bytes.Length == sizeof(float) => Order.F32(bytes),
            SampleCoding.IeeeFloat => Order.F64(bytes),
            SampleCoding.ALaw => G711.ExpandALaw(bytes[0]) / FullScale16Bit,
            SampleCoding.MuLaw => G711.ExpandMuLaw(bytes[0]) / FullScale16Bit,
            SampleCoding.Pcm when bytes.Length == 1 => (bytes[0] - FullScale8Bit) / FullScale8Bit,
            _ => SignedSample(bytes),
        };

    /// <summary>Samples fill their container from the top, so its width alone sets full scale.</summary>
    private double SignedSample(ReadOnlySpan<byte> bytes)
    {
        const int TopByteShift = 56;
        long value = 0;
        for (int fromTop = 0; fromTop < bytes.Length; fromTop++)
        {
            long part = bytes[Order.BigEndian ? fromTop : bytes.Length - 1 - fromTop];
            value |= part << (TopByteShift - (8 * fromTop));
        }

        return value / FullScale64Bit;
    }
}
