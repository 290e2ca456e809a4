namespace Pcg.Learning;

/// <summary>
/// Feature sets scored side by side on the same folds, beside what knowing the source alone would score.
/// </summary>
public sealed class Comparison
{
    private IReadOnlyList<ScreenedFeature>? _screening;

    private Comparison(Dataset data, ComparisonPlan plan, BeatSource beats, RunOptions options)
    {
        Data = data;
        Beats = beats;
        Seed = options.Seed;
        Protocols = [.. plan.Partitions.Select(partition => partition.Protocol)];
        MainProtocol = plan.MainProtocol;

        var traits = new RecordingTraits(judgeQuality: beats == BeatSource.Auto);
        var measured = FeatureTable.Extract(plan.Labelled, [.. plan.Parts, traits], beats, options);
        Table = measured.Only(plan.Parts.SelectMany(part => part.Columns));

        var scorer = new Scorer(plan.Labelled, traits.UsableIn(measured), Seed);
        var validation = new CrossValidation(Table, plan.Partitions, scorer);
        Evaluations = [.. validation.Evaluate(plan.Pipelines, MainProtocol, options), .. validation.Baselines()];
        Tests = PairedTest.Among(Evaluations);

        FeatureSet[] sets = [.. plan.Pipelines.Select(pipeline => pipeline.Set).DistinctBy(set => set.Name)];
        var subjectFolds = plan.SubjectFolds();
        Portraits = options.Map("Telling the source", sets, set => SetPortrait.Of(Table, set, subjectFolds));

        var fingerprints = traits.FingerprintsIn(measured);
        Warnings =
        [
            .. ComparisonWarnings.OfConfound(Evaluations, Tests),
            .. plan.Partitions.SelectMany(partition => ComparisonWarnings.OfDuplicates(Table, fingerprints, partition)),
            .. ComparisonWarnings.OfData(data, Table),
            .. plan.Skipped,
        ];
    }

    /// <summary>The data set.</summary>
    public Dataset Data { get; }

    /// <summary>Where the beats came from.</summary>
    public BeatSource Beats { get; }

    /// <summary>The seed of the folds, the learners and the resamples.</summary>
    public int Seed { get; }

    /// <summary>The features of its labelled records, in the order of every evaluation's predictions.</summary>
    public FeatureTable Table { get; }

    /// <summary>The protocols that were run.</summary>
    public IReadOnlyList<Protocol> Protocols { get; }

    /// <summary>The protocol that ranks the leaderboard: by subject if that was run, and otherwise the first.</summary>
    public Protocol MainProtocol { get; }

    /// <summary>Each pipeline and both baselines, under each protocol.</summary>
    public IReadOnlyList<Evaluation> Evaluations { get; }

    /// <summary>The evaluations under <see cref="MainProtocol"/>, best first.</summary>
    public IReadOnlyList<Evaluation> Ranked =>
        [
            .. Evaluations
                .Where(item => item.Protocol == MainProtocol)
                .OrderByDescending(item => item.BalancedAccuracy.Value),
        ];

    /// <summary>Every pair of evaluations under one protocol.</summary>
    public IReadOnlyList<PairedTest> Tests { get; }

    /// <summary>For each set, what it knows of the source.</summary>
    public IReadOnlyList<SetPortrait> Portraits { get; }

    /// <summary>What would make the scores mislead, in words.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The evaluation of a set, or of a baseline, with its first learner.</summary>
    /// <exception cref="PcgException">It was not run.</exception>
    public Evaluation this[string set, Protocol protocol] => Find(set, protocol, item => item.Set == set);

    /// <summary>Compares sets with <see cref="Learners.Default"/>, on automatic beats.</summary>
    /// <param name="data">Labelled recordings.</param>
    /// <param name="sets">The sets. Join some with <c>+</c>.</param>
    /// <param name="protocols">By default every one that the data allows.</param>
    /// <exception cref="AnalysisException">
    /// There is one class only, or too few subjects or sources for a protocol.
    /// </exception>
    public static Comparison Run(
        Dataset data,
        IReadOnlyList<FeatureSet> sets,
        params IReadOnlyList<Protocol> protocols
    ) => Run(data, [.. sets.Select(set => new Pipeline(set, Learners.Default))], protocols);

    /// <summary>
    /// Compares pipelines. Every labelled record is scored: missing features are imputed, and a record with none is
    /// answered "unsure".
    /// </summary>
    /// <param name="data">Labelled recordings.</param>
    /// <param name="pipelines">Sets with their learners.</param>
    /// <param name="protocols">By default every one that the data allows.</param>
    /// <param name="beats">By default automatic.</param>
    /// <param name="options">Threads, seed and progress.</param>
    /// <exception cref="AnalysisException">
    /// There is one class only, or too few subjects or sources for a protocol.
    /// </exception>
    public static Comparison Run(
        Dataset data,
        IReadOnlyList<Pipeline> pipelines,
        IReadOnlyList<Protocol>? protocols = null,
        BeatSource? beats = null,
        RunOptions? options = null
    )
    {
        options ??= new RunOptions();
        var plan = new ComparisonPlan(data, pipelines, protocols ?? [], options.Seed);
        return new Comparison(data, plan, beats ?? BeatSource.Auto, options);
    }

    /// <summary>The same pipeline or baseline under another protocol.</summary>
    /// <exception cref="PcgException">It was not run.</exception>
    public Evaluation Under(Evaluation same, Protocol protocol) =>
        Find(same.Name, protocol, item => item.Set == same.Set && item.Learner == same.Learner);

    /// <summary>
    /// Tests each feature of <see cref="Table"/> alone, when first asked. See <see cref="Screening"/>.
    /// </summary>
    public IReadOnlyList<ScreenedFeature> Screen(RunOptions? options = null) =>
        _screening ??= Screening.Run(Table, options);

    /// <summary>
    /// Writes <c>scores.csv</c>, <c>predictions.csv</c> and <c>screening.csv</c>. Earlier ones are replaced only once
    /// all are whole.
    /// </summary>
    public void WriteTables(string folder, RunOptions? options = null)
    {
        using var files = new OutputFiles();
        AddTablesTo(files, folder, options);
        files.Commit();
    }

    /// <summary>
    /// Stages those tables beside other files, such as a report, that must change together with them.
    /// </summary>
    public void AddTablesTo(OutputFiles files, string folder, RunOptions? options = null) =>
        ComparisonTables.Add(files, folder, this, options);

    /// <inheritdoc/>
    public override string ToString()
    {
        var byProtocol = Evaluations.OrderBy(item => item.Protocol.Name, StringComparer.Ordinal);
        return string.Join('\n', byProtocol.ThenByDescending(item => item.BalancedAccuracy.Value));
    }

    private Evaluation Find(string name, Protocol protocol, Func<Evaluation, bool> isWanted) =>
        Evaluations.FirstOrDefault(item => item.Protocol == protocol && isWanted(item))
        ?? throw new PcgException($"\"{name}\" was not run by {protocol}");
}
