namespace Pcg;

/// <summary>
/// Reads Ogg Vorbis through NVorbis. That reads only the first stream of a chain, and loops for ever on a last page
/// whose position is too low. So it gets each stream with no page marked as the last, and the end is cut here.
/// </summary>
internal static class VorbisReader
{
    /// <summary>In the first packet. Its upper half is the log of the long block's size.</summary>
    private const int BlockSizesOffset = 28;

    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        byte[] bytes = [.. file];
        return ForeignDecoder.Run(path, "Ogg", $"try to {AudioFormats.HowToConvert}", bytes.Length, () =>
        {
            var parts = new DecodedParts(path);
            foreach (var stream in StreamsIn(bytes))
                Decode(stream, parts);
            return parts.ToFile();
        });
    }

    /// <summary>The pages of each Vorbis stream. Damaged ones are passed over.</summary>
    private static List<List<OggPage>> StreamsIn(ReadOnlySpan<byte> rest)
    {
        var streams = new List<List<OggPage>>();
        for (int next = rest.IndexOf(OggPage.Signature); next >= 0; next = rest.IndexOf(OggPage.Signature))
        {
            var page = OggPage.At(rest[next..]);
            rest = rest[(next + (page?.Bytes.Length ?? 1))..];
            if (page is { IsFirst: true } && page.Body.StartsWith("\u0001vorbis"u8))
                streams.Add([page]);
            else if (page is not null && streams.LastOrDefault()?[0].Serial == page.Serial)
                streams[^1].Add(page);
        }

        return streams;
    }

    private static void Decode(List<OggPage> pages, DecodedParts parts)
    {
        bool lacksPages = pages[^1].Sequence - pages[0].Sequence != pages.Count - 1;
        if (lacksPages)
            parts.Warnings.Add("a damaged stretch of the file was left out");
        if (!pages[^1].IsLast)
            parts.Warnings.Add("the file is cut off or was never closed; the samples present were read");

        using var stream = new MemoryStream();
        foreach (var page in pages)
            stream.Write(page.IsLast ? page.AsNotLast().Bytes : page.Bytes);
        stream.Position = 0;

        // Only the last block can be longer than the sound, and the decoder adds half a block to it.
        int mostExcess = 2 << (pages[0].Body[BlockSizesOffset] >> 4);
        long statedFrames = pages.Last(page => page.Position >= 0).Position;
        using var decoder = new NVorbis.VorbisReader(stream, closeOnDispose: false);
        parts.Add(decoder.SampleRate, decoder.Channels, decoder.ReadSamples, keep: frames =>
        {
            if (frames - statedFrames <= mostExcess)
                return (0, (int)Math.Min(frames, statedFrames));

            parts.Warnings.Add("the file's last position is too low for its samples, so all of them were read");
            return (0, frames);
        });
    }
}
