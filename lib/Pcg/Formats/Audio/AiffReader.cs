using System.Text;

namespace Pcg;

/// <summary>Reads AIFF and uncompressed AIFF-C. Its samples are coded as WAV's are, so only its chunks are new.</summary>
internal static class AiffReader
{
    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        var order = new ByteOrder(BigEndian: true);
        ReadOnlySpan<byte> common = default,
            data = default;
        var warnings = new List<string>();
        for (var rest = file[12..]; rest.Length >= 8 && (common.IsEmpty || data.IsEmpty); )
        {
            // A writer on a pipe leaves the sound's size at 0.
            uint size = order.U32(rest[4..]);
            bool sound = rest.StartsWith("SSND"u8),
                unfinished = size > rest.Length - 8 || (sound && size == 0);
            var body = unfinished ? rest[8..] : rest.Slice(8, (int)size);
            if (rest.StartsWith("COMM"u8))
                common = body;
            if (sound && body.Length >= 8)
                data = body[(int)Math.Min(body.Length, 8L + order.U32(body))..];
            if (sound && unfinished)
                warnings.Add("the file is cut off or was never closed; the samples present were read");
            rest = rest[Math.Min(rest.Length, 8 + body.Length + (body.Length % 2))..];
        }

        if (common.Length < 18)
        {
            throw new InputException(
                path,
                "the AIFF header is damaged: it has no format chunk; export the recording again"
            );
        }

        // The rate is an 80-bit float: 15 bits of exponent, and 64 of mantissa with its leading 1.
        int channels = order.U16(common),
            width = (order.U16(common[6..]) + 7) / 8;
        double rateHz = Math.ScaleB(order.U64(common[10..]), order.U16(common[8..]) - 16383 - 63);
        string coding =
            file[8..].StartsWith("AIFC"u8) && common.Length >= 22
                ? Encoding.Latin1.GetString(common[18..22]).ToUpperInvariant()
                : "NONE";
        var format = (coding, width) switch
        {
            ("NONE" or "TWOS" or "IN24" or "IN32" or "SOWT", >= 1 and <= 8) => new WavFormat(
                WavFormat.SignedPcm,
                channels,
                rateHz,
                width,
                new ByteOrder(coding != "SOWT")
            ),
            ("RAW ", 1) => new WavFormat(WavFormat.Pcm, channels, rateHz, 1, order),
            ("FL32" or "FL64", _) => new WavFormat(WavFormat.Float, channels, rateHz, coding == "FL32" ? 4 : 8, order),
            ("ULAW" or "ALAW", _) => new WavFormat(
                coding == "ULAW" ? WavFormat.MuLaw : WavFormat.ALaw,
                channels,
                rateHz,
                1,
                order
            ),
            _ => throw new InputException(
                path,
                $"AIFF with {width} bytes a sample in the coding \"{coding}\" is not supported; {AudioFormats.Convert}"
            ),
        };
        return new AudioFile(path, format.Decode(path, data), warnings);
    }
}
