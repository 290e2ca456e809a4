using System.CommandLine;

namespace Pcg.Cli;

internal static class MergeCommand
{
    public static Command Create()
    {
        var shards = new Argument<string[]>("SHARD")
        {
            Description = "The tables of pcg features --shard, each with its .meta.json beside it.",
            Arity = ArgumentArity.OneOrMore,
        }.Paths();
        var file = Verbs.PathOption("--out", "FILE", "The .csv or .parquet file to write.", required: true);

        return new Command("merge", "Join shards into the table that one run would have given.") { shards, file }.Does(
            (call, _) =>
            {
                string output = call.GetRequiredValue(file);
                Choices.RequireTableName(output);

                // A shell's wildcard also takes the .meta.json files.
                var table = Shards.Merge(
                    call.GetRequiredValue(shards)
                        .Where(path => !path.EndsWith(".meta.json", StringComparison.Ordinal))
                        .ToArray()
                        is [_, ..] tables
                        ? tables
                        : throw new WrongCallException("name the shards' tables, not their .meta.json files")
                );
                FeaturesCommand.RequireAnyFeature(table);
                FeaturesCommand.Write(table, output);
                return Verbs.Done;
            }
        );
    }
}
