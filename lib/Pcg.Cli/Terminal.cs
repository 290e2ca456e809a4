using System.Text;
using Spectre.Console;

namespace Pcg.Cli;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
internal static class Terminal
{
    /// <summary>Standard output as UTF-8 with line feeds, whatever the system's habit.</summary>
    public static StreamWriter OpenOutput() =>
        new(Console.OpenStandardOutput(), new UTF8Encoding(false)) { NewLine = "\n" };

    public static void Say(string line) => Console.Out.WriteLine(Inert(line));

    public static void Warn(params IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Console.Error.WriteLine($"warning: {Inert(line)}");
    }

    public static void Error(string line) => Console.Error.WriteLine($"error: {Inert(line)}");

    /// <summary>Runs a job under a bar for each of its stages. In a log, each stage is one line.</summary>
    public static T WithProgress<T>(this RunOptions options, Func<RunOptions, T> job)
    {
        if (Console.IsErrorRedirected)
            return job(options with { Progress = new Stages(stage => Announce(stage)) });
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes }
        );
        return console
            .Progress()
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn()
            )
            .Start(context =>
                job(options with { Progress = new Stages(stage => Bar(context.AddTask(Markup.Escape(Inert(stage))))) })
            );
    }

    /// <summary>The same for a job without a result.</summary>
    public static void WithProgress(this RunOptions options, Action<RunOptions> job) =>
        options.WithProgress(shown =>
        {
            job(shown);
            return true;
        });

    /// <summary>A file's name can hold escape sequences, which a terminal would obey.</summary>
    private static string Inert(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? '?' : character));

    private static Action<JobProgress> Announce(string stage)
    {
        Console.Error.WriteLine($"{Inert(stage)}...");
        return _ => { };
    }

    private static Action<JobProgress> Bar(ProgressTask bar) =>
        progress =>
        {
            (bar.IsIndeterminate, bar.MaxValue) = (progress.Total is null, progress.Total ?? double.MaxValue);
            bar.Value = Math.Max(bar.Value, progress.Done);
            if (progress.Done == progress.Total)
                bar.StopTask();
        };

    private sealed class Stages(Func<string, Action<JobProgress>> open) : IProgress<JobProgress>
    {
        private readonly Dictionary<string, Action<JobProgress>> _shown = [];

        public void Report(JobProgress value)
        {
            lock (_shown)
            {
                if (!_shown.TryGetValue(value.Stage, out var show))
                    _shown[value.Stage] = show = open(value.Stage);
                show(value);
            }
        }
    }
}
