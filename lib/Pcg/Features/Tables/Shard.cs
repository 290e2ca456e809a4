namespace Pcg;

/// <summary>Every Nth record of a data set, from the Ith on, for one of N machines to work on.</summary>
/// <param name="Index">I, from 0.</param>
/// <param name="Count">N.</param>
/// <param name="Records">How many records the whole has.</param>
/// <param name="Job">
/// A hash of what all shards of one job share: the build, and every record's name, label, file size and audio options.
/// </param>
/// <param name="Rows">A hash of this shard's table.</param>
internal sealed record Shard(int Index, int Count, int Records, string? Job, string? Rows);
