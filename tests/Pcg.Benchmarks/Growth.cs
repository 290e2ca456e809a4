namespace Pcg.Benchmarks;

/// <summary>The tool at one and ten times the usual length, and number of records, on simulated hearts.</summary>
internal static class Growth
{
    public static MarkdownTable Run(string scratch)
    {
        var table = new MarkdownTable("`pcg features` of", "Usual size", "Ten times that");
        table.Add("One recording of 2 minutes", OfOneRecording(120), OfOneRecording(1200));
        table.Add("300 recordings", OfRecordings(300), OfRecordings(3000));
        return table;

        string OfOneRecording(int seconds)
        {
            string file = Path.Combine(scratch, "heart.wav");
            var simulator = new HeartSimulator { DurationSeconds = seconds, RateHz = 8000 };
            AudioFile.Write(file, simulator.Run().Signal);
            return Measure(file);
        }

        string OfRecordings(int count)
        {
            string folder = Path.Combine(scratch, $"{count}");
            Datasets.WriteSimulated(folder, count);
            return Measure(folder);
        }

        string Measure(string path)
        {
            string[] options =
            [
                "--set",
                "savvidou,portable",
                "--no-cache",
                "--out",
                Path.Combine(scratch, "table.csv"),
            ];
            return Timed.Tool(scratch, ["features", path, .. options]).ToString();
        }
    }
}
