using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>The hashes that tell whether shards are of one job, and whether each is as it was written.</summary>
internal static class ShardHashes
{
    /// <summary>What is hashed as the size of a file that is not there.</summary>
    private const long MissingFile = -1;

    /// <summary>The hash of the release, and of a line for each record.</summary>
    public static string OfJob(Dataset data, int seed)
    {
        var lines = data.Select(recording => LineOf(recording, seed)).Prepend(Workbench.Version);
        byte[] text = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        return Convert.ToHexStringLower(SHA256.HashData(text));
    }

    /// <summary>The hash of its CSV text.</summary>
    public static string OfTable(FeatureTable table)
    {
        using var sha = SHA256.Create();
        using (var writer = new StreamWriter(new CryptoStream(Stream.Null, sha, CryptoStreamMode.Write)))
            table.WriteCsv(writer);
        return Convert.ToHexStringLower(sha.Hash!);
    }

    private static string LineOf(Recording recording, int seed)
    {
        string identity = $"{recording.Name}\t{recording.Source}\t{recording.Subject}\t{recording.Label}";
        var audio = recording.Audio;
        long size = SizeOrSeed(recording, seed);
        return FormattableString.Invariant($"{identity}\t{audio.Channel}\t{audio.RateHz}\t{size}");
    }

    /// <summary>The seed stands in for the size of a recording that has no file, such as a simulated one.</summary>
    private static long SizeOrSeed(Recording recording, int seed)
    {
        if (recording.Path is null)
            return seed;
        return File.Exists(recording.Path) ? new FileInfo(recording.Path).Length : MissingFile;
    }
}
