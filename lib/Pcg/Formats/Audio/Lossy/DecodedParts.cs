namespace Pcg;

/// <summary>Gathers what a decoder gives for the streams of one file, end to end.</summary>
internal sealed class DecodedParts(string path)
{
    private const int BlockFrames = 1 << 14;

    private readonly List<float> _interleaved = [];
    private int _rateHz;
    private int _channels;
    private int _parts;

    /// <summary>A decoder's <c>ReadSamples</c>. It gives the channels interleaved, and returns 0 at the end.</summary>
    public delegate int ReadSamples(float[] buffer, int offset, int count);

    public List<string> Warnings { get; } = [];

    /// <summary>Decodes one stream.</summary>
    /// <param name="rateHz">Its rate.</param>
    /// <param name="channels">How many it has.</param>
    /// <param name="read">Its decoder.</param>
    /// <param name="keep">From the number of frames decoded, those that are the sound.</param>
    public void Add(int rateHz, int channels, ReadSamples read, Func<int, (int Start, int End)> keep)
    {
        Limits.CheckAudio(path, rateHz, channels, frames: 0);
        if (_parts > 0 && (rateHz, channels) != (_rateHz, _channels))
        {
            Warnings.Add("another stream follows with another rate or number of channels, and was left out");
            return;
        }

        (_rateHz, _channels) = (rateHz, channels);
        _parts++;
        int before = _interleaved.Count;
        var buffer = new float[BlockFrames * channels];
        for (int count = read(buffer, 0, buffer.Length); count > 0; count = read(buffer, 0, buffer.Length))
        {
            Limits.CheckAudio(path, rateHz, channels, frames: ((double)_interleaved.Count + count) / channels);
            _interleaved.AddRange(buffer.AsSpan(0, count));
        }

        int frames = (_interleaved.Count - before) / channels;
        var (start, end) = keep(frames);
        end = Math.Clamp(end, 0, frames);
        _interleaved.RemoveRange(before + (end * channels), _interleaved.Count - before - (end * channels));
        _interleaved.RemoveRange(before, Math.Min(start, end) * channels);
    }

    public AudioFile ToFile()
    {
        if (_interleaved.Count == 0 || !_interleaved.TrueForAll(float.IsFinite))
            throw new InvalidDataException();
        if (_parts > 1)
            Warnings.Add($"the file holds {_parts} streams, which were joined end to end");

        return new AudioFile(path, [.. Enumerable.Range(0, _channels).Select(Channel)], [.. Warnings.Distinct()]);
    }

    private Signal Channel(int channel)
    {
        var samples = new double[_interleaved.Count / _channels];
        for (int frame = 0; frame < samples.Length; frame++)
            samples[frame] = _interleaved[(frame * _channels) + channel];
        return Signal.Own(samples, _rateHz);
    }
}
