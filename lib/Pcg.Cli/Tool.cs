using System.CommandLine;

namespace Pcg.Cli;

/// <summary>The <c>pcg</c> tool.</summary>
public static class Tool
{
    /// <summary>Runs a command line.</summary>
    /// <returns>0: done, perhaps with records skipped and named. 1: nothing usable, or the run failed. 2: a wrong call.</returns>
    public static async Task<int> Main(string[] args)
    {
        var root = new Command(
            "pcg",
            "PCG Workbench: heart-sound methods from published papers. For research and teaching, not diagnosis."
        )
        {
            ReproduceCommand.Create(),
            FeaturesCommand.Create(),
            SegmentCommand.Create(),
            AnalyzeCommand.Create(),
            CompareCommand.Create(),
            TrainCommand.Create(),
            PredictCommand.Create(),
            MergeCommand.Create(),
            InfoCommand.Create(),
            DataCommand.Create(),
            NotebooksCommand.Create(),
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            Verbs.Debug,
        };

        // A file whose name starts with @ is a file, not a list of more arguments.
        var call = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (call.Errors.Count > 0)
            return Verbs.WrongCall(call, call.Errors[0].Message);

        // After Ctrl-C a verb gets half a second to stop by itself. One long recording can take longer, and is then left behind.
        int code = await call.InvokeAsync(
            new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = TimeSpan.FromSeconds(0.5),
            }
        );
        OutputFiles.DeleteUnfinished();
        return code;
    }
}
