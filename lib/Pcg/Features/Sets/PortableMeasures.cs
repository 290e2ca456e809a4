namespace Pcg;

/// <summary>The formulas of <see cref="PortableFeatures"/>.</summary>
internal static class PortableMeasures
{
    /// <summary>So much is taken from a sound's start, however long it lasts.</summary>
    private const double SoundSeconds = 0.12;

    private const int SoundSamples = (int)(SoundSeconds * BeatSpectra.RateHz);

    private const double AfterS2Seconds = 0.1;

    // Shifts of up to 20 ms, in steps of 1 ms.
    private const int MostShiftSamples = 40;
    private const int ShiftStepSamples = 2;

    /// <summary>Keeps Fisher's z finite where two beats are the same.</summary>
    private const double CorrelationShrinkage = 0.995;

    /// <summary>An annotation has no confidence, and counts as certain.</summary>
    private const double Certain = 1;

    private const double BestBeatsQuantile = 0.8;

    /// <summary>A part's decibels over the middle one of its own beat's three thirds of diastole.</summary>
    public static double Shape(BeatSpectra spectra, BeatPart part, Range band)
    {
        double[] decibels = spectra.Decibels(part, band);
        double[] early = spectra.Decibels(BeatPart.EarlyDiastole, band);
        double[] mid = spectra.Decibels(BeatPart.MidDiastole, band);
        double[] late = spectra.Decibels(BeatPart.LateDiastole, band);

        var overDiastole = new double[decibels.Length];
        for (int beat = 0; beat < decibels.Length; beat++)
            overDiastole[beat] = decibels[beat] - Quantiles.Median([early[beat], mid[beat], late[beat]]);
        return Quantiles.Median(overDiastole);
    }

    /// <summary>The median absolute deviation of a part's decibels between beats.</summary>
    public static double Spread(BeatSpectra spectra, BeatPart part, Range band)
    {
        double[] decibels = spectra.Decibels(part, band);
        double median = Quantiles.Median(decibels);
        return Quantiles.Median(decibels.Select(value => Math.Abs(value - median)));
    }

    /// <summary>How far a sound's loudest frame stands over its mean, in decibels: high for one clean snap.</summary>
    public static double Sharpness(BeatSpectra spectra, HeartState sound, Range band)
    {
        return Quantiles.Median(spectra.Cycles.Select(PeakOverMean));

        double PeakOverMean(HeartCycle cycle)
        {
            double[] course = spectra.Course(cycle.SpanOf(sound).StartSeconds, SoundSeconds, band);
            return course.Max() - course.Average();
        }
    }

    /// <summary>
    /// Fisher's z of the correlation between neighbouring beats' envelopes, from S1 to a little after S2.
    /// </summary>
    public static double EnvelopeLikeness(BeatSpectra spectra, Range band)
    {
        double toEndOfS2 = Quantiles.Median(spectra.Cycles.Select(cycle => cycle.S2.EndSeconds - cycle.StartSeconds));
        double[][] envelopes = [.. spectra.Cycles.Select(CentredEnvelope)];
        return BeatToBeat.Median(envelopes, (earlier, later) => FisherZ(later, earlier));

        double[] CentredEnvelope(HeartCycle cycle)
        {
            double[] course = spectra.Course(cycle.StartSeconds, toEndOfS2 + AfterS2Seconds, band);
            double mean = course.Average();
            return Array.ConvertAll(course, value => value - mean);
        }
    }

    /// <summary>The same of neighbouring sounds' waveforms, at the best shift within 20 ms.</summary>
    public static double WaveformLikeness(BeatSpectra spectra, HeartState sound)
    {
        var signal = spectra.Signal;
        var starts = spectra.Cycles.Select(cycle => signal.IndexAt(cycle.SpanOf(sound).StartSeconds));
        int[] shiftable = [.. starts.Where(HasRoomToShift)];
        return BeatToBeat.Median(shiftable, (earlier, later) => LikenessAtEachShift(signal, earlier, later).Max());

        bool HasRoomToShift(int start) =>
            start >= MostShiftSamples && start + SoundSamples + MostShiftSamples <= signal.Length;
    }

    public static double DoubtOfSound(BeatSpectra spectra, HeartState sound) =>
        SegmenterDoubt.Log(spectra.Cycles.Average(cycle => cycle.SpanOf(sound).Confidence ?? Certain));

    public static double DoubtOfBeats(BeatSpectra spectra) =>
        SegmenterDoubt.Log(spectra.Cycles.Average(cycle => cycle.Confidence ?? Certain));

    public static double DoubtOfBestBeats(BeatSpectra spectra)
    {
        var confidences = spectra.Cycles.Select(cycle => cycle.Confidence ?? Certain);
        return SegmenterDoubt.Log(Quantiles.Of(confidences, BestBeatsQuantile));
    }

    private static IEnumerable<double> LikenessAtEachShift(Signal signal, int earlierStart, int laterStart)
    {
        for (int shift = -MostShiftSamples; shift <= MostShiftSamples; shift += ShiftStepSamples)
        {
            var earlier = signal.Samples.Slice(earlierStart, SoundSamples);
            var later = signal.Samples.Slice(laterStart + shift, SoundSamples);
            yield return FisherZ(earlier, later);
        }
    }

    /// <summary>atanh(r), where r = x · y / (|x| |y|).</summary>
    private static double FisherZ(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double lengths = Math.Sqrt(Sums.OfSquares(x) * Sums.OfSquares(y)) + double.Epsilon;
        return Math.Atanh(CorrelationShrinkage * Sums.Dot(x, y) / lengths);
    }
}
