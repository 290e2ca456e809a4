using System.Text;

namespace Pcg;

/// <summary>Records' names as people write them in tables.</summary>
internal static class RecordNames
{
    private const string CurrentFolder = "./";

    /// <summary>
    /// The same for a name with or without its extension, with either slash, and with accents as macOS or Windows
    /// stores them.
    /// </summary>
    public static string Key(string name)
    {
        string key = name.Trim().Replace('\\', '/');
        if (key.StartsWith(CurrentFolder, StringComparison.Ordinal))
            key = key[CurrentFolder.Length..];
        if (AudioFormats.HasAudioExtension(key) || AudioFormats.HasSignalExtension(key))
            key = Path.ChangeExtension(key, null);

        return Text.Normalised(key, NormalizationForm.FormC);
    }
}
