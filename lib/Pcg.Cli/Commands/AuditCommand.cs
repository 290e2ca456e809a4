using System.CommandLine;
using Pcg.Charts;
using Pcg.Learning;

namespace Pcg.Cli;

/// <summary><c>pcg audit</c>: runs an <see cref="Audit"/>, and writes its report and tables.</summary>
internal static class AuditCommand
{
    private const string Description = "Find what tells the classes without listening, and recordings that are twins.";

    private static readonly Option<string> Out = Syntax.PathOption(
        "--out",
        "DIR",
        "The folder for report.html and the tables.",
        required: true
    );

    public static Command Create()
    {
        var command = new Command("audit", Description)
        {
            Recordings.Paths,
            Recordings.Beats,
            QuestionOptions.TargetColumn,
            QuestionOptions.Ignore,
            Out,
        };
        return command.ReadsRecordings().ReadsLabels().RunsLongJob(Run);
    }

    private static int Run(ParseResult call, RunOptions options)
    {
        var question = QuestionOptions.Of(call, options);
        string folder = call.GetRequiredValue(Out);
        string report = Path.Combine(folder, "report.html");
        OutputFiles.CheckWritable(folder, ["report.html", .. Audit.TableFiles]);

        var audit = options.WithProgress(AuditAndWrite);

        Terminal.Warn(audit.Problems);
        Terminal.Warn(audit.Warnings);
        foreach (var shortcut in audit.Shortcuts.Where(shortcut => shortcut.Source is null))
            Terminal.Say($"{shortcut.Name}: AUC {shortcut.Auc}");
        Terminal.Say($"{Text.Count(audit.Twins.Count, "pair")} of twins");
        Terminal.Say($"Wrote {report}");
        return ExitCode.Done;

        Audit AuditAndWrite(RunOptions shown)
        {
            var result = Audit.Run(question, shown);
            result.WriteTo(folder, CommandToRepeat(call, result), shown);
            return result;
        }
    }

    private static string CommandToRepeat(ParseResult call, Audit audit)
    {
        string[] words =
        [
            $"pcg audit {QuestionOptions.PathToRepeat(audit.Question.Data)}",
            $"--beats {audit.Question.Beats}",
            .. QuestionOptions.WordsToRepeat(call),
            $"--seed {Text.Number(audit.Seed)}",
            "--out DIR",
        ];
        return string.Join(' ', words);
    }
}
