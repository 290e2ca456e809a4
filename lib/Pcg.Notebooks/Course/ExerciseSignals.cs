namespace Pcg.Notebooks;

/// <summary>The signals that a student's function is tried on.</summary>
internal static class ExerciseSignals
{
    private const double RateHz = 2000;
    private const double DurationSeconds = 2;

    public static Signal Tone(double hz) => Signal.From(t => Math.Sin(Math.Tau * hz * t), DurationSeconds, RateHz);

    /// <summary>A tone under a Gaussian envelope.</summary>
    public static Signal Burst(double hz, double atSeconds)
    {
        const double WidthSeconds = 0.03;
        double Envelope(double t) => Math.Exp(-Math.Pow((t - atSeconds) / WidthSeconds, 2));
        return Signal.From(t => Envelope(t) * Math.Sin(Math.Tau * hz * t), DurationSeconds, RateHz);
    }

    /// <summary>It rises by 20 Hz a second, and passes <paramref name="hz"/> at 1 s.</summary>
    public static Signal Chirp(double hz)
    {
        const double RiseHzPerSecond = 20;
        double startHz = hz - RiseHzPerSecond;
        double MeanHzUntil(double t) => startHz + (RiseHzPerSecond / 2 * t);
        return Signal.From(t => Math.Sin(Math.Tau * MeanHzUntil(t) * t), DurationSeconds, RateHz);
    }

    /// <summary>A tone of 200 Hz whose loudness swings by half, at a rate.</summary>
    public static Signal ModulatedTone(double modulationHz)
    {
        double Loudness(double t) => 1 + (0.5 * Math.Cos(Math.Tau * modulationHz * t));
        return Signal.From(t => Loudness(t) * Math.Sin(Math.Tau * 200 * t), durationSeconds: 8, RateHz);
    }

    /// <summary>Noise whose first 0.2 s come again at a time, at half the gain, in place of what was there.</summary>
    public static Signal NoiseWithOwnCopy(double atSeconds)
    {
        var noise = NoiseSimulator.Run(NoiseKind.Hiss, DurationSeconds, RateHz);
        var copy = 0.5 * noise.Between(0, 0.2);
        double[] samples = noise.ToArray();
        copy.Samples.CopyTo(samples.AsSpan(noise.IndexAt(atSeconds)));
        return new Signal(samples, RateHz);
    }

    public static Signal HeartWithLoudS2(double heartRateBpm)
    {
        var simulator = new HeartSimulator { HeartRateBpm = heartRateBpm, S2Amplitude = 0.9 };
        return simulator.Run().Signal;
    }

    /// <summary>A heart in which the peak of S2 over that of S1 averages <paramref name="ratio"/>.</summary>
    public static Signal HeartWithPeakRatio(double ratio)
    {
        var even = new HeartSimulator { S2Amplitude = 1 }.Run();
        double ratioIfEven = even.Beats.BeatsOf(even.HeartSounds).Average(beat => beat.S2.Peak / beat.S1.Peak);
        var simulator = new HeartSimulator { S2Amplitude = ratio / ratioIfEven };
        return simulator.Run().Signal;
    }

    /// <summary>x[i] + gain · x[i − delay], until the echo ends.</summary>
    public static Signal EchoedNoise(double delaySeconds, double gain)
    {
        var noise = NoiseSimulator.Run(NoiseKind.Hiss, durationSeconds: 4, RateHz);
        int delay = noise.IndexAt(delaySeconds);
        var samples = new double[noise.Length + delay];
        for (int i = 0; i < samples.Length; i++)
        {
            double direct = i < noise.Length ? noise[i] : 0;
            double echo = i >= delay ? gain * noise[i - delay] : 0;
            samples[i] = direct + echo;
        }

        return new Signal(samples, RateHz);
    }

    /// <summary>
    /// In each frame of 512 samples, 62.5 Hz and <paramref name="hz"/> are coupled to their sum. A louder tone at
    /// 500 Hz is not.
    /// </summary>
    public static Signal CoupledTones(double hz)
    {
        const int FrameCount = 64;
        var random = Seeds.Stream(seed: 0, Streams.Exercise);
        var samples = new List<double>();
        for (int frame = 0; frame < FrameCount; frame++)
            samples.AddRange(CoupledFrame(hz, random).Samples);
        return new Signal(samples, RateHz);
    }

    private static Signal CoupledFrame(double hz, Random random)
    {
        const int FrameLength = 512;
        const double PartnerHz = 62.5;
        const double LoudHz = 500;
        const double LoudAmplitude = 2;

        // Phases are in turns. The tone at the sum of two frequencies has the sum of their phases.
        double partnerPhase = random.NextDouble();
        double phase = random.NextDouble();
        double loudPhase = random.NextDouble();
        return Signal.From(ValueAt, FrameLength / RateHz, RateHz);

        double ValueAt(double t)
        {
            double partner = Math.Cos(Math.Tau * ((PartnerHz * t) + partnerPhase));
            double tone = Math.Cos(Math.Tau * ((hz * t) + phase));
            double coupled = Math.Cos(Math.Tau * (((PartnerHz + hz) * t) + partnerPhase + phase));
            double loud = LoudAmplitude * Math.Cos(Math.Tau * ((LoudHz * t) + loudPhase));
            return partner + tone + coupled + loud;
        }
    }
}
