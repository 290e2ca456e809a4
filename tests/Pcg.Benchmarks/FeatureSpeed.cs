using System.Diagnostics;
using System.Text.RegularExpressions;
using Pcg.Studies;

namespace Pcg.Benchmarks;

/// <summary>Times the first paper's features of PhysioNet 2016, start-up included.</summary>
internal static class FeatureSpeed
{
    /// <param name="python">The baseline's run, or null.</param>
    /// <param name="scratch">A folder for the outputs and the cache.</param>
    public static MarkdownTable Run(Timed python, string scratch)
    {
        // This reads every file, and so warms the disk's cache.
        var records = Savvidou.Records(Datasets.PhysioNet2016());
        double emdSeconds = SecondsOfEmd(records);

        var table = new MarkdownTable("Run", "Time", "Peak memory", "Times as fast");
        if (python is not null)
            table.Add("Baseline", python.Time, python.Memory);

        string file = Path.Combine(scratch, "features.csv");
        string[] features = ["features", "physionet2016", "--set", "savvidou", "--beats", "reference", "--out", file];
        Add("One thread, no cache", Timed.Tool(scratch, [.. features, "--no-cache", "--threads", "1"]));
        Add("Two threads, no cache", Timed.Tool(scratch, [.. features, "--no-cache", "--threads", "2"]));
        Timed.Tool(scratch, features);
        Add("From the cache", Timed.Tool(scratch, features));

        double? theirEmdSeconds = python is null
            ? null
            : Text.TryNumber(Regex.Match(python.Output, @"emd (\S+)").Groups[1].Value);
        table.Add(
            "Six-mode EMD alone, against the baseline's",
            $"{Fixed(emdSeconds, 1)} s",
            "",
            Whole(theirEmdSeconds / emdSeconds)
        );
        return table;

        void Add(string name, Timed run) => table.Add(name, run.Time, run.Memory, Whole(python?.Seconds / run.Seconds));
    }

    private static double SecondsOfEmd(Dataset records)
    {
        var clock = new Stopwatch();
        foreach (var filtered in records.Select(recording => Savvidou.Filter(recording.Signal)))
        {
            clock.Start();
            Emd.Decompose(filtered, maxModes: 6);
            clock.Stop();
        }

        return clock.Elapsed.TotalSeconds;
    }
}
