namespace Pcg;

/// <summary>A recording's sound, and what was noticed in reading it.</summary>
internal sealed record LoadedSignal(Signal Signal, IReadOnlyList<string> Warnings);

/// <summary>Reads the files of a recording: its audio, and the beats that may lie beside it.</summary>
internal static class RecordingFiles
{
    public static LoadedSignal ReadAudio(string path, AudioOptions? audio = null)
    {
        var file = AudioFile.Read(path, audio?.RateHz);
        var signal = file.Channel(audio?.Channel);
        if (file.Channels.Count == 1 || audio?.Channel is not null)
            return new LoadedSignal(signal, file.Warnings);

        string choice =
            $"of {file.Channels.Count} channels, channel {file.BestChannel} was used, counted from 0; "
            + "--channel chooses another";
        return new LoadedSignal(signal, [.. file.Warnings, choice]);
    }

    /// <summary>The beats in a CirCor table of the audio's name, else in such an Audacity track, else null.</summary>
    public static Segmentation? ReadBeatsBeside(string audioPath)
    {
        string tsv = TsvBeside(audioPath);
        if (File.Exists(tsv))
            return Segmentation.ReadTsv(tsv);

        // The signal may itself be in a .txt file.
        string track = TrackBeside(audioPath);
        if (track != audioPath && File.Exists(track) && AudacityLabels.Is(track))
            return Segmentation.ReadAudacity(track);
        return null;
    }

    public static string TsvBeside(string audioPath) => Path.ChangeExtension(audioPath, ".tsv");

    public static string TrackBeside(string audioPath) => Path.ChangeExtension(audioPath, ".txt");
}
