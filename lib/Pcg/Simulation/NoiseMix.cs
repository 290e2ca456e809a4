namespace Pcg;

/// <summary>Builds one sound of <see cref="NoiseSimulator"/> by adding events to a buffer. Use each instance for one sound.</summary>
internal sealed class NoiseMix(double seconds, double rateHz, Random random)
{
    private readonly double[] _samples = new double[(int)Math.Round(seconds * rateHz)];

    private Signal Mixed => Signal.Own(_samples, rateHz);

    public Signal LastBit() =>
        Signal.Own([.. _samples.Select(_ => Math.Round(0.4 * random.Gaussian()) / 32768)], rateHz);

    public Signal Hiss() => Coloured(_samples.Length, LogBetween(20, 3000));

    public Signal OverRoomNoise(Signal sound) => sound + (LogBetween(0.003, 0.3) * Math.Max(sound.Rms, 1e-6) * Hiss());

    public Signal Hum()
    {
        double mains = random.Next(2) == 0 ? 50 : 60,
            wobbleHz = LogBetween(0.2, 5),
            depth = random.Between(0, 0.5);
        Tone(
            0,
            seconds,
            _ => mains,
            [.. Enumerable.Range(1, 8).Select(k => random.NextDouble() / k)],
            u => 1 + (depth * Math.Sin(Math.Tau * wobbleHz * seconds * u))
        );
        return Mixed;
    }

    public Signal Breathing()
    {
        double pace = LogBetween(0.4, 2.5),
            cutoffHz = LogBetween(60, 1500);
        for (double at = -random.Between(0, pace); at < seconds; at += pace * random.Between(0.7, 1.4))
            Rustle(at, pace * random.Between(0.6, 1.1), cutoffHz, LogBetween(0.3, 1));
        return Mixed;
    }

    public Signal Speech()
    {
        double voiceHz = LogBetween(85, 280);
        for (
            double at = random.Between(0, 0.3), length;
            at < seconds;
            at += length + (random.NextDouble() < 0.2 ? random.Between(0.2, 1) : random.Between(0.01, 0.12))
        )
        {
            length = random.Between(0.07, 0.35);
            double pitch = voiceHz * random.Between(0.85, 1.25),
                glide = random.Between(-0.2, 0.15),
                loudness = LogBetween(0.3, 1);
            double[] formants = [random.Between(280, 800), random.Between(900, 2300)];
            double[] harmonics =
            [
                .. Enumerable
                    .Range(1, 16)
                    .Select(k => (0.4 + formants.Sum(hz => 2 / (1 + Math.Pow(((k * pitch) - hz) / 90, 2)))) / k),
            ];
            Tone(
                at,
                length,
                u => pitch * (1 + (glide * u)),
                harmonics,
                u => loudness * Math.Sqrt(Math.Sin(Math.PI * u))
            );

            // A plosive puffs at the microphone.
            if (random.NextDouble() < 0.3)
                Rustle(at - 0.03, random.Between(0.02, 0.08), LogBetween(60, 4000), LogBetween(0.1, 1));
        }

        return Mixed;
    }

    public Signal Music()
    {
        double half = 30 / random.Between(60, 170),
            keyHz = LogBetween(110, 330),
            drums = random.Next(3) == 0 ? 0 : LogBetween(0.3, 3),
            bass = LogBetween(0.1, 1.5);
        double kickHz = random.Between(45, 110),
            fade = LogBetween(1, 6);
        int[] scale = [0, 2, 4, 5, 7, 9, 12];
        bool[] kicks = [.. Enumerable.Range(0, 8).Select(step => step % 4 == 0 || random.NextDouble() < 0.3)];
        for (int step = 0; (step - 1) * half < seconds; step++)
        {
            double at = (step - 1) * half,
                noteHz = keyHz * Math.Pow(2, scale[random.Next(scale.Length)] / 12.0);
            double Pluck(double u) => Math.Min(1, 30 * u) * Math.Exp(-fade * u) * Math.Min(1, 10 * (1 - u));
            if (random.NextDouble() < 0.8)
                Tone(at, half * random.Next(1, 4), _ => noteHz, [1, 0.5, 0.3, 0.2], Pluck);
            if (step % 2 == 0)
                Tone(at, 2 * half, _ => noteHz / 3, [bass, bass / 2], Pluck);
            if (kicks[step % 8])
                Knock(at, 0.15, kickHz, 2 * drums);
            if (step % 4 == 2)
                Rustle(at, 0.1, 3000, drums / 2);
        }

        return Mixed;
    }

