namespace Pcg.Learning;

/// <summary>Feature sets scored side by side on the same folds, beside what knowing the source alone would score.</summary>
public sealed class Comparison
{
    private Comparison(Dataset data, FeatureTable table, BeatSource beats, int seed) =>
        (Data, Table, Beats, Seed) = (data, table, beats, seed);

    /// <summary>The data set.</summary>
    public Dataset Data { get; }

    /// <summary>The features of its labelled records, in the order of every evaluation's predictions.</summary>
    public FeatureTable Table { get; }

    /// <summary>Each pipeline and both baselines, under each protocol.</summary>
    public IReadOnlyList<Evaluation> Evaluations { get; private init; } = [];

    /// <summary>Every pair of evaluations under one protocol.</summary>
    public IReadOnlyList<PairedTest> Tests { get; private init; } = [];

    /// <summary>For each set, what it knows of the source.</summary>
    public IReadOnlyList<SetPortrait> Portraits { get; private init; } = [];

    /// <summary>What would make the scores mislead, in words.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    internal BeatSource Beats { get; }

    internal int Seed { get; }

    internal IReadOnlyList<Protocol> Protocols => [.. Evaluations.Select(item => item.Protocol).Distinct()];

    /// <summary>The protocol that ranks the leaderboard: by subject, if it was run.</summary>
    internal Protocol MainProtocol => MainOf(Protocols);

    /// <summary>The evaluations under <see cref="MainProtocol"/>, best first.</summary>
    internal IReadOnlyList<Evaluation> Ranked =>
        [
            .. Evaluations
                .Where(item => item.Protocol == MainProtocol)
                .OrderByDescending(item => item.BalancedAccuracy.Value),
        ];

    /// <summary>The evaluation of a set, or of a baseline, with its first learner.</summary>
    /// <exception cref="PcgException">It was not run.</exception>
    public Evaluation this[string set, Protocol protocol] =>
        Evaluations.FirstOrDefault(item => item.Set == set && item.Protocol == protocol)
        ?? throw new PcgException($"\"{set}\" was not run by {protocol}");

    /// <summary>Compares sets with <see cref="Learners.Default"/>, on automatic beats.</summary>
    /// <param name="data">Labelled recordings.</param>
    /// <param name="sets">The sets. Join some with <c>+</c>.</param>
    /// <param name="protocols">By default every one that the data allows.</param>
    /// <exception cref="AnalysisException">There is one class only, or too few subjects or sources for a protocol.</exception>
    public static Comparison Run(
        Dataset data,
        IReadOnlyList<FeatureSet> sets,
        params IReadOnlyList<Protocol> protocols
    ) => Run(data, [.. sets.Select(set => new Pipeline(set, Learners.Default))], protocols);

