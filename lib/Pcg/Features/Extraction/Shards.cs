using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>Splits one extraction over several machines, and joins their tables again.</summary>
public static class Shards
{
    /// <summary>Computes every Nth record from the Ith on. Write the result to a file for <see cref="Merge"/>.</summary>
    /// <param name="data">The whole data set.</param>
    /// <param name="index">I, from 0.</param>
    /// <param name="count">N.</param>
    /// <param name="sets">The feature sets.</param>
    /// <param name="beats">By default automatic.</param>
    /// <param name="options">Threads, cache and progress.</param>
    public static FeatureTable Extract(
        Dataset data,
        int index,
        int count,
        IReadOnlyList<FeatureSet> sets,
        BeatSource? beats = null,
        RunOptions? options = null
    )
    {
        Require.InRange(index, 0, Require.AtLeast(count, 1) - 1);
        options ??= new RunOptions();
        var table = FeatureTable.Extract(
            new Dataset(data.Name, data.Where((_, i) => i % count == index)),
            sets,
            beats,
            options
        );
        string job = Hash(
            string.Join(
                '\n',
                data.Select(recording =>
                        FormattableString.Invariant(
                            $"{recording.Name}\t{recording.Source}\t{recording.Subject}\t{recording.Label}\t{recording.Audio.Channel}\t{recording.Audio.RateHz}\t{(File.Exists(recording.Path) ? new FileInfo(recording.Path).Length : recording.Path is null ? options.Seed : -1)}"
                        )
                    )
                    .Prepend(Workbench.Version)
            )
        );
        return new FeatureTable(table.Columns, table.Rows)
        {
            Options = table.Options! with { Shard = new(index, count, data.Count, job, HashOf(table)) },
        };
    }

    /// <summary>The table that one run would have given, from the files of all shards in any order.</summary>
    /// <exception cref="PcgException">A shard is missing, repeated, changed, or of another job.</exception>
    public static FeatureTable Merge(IReadOnlyList<string> paths)
    {
        Require.AtLeast(paths.Count, 1);
        var parts = new SortedDictionary<int, (string Path, FeatureTable Table, Shard Shard)>();
        foreach (string path in paths)
        {
            var table = FeatureTable.Read(path);
            var shard = table.Options?.Shard
                ?? throw new InputException(
                    path,
                    "this is not a shard: it has no .meta.json beside it that names one; make it with `pcg features --shard`"
                );
            if (
                shard.Rows != HashOf(table)
                || shard.Index < 0
                || shard.Index >= shard.Count
                || table.Rows.Count != (shard.Records - shard.Index + shard.Count - 1L) / shard.Count
            )
            {
                throw new InputException(path, "the shard was changed or cut off after it was written; run it again");
            }

            if (
                parts.Values.FirstOrDefault() is { Path: { } otherPath, Table: var other, Shard: var first }
                && (
                    (first.Count, first.Records, first.Job, other.Options!.Beats)
                        != (shard.Count, shard.Records, shard.Job, table.Options.Beats)
                    || !other.Columns.SequenceEqual(table.Columns)
                )
            )
            {
                throw new InputException(
                    path,
                    $"this shard does not match {otherPath}: their data, options, number of shards or release differ; run them again with one command"
                );
            }

            if (!parts.TryAdd(shard.Index, (path, table, shard)))
            {
                throw new InputException(
                    path,
                    $"shard {shard.Index} is repeated: {parts[shard.Index].Path} is the same one; give each once"
                );
            }
        }

        var (_, any, (_, count, records, _, _)) = parts.Values.First();
        return parts.Count < count
            ? throw new PcgException(
                $"{count - parts.Count} of {count} shards {(count - parts.Count == 1 ? "is" : "are")} missing: {string.Join(", ", Enumerable.Range(0, count).Except(parts.Keys).Take(20))}; run them, and merge again"
            )
            : new FeatureTable(
                any.Columns,
                [.. Enumerable.Range(0, records).Select(i => parts[i % count].Table.Rows[i / count])]
            )
            {
                Options = any.Options! with { Shard = null },
            };
    }

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string HashOf(FeatureTable table)
    {
        using var sha = SHA256.Create();
        using (var writer = new StreamWriter(new CryptoStream(Stream.Null, sha, CryptoStreamMode.Write)))
            table.WriteCsv(writer);
        return Convert.ToHexStringLower(sha.Hash!);
    }
}
