using Pcg.Learning;

namespace Pcg.Benchmarks;

/// <summary>Times what users wait for, each as a process of its own, and as a share of the baseline's time.</summary>
internal static class WholeJobs
{
    /// <summary>The argument with which this program runs <see cref="ScoreOneLambda"/> alone.</summary>
    public const string OneLambda = "--one-lambda";

    public static MarkdownTable Run(Timed baseline, string scratch)
    {
        var table = new MarkdownTable("Job", "Time", "Peak memory", "Of the baseline's time");
        string[] reproduce = ["reproduce", "--out", Path.Combine(scratch, "report")];
        Add("`pcg reproduce --no-cache`, all five papers", Timed.Tool(scratch, [.. reproduce, "--no-cache"]));
        Timed.Tool(scratch, reproduce);
        Add("The same from the cache", Timed.Tool(scratch, reproduce));

        string[] compare = ["compare", "physionet2016", "--out", Path.Combine(scratch, "comparison")];
        Add("`pcg compare physionet2016 --no-cache`", Timed.Tool(scratch, [.. compare, "--no-cache"]));

        string[] lambda = [typeof(WholeJobs).Assembly.Location, OneLambda];
        string cache = Path.Combine(scratch, "cache");
        Timed.Run("dotnet", lambda, cache);
        Add("One new lambda feature by subject, with beats cached", Timed.Run("dotnet", lambda, cache));
        return table;

        void Add(string name, Timed run) =>
            table.Add(name, run.Time, run.Memory, Fixed(run.Seconds / baseline?.Seconds, 2));
    }

    /// <summary>A lambda's values are never cached, so each run computes them.</summary>
    public static void ScoreOneLambda()
    {
        var loudness = FeatureSet.Of("loudness", beat => beat.Systole.Rms / beat.S1.Rms);
        Console.WriteLine(Comparison.Run(Datasets.PhysioNet2016(), [loudness], Protocol.BySubject));
    }
}
