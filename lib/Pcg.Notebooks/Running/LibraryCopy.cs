using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Pcg.Notebooks;

/// <summary>
/// A copy of the running program's libraries for notebooks to load. On Windows a kernel locks what it has loaded, and
/// the next build would fail if those were the build's own files.
/// </summary>
internal static class LibraryCopy
{
    private const int NameDigits = 12;

    /// <summary>The newest, and the one before it, which a running kernel may still load from.</summary>
    private const int KeptCopies = 2;

    private static string Source => AppContext.BaseDirectory;

    /// <summary>
    /// Copies some assemblies, with all that they need, into a folder that is named after this build.
    /// </summary>
    /// <returns>That folder.</returns>
    public static string Write(string parent, string[] assemblies)
    {
        var builds = WithReferences(assemblies);
        byte[] identity = Encoding.UTF8.GetBytes(string.Join(' ', builds.Values));
        string folder = Path.Combine(parent, Convert.ToHexStringLower(SHA256.HashData(identity))[..NameDigits]);

        // The XML docs give the editor its hover texts.
        var managed = builds.Keys.SelectMany(name => (string[])[$"{name}.dll", $"{name}.xml"]);
        using var files = new OutputFiles();
        foreach (string name in managed.Concat(NativeFiles()))
        {
            string original = Path.Combine(Source, name);
            string copy = Path.Combine(folder, name);
            if (File.Exists(original) && !File.Exists(copy))
                files.Add(copy, stream => stream.Write(File.ReadAllBytes(original)));
        }

        files.Commit();
        Directory.SetLastWriteTimeUtc(folder, DateTime.UtcNow);
        DeleteOldCopies(parent);
        return folder;
    }

    /// <summary>
    /// The identifier of each one's build. The framework's assemblies are not in the program's folder.
    /// </summary>
    private static SortedDictionary<string, Guid> WithReferences(string[] assemblies)
    {
        var builds = new SortedDictionary<string, Guid>(StringComparer.Ordinal);
        var waiting = new Queue<string>(assemblies);
        while (waiting.TryDequeue(out string? name))
        {
            string path = Path.Combine(Source, $"{name}.dll");
            if (builds.ContainsKey(name) || !File.Exists(path))
                continue;

            using var file = new PEReader(File.OpenRead(path));
            var metadata = file.GetMetadataReader();
            builds[name] = metadata.GetGuid(metadata.GetModuleDefinition().Mvid);
            foreach (var reference in metadata.AssemblyReferences)
                waiting.Enqueue(metadata.GetString(metadata.GetAssemblyReference(reference).Name));
        }

        return builds;
    }

    /// <summary>This machine's native libraries, such as LightGBM's, relative to the program's folder.</summary>
    private static IEnumerable<string> NativeFiles()
    {
        string system = OperatingSystem.IsWindows() ? "win" : "linux";
        if (OperatingSystem.IsMacOS())
            system = "osx";

        string processor = $"{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant();
        string folder = Path.Combine(Source, "runtimes", $"{system}-{processor}", "native");
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder) : [];
        return files.Select(file => Path.GetRelativePath(Source, file));
    }

    private static void DeleteOldCopies(string parent)
    {
        var copies = new DirectoryInfo(parent).GetDirectories(new string('?', NameDigits));
        foreach (var old in copies.OrderByDescending(copy => copy.LastWriteTimeUtc).Skip(KeptCopies))
        {
            try
            {
                old.Delete(recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // A kernel still has it, so it goes next time.
            }
        }
    }
}
