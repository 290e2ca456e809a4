namespace Pcg;

/// <summary>The contents of an audio file.</summary>
public sealed class AudioFile
{
    private readonly string _path;

    internal AudioFile(string path, IReadOnlyList<Signal> channels, IReadOnlyList<string> warnings)
    {
        _path = path;
        Channels = channels;
        Warnings = warnings;
    }

    /// <summary>One signal per channel, all of one rate and length.</summary>
    public IReadOnlyList<Signal> Channels { get; }

    /// <summary>Damage that did not stop the reading, such as a file that is cut off.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The channel of greatest variance, from 0. Mixing channels instead could cancel the heart sound.</summary>
    public int LoudestChannel => Channels.Count == 1 ? 0 : Enumerable.Range(0, Channels.Count).MaxBy(i => Moments.Of(Channels[i].Samples).PopulationVariance);

    /// <summary>Reads a WAV file, whatever its extension.</summary>
    /// <exception cref="InputException">The file is missing, damaged or of another format.</exception>
    public static AudioFile Read(string path) => WavReader.Read(path, InputFile.ReadBytes(path));

    /// <summary>Writes a mono 16-bit WAV file. Samples beyond full scale are clipped.</summary>
    public static void Write(string path, Signal signal)
    {
        using var files = new OutputFiles();
        files.Add(path, stream => WavWriter.Write(stream, signal));
        files.Commit();
    }

    /// <summary>The given channel, from 0, or else the loudest.</summary>
    /// <exception cref="InputException">The file has no such channel.</exception>
    public Signal Channel(int? index = null) => index is null || (index >= 0 && index < Channels.Count)
        ? Channels[index ?? LoudestChannel]
        : throw new InputException(_path, $"there is no channel {Text.Number(index.Value)}: the file has {Text.Count(Channels.Count, "channel")}, counted from 0");
}
