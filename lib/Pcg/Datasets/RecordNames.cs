using System.Text;

namespace Pcg;

/// <summary>Records' names as people write them in tables.</summary>
internal static class RecordNames
{
    /// <summary>The same for a name with or without its extension, with either slash, and with accents as macOS or Windows stores them.</summary>
    public static string Key(string name)
    {
        string plain = name.Trim().Replace('\\', '/');
        plain = plain.StartsWith("./", StringComparison.Ordinal) ? plain[2..] : plain;
        return Encoding
            .UTF8.GetString(
                Encoding.UTF8.GetBytes(
                    AudioFormats.HasAudioExtension(plain) || AudioFormats.HasSignalExtension(plain)
                        ? Path.ChangeExtension(plain, null)
                        : plain
                )
            )
            .Normalize();
    }
}
