using NLayer;

namespace Pcg;

/// <summary>
/// Reads MP3 through NLayer. That stops at the end of the first of some joined files, and misplaces the ends under a
/// LAME tag. So it gets each stream's bare frames, and the ends are cut here.
/// </summary>
internal static class Mp3Reader
{
    // Every decoder lags by 529 samples, and encoders usually by 576 more.
    private const int DecoderDelaySamples = 529;
    private const int UsualEncoderDelaySamples = 576;

    /// <summary>NLayer decodes the short blocks of a click wrongly at this rate.</summary>
    private const int MisreadRateHz = 8000;

    private const int Id3v1Bytes = 128;

    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        var parts = new DecodedParts(path);
        var streams = StreamsIn(file, parts.Warnings);
        if (streams.Any(stream => stream.RateHz == MisreadRateHz))
            return Ffmpeg.Decode(path, file, "MP3 at 8 kHz", demuxer: "mp3");

        // Layers I and II, and free bit rates, are left to NLayer whole.
        if (streams.Sum(stream => stream.Frames.Count) < file.Length / 10)
        {
            parts.Warnings.Clear();
            streams = [new Part(Tag: null, RateHz: 0) { Frames = [.. file] }];
        }

        return ForeignDecoder.Run(path, "MP3", $"try to {AudioFormats.HowToConvert}", file.Length, () =>
        {
            foreach (var stream in streams)
                Decode(stream, parts);
            return parts.ToFile();
        });
    }

    private static void Decode(Part stream, DecodedParts parts)
    {
        bool isCutOff = stream.Count < stream.Tag?.Frames;
        if (isCutOff)
        {
            parts.Warnings.Add(
                $"the file is cut off: it has {stream.Count} of its {stream.Tag!.Frames} frames, and those were read"
            );
        }

        int start = DecoderDelaySamples + (stream.Tag?.Delay ?? UsualEncoderDelaySamples);
        int padding = isCutOff ? 0 : Math.Max(0, (stream.Tag?.Padding ?? 0) - DecoderDelaySamples);
        using var decoder = new MpegFile(new MemoryStream([.. stream.Frames]));
        parts.Add(decoder.SampleRate, decoder.Channels, decoder.ReadSamples, keep: frames => (start, frames - padding));
    }

    /// <summary>A stream starts at an encoder's tag, or where the rate changes.</summary>
    private static List<Part> StreamsIn(ReadOnlySpan<byte> rest, List<string> warnings)
    {
        var streams = new List<Part>();
        bool isInStep = true;
        while (!(rest = WithoutTags(rest)).IsEmpty)
        {
            // After damage, a header counts only if another follows it.
            if (
                Mp3Frame.At(rest) is not { } frame
                || (!isInStep && Mp3Frame.At(rest[frame.Bytes..])?.RateHz != frame.RateHz)
            )
            {
                isInStep = false;
                rest = rest[1..];
                continue;
            }

            var tag = frame.TagIn(rest[..frame.Bytes]);
            if (!isInStep && tag is null && streams.Count > 0)
                warnings.Add("a damaged stretch of the file was left out");
            if (tag is not null || streams.LastOrDefault()?.RateHz != frame.RateHz)
                streams.Add(new Part(tag, frame.RateHz));
            if (tag is null)
                streams[^1].Add(rest[..frame.Bytes]);

            isInStep = true;
            rest = rest[frame.Bytes..];
        }

        return streams.FindAll(stream => stream.Count > 0);
    }

    private static ReadOnlySpan<byte> WithoutTags(ReadOnlySpan<byte> bytes) =>
        Id3Tag.SkipAll(bytes.StartsWith("TAG"u8) && bytes.Length >= Id3v1Bytes ? bytes[Id3v1Bytes..] : bytes);

    private sealed record Part(Mp3Frame.EncoderTag? Tag, int RateHz)
    {
        /// <summary>Their bytes, end to end.</summary>
        public List<byte> Frames { get; init; } = [];

        public int Count { get; private set; }

        public void Add(ReadOnlySpan<byte> frame)
        {
            Frames.AddRange(frame);
            Count++;
        }
    }
}
