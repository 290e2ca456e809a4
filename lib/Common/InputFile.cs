using System.IO.MemoryMappedFiles;
using System.Text;

namespace Pcg;

/// <summary>Reads whole files, and turns the system's failures into an <see cref="InputException"/>.</summary>
internal static class InputFile
{
    private const int MapAbove = 16 << 20;

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    public static byte[] Head(string path, int count) => Reading(path, () =>
        {
            using var stream = File.OpenRead(path);
            var head = new byte[count];
            return head[..stream.ReadAtLeast(head, count, throwOnEndOfStream: false)];
        });

    /// <summary>Parses a file's bytes. A large file is mapped, not read, so that one beyond the limits is refused from its header.</summary>
    public static unsafe T Parse<T>(string path, Func<ReadOnlySpan<byte>, T> parse) => Reading(path, () =>
        {
            long length =
                new FileInfo(path) is { LinkTarget: not null } link
                && link.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true } target
                    ? target.Length
                    : new FileInfo(path).Length;
            if (length <= MapAbove)
                return parse(File.ReadAllBytes(path));
            if (length > int.MaxValue)
                throw new InputException(path, "the file is larger than 2 GB, which is the limit; split it");

            using var map = MemoryMappedFile.CreateFromFile(
                File.OpenRead(path),
                null,
                0,
                MemoryMappedFileAccess.Read,
                HandleInheritability.None,
                leaveOpen: false
            );
            using var view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
            return parse(
                new ReadOnlySpan<byte>(
                    (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset,
                    (int)length
                )
            );
        });

    public static string ReadText(string path) => Parse(path, bytes => Decode(Bounded(path, bytes)).Text);

    public static ReadOnlySpan<byte> Bounded(string path, ReadOnlySpan<byte> text) =>
        text.Length < Limits.TextBytes
            ? text
            : throw new InputException(
                path,
                $"the file is larger than {Limits.TextBytes >> 30} GB, which is the limit for text; split it"
            );

    /// <summary>Decodes by the byte-order mark; without one as UTF-16 or UTF-8 where the bytes fit. Otherwise Windows' Latin-1 is a guess.</summary>
    public static (string Text, bool Guessed) Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => StrictUtf8,
        };
        try
        {
            return (encoding.GetString(bytes).TrimStart('\ufeff'), false);
        }
        catch (DecoderFallbackException)
        {
            return (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes), true);
        }
    }

    private static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return Directory.Exists(path)
                ? throw new InputException(path, "this is a folder; name a file in it")
                : read();
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, "the file is missing; check its name, or copy it again", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                path,
                $"the file cannot be read ({error.Message}); close any program that has it open, and check its permissions",
                error
            );
        }
        catch (OutOfMemoryException error)
        {
            throw new InputException(
                path,
                "there is too little memory for this file; split it, or use fewer threads",
                error
            );
        }
    }
}
