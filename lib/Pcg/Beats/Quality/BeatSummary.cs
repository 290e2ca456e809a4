namespace Pcg;

/// <summary>A recording's whole beats in a few numbers. Durations are medians, and sound is taken from 25 to 400 Hz.</summary>
public sealed class BeatSummary
{
    private readonly IReadOnlyList<Beat> _beats;
    private readonly Signal _band;

    private BeatSummary(Signal band, IReadOnlyList<Beat> beats) => (_band, _beats) = (band, beats);

    /// <summary>How many whole beats there are.</summary>
    public int Count => _beats.Count;

    /// <summary>The length of a beat.</summary>
    public double CycleSeconds => Median(cycle => cycle.DurationSeconds);

    /// <summary>The length of S1.</summary>
    public double S1Seconds => Median(cycle => cycle.S1.DurationSeconds);

    /// <summary>From the end of S1 to the start of S2.</summary>
    public double SystoleSeconds => Median(cycle => cycle.Systole.DurationSeconds);

    /// <summary>The length of S2.</summary>
    public double S2Seconds => Median(cycle => cycle.S2.DurationSeconds);

    /// <summary>From the end of S2 to the next S1.</summary>
    public double DiastoleSeconds => Median(cycle => cycle.Diastole.DurationSeconds);

    /// <summary>The standard deviation of the beats' lengths (SDNN); null for one beat.</summary>
    public double? CycleDeviationSeconds =>
        Moments.Of([.. _beats.Select(beat => beat.Cycle.DurationSeconds)]).StandardDeviation;

    /// <summary>The share of the beats' energy that lies outside S1 and S2, from 0 to 1. It counts noise as murmur. Berraih's energetic ratio is 100 times this.</summary>
    public double MurmurEnergyRatio =>
        _beats.Sum(beat => beat.Systole.Energy + beat.Diastole.Energy) / _beats.Sum(beat => beat.Energy);

    /// <summary>The median Hilbert envelope from the start of S1, over one usual beat. The waveforms themselves would cancel.</summary>
    public Signal AverageBeat
    {
        get
        {
            int length = Math.Max(1, _band.IndexAt(CycleSeconds));
            Signal[] envelopes =
            [
                .. _beats.Select(beat =>
                    _band
                        .Between(beat.Cycle.StartSeconds, beat.Cycle.StartSeconds + CycleSeconds + 0.2)
                        .HilbertEnvelope()
                ),
            ];
            return new Signal(
                Enumerable
                    .Range(0, length)
                    .Select(i =>
                        Quantiles.Median(
                            envelopes
                                .Where(envelope => i < envelope.Length)
                                .Select(envelope => envelope[i])
                                .DefaultIfEmpty()
                        )
                    ),
                _band.RateHz
            );
        }
    }

    /// <summary>Measures the whole beats; null if there is none, or they are silent.</summary>
    public static BeatSummary? Of(Signal signal, Segmentation beats)
    {
        var band = Band(signal);
        return !signal.IsConstant && beats.BeatsOf(band) is var whole && whole.Any(beat => beat.Energy > 0)
            ? new BeatSummary(band, whole)
            : null;
    }

    internal static Signal Band(Signal signal) => signal.Resample(1000).BandPass(25, 400, order: 2, zeroPhase: true);

    private double Median(Func<HeartCycle, double> seconds) =>
        Quantiles.Median(_beats.Select(beat => seconds(beat.Cycle)));
}
