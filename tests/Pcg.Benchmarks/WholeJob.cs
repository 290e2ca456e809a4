using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Pcg.Studies;

namespace Pcg.Benchmarks;

/// <summary>Times whole processes on PhysioNet 2016, start-up included: the tool, and a NumPy baseline if one is given.</summary>
internal static class WholeJob
{
    /// <param name="baseline">A Python script that takes the data set's folder and an output file, computes the paper's 2,867 records, and prints "emd SECONDS".</param>
    /// <param name="scratch">A folder for the outputs and the cache.</param>
    public static void Run(string baseline, string scratch)
    {
        // Both sides are credited with the paper's records alone, although the tool also reads the others. This warms the disk's cache too.
        var records = Savvidou.Records(Datasets.PhysioNet2016());
        double audioSeconds = records.Sum(recording => recording.Signal.DurationSeconds);
        string table = Path.Combine(scratch, "features.csv");
        var python = baseline is null
            ? null
            : Timed.Run(
                Environment.GetEnvironmentVariable("PYTHON") ?? "python3",
                [baseline, PhysioNetLayout.Require(null).Folder, table]
            );
        void Report(string name, Timed run, double? baselineSeconds) =>
            Console.WriteLine(
                FormattableString.Invariant(
                    $"{name, -26} {run} {audioSeconds / run.Seconds, 7:F0} × real time {baselineSeconds / run.Seconds:0.0 × the baseline}"
                )
            );

        if (python is not null)
            Report($"baseline ({python.Output.Trim()})", python, null);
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
