using System.IO.Compression;

namespace Pcg;

/// <summary>Unpacks a zip that cannot be trusted: no entry may leave the folder or be a link, and sizes are bounded before any is written.</summary>
internal static class SafeZip
{
    private const int MaxEntries = 200_000,
        UnixLink = 0xA;
    private const long MaxBytes = 8L << 30;

    public static void Unpack(string zip, string folder, RunOptions options)
    {
        try
        {
            using var archive = ZipFile.OpenRead(zip);
            if (
                archive.Entries.Count > MaxEntries
                || archive.Entries.Sum(entry => (double)(ulong)entry.Length) > MaxBytes
            )
            {
                throw new InputException(
                    zip,
                    $"the archive unpacks to more than {MaxBytes >> 30} GB or {Text.Count(MaxEntries, "file")}"
                );
            }

            var files = archive
                .Entries.Select(entry => (Entry: entry, Target: TargetOf(entry, zip, folder)))
                .Where(file => file.Entry.Name != "")
                .ToArray();

            (options with { Threads = 1 }).Map($"Unpacking {Path.GetFileName(zip)}", files, file =>
            {
                Directory.CreateDirectory(Path.GetDirectoryName(file.Target)!);

                // .NET stops an entry at its declared size. Its permissions are not copied.
                using Stream source = file.Entry.Open(),
                    target = File.Create(file.Target);
                source.CopyTo(target);
                return target.Length == file.Entry.Length
                    ? file.Target
                    : throw new InvalidDataException($"{file.Entry.FullName} is not of its declared size");
            });
        }
        catch (InvalidDataException error)
        {
            throw new InputException(zip, $"the archive is damaged ({error.Message})", error);
        }
    }

    private static string TargetOf(ZipArchiveEntry entry, string zip, string folder)
    {
        string[] parts = entry.FullName.Split('/', '\\');
        bool escapes =
            parts[0] == "" || parts.Any(part => part.TrimEnd(' ') == ".." || part.AsSpan().ContainsAny(':', '\0'));
        return escapes || entry.ExternalAttributes >>> 28 == UnixLink
            ? throw new InputException(
                zip,
                $"the entry \"{entry.FullName}\" could write outside the folder, so the archive was refused"
            )
            : Path.Combine([folder, .. parts]);
    }
}
