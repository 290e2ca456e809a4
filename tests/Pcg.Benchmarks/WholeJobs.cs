using Pcg.Learning;

namespace Pcg.Benchmarks;

/// <summary>Times what users wait for, each as a process of its own, and as a share of the baseline's time.</summary>
internal static class WholeJobs
{
    /// <summary>The argument with which this program runs <see cref="ScoreOneLambda"/> alone.</summary>
    public const string OneLambda = "--one-lambda";

    public static void Run(Timed baseline, string scratch)
    {
        string[] reproduce = ["reproduce", "--out", Path.Combine(scratch, "report")];
        Report("reproduce --no-cache", Timed.Tool(scratch, [.. reproduce, "--no-cache"]));
        Report("reproduce, filling the cache", Timed.Tool(scratch, reproduce));
        Report("reproduce, from the cache", Timed.Tool(scratch, reproduce));

        string[] compare = ["compare", "physionet2016", "--out", Path.Combine(scratch, "comparison")];
        Report("compare --no-cache", Timed.Tool(scratch, [.. compare, "--no-cache"]));

        string[] lambda = [typeof(WholeJobs).Assembly.Location, OneLambda];
        string cache = Path.Combine(scratch, "cache");
        Report("one lambda, filling the cache", Timed.Run("dotnet", lambda, cache));
        Report("one lambda, beats cached", Timed.Run("dotnet", lambda, cache));

        void Report(string name, Timed run) =>
            Console.WriteLine(
                FormattableString.Invariant(
                    $"{name, -30} {run} {run.Seconds / baseline?.Seconds:0.000 of the baseline}"
                )
            );
    }

    /// <summary>A lambda's values are never cached, so each run computes them.</summary>
    public static void ScoreOneLambda()
    {
        var loudness = FeatureSet.Of("loudness", beat => beat.Systole.Rms / beat.S1.Rms);
        Console.WriteLine(Comparison.Run(Datasets.PhysioNet2016(), [loudness], Protocol.BySubject));
    }
}
