namespace Pcg;

/// <summary>Finds the recordings in a user's folder.</summary>
internal static class FolderScan
{
    /// <summary>How much of a file of text is read to tell whether it is a signal.</summary>
    private const int SampledBytes = 4096;

    /// <summary>
    /// Hidden files and macOS's shadow copies are left out. Links to folders are not followed, since they can loop.
    /// </summary>
    public static List<string> Files(string folder, AudioOptions audio)
    {
        var entries = new DirectoryInfo(folder).EnumerateFileSystemInfos("*", new EnumerationOptions());
        var visible = entries.Where(entry => !entry.Name.StartsWith('.') && entry.Name != "__MACOSX");

        var files = new List<string>();
        foreach (var entry in visible.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            if (entry is DirectoryInfo { LinkTarget: null })
                files.AddRange(Files(entry.FullName, audio));
            else if (entry is FileInfo file && IsRecording(file, audio))
                files.Add(file.FullName);
        }

        return files;
    }

    /// <summary>
    /// The label of the nearest folder above a file that is named for one, from the opened folder down.
    /// </summary>
    public static Label? LabelOf(string file, string opened)
    {
        string aboveOpened = Path.GetDirectoryName(opened) ?? opened;
        string fromOpenedDown = Path.GetRelativePath(aboveOpened, Path.GetDirectoryName(file)!);
        string[] folders = fromOpenedDown.Split(Path.DirectorySeparatorChar);
        return folders.Select(Labels.OfWord).LastOrDefault(label => label.HasValue);
    }

    private static bool IsRecording(FileInfo file, AudioOptions audio)
    {
        try
        {
            if (AudioFormats.HasAudioExtension(file.Name) || AudioFormats.StartsAsAudio(file))
                return true;
            if (audio.RateHz is null || !AudioFormats.HasSignalExtension(file.Name))
                return false;
            return file.Extension.Equals(".mat", StringComparison.OrdinalIgnoreCase) || IsSignalInText(file);
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            return false;
        }
    }

    /// <summary>Labels, beats and notes lie among signals in text. Most lines of a signal are one number.</summary>
    private static bool IsSignalInText(FileInfo file)
    {
        string head = InputFile.Decode(InputFile.Head(file.FullName, SampledBytes)).Text;
        string[] lines = head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return 2 * lines.Count(IsOneNumber) > lines.Length;

        bool IsOneNumber(string line)
        {
            var row = new TextRow(file.Name, Line: 0, [line.Trim('"', ',', ';')], DecimalComma: true);
            return row.TryNumber(0).HasValue;
        }
    }
}
