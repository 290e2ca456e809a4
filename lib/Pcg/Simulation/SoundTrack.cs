namespace Pcg;

/// <summary>
/// A buffer that tones, knocks and rustles are added to. Times are in seconds, and u is how far through its course a
/// sound is, from 0 to 1. What falls outside the buffer is left out.
/// </summary>
internal sealed class SoundTrack(double durationSeconds, double rateHz, Random random)
{
    // As shares of the rate, so that neither passes half of it.
    private const double HighestCutoffShare = 0.45;
    private const double HighestHarmonicShare = 0.48;

    // A knock's pitch falls as it goes. It rises within its first twentieth, and then dies away.
    private const double KnockStartPitch = 1.3;
    private const double KnockPitchFall = 0.5;
    private const double KnockAttackSlope = 20;
    private const double KnockDecay = 5;

    private static readonly double[] KnockHarmonics = [1, 0.3];

    private readonly double[] _samples = new double[(int)Math.Round(durationSeconds * rateHz)];

    public int Length => _samples.Length;

    /// <summary>All that was added. It shares the buffer, so nothing may be added afterwards.</summary>
    public Signal ToSignal() => Signal.Own(_samples, rateHz);

    /// <summary>Noise with a root mean square of 1 that falls off above a frequency. It is not added.</summary>
    public Signal ColouredNoise(int length, double cutoffHz)
    {
        var white = random.WhiteNoise(Math.Max(1, length), rateHz);
        int order = random.Next(1, 3);
        var coloured = white.LowPass(Math.Min(cutoffHz, HighestCutoffShare * rateHz), order);
        return 1 / coloured.Rms * coloured;
    }

    public void AddKnock(double start, double seconds, double pitchHz, double loudness)
    {
        double FallingHz(double u) => pitchHz * (KnockStartPitch - (KnockPitchFall * u));
        double Envelope(double u) => loudness * Math.Min(1, KnockAttackSlope * u) * Math.Exp(-KnockDecay * u);
        AddTone(start, seconds, FallingHz, KnockHarmonics, Envelope);
    }

    /// <summary>Coloured noise that swells and fades.</summary>
    public void AddRustle(double start, double seconds, double cutoffHz, double loudness)
    {
        var noise = ColouredNoise((int)(seconds * rateHz) + 1, cutoffHz);
        double SampleAt(int i, double u) => loudness * Math.Pow(Math.Sin(Math.PI * u), 2) * noise[i];
        Add(start, seconds, SampleAt);
    }

    /// <summary>Harmonics of a gliding pitch under an envelope, both of which are functions of u.</summary>
    public void AddTone(
        double start,
        double seconds,
        Func<double, double> pitchHz,
        double[] harmonics,
        Func<double, double> envelope
    )
    {
        double phase = 0;
        double SampleAt(int i, double u)
        {
            double hz = pitchHz(u);
            phase += Math.Tau * hz / rateHz;
            return envelope(u) * SumOfHarmonics(harmonics, hz, phase);
        }

        Add(start, seconds, SampleAt);
    }

    /// <summary>Σ aₖ sin(k · phase), over the harmonics that the rate can hold.</summary>
    private double SumOfHarmonics(double[] amplitudes, double pitchHz, double phase)
    {
        var (sine, cosine) = Math.SinCos(phase);
        double previousSine = 0;
        double sum = 0;
        for (int k = 1; k <= amplitudes.Length && k * pitchHz < HighestHarmonicShare * rateHz; k++)
        {
            sum += amplitudes[k - 1] * sine;

            // sin (k + 1) x = 2 cos x sin k x − sin (k − 1) x
            double nextSine = (2 * cosine * sine) - previousSine;
            previousSine = sine;
            sine = nextSine;
        }

        return sum;
    }

    /// <summary>Adds a sound that is given as a function of its own sample's index and of u.</summary>
    private void Add(double start, double seconds, Func<int, double, double> sampleAt)
    {
        int offset = (int)(start * rateHz);
        int count = (int)(seconds * rateHz);
        int first = Math.Max(0, -offset);
        int end = Math.Min(count, _samples.Length - offset);
        for (int i = first; i < end; i++)
            _samples[offset + i] += sampleAt(i, (double)i / count);
    }
}
