namespace Pcg;

/// <summary>The energy of eight parts of every whole beat in 14 bands, from Hann windows of 48 ms every 8 ms. Several sets share it.</summary>
internal sealed class BeatSpectra
{
    public const int RateHz = 2000,
        Bands = 14;

    /// <summary>A pause's windows stay this far from the sounds on both sides.</summary>
    private const double MarginSeconds = 0.02;

    /// <summary>The first bin of 15.6 Hz in each band, and the end of the last.</summary>
    private static readonly int[] Edges = [1, 2, 3, 4, 6, 8, 10, 13, 17, 21, 26, 32, 40, 50, 60];

    private readonly double[][] _frames;
    private readonly double[][][] _parts;
    private readonly double _start,
        _hop,
        _floor;

    private BeatSpectra(FeatureInput input)
    {
        Cycles = input.WholeCycles;
        Signal = input.AudibleSignal.Resample(RateHz).HighPass(15, order: 2, zeroPhase: true);
        var spectrogram = Spectrogram.Of(Signal, windowSeconds: 0.048, hopSeconds: 0.008);
        (_start, _hop, _floor) = (spectrogram.StartSeconds, spectrogram.HopSeconds, 1e-12 * Signal.Rms * Signal.Rms);
        _frames = new double[spectrogram.FrameCount][];
        for (int frame = 0; frame < _frames.Length; frame++)
        {
            _frames[frame] = new double[Bands];
            for (int band = 0; band < Bands; band++)
                _frames[frame][band] = Sums.Of(spectrogram[frame][Edges[band]..Edges[band + 1]]);
        }

        IEnumerable<double[]> Thirds(StateSpan pause)
        {
            double margin = Math.Min(MarginSeconds, pause.DurationSeconds / 3),
                third = (pause.DurationSeconds - (2 * margin)) / 3;
            return Enumerable.Range(0, 3).Select(i => Mean(pause.StartSeconds + margin + (i * third), third));
        }

        _parts =
        [
            .. Cycles.Select(cycle =>
                (double[][])
                    [
                        Mean(cycle.S1.StartSeconds, cycle.S1.DurationSeconds),
                        .. Thirds(cycle.Systole),
                        Mean(cycle.S2.StartSeconds, cycle.S2.DurationSeconds),
                        .. Thirds(cycle.Diastole),
                    ]
            ),
        ];
    }

    /// <summary>The parts that make up each state.</summary>
    public static IReadOnlyList<(string Name, Range Parts)> States { get; } =
    [("s1", 0..1), ("systole", 1..4), ("s2", 4..5), ("diastole", 5..8)];

    public static IReadOnlyList<string> PartNames { get; } =
    ["s1", "earlysystole", "midsystole", "latesystole", "s2", "earlydiastole", "middiastole", "latediastole"];

    public IReadOnlyList<HeartCycle> Cycles { get; }

    /// <summary>The sound at 2,000 Hz, from 15 Hz up.</summary>
    public Signal Signal { get; }

    public static BeatSpectra Of(FeatureInput input) => input.Shared(shared => new BeatSpectra(shared));

    /// <summary>A run of bands, by its middle frequency.</summary>
    public static string NameOf(Range bands) => $"{(Edges[bands.Start] + Edges[bands.End] - 1) * RateHz / 256}hz";

    /// <summary>For each beat, the mean energy of some parts in some bands, in decibels.</summary>
    public double[] Decibels(Range parts, Range bands) =>
        Array.ConvertAll(_parts, beat => Decibels(beat[parts].Average(part => Sums.Of(part.AsSpan(bands)))));

    /// <summary>The decibels of some bands in each frame of a stretch. Past the end, the last frame is repeated.</summary>
    public double[] Course(double startSeconds, double seconds, Range bands) =>
        [
            .. Enumerable
                .Range(FrameAt(startSeconds), Math.Max(2, (int)(seconds / _hop)))
                .Select(frame => Decibels(Sums.Of(_frames[Math.Min(frame, _frames.Length - 1)].AsSpan(bands)))),
        ];

    private double Decibels(double energy) => 10 * Math.Log10(energy + _floor);

    private int FrameAt(double seconds) =>
        Math.Clamp((int)Math.Round((seconds - _start) / _hop), 0, _frames.Length - 1);

    private double[] Mean(double startSeconds, double seconds)
    {
        int first = FrameAt(startSeconds),
            last = FrameAt(startSeconds + seconds);
        var mean = new double[Bands];
        for (int frame = first; frame <= last; frame++)
        {
            for (int band = 0; band < Bands; band++)
                mean[band] += _frames[frame][band] / (last - first + 1);
        }

        return mean;
    }
}
