using System.Diagnostics;
using static System.FormattableString;

namespace Pcg.Benchmarks;

/// <summary>Each general set on one thread, and the wavelet transforms beside PyWavelets.</summary>
internal static class SetSpeed
{
    private const string PyWavelets = """
        import sys, timeit, numpy, pywt
        x = numpy.random.default_rng(0).normal(size=int(sys.argv[1]))
        scales = 6 / (2 * numpy.pi) * 2000 / (20 * 2 ** (numpy.arange(26) / 6))
        wavelet = "cmor2.0-%f" % (6 / (2 * numpy.pi))
        for job in (lambda: pywt.wavedec(x, "db4", "zero", 6), lambda: abs(pywt.cwt(x, scales, wavelet, method="fft")[0])):
            print(min(timeit.repeat(job, number=1, repeat=20)))
        print(pywt.__version__)
        """;

    /// <summary>
    /// A fast heart has the most beats to measure. Its beats are given, so that the segmenter is not timed.
    /// </summary>
    public static MarkdownTable OfSets()
    {
        Recording[] hearts = [Heart(30), Heart(600)];
        var rows = FeatureSets.All.Select(set =>
            (set.Name, Speeds: hearts.Select(heart => Speed(set, heart)).ToArray())
        );

        var table = new MarkdownTable("Set", "30 s", "10 minutes");
        foreach (var (name, speeds) in rows.OrderBy(row => row.Speeds[0]))
            table.Add([$"`{name}`", .. speeds.Select(Roughly)]);
        return table;
    }

    public static MarkdownTable OfWavelets()
    {
        var table = new MarkdownTable("Transform", "Of", "Ours", "PyWavelets", "Its version", "Times as fast");
        string python = Environment.GetEnvironmentVariable("PYTHON") ?? "python3";
        foreach (var signal in (Signal[])[Heart(30).Signal, Heart(120).Signal])
        {
            string[] lines = Timed.Run(python, ["-c", PyWavelets, Invariant($"{signal.Length}")]).Output.Split('\n');
            Add("Daubechies 4, six levels", LeastSeconds(() => WaveletDecomposition.Of(signal, levels: 6)), lines[0]);
            Add("Morlet, 26 rows of magnitudes", LeastSeconds(() => Scalogram.Of(signal)), lines[1]);

            void Add(string name, double seconds, string printedSeconds)
            {
                double theirs = Text.TryNumber(printedSeconds).Value;
                table.Add(
                    name,
                    $"{signal}",
                    Milliseconds(seconds),
                    Milliseconds(theirs),
                    lines[2].Trim(),
                    Fixed(theirs / seconds, 1)
                );
            }
        }

        return table;
    }

    private static double Speed(FeatureSet set, Recording heart) =>
        heart.Signal.DurationSeconds / LeastSeconds(() => set.RowOf(new FeatureInput(heart, BeatSource.Reference)));

    private static Recording Heart(double seconds) =>
        new HeartSimulator
        {
            DurationSeconds = seconds,
            HeartRateBpm = 120,
            SignalToNoiseDb = 15,
        }
            .Run()
            .ToRecording();

    /// <summary>The least of the runs that fit in a second, and of at least three.</summary>
    private static double LeastSeconds(Action job)
    {
        var times = new List<double>();
        for (var total = Stopwatch.StartNew(); times.Count < 3 || total.Elapsed.TotalSeconds < 1; )
        {
            var clock = Stopwatch.StartNew();
            job();
            times.Add(clock.Elapsed.TotalSeconds);
        }

        return times.Min();
    }
}
