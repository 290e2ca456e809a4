using System.Diagnostics;
using Pcg.Studies;

namespace Pcg.Benchmarks;

/// <summary>Times whole processes on PhysioNet 2016, start-up included: the tool, and a NumPy baseline if one is given.</summary>
internal static class WholeJob
{
    public static string Tool => Path.Combine(AppContext.BaseDirectory, "Pcg.Cli.dll");

    /// <param name="baseline">A Python script that takes the data set's folder and an output file, and computes the paper's 2,867 records.</param>
    public static int Run(string baseline)
    {
        var scratch = Directory.CreateTempSubdirectory("pcg-benchmark-");
        string table = Path.Combine(scratch.FullName, "features.csv");

        // Both sides are credited with the paper's records alone, although the tool also reads the others. This warms the disk's cache too.
        double audioSeconds = Savvidou.Records(Datasets.PhysioNet2016()).Sum(recording => recording.Signal.DurationSeconds);
        double? baselineSeconds = null;
        double Report(string name, string program, params string[] arguments)
        {
            var (seconds, bytes) = Measure(program, arguments);
            Console.WriteLine(FormattableString.Invariant(
                $"{name,-22} {seconds,7:F2} s {audioSeconds / seconds,7:F0} × real time {bytes >> 20,5} MB {baselineSeconds / seconds:0.0 × the baseline}"));
            return seconds;
        }

        if (baseline is not null)
            baselineSeconds = Report("NumPy baseline", Environment.GetEnvironmentVariable("PYTHON") ?? "python3", baseline, PhysioNetLayout.Require(Datasets.DefaultRoot).Folder, table);
        string[] features = [Tool, "features", "physionet2016", "--set", "savvidou", "--beats", "reference", "--no-cache", "--out", table];
        Report("pcg, one thread", "dotnet", [.. features, "--threads", "1"]);
        Report($"pcg, all {Environment.ProcessorCount} cores", "dotnet", features);
        scratch.Delete(recursive: true);
        return 0;
    }

    public static (double Seconds, long PeakBytes) Measure(string program, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var log = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, PeakBytes(process));
        return process.ExitCode == 0 ? (clock.Elapsed.TotalSeconds, peak) : throw new PcgException($"{program} failed: {log.Result[1]}");
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just ended.
        }
    }
}
