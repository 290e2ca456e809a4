namespace Pcg;

/// <summary>The <see cref="ScalogramSummary"/> of each state.</summary>
internal sealed class ScalogramFeatures(ScalogramOptions options)
    : OptionsSet<ScalogramOptions>("scalogram", Describe(), options)
{
    /// <summary>So much sound on each side of a beat goes into its transform.</summary>
    private const double MarginSeconds = 0.1;

    /// <summary>Every other sample is fine enough for times that come from a segmenter.</summary>
    private const int LeastStep = 2;

    private static readonly Measure<ScalogramSummary>[] Measures =
    [
        new("peak_time", "Time from the start to the scalogram's peak", "s", summary => summary.PeakSeconds),
        new("peak_frequency", "Frequency of the scalogram's peak", "Hz", summary => summary.PeakHz),
        new("time_spread", "Spread of the wavelet power in time", "s", summary => summary.SpreadSeconds),
        new("frequency_spread", "Spread of the wavelet power in frequency", "octave", summary => summary.SpreadOctaves),
        new("entropy", "Wavelet entropy, from 0 to 1", "", summary => summary.Entropy),
    ];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var signal = input.SignalFor(Options.HighestHz);
        ByState<ScalogramSummary?>[] beats =
        [
            .. input.WholeBeatsOf(signal).Select(beat => Summarise(signal, beat.Cycle)),
        ];
        foreach (var state in HeartStates.All)
        {
            foreach (var measure in Measures)
                yield return measure.MedianOver(beats.Select(beat => beat[state]));
        }
    }

    protected override FeatureSet With(ScalogramOptions options) => new ScalogramFeatures(options);

    private static IEnumerable<FeatureColumn> Describe() =>
        HeartStates.All.SelectMany(state => Measures.Select(measure => measure.ColumnFor(state, Sources.Torrence)));

    private ByState<ScalogramSummary?> Summarise(Signal signal, HeartCycle cycle)
    {
        double startSeconds = signal.IndexAt(Math.Max(0, cycle.StartSeconds - MarginSeconds)) / signal.RateHz;
        var around = signal.Between(startSeconds, cycle.Diastole.EndSeconds + MarginSeconds);
        var scalogram = Scalogram.Of(around.LessItsMean(), Options with { Step = Math.Max(LeastStep, Options.Step) });
        return new(state =>
            scalogram.Summarise(Within(cycle.SpanOf(state).StartSeconds), Within(cycle.SpanOf(state).EndSeconds))
        );

        double Within(double seconds) => (signal.IndexAt(seconds) / signal.RateHz) - startSeconds;
    }
}
