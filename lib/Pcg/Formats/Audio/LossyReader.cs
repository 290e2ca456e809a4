using NLayer;
using NVorbis;

namespace Pcg;

/// <summary>
/// Reads MP3 through NLayer and Ogg Vorbis through NVorbis. Whatever they throw on a damaged file becomes our own
/// error.
/// </summary>
internal static class LossyReader
{
    private const int BlockFrames = 1 << 14;

    // Every MP3 decoder lags by 529 samples, and encoders usually by 576 more. NLayer removes only the second, and only
    // under a LAME tag.
    private const int DecoderDelaySamples = 529;
    private const int EncoderDelaySamples = 576;

    private const int LameTagWithinBytes = 200;

    /// <summary>A decoder's <c>ReadSamples</c>. It gives the channels interleaved, and returns 0 at the end.</summary>
    private delegate int ReadSamples(float[] buffer, int offset, int count);

    public static AudioFile Mp3(string path, ReadOnlySpan<byte> file)
    {
        int delay = HasLameTag(file) ? DecoderDelaySamples : DecoderDelaySamples + EncoderDelaySamples;
        return Guarded(path, "MP3", file.ToArray(), stream => DecodeMp3(path, stream, delay));
    }

    public static AudioFile Vorbis(string path, ReadOnlySpan<byte> file) =>
        Guarded(path, "Ogg", file.ToArray(), stream => DecodeVorbis(path, stream));

    /// <summary>The tag extends a Xing or Info header in the first frame.</summary>
    private static bool HasLameTag(ReadOnlySpan<byte> file)
    {
        var head = file[..Math.Min(file.Length, LameTagWithinBytes)];
        bool hasXingHeader = head.IndexOf("Xing"u8) >= 0 || head.IndexOf("Info"u8) >= 0;
        return hasXingHeader && head.IndexOf("LAME"u8) >= 0;
    }

    private static Signal[] DecodeMp3(string path, Stream stream, int delay)
    {
        using var decoder = new MpegFile(stream);
        double statedFrames = decoder.Duration.TotalSeconds * decoder.SampleRate;
        Limits.CheckAudio(path, decoder.SampleRate, decoder.Channels, statedFrames);

        Signal[] channels = ReadToEnd(path, decoder.SampleRate, decoder.Channels, decoder.ReadSamples);
        return Array.ConvertAll(channels, channel => channel.Slice(delay, channel.Length - delay));
    }

    private static Signal[] DecodeVorbis(string path, Stream stream)
    {
        using var decoder = new VorbisReader(stream, closeOnDispose: false);
        Limits.CheckAudio(path, decoder.SampleRate, decoder.Channels, decoder.TotalSamples);
        return ReadToEnd(path, decoder.SampleRate, decoder.Channels, decoder.ReadSamples);
    }

    private static AudioFile Guarded(string path, string formatName, byte[] bytes, Func<Stream, Signal[]> decode)
    {
        try
        {
            return new AudioFile(path, decode(new MemoryStream(bytes)), warnings: []);
        }
        catch (Exception error) when (error is not (PcgException or OutOfMemoryException))
        {
            string fault = $"the {formatName} file is damaged, or holds another kind of audio";
            throw new InputException(path, $"{fault}; try to {AudioFormats.HowToConvert}", error);
        }
    }

    private static Signal[] ReadToEnd(string path, int rateHz, int channels, ReadSamples read)
    {
        var blocks = new List<float[]>();
        var buffer = new float[BlockFrames * channels];
        long total = 0;
        int count = read(buffer, 0, buffer.Length);
        while (count > 0)
        {
            total += count;
            Limits.CheckAudio(path, rateHz, channels, frames: total / channels);
            blocks.Add(buffer[..count]);
            count = read(buffer, 0, buffer.Length);
        }

        int frames = (int)(total / channels);
        if (frames == 0)
            throw new InvalidDataException();

        double[][] samples = Deinterleave(blocks, channels, frames);
        return [.. samples.Select(channel => Signal.Own(channel, rateHz))];
    }

    private static double[][] Deinterleave(List<float[]> blocks, int channels, int frames)
    {
        double[][] samples = [.. Enumerable.Range(0, channels).Select(_ => new double[frames])];
        var ofWholeFrames = blocks.SelectMany(block => block).Take(frames * channels);
        int index = 0;
        foreach (float sample in ofWholeFrames)
        {
            if (!float.IsFinite(sample))
                throw new InvalidDataException();

            var (frame, channel) = Math.DivRem(index, channels);
            samples[channel][frame] = sample;
            index++;
        }

        return samples;
    }
}
