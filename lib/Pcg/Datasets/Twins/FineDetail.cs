namespace Pcg;

/// <summary>
/// Tells one sound from two that merely look alike. A correlation is ruled by whatever is loudest, which may be hum, a
/// click or one low beat. So the sounds are whitened, which removes hum and ringing, and compared in short slices that
/// count alike however loud they are.
/// </summary>
internal static class FineDetail
{
    /// <summary>At half the band's rate, the sound fills most of the spectrum that is whitened.</summary>
    private const int Decimation = 2;
    private const int RateHz = TwinBand.RateHz / Decimation;

    /// <summary>32 ms: more than a period of the mains, so that hum is predicted with all its harmonics.</summary>
    private const int ModelOrder = 32;

    /// <summary>50 ms: shorter than a heart sound.</summary>
    private const int SliceLength = 50;

    /// <summary>A slice with less than this share of the mean energy is digital silence, and says nothing.</summary>
    private const double SilentShare = 1e-8;

    /// <summary>A lossy codec keeps only the loud parts, so only the best third of the slices must agree.</summary>
    private const double AgreeingShare = 1.0 / 3;

    /// <summary>Half a second of sound is more than a click and its ringing.</summary>
    private const int LeastSlices = 10;

    /// <summary>About 1.5 s. Less may hold a single beat, and must be a nearly exact copy.</summary>
    private const int SlicesOfTwoBeats = 29;

    /// <summary>About 2 s. Two hearts seldom keep in step for so long, so a high correlation then says more.</summary>
    private const int SlicesOfThreeBeats = 38;
    private const double CorrelationInStep = 0.95;

    // Chosen between Yaseen's twins, and different runs of one simulated heart. Unrelated noise agrees by about 0.06.
    private const double LeastAgreementOfOneBeat = 0.8;
    private const double LeastAgreement = 0.4;
    private const double LeastAgreementInStep = 0.25;

    public static bool IsShared(SoundOverlap overlap)
    {
        var first = Decimated(overlap.First, gain: 1 / overlap.First.Rms);
        var second = Decimated(overlap.Second, gain: Math.Sign(overlap.Correlation) / overlap.Second.Rms);

        double[] whitener = WhitenerOf(first + second);
        var correlations = SliceCorrelations(Whitened(first, whitener), Whitened(second, whitener));
        if (correlations.Count < LeastSlices)
            return false;

        double agreement = Quantiles.Of(correlations, 1 - AgreeingShare);
        return agreement >= AgreementNeeded(correlations.Count, Math.Abs(overlap.Correlation));
    }

    private static double AgreementNeeded(int slices, double correlation)
    {
        if (slices < SlicesOfTwoBeats)
            return LeastAgreementOfOneBeat;

        bool keepInStep = slices >= SlicesOfThreeBeats && correlation >= CorrelationInStep;
        return keepInStep ? LeastAgreementInStep : LeastAgreement;
    }

    private static Signal Decimated(Signal sound, double gain)
    {
        var samples = new double[sound.Length / Decimation];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = gain * sound[i * Decimation];
        return Signal.Own(samples, RateHz);
    }

    /// <summary>aₚ … a₁, 1 of the sound's all-pole model. Untapered, its abrupt ends would blur loud hum.</summary>
    private static double[] WhitenerOf(Signal sound)
    {
        double[] tapered = Taper.Hann.Weights(sound.Length);
        for (int i = 0; i < tapered.Length; i++)
            tapered[i] *= sound[i];

        var model = Autoregression.Of(Signal.Own(tapered, RateHz), ModelOrder);
        return [.. model.Coefficients.Reverse()];
    }

    /// <summary>e[n] = Σ aₖ x[n − k]: what the model cannot predict.</summary>
    private static double[] Whitened(Signal sound, double[] whitener)
    {
        var errors = new double[sound.Length - ModelOrder];
        for (int i = 0; i < errors.Length; i++)
            errors[i] = Sums.Dot(whitener, sound.Samples[i..]);
        return errors;
    }

    private static List<double> SliceCorrelations(double[] first, double[] second)
    {
        double meanEnergy = (Sums.OfSquares(first) + Sums.OfSquares(second)) * SliceLength / first.Length;
        var correlations = new List<double>();
        for (int start = 0; start + SliceLength <= first.Length; start += SliceLength)
        {
            var x = first.AsSpan(start, SliceLength);
            var y = second.AsSpan(start, SliceLength);
            double energy = Sums.OfSquares(x) + Sums.OfSquares(y);
            if (energy > SilentShare * meanEnergy)
                correlations.Add(SoundOverlap.CorrelationOf(x, y));
        }

        return correlations;
    }
}
