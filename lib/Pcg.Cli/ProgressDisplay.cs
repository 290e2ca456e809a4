using Spectre.Console;

namespace Pcg.Cli;

/// <summary>Shows a job's progress on standard error: a bar for each of its stages, or in a log one line.</summary>
internal static class ProgressDisplay
{
    /// <summary>Runs a job with options whose progress is shown.</summary>
    public static T WithProgress<T>(this RunOptions options, Func<RunOptions, T> job)
    {
        if (Console.IsErrorRedirected)
            return job(options with { Progress = new StageLines() });

        return CreateDisplay().Start(context => job(options with { Progress = new StageBars(context) }));
    }

    /// <summary>The same for a job without a result.</summary>
    public static void WithProgress(this RunOptions options, Action<RunOptions> job) =>
        options.WithProgress(shown =>
        {
            job(shown);
            return true;
        });

    private static Progress CreateDisplay()
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
        };
        ProgressColumn[] columns =
        [
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn(),
            new ElapsedTimeColumn(),
        ];
        return AnsiConsole.Create(settings).Progress().Columns(columns);
    }

    private sealed class StageLines : IProgress<JobProgress>
    {
        private readonly HashSet<string> _announced = [];

        public void Report(JobProgress value)
        {
            lock (_announced)
            {
                if (_announced.Add(value.Stage))
                    Console.Error.WriteLine($"{Terminal.Inert(value.Stage)}...");
            }
        }
    }

    private sealed class StageBars(ProgressContext context) : IProgress<JobProgress>
    {
        private readonly Dictionary<string, ProgressTask> _bars = [];

        public void Report(JobProgress value)
        {
            lock (_bars)
            {
                var bar = BarOf(value.Stage);
                bar.IsIndeterminate = value.Total is null;
                bar.MaxValue = value.Total ?? double.MaxValue;
                bar.Value = Math.Max(bar.Value, value.Done);
                if (value.Done == value.Total)
                    bar.StopTask();
            }
        }

        private ProgressTask BarOf(string stage)
        {
            if (!_bars.TryGetValue(stage, out var bar))
            {
                bar = context.AddTask(Markup.Escape(Terminal.Inert(stage)));
                _bars[stage] = bar;
            }

            return bar;
        }
    }
}
