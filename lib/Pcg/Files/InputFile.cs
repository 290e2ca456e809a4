using System.Text;

namespace Pcg;

/// <summary>Reads whole files, and turns the system's failures into an <see cref="InputException"/>.</summary>
internal static class InputFile
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
            throw new InputException(path, "this is a folder, not a file");
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, "the file is missing", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"the file cannot be read ({error.Message})", error);
        }
    }

    /// <summary>Decodes by the byte-order mark; without one as UTF-16 or UTF-8 where the bytes fit, otherwise as Windows' Latin-1.</summary>
    public static string ReadText(string path)
    {
        byte[] bytes = ReadBytes(path);
        Encoding unmarked = bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => StrictUtf8,
        };
        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
        }
    }
}
