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

        // The trip through UTF-8 replaces lone surrogates, on which Normalize throws.
        string wellFormed = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(key));
        return wellFormed.Normalize();
    }
}
