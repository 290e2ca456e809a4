using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Pcg.Studies;

namespace Pcg.Benchmarks;

/// <summary>Times the first paper's features of PhysioNet 2016, start-up included.</summary>
internal static class FeatureSpeed
{
    /// <param name="python">The baseline's run, or null.</param>
    /// <param name="scratch">A folder for the outputs and the cache.</param>
    public static void Run(Timed python, string scratch)
    {
        // Both sides are credited with the paper's records alone, although the tool also reads the others. This warms
        // the disk's cache too.
        var records = Savvidou.Records(Datasets.PhysioNet2016());
        double audioSeconds = records.Sum(recording => recording.Signal.DurationSeconds);
        string table = Path.Combine(scratch, "features.csv");
        void Report(string name, Timed run, double? baselineSeconds) =>
            Console.WriteLine(
                FormattableString.Invariant(
                    $"{name, -26} {run} {audioSeconds / run.Seconds, 7:F0} × real time {baselineSeconds / run.Seconds:0.0 × the baseline}"
                )
            );

        string[] features = ["features", "physionet2016", "--set", "savvidou", "--beats", "reference", "--out", table];
        Report("one thread", Timed.Tool(scratch, [.. features, "--no-cache", "--threads", "1"]), python?.Seconds);
        Report("two threads", Timed.Tool(scratch, [.. features, "--no-cache", "--threads", "2"]), python?.Seconds);
        Report("filling the cache", Timed.Tool(scratch, features), python?.Seconds);
        Report("from the cache", Timed.Tool(scratch, features), python?.Seconds);

        var clock = new Stopwatch();
        foreach (var filtered in records.Select(recording => Savvidou.Filter(recording.Signal)))
        {
            clock.Start();
            Emd.Decompose(filtered, maxModes: 6);
            clock.Stop();
        }

        Report(
            "six-mode EMD alone",
            new Timed(clock.Elapsed.TotalSeconds, 0, ""),
            python is null
                ? null
                : double.Parse(Regex.Match(python.Output, @"emd (\S+)").Groups[1].Value, CultureInfo.InvariantCulture)
        );
    }
}
