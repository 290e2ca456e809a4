using NLayer;
using NVorbis;

namespace Pcg;

/// <summary>Reads MP3 through NLayer and Ogg Vorbis through NVorbis. Whatever they throw on a damaged file becomes our own error.</summary>
internal static class LossyReader
{
    private const int BlockFrames = 1 << 14;

    /// <summary>Every MP3 decoder lags by 529 samples, and encoders usually by 576 more. NLayer removes only the second, and only under a LAME tag.</summary>
    private const int DecoderDelay = 529,
        EncoderDelay = 576;

    public static AudioFile Mp3(string path, ReadOnlySpan<byte> file)
    {
        var first = file[..Math.Min(file.Length, 200)];
        int delay =
            DecoderDelay
            + (
                (first.IndexOf("Xing"u8) >= 0 || first.IndexOf("Info"u8) >= 0) && first.IndexOf("LAME"u8) >= 0
                    ? 0
                    : EncoderDelay
            );
        return Guarded(path, "MP3", file.ToArray(), stream =>
        {
            using var decoder = new MpegFile(stream);
            Limits.CheckAudio(
                path,
                decoder.SampleRate,
                decoder.Channels,
                decoder.Duration.TotalSeconds * decoder.SampleRate
            );
            return Array.ConvertAll(
                Drain(path, decoder.SampleRate, decoder.Channels, block => decoder.ReadSamples(block, 0, block.Length)),
                channel => channel.Slice(delay, channel.Length - delay)
            );
        });
    }

    public static AudioFile Vorbis(string path, ReadOnlySpan<byte> file) =>
        Guarded(path, "Ogg", file.ToArray(), stream =>
        {
            using var decoder = new VorbisReader(stream, closeOnDispose: false);
            Limits.CheckAudio(path, decoder.SampleRate, decoder.Channels, decoder.TotalSamples);
            return Drain(path, decoder.SampleRate, decoder.Channels, block =>
                decoder.ReadSamples(block, 0, block.Length)
            );
        });

    private static AudioFile Guarded(string path, string format, byte[] bytes, Func<Stream, Signal[]> decode)
    {
        try
        {
            return new AudioFile(path, decode(new MemoryStream(bytes)), []);
        }
        catch (Exception error) when (error is not (PcgException or OutOfMemoryException))
        {
            throw new InputException(
                path,
                $"the {format} file is damaged, or holds another kind of audio; try to {AudioFormats.Convert}",
                error
            );
        }
    }

    private static Signal[] Drain(string path, int rateHz, int channels, Func<float[], int> read)
    {
        var blocks = new List<float[]>();
        var block = new float[BlockFrames * channels];
        long total = 0;
        for (int count; (count = read(block)) > 0; )
        {
            Limits.CheckAudio(path, rateHz, channels, (total += count) / channels);
            blocks.Add(block[..count]);
        }

        double[][] samples = [.. Enumerable.Range(0, channels).Select(_ => new double[total / channels])];
        long at = 0;
        foreach (float sample in blocks.SelectMany(part => part).Take((int)(total / channels * channels)))
        {
            samples[at % channels][at++ / channels] = float.IsFinite(sample)
                ? sample
                : throw new InvalidDataException();
        }

        return at > 0 ? [.. samples.Select(channel => Signal.Own(channel, rateHz))] : throw new InvalidDataException();
    }
}