    public Signal Handling()
    {
        double pause = LogBetween(0.15, 1.5),
            pitchHz = LogBetween(30, 200);
        for (double at = random.Between(0, 0.4); at < seconds; at -= pause * Math.Log(1 - random.NextDouble()))
        {
            if (random.NextDouble() < 0.6)
                Knock(at, LogBetween(0.03, 0.25), pitchHz * LogBetween(0.6, 1.6), LogBetween(0.1, 1));
            else
                Rustle(at, LogBetween(0.05, 1), LogBetween(40, 1500), LogBetween(0.03, 0.5));
        }

        return Mixed;
    }

    public Signal Ticking()
    {
        double period = LogBetween(0.45, 1.5),
            length = LogBetween(0.02, 0.25),
            pitchHz = LogBetween(40, 0.4 * Math.Min(rateHz, 4000)),
            jitter = random.Between(0, 0.08);
        for (double at = random.Between(0, 0.35); at < seconds; at += period * (1 + (jitter * random.Between(-1, 1))))
            Knock(at, length, pitchHz, random.Between(0.9, 1));
        return Mixed;
    }

    /// <summary>Not noise: knocks in a heart's rhythm, as a phone's microphone can hear one. They teach the segmenter to trust timing over timbre.</summary>
    public Signal KnocksAt(Segmentation beats)
    {
        double pitchHz = LogBetween(50, 250),
            length = LogBetween(0.04, 0.15),
            secondLoudness = LogBetween(0.4, 2.5),
            secondPitch = LogBetween(0.9, 1.4),
            wobble = random.Between(1.1, 1.8);
        foreach (var sound in beats.Spans.Where(span => span.State is HeartState.S1 or HeartState.S2))
        {
            var (loudness, pitch) =
                sound.State == HeartState.S1 ? (1, pitchHz) : (secondLoudness, secondPitch * pitchHz);
            Knock(
                sound.StartSeconds + (0.3 * sound.DurationSeconds),
                length * LogBetween(0.8, 1.2),
                pitch * LogBetween(0.9, 1.1),
                loudness * LogBetween(1 / wobble, wobble)
            );
        }

        return Mixed + (LogBetween(0.03, 0.5) * Mixed.Rms * Hiss());
    }

    private double LogBetween(double low, double high) => Math.Exp(random.Between(Math.Log(low), Math.Log(high)));

    /// <summary>Noise with a root mean square of 1 that falls off above a frequency.</summary>
    private Signal Coloured(int length, double cutoffHz)
    {
        var noise = Signal
            .Own([.. Enumerable.Range(0, Math.Max(1, length)).Select(_ => random.Gaussian())], rateHz)
            .LowPass(Math.Min(cutoffHz, 0.45 * rateHz), random.Next(1, 3));
        return 1 / noise.Rms * noise;
    }

    private void Knock(double at, double length, double pitchHz, double loudness) =>
        Tone(
            at,
            length,
            u => pitchHz * (1.3 - (0.5 * u)),
            [1, 0.3],
            u => loudness * Math.Min(1, 20 * u) * Math.Exp(-5 * u)
        );

    private void Rustle(double at, double length, double cutoffHz, double loudness)
    {
        var noise = Coloured((int)(length * rateHz) + 1, cutoffHz);
        Add(at, length, (i, u) => loudness * Math.Pow(Math.Sin(Math.PI * u), 2) * noise[i]);
    }

    /// <summary>Harmonics of a gliding pitch under an envelope, both given over the tone's course from 0 to 1. None passes half the rate.</summary>
    private void Tone(
        double at,
        double length,
        Func<double, double> pitchHz,
        double[] harmonics,
        Func<double, double> envelope
    )
    {
        double phase = 0;
        Add(at, length, (_, u) =>
        {
            double hz = pitchHz(u),
                sum = 0;
            var (sine, cosine) = Math.SinCos(phase += Math.Tau * hz / rateHz);

            // sin (k + 1) x = 2 cos x sin k x − sin (k − 1) x
            double previous = 0;
            for (int k = 1; k <= harmonics.Length && k * hz < 0.48 * rateHz; k++)
                (sum, previous, sine) = (sum + (harmonics[k - 1] * sine), sine, (2 * cosine * sine) - previous);
            return envelope(u) * sum;
        });
    }

    private void Add(double at, double length, Func<int, double, double> sample)
    {
        int start = (int)(at * rateHz),
            count = (int)(length * rateHz);
        for (int i = Math.Max(0, -start); i < Math.Min(count, _samples.Length - start); i++)
            _samples[start + i] += sample(i, (double)i / count);
    }
}
