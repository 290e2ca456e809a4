using System.Diagnostics;
using System.Globalization;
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
        """;

    /// <summary>A fast heart has the most beats to measure. Its beats are given, so that the segmenter is not timed.</summary>
    public static void Run()
    {
        Recording[] hearts = [Heart(30), Heart(600)];
        Console.WriteLine("times real time, for 30 s and for 10 minutes at 120 beats a minute");
        foreach (var set in FeatureSets.All)
        {
            var speeds = hearts.Select(heart =>
                heart.Signal.DurationSeconds
                / LeastSeconds(() => set.RowOf(new FeatureInput(heart, BeatSource.Reference)))
            );
            Console.WriteLine($"{set.Name, -12} {string.Concat(speeds.Select(speed => Invariant($"{speed, 9:F0}")))}");
        }

        foreach (var signal in hearts.Select(heart => heart.Signal.Between(0, 120)))
        {
            string python = Environment.GetEnvironmentVariable("PYTHON") ?? "python3";
            string[] lines = Timed.Run(python, ["-c", PyWavelets, Invariant($"{signal.Length}")]).Output.Split('\n');
            Report(
                $"db4, six levels, {signal}",
                LeastSeconds(() => WaveletDecomposition.Of(signal, levels: 6)),
                lines[0]
            );
            Report($"Morlet, 26 rows, {signal}", LeastSeconds(() => Scalogram.Of(signal)), lines[1]);
        }
    }

    private static Recording Heart(double seconds) =>
        new HeartSimulator
        {
            DurationSeconds = seconds,
            HeartRateBpm = 120,
            SignalToNoiseDb = 15,
        }
            .Run()
            .ToRecording();

    private static void Report(string name, double seconds, string pythonSeconds)
    {
        double theirs = double.Parse(pythonSeconds, CultureInfo.InvariantCulture);
        Console.WriteLine(
            Invariant($"{name}: {1000 * seconds:F2} ms, PyWavelets {1000 * theirs:F2} ms, {theirs / seconds:F1} ×")
        );
    }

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
