using System.CommandLine;
using System.Globalization;

namespace Pcg.Cli;

/// <summary>What the verbs that take recordings share.</summary>
internal static class Recordings
{
    public static Option<string> Beats { get; } =
        new Option<string>("--beats")
        {
            Description = "Find the beats (the default), or take each recording's own annotation.",
        }.AcceptOnlyFromAmong("auto", "reference");

    public static Option<string> Labels { get; } =
        Verbs.PathOption(
            "--labels",
            "FILE",
            "A table with the columns record and label, and if wanted subject and source."
        );

    public static Option<int?> Channel { get; } =
        new Option<int?>("--channel")
        {
            HelpName = "N",
            Description = "The channel to use, from 0. Default: the one with the clearest heart sound.",
        }.AtLeast(0);

    public static Option<string> Rate { get; } =
        new("--rate") { HelpName = "HZ", Description = "The sample rate of signals in MAT or text files." };

    public static AudioOptions AudioOf(ParseResult call) =>
        new()
        {
            Channel = call.GetValue(Channel),
            RateHz =
                call.GetValue(Rate) is not { } rate ? null
                : double.TryParse(rate, NumberStyles.Float, CultureInfo.InvariantCulture, out double hz)
                && hz is >= Limits.LowestRateHz and <= Limits.HighestRateHz
                    ? hz
                : throw new WrongCallException(
                    $"--rate takes a number from {Limits.LowestRateHz} to {Limits.HighestRateHz}, not \"{rate}\""
                ),
        };

    public static BeatSource BeatsOf(ParseResult call) =>
        call.GetValue(Beats) == BeatSource.Reference.Name ? BeatSource.Reference : BeatSource.Auto;

    public static Argument<string[]> Paths() =>
        new Argument<string[]>("PATH")
        {
            Description =
                $"A recording, a folder of recordings, or a known data set: {string.Join(", ", KnownDataset.All.Select(data => data.Name))}, simulated.",
            Arity = ArgumentArity.OneOrMore,
        }.Paths();

    public static Dataset Open(ParseResult call, Argument<string[]> paths, RunOptions options)
    {
        var data = Datasets.OpenAll(
            call.GetRequiredValue(paths),
            call.GetValue(Verbs.Data),
            AudioOf(call),
            options.Seed
        );
        data = call.GetValue(Labels) is { } labels ? data.WithLabels(labels) : data;
        Terminal.Warn(data.Notes);
        return data;
    }

    /// <summary>Works on each recording. One that fails is named, and the rest go on.</summary>
    public static Outcome<T>[] Each<T>(Dataset data, string stage, RunOptions options, Func<Recording, T> work)
        where T : class
    {
        Outcome<T> Try(Recording recording)
        {
            try
            {
                return new(recording.Name, work(recording), null);
            }
            catch (PcgException error)
            {
                return new(recording.Name, null, error.Brief);
            }
        }

        var outcomes = data.Count == 1 ? [Try(data[0])] : options.WithProgress(shown => shown.Map(stage, data, Try));
        Terminal.Warn(
            data.Zip(outcomes)
                .SelectMany(pair =>
                    pair.First.Warnings.Append(pair.Second.Failure)
                        .OfType<string>()
                        .Select(problem => $"{pair.First.Name}: {problem}")
                )
        );
        return outcomes;
    }

    public static void RequireAny<T>(Outcome<T>[] outcomes)
    {
        if (outcomes.All(outcome => outcome.Failure is not null))
            throw new AnalysisException("no recording could be used");
    }

    internal sealed record Outcome<T>(string Name, T? Result, string? Failure);
}