    /// <summary>Compares pipelines. Every labelled record is scored: missing features are imputed, and a record with none is answered "unsure".</summary>
    /// <param name="data">Labelled recordings.</param>
    /// <param name="pipelines">Sets with their learners.</param>
    /// <param name="protocols">By default every one that the data allows.</param>
    /// <param name="beats">By default automatic.</param>
    /// <param name="options">Threads, seed and progress.</param>
    /// <exception cref="AnalysisException">There is one class only, or too few subjects or sources for a protocol.</exception>
    public static Comparison Run(
        Dataset data,
        IReadOnlyList<Pipeline> pipelines,
        IReadOnlyList<Protocol>? protocols = null,
        BeatSource? beats = null,
        RunOptions? options = null
    )
    {
        var (run, source, labelled) = (
            options ?? new(),
            beats ?? BeatSource.Auto,
            data.Where(recording => recording.Label is not null)
        );
        FeatureSet[] parts = [.. pipelines.SelectMany(pipeline => pipeline.Set.Parts).Distinct()];
        if (parts.CountBy(part => part.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
            throw new PcgException($"two different sets are named \"{repeated}\"");
        pipelines = [.. pipelines.DistinctBy(pipeline => (pipeline.Set.Name, pipeline.Learner.Name))];
        if (labelled.DistinctBy(recording => recording.Label).Count() < 2)
        {
            throw new AnalysisException(
                $"a comparison needs both classes, but of {Text.Count(data.Count, "recording")} {labelled.Count(item => item.Label == Label.Normal)} are labelled normal and {labelled.Count(item => item.Label == Label.Abnormal)} abnormal"
            );
        }

        // The folds come first, so that a data set that cannot be split fails before the long work.
        Case[] cases = [.. labelled.Select(Case.Of)];
        var (folds, skipped) = Split(cases, protocols ?? [], run.Seed);
        var traits = new RecordingTraits(judgeQuality: source == BeatSource.Auto);
        var all = FeatureTable.Extract(labelled, [.. parts, traits], source, run);
        var table = all.Only([.. parts.SelectMany(part => part.Columns)]);

        var scorer = new Scorer(
            cases,
            [.. labelled.Zip(all.Column(traits.Columns[1]), (recording, usable) => (recording.IsNoisy, usable == 1))],
            run.Seed
        );
        Evaluation[] evaluations =
        [
            .. Evaluate(table, pipelines, folds, scorer, run),
            .. Baselines(table, folds, scorer),
        ];
        var tests = PairedTest.Among(evaluations);
        int[]? bySubject = Split(cases, [], run.Seed).Folds.GetValueOrDefault(Protocol.BySubject);
        return new Comparison(data, table, source, run.Seed)
        {
            Evaluations = evaluations,
            Tests = tests,
            Portraits = run.Map(
                "Telling the source",
                [.. pipelines.Select(pipeline => pipeline.Set).DistinctBy(set => set.Name)],
                set => SetPortrait.Of(table, set, bySubject)
            ),
            Warnings =
            [
                .. ComparisonWarnings.OfConfound(evaluations, tests),
                .. folds.SelectMany(split =>
                    ComparisonWarnings.OfDuplicates(table, all.Column(traits.Columns[0]), split.Key, split.Value)
                ),
                .. ComparisonWarnings.OfData(data, table),
                .. skipped,
            ],
        };
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(
            '\n',
            Evaluations
                .OrderBy(item => item.Protocol.Name, StringComparer.Ordinal)
                .ThenByDescending(item => item.BalancedAccuracy.Value)
        );

    internal Evaluation Under(Evaluation same, Protocol protocol) =>
        Evaluations.First(item => (item.Set, item.Learner, item.Protocol) == (same.Set, same.Learner, protocol));

    private static Protocol MainOf(IEnumerable<Protocol> protocols) =>
        protocols.Contains(Protocol.BySubject) ? Protocol.BySubject : protocols.First();

    /// <summary>A protocol that was asked for must work. Of the default three, one must.</summary>
    private static (Dictionary<Protocol, int[]> Folds, List<string> Skipped) Split(
        Case[] cases,
        IReadOnlyList<Protocol> wanted,
        int seed
    )
    {
        var (folds, skipped) = (new Dictionary<Protocol, int[]>(), new List<string>());
        foreach (var protocol in wanted.Count > 0 ? wanted : Protocol.All)
        {
            try
            {
                folds[protocol] = protocol.Folds(cases, seed);
            }
            catch (AnalysisException error) when (wanted.Count == 0 && protocol != Protocol.ByRecord)
            {
                skipped.Add($"Not scored by {protocol}: {error.Message}.");
            }
        }

        return (folds, skipped);
    }

    private static Evaluation[] Evaluate(
        FeatureTable table,
        IReadOnlyList<Pipeline> pipelines,
        Dictionary<Protocol, int[]> folds,
        Scorer scorer,
        RunOptions options
    )
    {
        var jobs = (
            from pipeline in pipelines
            from split in folds
            from fold in split.Value.Distinct().Order()
            select (Pipeline: pipeline, Protocol: split.Key, Fold: fold)
        ).ToArray();
        var main = MainOf(folds.Keys);
        var results = options.Map("Cross-validating", jobs, job =>
            CrossValidation.Fold(
                table,
                job.Pipeline,
                folds[job.Protocol],
                job.Fold,
                job.Protocol == main,
                options with
                {
                    Seed = Seeds.Derive(options.Seed, job.Fold),
                    Threads = 1,
                    Progress = null,
                }
            )
        );
        return options.Map(
            "Bootstrapping",
            [.. jobs.Zip(results).GroupBy(item => (item.First.Pipeline, item.First.Protocol), item => item.Second)],
            parts => new Evaluation(
                parts.Key.Pipeline.Set.Name,
                parts.Key.Pipeline.Learner.Name,
                parts.Key.Protocol,
                folds[parts.Key.Protocol],
                [.. parts.SelectMany(part => part.Predictions).OrderBy(row => row.Key).Select(row => row.Value)],
                scorer
            )
            {
                Importance = parts
                    .SelectMany(part => part.Importance)
                    .GroupBy(group => group.Key, group => group.Value)
                    .ToDictionary(group => group.Key, group => Score.Of(group.Average(), group)),
            }
        );
    }

    private static IEnumerable<Evaluation> Baselines(
        FeatureTable table,
        Dictionary<Protocol, int[]> folds,
        Scorer scorer
    ) =>
        from name in (string[])[Evaluation.SourceOnly, Evaluation.Majority]
        from split in folds
        select new Evaluation(
            name,
            Evaluation.NoLearner,
            split.Key,
            split.Value,
            CrossValidation.Baseline(table, split.Value, name == Evaluation.SourceOnly),
            scorer
        );
}
