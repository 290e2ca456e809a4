namespace Pcg.Notebooks;

/// <summary>The answers and hints of the lessons in <c>notebooks/course</c>, which hold the questions.</summary>
internal static class Exercises
{
    private const double RateHz = 2000;

    public static IReadOnlyList<Exercise> All { get; } =
    [
        new NumberExercise("1.1", 2000 - 1700, 0.5, "Find the distance to the nearest multiple of the rate."),
        new NumberExercise(
            "1.2",
            20 * Math.Log10(0.5),
            0.1,
            "One pass has a gain of 1/√2 at the cutoff. Decibels are 20 log₁₀ of the gain."
        ),
        new SignalExercise(
            "1.3",
            [0.1, 0.4, 0.9],
            rms => (rms * Math.Sqrt(2) * Tone(40)) + Tone(400),
            0.02,
            "Low-pass between the two tones, then take Rms."
        ),
        new NumberExercise("2.1", 1 / 0.25, 0.01, "The bins are 1 / duration apart."),
        new SignalExercise(
            "2.2",
            [180, 265, 410],
            hz => Tone(30) + (0.05 * Tone(hz)),
            1,
            "Remove the loud tone with HighPass, then ask the Spectrum for DominantHz."
        ),
        new SignalExercise(
            "2.3",
            [0.4, 0.9, 1.5],
            seconds => Tone(60) + Burst(300, seconds),
            0.03,
            "In a Spectrogram, follow bin 300 / BinHz through the frames. Frame i is at StartSeconds + i · HopSeconds."
        ),
        new NumberExercise(
            "3.1",
            2.0 * 18 / ((2 * 18) + 2 + 6),
            0.005,
            "F1 is 2 matched / (2 matched + missed + extra)."
        ),
        new SignalExercise(
            "3.2",
            [48, 75, 130],
            bpm =>
                new HeartSimulator { HeartRateBpm = bpm, S2Amplitude = 0.9 }
                    .Run()
                    .Signal,
            3,
            "Counting peaks counts S2 as well. A Segmentation has HeartRateBpm."
        ),
        new SignalExercise(
            "3.3",
            [0.3, 0.6, 1.2],
            HeartWithPeakRatio,
            0.05,
            "Segment it, take BeatsOf(signal), and average beat.S2.Peak / beat.S1.Peak."
        ),
        new NumberExercise("4.1", 1.0 / 25, 0.001, "The ripple's spacing is 1 / delay."),
        new SignalExercise(
            "4.2",
            [0.03, 0.11, 0.25],
            seconds => Echoed(seconds, 0.5),
            0.001,
            "RealCepstrum has HighestPeakSeconds."
        ),
        new SignalExercise(
            "4.3",
            [0.2, 0.45, 0.7],
            gain => Echoed(0.1, gain),
            0.05,
            "The coefficient at the delay is half the gain. Coefficients is a Signal, so it has IndexAt."
        ),
        new NumberExercise("5.1", 240 / 2.0 / 2, 0.5, "A cycle crosses zero twice."),
        new SignalExercise(
            "5.2",
            [0.5, 1, 2],
            amplitude => (amplitude * Tone(120)) + Tone(10),
            0.05,
            "The first mode is the fastest. A tone's amplitude is √2 times its RMS."
        ),
        new SignalExercise(
            "5.3",
            [50, 90, 140],
            Chirp,
            2,
            "HilbertSpectrum.Of(modes).FrequenciesHz[0] is a Signal. Read it at IndexAt(1)."
        ),
        new NumberExercise("6.1", 70 + 180, 0.5, "The bispectrum at (f1, f2) multiplies three bins."),
        new NumberExercise(
            "6.2",
            1.0 / 50,
            0.004,
            "The mean of N random unit arrows has a squared length of about 1 / N."
        ),
        new SignalExercise(
            "6.3",
            [125, 187.5, 250],
            Coupled,
            4,
            "Cut it into frames of 512 samples with Slice. Bispectrum.Direct has a Peak."
        ),
        new NumberExercise("7.1", 72 * 0.05, 0.05, "Each test is wrong one time in twenty."),
        new NumberExercise(
            "7.2",
            ((30 / 50.0) + (405 / 450.0)) / 2,
            0.005,
            "Average the shares that are right in each class."
        ),
        new NumberExercise(
            "7.3",
            ((80 / 100.0) + (180 / 200.0)) / 2,
            0.005,
            "Answer abnormal for all of A and normal for all of B, then score each class."
        ),
    ];

    public static T Find<T>(string name)
        where T : Exercise =>
        All.FirstOrDefault(exercise => exercise.Name == name) switch
        {
            T exercise => exercise,
            null => throw new PcgException(
                $"there is no exercise \"{name}\"; they run from {All[0].Name} to {All[^1].Name}"
            ),
            var other => throw new PcgException(
                $"exercise {name} asks for {(other is NumberExercise ? "a number" : "a function of a signal")}"
            ),
        };

    private static Signal Tone(double hz) => Signal.From(t => Math.Sin(Math.Tau * hz * t), 2, RateHz);

    private static Signal Burst(double hz, double atSeconds) =>
        Signal.From(t => Math.Exp(-Math.Pow((t - atSeconds) / 0.03, 2)) * Math.Sin(Math.Tau * hz * t), 2, RateHz);

    /// <summary>It rises by 20 Hz a second, and passes <paramref name="hz"/> at 1 s.</summary>
    private static Signal Chirp(double hz) =>
        Signal.From(t => Math.Sin(Math.Tau * (hz - 20 + (10 * t)) * t), 2, RateHz);

    private static Signal HeartWithPeakRatio(double ratio)
    {
        var even = new HeartSimulator { S2Amplitude = 1 }.Run();
        return new HeartSimulator
        {
            S2Amplitude = ratio / even.Beats.BeatsOf(even.HeartSounds).Average(beat => beat.S2.Peak / beat.S1.Peak),
        }
            .Run()
            .Signal;
    }

    private static Signal Echoed(double delaySeconds, double gain)
    {
        var noise = NoiseSimulator.Run(NoiseKind.Hiss, 4, RateHz);
        int delay = noise.IndexAt(delaySeconds);
        return new(
            Enumerable
                .Range(0, noise.Length + delay)
                .Select(i => (i < noise.Length ? noise[i] : 0) + (i >= delay ? gain * noise[i - delay] : 0)),
            RateHz
        );
    }

    /// <summary>In each frame of 512 samples, 62.5 Hz and <paramref name="hz"/> are coupled to their sum. A louder tone at 500 Hz is not.</summary>
    private static Signal Coupled(double hz)
    {
        var random = Seeds.Stream(seed: 0, Streams.Exercise);
        return new(
            Enumerable
                .Range(0, 64)
                .SelectMany(_ => Frame(random.NextDouble(), random.NextDouble(), random.NextDouble())),
            RateHz
        );

        double[] Frame(double a, double b, double c) =>
            Signal
                .From(
                    t =>
                        Math.Cos(Math.Tau * ((62.5 * t) + a))
                        + Math.Cos(Math.Tau * ((hz * t) + b))
                        + Math.Cos(Math.Tau * (((62.5 + hz) * t) + a + b))
                        + (2 * Math.Cos(Math.Tau * ((500 * t) + c))),
                    512 / RateHz,
                    RateHz
                )
                .ToArray();
    }
}
