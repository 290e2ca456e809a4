namespace Pcg;

/// <summary>Features that a fixed gain or frequency response cannot change much. Each is a median over beats, in five wide bands up to 500 Hz.</summary>
internal sealed class PortableFeatures()
    : CachedFeatureSet("portable", ["heard", .. Measures.Select(measure => measure.Name)])
{
    private static readonly Range[] Bands = [0..3, 3..5, 5..7, 7..9, 9..11];

    private static readonly (string Name, Func<BeatSpectra, double> Of)[] Measures =
    [
        .. from part in BeatSpectra.PartNames.Index()
        from band in Bands
        select Measure($"shape_{part.Item}_{BeatSpectra.NameOf(band)}", beats => Shape(beats, part.Index, band)),
        .. from part in (int[])[0, 2, 4, 6]
        from band in Bands
        select Measure($"spread_{BeatSpectra.PartNames[part]}_{BeatSpectra.NameOf(band)}", beats =>
            Spread(beats.Decibels(part..(part + 1), band))
        ),
        .. from band in Bands
        select Measure($"likeness_envelope_{BeatSpectra.NameOf(band)}", beats => EnvelopeLikeness(beats, band)),
        .. from sound in Sounds
        from band in Bands
        select Measure($"sharpness_{sound.Name}_{BeatSpectra.NameOf(band)}", beats => Sharpness(beats, sound.Of, band)),
        .. from sound in Sounds select Measure($"likeness_{sound.Name}", beats => WaveformLikeness(beats, sound.Of)),
        .. from sound in Sounds
        select Measure($"doubt_{sound.Name}", beats =>
            Math.Log(1.01 - beats.Cycles.Average(cycle => sound.Of(cycle).Confidence ?? 1))
        ),
        Measure("doubt_beat", beats => Math.Log(1.01 - beats.Cycles.Average(cycle => cycle.Confidence ?? 1))),
        Measure("doubt_best", beats =>
            Math.Log(1.01 - Quantiles.Of(beats.Cycles.Select(cycle => cycle.Confidence ?? 1), 0.8))
        ),
    ];

    private static (string Name, Func<HeartCycle, StateSpan> Of)[] Sounds =>
        [("s1", cycle => cycle.S1), ("s2", cycle => cycle.S2)];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        // The share of the recording in which a heart is heard is known even when no beat is.
        yield return input.Analysis.Beats.Spans.Sum(span => span.DurationSeconds) / input.AudibleSignal.DurationSeconds;
        foreach (var measure in Measures)
            yield return measure.Of(BeatSpectra.Of(input));
    }

    private static (string, Func<BeatSpectra, double>) Measure(string name, Func<BeatSpectra, double> of) => (name, of);

    /// <summary>A part's decibels over the middle one of its own beat's three thirds of diastole.</summary>
    private static double Shape(BeatSpectra beats, int part, Range band)
    {
        double[][] thirds = [.. Enumerable.Range(5, 3).Select(third => beats.Decibels(third..(third + 1), band))];
        return Quantiles.Median(
            beats
                .Decibels(part..(part + 1), band)
                .Select((decibels, beat) => decibels - Quantiles.Median(thirds.Select(third => third[beat])))
        );
    }

    /// <summary>The median absolute deviation between beats.</summary>
    private static double Spread(double[] decibels) =>
        Quantiles.Median(decibels) is var median
            ? Quantiles.Median(decibels.Select(value => Math.Abs(value - median)))
            : 0;

    /// <summary>How far a sound's loudest frame stands over its mean, in decibels: high for one clean snap.</summary>
    private static double Sharpness(BeatSpectra beats, Func<HeartCycle, StateSpan> sound, Range band) =>
        Quantiles.Median(
            beats
                .Cycles.Select(cycle => beats.Course(sound(cycle).StartSeconds, 0.12, band))
                .Select(course => course.Max() - course.Average())
        );

    /// <summary>Fisher's z of the correlation between neighbouring beats' envelopes, from S1 to a little after S2.</summary>
    private static double EnvelopeLikeness(BeatSpectra beats, Range band)
    {
        double seconds = Quantiles.Median(beats.Cycles.Select(cycle => cycle.S2.EndSeconds - cycle.StartSeconds)) + 0.1;
        double[][] courses =
        [
            .. beats
                .Cycles.Select(cycle => beats.Course(cycle.StartSeconds, seconds, band))
                .Select(course => course.Average() is var mean ? Array.ConvertAll(course, value => value - mean) : []),
        ];
        return Quantiles.Median(courses.Skip(1).Zip(courses, (next, last) => FisherZ(next, last)).DefaultIfEmpty());
    }

    /// <summary>The same of neighbouring sounds' waveforms, at the best shift within 20 ms.</summary>
    private static double WaveformLikeness(BeatSpectra beats, Func<HeartCycle, StateSpan> sound)
    {
        const int Length = 240,
            Reach = 40;
        int[] starts =
        [
            .. beats
                .Cycles.Select(cycle => beats.Signal.IndexAt(sound(cycle).StartSeconds))
                .Where(start => start >= Reach && start + Length + Reach <= beats.Signal.Length),
        ];
        return Quantiles.Median(
            starts
                .Skip(1)
                .Zip(starts, (next, last) =>
                    Enumerable
                        .Range(-Reach / 2, Reach + 1)
                        .Max(shift =>
                            FisherZ(
                                beats.Signal.Samples.Slice(last, Length),
                                beats.Signal.Samples.Slice(next + (2 * shift), Length)
                            )
                        )
                )
                .DefaultIfEmpty()
        );
    }

    private static double FisherZ(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        Math.Atanh(0.995 * Sums.Dot(x, y) / (Math.Sqrt(Sums.OfSquares(x) * Sums.OfSquares(y)) + double.Epsilon));
}
