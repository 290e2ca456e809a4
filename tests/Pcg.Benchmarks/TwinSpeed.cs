using System.Diagnostics;

namespace Pcg.Benchmarks;

/// <summary>The search for twins on PhysioNet, and on as many and ten times as many simulated hearts.</summary>
internal static class TwinSpeed
{
    private const int PhysioNetCount = 3153;

    public static void Run(string scratch)
    {
        if (KnownDataset.PhysioNet.Find() is { } physioNet)
            Measure("PhysioNet", physioNet);

        // Read from files, so that the simulator is not timed. The larger set takes 1.7 GB.
        string folder = Path.Combine(scratch, "twins");
        Datasets.WriteSimulated(folder, 10 * PhysioNetCount);
        var hearts = Datasets.Open(folder);
        Measure("simulated", new Dataset("a tenth", hearts.Take(PhysioNetCount)));
        Measure("simulated", hearts);
    }

    private static void Measure(string name, Dataset data)
    {
        var cpuBefore = Environment.CpuUsage.TotalTime;
        var clock = Stopwatch.StartNew();
        int pairs = Twins.Find(data, new RunOptions { Cache = null }).Count;
        double seconds = clock.Elapsed.TotalSeconds;
        double cpuSeconds = (Environment.CpuUsage.TotalTime - cpuBefore).TotalSeconds;

        string job = $"twins of {data.Count, 5} {name} records";
        Console.WriteLine(
            FormattableString.Invariant($"{job} {seconds, 6:F1} s {cpuSeconds, 6:F1} s CPU {pairs} pairs")
        );
    }
}
