using System.Diagnostics;
using Spectre.Console;
using Spectre.Console.Rendering;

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
        ProgressColumn[] columns = [new TaskDescriptionColumn(), new ProgressBarColumn(), new AmountColumn()];
        return AnsiConsole.Create(settings).Progress().Columns(columns);
    }

    /// <summary>A line as each stage starts, and for a download another now and then.</summary>
    private sealed class StageLines : IProgress<JobProgress>
    {
        private static readonly TimeSpan BetweenLines = TimeSpan.FromSeconds(10);

        private readonly Dictionary<string, ProgressClock> _clocks = [];
        private readonly Stopwatch _sinceLine = Stopwatch.StartNew();

        public void Report(JobProgress value)
        {
            lock (_clocks)
            {
                bool isNew = _clocks.TryAdd(value.Stage, new ProgressClock(value));
                if (!isNew && !(value.IsInBytes && _sinceLine.Elapsed > BetweenLines))
                    return;

                string amount = value.IsInBytes ? $" {_clocks[value.Stage].Describe(value)}" : "";
                Console.Error.WriteLine($"{Terminal.Inert(value.Stage)}...{amount}");
                _sinceLine.Restart();
            }
        }
    }

    private sealed class StageBars(ProgressContext context) : IProgress<JobProgress>
    {
        private readonly Dictionary<string, (ProgressTask Bar, ProgressClock Clock)> _stages = [];

        public void Report(JobProgress value)
        {
            lock (_stages)
            {
                var (bar, clock) = StageOf(value);
                bar.IsIndeterminate = value.Total is null;
                bar.MaxValue = value.Total ?? double.MaxValue;
                bar.Value = Math.Max(bar.Value, value.Done);
                var amount = new Amount(clock.Describe(value with { Done = (long)bar.Value }));
                bar.State.Update<Amount>(nameof(Amount), _ => amount);
                if (value.Done == value.Total)
                    bar.StopTask();
            }
        }

        private (ProgressTask Bar, ProgressClock Clock) StageOf(JobProgress value)
        {
            if (!_stages.TryGetValue(value.Stage, out var stage))
            {
                stage = (context.AddTask(Markup.Escape(Terminal.Inert(value.Stage))), new ProgressClock(value));
                _stages[value.Stage] = stage;
            }

            return stage;
        }
    }

    private sealed class AmountColumn : ProgressColumn
    {
        public override IRenderable Render(RenderOptions options, ProgressTask task, TimeSpan deltaTime) =>
            new Spectre.Console.Text(task.State.Get<Amount>(nameof(Amount)).Words ?? "");
    }

    /// <summary>A task's state must be a struct.</summary>
    private readonly record struct Amount(string? Words);
}
