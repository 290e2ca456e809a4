using System.Text;

namespace Pcg;

/// <summary>Writes mono 16-bit PCM, the WAV form that every player opens.</summary>
internal static class WavWriter
{
    public static void Write(Stream stream, Signal signal)
    {
        if (!double.IsInteger(signal.RateHz))
        {
            throw new ArgumentException(
                $"WAV needs a whole rate, not {Text.Number(signal.RateHz)} Hz; resample first.",
                nameof(signal)
            );
        }

        int dataBytes = checked(2 * signal.Length),
            rateHz = checked((int)signal.RateHz);
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write("RIFF"u8);
        writer.Write(36 + dataBytes);
        writer.Write("WAVEfmt "u8);
        writer.Write(16);
        writer.Write((short)1); // PCM
        writer.Write((short)1); // channels
        writer.Write(rateHz);
        writer.Write(2 * rateHz); // bytes per second
        writer.Write((short)2); // bytes per frame
        writer.Write((short)16); // bits per sample
        writer.Write("data"u8);
        writer.Write(dataBytes);
        foreach (double sample in signal.Samples)
            writer.Write((short)Math.Clamp(Math.Round(sample * 32768), short.MinValue, short.MaxValue));
    }
}
