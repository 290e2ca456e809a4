using FftFlat;
using MathNet.Numerics;

namespace Pcg;

/// <summary>Power against time and frequency, from Hann windows. SciPy: <c>spectrogram(window="hann", detrend=False)</c>.</summary>
public sealed class Spectrogram
{
    private readonly double[][] _frames;

    private Spectrogram(double[][] frames, double binHz, double startSeconds, double hopSeconds) =>
        (_frames, BinHz, StartSeconds, HopSeconds) = (frames, binHz, startSeconds, hopSeconds);

    /// <summary>The number of frames.</summary>
    public int FrameCount => _frames.Length;

    /// <summary>The number of bins, from 0 Hz to half the rate.</summary>
    public int BinCount => _frames[0].Length;

    /// <summary>The width of a bin.</summary>
    public double BinHz { get; }

    /// <summary>The time of the first window's middle.</summary>
    public double StartSeconds { get; }

    /// <summary>The time from one frame to the next.</summary>
    public double HopSeconds { get; }

    /// <summary>One frame's one-sided power spectral density.</summary>
    public ReadOnlySpan<double> this[int frame] => _frames[frame];

    /// <summary>Takes whole windows only, each padded with zeros to a power of two.</summary>
    /// <exception cref="AnalysisException">The signal is shorter than one window.</exception>
    public static Spectrogram Of(Signal signal, double windowSeconds = 0.064, double hopSeconds = 0.016)
    {
        int size = Math.Max(4, signal.IndexAt(Require.Positive(windowSeconds))),
            hop = Math.Max(1, signal.IndexAt(Require.Positive(hopSeconds)));
        if (signal.Length < size)
        {
            throw new AnalysisException(
                $"the recording is too short: {signal} does not fill a window of {Text.Rounded(windowSeconds)} s"
            );
        }

        int length = FourierPlan.PaddedLength(size);
        double[] window = Window.HannPeriodic(size),
            buffer = new double[length + 2];
        double scale = 2 / (signal.RateHz * Sums.OfSquares(window));
        var fft = new RealFourierTransform(length);
        double[] Frame(int index)
        {
            System.Numerics.Tensors.TensorPrimitives.Multiply(signal.Samples.Slice(index * hop, size), window, buffer);
            buffer.AsSpan(size).Clear();
            fft.Forward(buffer);
            var power = new double[(length / 2) + 1];
            for (int k = 0; k < power.Length; k++)
            {
                power[k] =
                    (k == 0 || k == length / 2 ? scale / 2 : scale)
                    * ((buffer[2 * k] * buffer[2 * k]) + (buffer[(2 * k) + 1] * buffer[(2 * k) + 1]));
            }

            return power;
        }

        return new(
            [.. Enumerable.Range(0, ((signal.Length - size) / hop) + 1).Select(Frame)],
            signal.RateHz / length,
            size / 2.0 / signal.RateHz,
            hop / signal.RateHz
        );
    }
}
