namespace Pcg;

/// <summary>Knows which files are recordings, and hands each to the reader of its format.</summary>
internal static class AudioFormats
{
    public const string HowToConvert = "convert it with: ffmpeg -i INPUT output.wav";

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

    /// <summary>
    /// Whether a file of another extension is audio all the same. A bare MPEG frame is too weak a sign for that.
    /// </summary>
    public static bool StartsAsAudio(FileInfo file)
    {
        if (file.Length == 0)
            return false;

        byte[] head = InputFile.Head(file.FullName, FileSignatures.HeadBytes);
        return FileSignatures.Identify(head)
            is FileFormat.Wav
                or FileFormat.Aiff
                or FileFormat.Flac
                or FileFormat.OggVorbis
                or FileFormat.OggOpus
                or FileFormat.Id3;
    }

    public static AudioFile Read(string path, ReadOnlySpan<byte> file, double? rateHz)
    {
        if (file.IsEmpty)
            throw new InputException(path, "the file is empty; copy or record it again");

        var body = Id3Tag.SkipAll(file);
        bool wasTagged = body.Length < file.Length;
        var format = FileSignatures.Identify(body);
        return format switch
        {
            FileFormat.Wav => WavReader.Read(path, body),
            FileFormat.Aiff => AiffReader.Read(path, body),
            FileFormat.Flac => FlacReader.Read(path, body),
            FileFormat.OggVorbis => LossyReader.Vorbis(path, body),
            FileFormat.Mp3 => LossyReader.Mp3(path, body),
            FileFormat.Mat => MatSignal.Read(path, body, rateHz),
            FileFormat.Unknown when wasTagged => LossyReader.Mp3(path, body),
            FileFormat.Unknown => TextSignal.Read(path, body, rateHz),
            _ => throw new InputException(
                path,
                $"this is {NameOfRefused(format)}, which is not supported; {HowToConvert}"
            ),
        };
    }

    public static InputException Unsupported(string path, string what) =>
        new(path, $"{what} is not supported; {HowToConvert}");

    public static InputException NeedsRate(string path) =>
        new(path, "it states no sample rate; give one with --rate, or AudioOptions.RateHz");

    private static string NameOfRefused(FileFormat format) =>
        format switch
        {
            FileFormat.Id3 => "ID3",
            FileFormat.OggOpus => "Ogg Opus",
            FileFormat.OggFlac => "Ogg FLAC",
            FileFormat.Mp4 => "M4A or MP4",
            FileFormat.Matroska => "WebM or Matroska",
            FileFormat.Amr => "AMR",
            FileFormat.Caf => "CAF",
            FileFormat.SunAu => "Sun AU",
            FileFormat.Wave64 => "Wave64",
            FileFormat.Wma => "WMA",
            FileFormat.Aac => "AAC",
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
}
