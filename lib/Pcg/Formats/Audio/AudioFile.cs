namespace Pcg;

/// <summary>The contents of an audio file.</summary>
public sealed class AudioFile
{
    private readonly string _path;
    private readonly Lazy<int> _bestChannel;

    internal AudioFile(string path, IReadOnlyList<Signal> channels, IReadOnlyList<string> warnings)
    {
        _path = path;
        _bestChannel = new Lazy<int>(() => channels.Count == 1 ? 0 : ChannelChoice.Best(channels));
        Channels = channels;
        Warnings = warnings;
    }

    /// <summary>One signal per channel, all of one rate and length.</summary>
    public IReadOnlyList<Signal> Channels { get; }

    /// <summary>Damage that did not stop the reading, such as a file that is cut off.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The channel, from 0, with the clearest heart sound; the loudest if none is clearly better. Mixing channels could
    /// cancel the heart.
    /// </summary>
    public int BestChannel => _bestChannel.Value;

    /// <summary>
    /// Reads WAV, FLAC, AIFF, MP3 or Ogg Vorbis, or a signal in a MAT or text file. The contents decide, not the
    /// extension.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="rateHz">The rate of a MAT or text file. Audio files state their own.</param>
    /// <exception cref="InputException">
    /// The file is missing, damaged, of another format, or beyond the limits.
    /// </exception>
    public static AudioFile Read(string path, double? rateHz = null) =>
        InputFile.Parse(path, bytes => AudioFormats.Read(path, bytes, rateHz));

    /// <summary>Writes a mono 16-bit WAV file. Samples beyond full scale are clipped.</summary>
    public static void Write(string path, Signal signal)
    {
        using var files = new OutputFiles();
        files.Add(path, stream => WavWriter.Write(stream, signal));
        files.Commit();
    }

    /// <summary>Writes the same to a stream, and leaves it open.</summary>
    public static void Write(Stream stream, Signal signal) => WavWriter.Write(stream, signal);

    /// <summary>The given channel, from 0, or else the best.</summary>
    /// <exception cref="InputException">The file has no such channel.</exception>
    public Signal Channel(int? index = null)
    {
        if (index is not { } channel)
            return Channels[BestChannel];
        if (channel >= 0 && channel < Channels.Count)
            return Channels[channel];

        string count = Text.Count(Channels.Count, "channel");
        string reason = $"there is no channel {Text.Number(channel)}: the file has {count}, counted from 0";
        throw new InputException(_path, reason);
    }
}
