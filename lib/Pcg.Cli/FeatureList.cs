using System.CommandLine;
using System.CommandLine.Invocation;
using Pcg.Studies;

namespace Pcg.Cli;

/// <summary>
/// <c>pcg features --list</c>: prints what each column holds, as CSV. Like help, it needs no recordings.
/// </summary>
internal sealed class FeatureList(Option<string> setNames) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult) => Verbs.RunReportingFailure(Print, parseResult, default);

    private int Print(ParseResult call, RunOptions options)
    {
        string? names = call.GetResult(setNames) switch
        {
            { Tokens: [.., var last] } => last.Value,
            { IdentifierToken: not null } => throw new WrongCallException($"{setNames.Name} needs the names of sets"),
            _ => null,
        };
        FeatureSet[] sets = names is null ? [.. FeatureCatalog.All] : Choices.SetsOf(names);

        using var output = Terminal.OpenOutput();
        CsvOutput.Write(output, ["set", "column", "meaning", "unit", "source"], WriteRows);
        return ExitCode.Done;

        void WriteRows(CsvOutput csv)
        {
            foreach (var set in sets.SelectMany(set => set.Parts).Distinct())
            {
                foreach (var (name, meaning, unit, source) in set.Descriptions)
                    csv.Texts(set.Name, name, meaning, unit, source).EndRow();
            }
        }
    }
}
