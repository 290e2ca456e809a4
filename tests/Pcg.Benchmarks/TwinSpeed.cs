using System.Diagnostics;

namespace Pcg.Benchmarks;

/// <summary>The search for twins on PhysioNet, and on as many and ten times as many simulated hearts.</summary>
internal static class TwinSpeed
{
    private const int PhysioNetCount = 3153;

    public static MarkdownTable Run(string scratch)
    {
        var table = new MarkdownTable("Records", "Time", "Pairs found");
        if (KnownDataset.PhysioNet.Find() is { } physioNet)
            Add("of PhysioNet", physioNet);

        // Read from files, so that the simulator is not timed. The larger set takes 1.7 GB.
        string folder = Path.Combine(scratch, "twins");
        Datasets.WriteSimulated(folder, 10 * PhysioNetCount);
        var hearts = Datasets.Open(folder);
        Add("simulated", new Dataset("a tenth", hearts.Take(PhysioNetCount)));
        Add("simulated", hearts);
        return table;

        void Add(string name, Dataset data)
        {
            var clock = Stopwatch.StartNew();
            int pairs = Twins.Find(data, new RunOptions { Cache = null }).Count;
            table.Add($"{Whole(data.Count)} {name}", $"{Fixed(clock.Elapsed.TotalSeconds, 1)} s", Whole(pairs));
        }
    }
}
