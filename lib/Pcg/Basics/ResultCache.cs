using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>
/// A folder of beats and features that were computed before. An entry is found by the audio's contents, the options and the build of
/// the code, so it cannot be stale; your own features are stored only if they derive from <c>CachedFeatureSet</c>. Several processes can share one, and any entry can be
/// deleted or damaged at any time: it is then computed again.
/// </summary>
public sealed class ResultCache
{
    private const string Extension = ".pcgcache";
    private const int Digest = SHA256.HashSizeInBytes,
        DiskBlock = 4096;

    private readonly Lock _trimming = new();
    private long _sinceTrim;

    /// <summary>Uses a folder, which is made when first needed. Once it holds more than <paramref name="maxBytes"/>, the entries used least recently go.</summary>
    public ResultCache(string folder, long maxBytes = 2L << 30) =>
        (Folder, MaxBytes) = (Path.GetFullPath(folder), (long)Require.Positive(maxBytes));

    /// <summary>The folder that the variable <c>PCG_CACHE</c> names, else <c>pcg/cache</c> in the user's local application data; null if that variable is <c>off</c>.</summary>
    public static ResultCache? Default { get; } =
        Environment.GetEnvironmentVariable("PCG_CACHE") switch
        {
            "off" => null,
            { Length: > 0 } folder => new(folder),
            _ => new(Path.Combine(Workbench.UserFolder, "cache")),
        };

    /// <summary>Where the entries are.</summary>
    public string Folder { get; }

    /// <summary>The bound on their size. A run can pass it by a tenth before it trims.</summary>
    public long MaxBytes { get; }

    /// <summary>An entry's contents; null if there is none, or it is damaged.</summary>
    internal byte[]? Read(string key)
    {
        string path = PathOf(key);
        byte[]? entry = null;
        Quietly(() =>
        {
            var file = new FileInfo(path);
            entry = file is { Exists: true, Length: >= Digest and < Limits.UnpackedBytes }
                ? File.ReadAllBytes(path)
                : null;
            if (entry is not null && DateTime.UtcNow - file.LastWriteTimeUtc > TimeSpan.FromHours(1))
                file.LastWriteTimeUtc = DateTime.UtcNow;
        });
        return
            entry?.Length >= Digest
            && entry[Digest..] is var contents
            && entry.AsSpan(0, Digest).SequenceEqual(Seal(key, contents))
            ? contents
            : null;
    }

    /// <summary>A rename makes the entry appear whole or not at all.</summary>
    internal void Write(string key, byte[] contents)
    {
        string path = PathOf(key),
            temporary = Path.Combine(Path.GetDirectoryName(path)!, $"{Guid.NewGuid():N}{Extension}");
        Quietly(() =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(temporary, [.. Seal(key, contents), .. contents]);
            File.Move(temporary, path, overwrite: true);
        });
        if (Interlocked.Add(ref _sinceTrim, OnDisk(Digest + contents.Length)) > MaxBytes / 10)
            Trim();
    }

    /// <summary>Does nothing unless something was written. A file left by a killed run is an entry that nobody asks for, and ages out like any other.</summary>
    internal void Trim()
    {
        lock (_trimming)
        {
            if (Interlocked.Exchange(ref _sinceTrim, 0) == 0)
                return;
            Quietly(() =>
            {
                long kept = 0;
                var entries = new DirectoryInfo(Folder).EnumerateFiles(
                    $"*{Extension}",
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 }
                );
                foreach (
                    var file in entries
                        .Where(file => file.Exists)
                        .OrderByDescending(file => file.LastWriteTimeUtc)
                        .Where(file => (kept += OnDisk(file.Length)) > MaxBytes)
                )
                {
                    Quietly(file.Delete);
                }
            });
        }
    }

    private static long OnDisk(long bytes) => (bytes + DiskBlock - 1) / DiskBlock * DiskBlock;

    private static byte[] Seal(string key, byte[] contents) =>
        SHA256.HashData([.. Encoding.UTF8.GetBytes(key), .. contents]);

    /// <summary>A cache that cannot be read or written must not fail the run.</summary>
    private static void Quietly(Action use)
    {
        try
        {
            use();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException) { }
    }

    private string PathOf(string key) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key))) is var name
            ? Path.Combine(Folder, name[..2], name[2..40] + Extension)
            : "";
}
