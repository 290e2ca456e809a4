namespace Pcg;

/// <summary>Tells a file's format from its contents, whatever its name, and hands it to its reader.</summary>
internal static class AudioFormats
{
    public const string Convert = "convert it with: ffmpeg -i INPUT output.wav";

    private static readonly string[] AudioExtensions =
    [
        ".WAV",
        ".WAVE",
        ".RF64",
        ".FLAC",
        ".AIF",
        ".AIFF",
        ".AIFC",
        ".MP3",
        ".OGG",
        ".OGA",
        ".M4A",
        ".MP4",
        ".AAC",
        ".OPUS",
        ".WEBM",
        ".AMR",
        ".3GP",
        ".WMA",
        ".CAF",
        ".AU",
    ];

    private static readonly string[] SignalExtensions = [".MAT", ".TXT", ".CSV"];

    public static bool HasAudioExtension(string name) =>
        AudioExtensions.Contains(Path.GetExtension(name).ToUpperInvariant());

    public static bool HasSignalExtension(string name) =>
        SignalExtensions.Contains(Path.GetExtension(name).ToUpperInvariant());

    /// <summary>Whether a file of another extension is audio all the same. A bare MPEG frame is too weak a sign for that.</summary>
    public static bool StartsAsAudio(FileInfo file) =>
        file.Length > 0
        && Identify(InputFile.Head(file.FullName, 64)) is "WAV" or "AIFF" or "FLAC" or "Ogg" or "ID3" or "Ogg Opus";

    public static AudioFile Read(string path, ReadOnlySpan<byte> file, double? rateHz)
    {
        if (file.IsEmpty)
            throw new InputException(path, "the file is empty; copy or record it again");
        var body = WithoutId3(file);
        return Identify(body) switch
        {
            "WAV" => WavReader.Read(path, body),
            "AIFF" => AiffReader.Read(path, body),
            "FLAC" => FlacReader.Read(path, body),
            "Ogg" => LossyReader.Vorbis(path, body),
            "MP3" => LossyReader.Mp3(path, body),
            "MAT" => BareSignals.FromMat(path, body, rateHz),
            null when body.Length < file.Length => LossyReader.Mp3(path, body),
            null => BareSignals.FromText(path, body, rateHz),
            var other => throw new InputException(path, $"this is {other}, which is not supported; {Convert}"),
        };
    }

    private static string? Identify(ReadOnlySpan<byte> file) =>
        System.Text.Encoding.Latin1.GetString(file[..Math.Min(file.Length, 40)]).PadRight(40) switch
        {
            var head when head[..4] is "RIFF" or "RIFX" or "RF64" or "BW64" && head[8..12] == "WAVE" => "WAV",
            var head when head[..4] == "FORM" && head[8..12] is "AIFF" or "AIFC" => "AIFF",
            var head when head[..4] == "OggS" => head[28..32] == "Opus" ? "Ogg Opus"
            : head[29..33] == "FLAC" ? "Ogg FLAC"
            : "Ogg",
            var head when head[4..8] == "ftyp" => "M4A or MP4",
            ['f', 'L', 'a', 'C', ..] => "FLAC",
            ['I', 'D', '3', < '\u0005', ..] => "ID3",
            ['M', 'A', 'T', 'L', 'A', 'B', ..] => "MAT",
            ['\u001a', 'E', '\u00df', '\u00a3', ..] => "WebM or Matroska",
            ['#', '!', 'A', 'M', 'R', ..] => "AMR",
            ['c', 'a', 'f', 'f', ..] => "CAF",
            ['.', 's', 'n', 'd', ..] => "Sun AU",
            ['r', 'i', 'f', 'f', ..] => "Wave64",
            ['0', '&', '\u00b2', 'u', ..] => "WMA",
            ['\u00ff', '\u00f0' or '\u00f1' or '\u00f8' or '\u00f9', ..] => "AAC",

            // FF FE starts text in UTF-16.
            ['\u00ff', >= '\u00e2' and not '\u00fe', ..] => "MP3",
            _ => null,
        };

    /// <summary>Taggers put an ID3 block before any format. Its size has seven bits in each byte.</summary>
    private static ReadOnlySpan<byte> WithoutId3(ReadOnlySpan<byte> file)
    {
        while (
            file
                is [
                    (byte)'I',
                    (byte)'D',
                    (byte)'3',
                    < 5,
                    _,
                    _,
                    < 128
                    and var a,
                    < 128
                    and var b,
                    < 128
                    and var c,
                    < 128
                    and var d,
                    ..,
                ]
        )
        {
            file = file[Math.Min(file.Length, 10 + ((a << 21) | (b << 14) | (c << 7) | d))..];
        }

        return file;
    }
}
