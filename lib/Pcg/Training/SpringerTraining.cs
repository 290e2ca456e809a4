namespace Pcg;

/// <summary>Fits the four regressions of a <see cref="SpringerSegmenter"/>.</summary>
internal static class SpringerTraining
{
    /// <summary>A state weighs as much as the three others together.</summary>
    private const double OwnStateWeight = 3;

    private const double Ridge = 1e-3;

    public static SpringerSegmenter Run(Dataset data, RunOptions options)
    {
        Frame[] frames = [.. options.Map("Envelopes", data, LabelledFrames).SelectMany(part => part)];
        var counts = frames.CountBy(frame => frame.State).ToDictionary();
        if (counts.Count < HeartStates.Count)
        {
            throw new AnalysisException(
                $"training needs reference beats with all four states, and {data.Name} has none"
            );
        }

        var regressions = new ByState<LogisticModel>(state => Fit(state, frames, counts));
        return new SpringerSegmenter(regressions, TrainingSubjects.Of(data));
    }

    /// <summary>One state against the others. The weights make up for how many frames each state has.</summary>
    private static LogisticModel Fit(HeartState state, Frame[] frames, Dictionary<HeartState, int> counts)
    {
        int fewest = counts.Values.Min();
        var rows = frames.Select(frame =>
        {
            bool isOwn = frame.State == state;
            double weight = (isOwn ? OwnStateWeight : 1) * fewest / counts[frame.State];
            return (frame.Envelopes, isOwn, weight);
        });
        return LogisticModel.Fit([.. rows], Ridge);
    }

    private static List<Frame> LabelledFrames(Recording recording)
    {
        var beats = recording.ReferenceBeats;
        if (beats is null || beats.Spans.Count == 0 || SpringerEnvelopes.Of(recording.Signal) is not { } envelopes)
            return [];

        var frames = new List<Frame>();
        foreach (var (index, values) in envelopes.Frames.Index())
        {
            if (beats.StateAt(index * SpringerSegmenter.FrameSeconds) is { } state)
                frames.Add(new Frame(values, state));
        }

        return frames;
    }

    private readonly record struct Frame(double[] Envelopes, HeartState State);
}
