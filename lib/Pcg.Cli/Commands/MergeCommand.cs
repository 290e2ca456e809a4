using System.CommandLine;

namespace Pcg.Cli;

/// <summary><c>pcg merge</c>: joins the tables of <c>pcg features --shard</c>.</summary>
internal static class MergeCommand
{
    private const string Description = "Join shards into the table that one run would have given.";

    private static readonly Argument<string[]> Paths = Syntax.PathsArgument(
        "SHARD",
        "The tables of pcg features --shard, each with its .meta.json beside it."
    );

    private static readonly Option<string> Out = Syntax.PathOption(
        "--out",
        "FILE",
        "The .csv or .parquet file to write.",
        required: true
    );

    public static Command Create() => new Command("merge", Description) { Paths, Out }.Runs(Run);

    private static int Run(ParseResult call, RunOptions options)
    {
        string file = call.GetRequiredValue(Out);
        Choices.RequireTableName(file);

        string[] shards = call.GetRequiredValue(Paths);
        if (shards.All(path => path.EndsWith(".meta.json", StringComparison.Ordinal)))
            throw new WrongCallException("name the shards' tables, not their .meta.json files");

        var table = Shards.Merge(shards);

        FeatureOutput.RequireAnyFeature(table);
        FeatureOutput.Write(table, file);
        return ExitCode.Done;
    }
}
