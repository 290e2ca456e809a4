using System.Numerics.Tensors;

namespace Pcg;

/// <summary>
/// A peak of a recording, with a sketch of the sound around it. Any cut of the recording has its peaks in the same
/// places, so twins share landmarks whatever their offset.
/// </summary>
/// <param name="At">The peak's sample, at the rate of <see cref="TwinBand"/>.</param>
/// <param name="Sketch">The sound around it.</param>
internal readonly record struct Landmark(int At, WaveSketch Sketch)
{
    /// <summary>A peak is the largest magnitude within 0.1 s either way, which gives about four a second.</summary>
    private const int Reach = TwinBand.RateHz / 10;

    /// <summary>A clip would have too few of those, so its peaks need only be the largest within 25 ms.</summary>
    private const int ReachInClip = TwinBand.RateHz / 40;
    private const double LongestClipSeconds = 5;

    /// <summary>Peaks this far below the loudest are only the filter ringing in digital silence.</summary>
    private const double LeastShareOfLoudest = 1e-5;

    /// <summary>In order of time; none if the sound is silent or too short.</summary>
    public static Landmark[] AllOf(Signal recorded)
    {
        if (TwinBand.Of(recorded) is not { } sound)
            return [];

        var sketcher = new WaveSketcher();
        return [.. Peaks(sound).Select(peak => new Landmark(peak, sketcher.Around(sound.Samples, peak)))];
    }

    private static List<int> Peaks(Signal sound)
    {
        var samples = sound.Samples;
        int reach = sound.DurationSeconds < LongestClipSeconds ? ReachInClip : Reach;
        double leastHeight = LeastShareOfLoudest * sound.Peak;
        int first = Math.Max(reach, WaveSketcher.SamplesBefore);
        int end = samples.Length - Math.Max(reach, WaveSketcher.SamplesAfter);

        // A block as long as the reach can hold only one peak: its own largest sample.
        var peaks = new List<int>();
        for (int start = first; start < end; start += reach)
        {
            var block = samples[start..Math.Min(start + reach, end)];
            double largest = TensorPrimitives.MaxMagnitude(block);
            int at = start + block.IndexOf(largest);

            double height = Math.Abs(largest);
            double heightAround = Math.Abs(TensorPrimitives.MaxMagnitude(samples[(at - reach)..(at + reach)]));
            if (height >= heightAround && height > leastHeight)
                peaks.Add(at);
        }

        return peaks;
    }
}
