namespace Pcg.Benchmarks;

/// <summary>The tool at one and ten times the usual length, and number of records, on simulated hearts.</summary>
internal static class Growth
{
    public static void Run(string scratch)
    {
        string[] options = ["--set", "savvidou,portable", "--no-cache", "--out", Path.Combine(scratch, "table.csv")];
        foreach (int seconds in (int[])[120, 1200])
        {
            string file = Path.Combine(scratch, "heart.wav");
            AudioFile.Write(
                file,
                new HeartSimulator { DurationSeconds = seconds, RateHz = 8000 }
                    .Run()
                    .Signal
            );
            Console.WriteLine(
                $"features of one recording of {seconds, 4} s {Timed.Tool(scratch, ["features", file, .. options])}"
            );
        }

        foreach (int count in (int[])[300, 3000])
        {
            string folder = Path.Combine(scratch, $"{count}");
            SimulatedFolder.Write(Datasets.Simulated(count), folder, new RunOptions());
            Console.WriteLine(
                $"features of {count, 4} recordings         {Timed.Tool(scratch, ["features", folder, .. options])}"
            );
        }
    }
}
