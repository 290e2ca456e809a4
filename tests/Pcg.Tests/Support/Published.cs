using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace Pcg.Tests;

/// <summary>Files as PhysioNet's servers lay them out.</summary>
internal static class Published
{
    public static byte[] Zip(IEnumerable<KeyValuePair<string, byte[]>> files, string folder = "")
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, contents) in files)
            {
                using var entry = zip.CreateEntry(folder + name).Open();
                entry.Write(contents);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Some files and the list of their sums, in a folder.</summary>
    public static Dictionary<string, byte[]> WithSums(Dictionary<string, byte[]> files, string folder = "")
    {
        var lines = files.Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(file.Value))} {file.Key}\n");
        var all = files.Append(new("SHA256SUMS.txt", Encoding.ASCII.GetBytes(string.Concat(lines))));
        return all.ToDictionary(file => folder + file.Key, file => file.Value);
    }

    /// <summary>The two archives of PhysioNet 2016, and their sums.</summary>
    public static Dictionary<string, byte[]> PhysioNet(Dictionary<string, byte[]> files, string folder = "")
    {
        var archives = files.GroupBy(file =>
            file.Key.StartsWith("annotations", StringComparison.Ordinal) ? "annotations.zip" : "training.zip"
        );
        return WithSums(archives.ToDictionary(archive => archive.Key, archive => Zip(archive)), folder);
    }
}
