namespace Pcg;

/// <summary>Finds the recordings in a user's folder.</summary>
internal static class FolderScan
{
    /// <summary>Hidden files and macOS's shadow copies are left out. Links to folders are not followed, since they can loop.</summary>
    public static IEnumerable<string> Files(string folder, AudioOptions audio)
    {
        FileSystemInfo[] entries =
        [
            .. new DirectoryInfo(folder)
                .EnumerateFileSystemInfos("*", new EnumerationOptions())
                .Where(entry => !entry.Name.StartsWith('.') && entry.Name != "__MACOSX")
                .OrderBy(entry => entry.Name, StringComparer.Ordinal),
        ];
        return entries.SelectMany(entry =>
            entry switch
            {
                DirectoryInfo { LinkTarget: null } => Files(entry.FullName, audio),
                FileInfo file when IsRecording(file, audio) => [entry.FullName],
                _ => [],
            }
        );
    }

    /// <summary>The label of the nearest folder above a file that is named for one, from the opened folder down.</summary>
    public static Label? LabelOf(string file, string opened) =>
        Path.GetRelativePath(Path.GetDirectoryName(opened) ?? opened, Path.GetDirectoryName(file)!)
            .Split(Path.DirectorySeparatorChar)
            .Select(Labels.OfWord)
            .LastOrDefault(label => label.HasValue);

    private static bool IsRecording(FileInfo file, AudioOptions audio)
    {
        try
        {
            return AudioFormats.HasAudioExtension(file.Name)
                || AudioFormats.StartsAsAudio(file)
                || (
                    audio.RateHz is not null
                    && AudioFormats.HasSignalExtension(file.Name)
                    && !IsTableOfOtherThings(file)
                );
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            return false;
        }
    }

    /// <summary>Labels, beats and notes lie among signals in text. Most lines of a signal are one number.</summary>
    private static bool IsTableOfOtherThings(FileInfo file) =>
        !file.Extension.Equals(".mat", StringComparison.OrdinalIgnoreCase)
        && InputFile
            .Decode(InputFile.Head(file.FullName, 4096))
            .Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            is var lines
        && 2
            * lines.Count(line =>
                new TextRow(file.Name, 0, [line.Trim('"', ',', ';')], DecimalComma: true).TryNumber(0).HasValue
            )
            <= lines.Length;
}
