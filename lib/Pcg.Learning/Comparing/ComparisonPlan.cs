namespace Pcg.Learning;

/// <summary>What a comparison will run. It is checked first, so that a mistake shows before the long work.</summary>
internal sealed class ComparisonPlan
{
    private readonly List<Partition> _partitions = [];
    private readonly List<string> _skipped = [];
    private readonly int _seed;

    /// <summary>A protocol that is asked for must work. With none, the default three are tried, and one must.</summary>
    public ComparisonPlan(Dataset data, IReadOnlyList<Pipeline> pipelines, IReadOnlyList<Protocol> wanted, int seed)
    {
        _seed = seed;
        Parts = [.. pipelines.SelectMany(pipeline => pipeline.Set.Parts).Distinct()];
        RequireDifferentNames(Parts.Select(part => part.Name), "sets");
        RequireDifferentNames(wanted.Distinct().Select(protocol => protocol.Name), "protocols");
        Pipelines = [.. pipelines.DistinctBy(pipeline => (pipeline.Set.Name, pipeline.Learner.Name))];

        Labelled = data.Where(recording => recording.Label is not null);
        RequireBothClasses(data);

        bool byDefault = wanted.Count == 0;
        foreach (var protocol in byDefault ? Protocol.All : wanted.Distinct())
        {
            try
            {
                _partitions.Add(Deal(protocol));
            }
            catch (AnalysisException error) when (byDefault && protocol != Protocol.ByRecord)
            {
                _skipped.Add($"Not scored by {protocol}: {error.Message}.");
            }
        }
    }

    public Dataset Labelled { get; }

    public IReadOnlyList<Pipeline> Pipelines { get; }

    /// <summary>The sets to extract: each once, however many unions it is in.</summary>
    public IReadOnlyList<FeatureSet> Parts { get; }

    public IReadOnlyList<Partition> Partitions => _partitions;

    /// <summary>Why a default protocol is not run.</summary>
    public IReadOnlyList<string> Skipped => _skipped;

    /// <summary>By subject, if that is run.</summary>
    public Protocol MainProtocol => (BySubject ?? _partitions[0]).Protocol;

    private Partition? BySubject => _partitions.Find(partition => partition.Protocol == Protocol.BySubject);

    /// <summary>Folds of subjects, whether or not that protocol is run; null if there are too few subjects.</summary>
    public Partition? SubjectFolds()
    {
        try
        {
            return BySubject ?? Deal(Protocol.BySubject);
        }
        catch (AnalysisException)
        {
            return null;
        }
    }

    private static void RequireDifferentNames(IEnumerable<string> names, string kind)
    {
        var seen = new HashSet<string>();
        if (names.FirstOrDefault(name => !seen.Add(name)) is { } repeated)
            throw new PcgException($"two different {kind} are named \"{repeated}\"");
    }

    private static void RequireBothClasses(Dataset data)
    {
        int normal = data.Count(recording => recording.Label == Label.Normal);
        int abnormal = data.Count(recording => recording.Label == Label.Abnormal);
        if (normal > 0 && abnormal > 0)
            return;

        throw new AnalysisException(
            $"a comparison needs both classes, but of {Text.Count(data.Count, "recording")} "
                + $"{normal} are labelled normal and {abnormal} abnormal"
        );
    }

    private Partition Deal(Protocol protocol) => new(protocol, protocol.FoldsOf(Labelled, _seed));
}
