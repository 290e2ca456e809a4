namespace Pcg.Learning;

/// <summary>A fitted pipeline that takes recordings, and can be stored. It is for research and teaching, not diagnosis.</summary>
public sealed class Model
{
    private readonly Imputation _imputation;
    private readonly Classifier _classifier;

    internal Model(
        FeatureSet set,
        BeatSource beats,
        Imputation imputation,
        Classifier classifier,
        ModelOrigin origin
    ) => (Set, Beats, _imputation, _classifier, Origin) = (set, beats, imputation, classifier, origin);

    /// <summary>The model behind <c>pcg analyze</c>, trained on PhysioNet 2016 and CirCor. Read docs/model-card.md before you rely on it.</summary>
    public static Model Shipped => field ??= ModelFile.Shipped();

    /// <summary>Its features.</summary>
    public FeatureSet Set { get; }

    /// <summary>Where their beats come from.</summary>
    public BeatSource Beats { get; }

    /// <summary>How it was made.</summary>
    public ModelOrigin Origin { get; }

    /// <summary>It answers abnormal above this probability.</summary>
    public double Threshold => _classifier.Threshold;

    internal (Imputation Imputation, Classifier Classifier) Parts => (_imputation, _classifier);

    /// <summary>Fits a pipeline to all labelled recordings that give features. To learn how good it is, use <see cref="Comparison"/>.</summary>
    /// <exception cref="AnalysisException">A class has no such recording.</exception>
    public static Model Train(Dataset data, Pipeline pipeline, BeatSource? beats = null, RunOptions? options = null) =>
        Train(
            data.Name,
            pipeline.Set.Extract(data.Where(recording => recording.Label is not null), beats, options),
            pipeline,
            beats ?? BeatSource.Auto,
            options ?? new()
        );

    /// <summary>Opens a stored model.</summary>
    /// <param name="path">Its file.</param>
    /// <param name="sets">Any sets that it uses beyond <see cref="FeatureSets"/>, such as a paper's or your own.</param>
    /// <exception cref="InputException">The file is damaged or of a newer format, or a set is missing or has other features than when it was trained.</exception>
    public static Model Load(string path, params IEnumerable<FeatureSet> sets) =>
        InputFile.Parse(path, bytes =>
            ModelFile.Read(
                path,
                InputFile.Bounded(path, bytes),
                [.. sets.SelectMany(set => set.Parts), .. FeatureSets.All]
            )
        );

    /// <summary>Stores it as JSON, with its features and settings.</summary>
    /// <exception cref="PcgException">Its classifier is not one of the workbench's.</exception>
    public void Save(string path) => OutputFiles.WriteText(path, ModelFile.Format(this));

    /// <summary>Judges one recording. On automatic beats, one of poor quality is "unsure", but keeps its probability if beats were found.</summary>
    public Prediction Predict(Recording recording)
    {
        try
        {
            return Predict(recording, new FeatureInput(recording, Beats));
        }
        catch (PcgException error)
        {
            return new Prediction(recording.Name, null, null, error.Brief);
        }
    }

    /// <summary>Judges a recording whose beats are already found.</summary>
    internal Prediction Predict(HeartAnalysis analysis)
    {
        var recording = new Recording("recording", analysis.Signal);
        return Predict(recording, new FeatureInput(recording, Beats) { Analysis = analysis });
    }

    /// <summary>Judges every recording.</summary>
    public IReadOnlyList<Prediction> Predict(Dataset data, RunOptions? options = null) =>
        (options ?? new()).Map("Predicting", data, Predict);

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Set.Name}, {Origin.Learner}, trained on {Text.Count(Origin.Normal + Origin.Abnormal, Origin.Simulated ? "simulated record" : "record")} of {Origin.Data}";

    internal static Model Train(
        string dataName,
        FeatureTable table,
        Pipeline pipeline,
        BeatSource beats,
        RunOptions options
    )
    {
        int[] columns = table.IndicesOf(pipeline.Set.Columns);
        FeatureRow[] rows = [.. table.Rows.Where(row => Imputation.HasAny(row, columns))];
        var imputation = Imputation.Fit(rows, columns);
        var data = imputation.Fill(rows, pipeline.Set.Columns, columns);
        data.RequireOfEachClass(1, "training");
        var origin = new ModelOrigin(
            pipeline.Learner.Name,
            options.Seed,
            dataName,
            data.CountOf(Label.Normal),
            data.CountOf(Label.Abnormal),
            table.IsSimulated,
            Workbench.Version
        );
        return new Model(pipeline.Set, beats, imputation, pipeline.Learner.Fit(data, options), origin);
    }

    internal Prediction Predict(Recording recording, FeatureInput input)
    {
        var row = FeatureExtraction.Row(recording, Set.Parts, () => input);
        int[] columns = [.. Enumerable.Range(0, Set.Columns.Count)];
        string? doubt = Beats == BeatSource.Auto ? input.Analysis.Quality.Reason : null;
        return
            Imputation.HasAny(row, columns)
            && (doubt is null || input.Analysis.Beats.Cycles.Count > 0)
            && _classifier.ProbabilityAbnormal(_imputation.Fill(row, columns)) is var p
            ? new Prediction(recording.Name, p, doubt is null ? _classifier.Decide(p) : null, doubt ?? row.Status)
            : new Prediction(recording.Name, null, null, doubt ?? row.Status);
    }
}

/// <summary>How a <see cref="Model"/> was made.</summary>
/// <param name="Learner">The learner's name.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Data">The data set's name.</param>
/// <param name="Normal">How many normal recordings it learnt from.</param>
/// <param name="Abnormal">How many abnormal ones.</param>
/// <param name="Simulated">Whether any were simulated.</param>
/// <param name="WorkbenchVersion">The release that trained it.</param>
public sealed record ModelOrigin(
    string Learner,
    int Seed,
    string Data,
    int Normal,
    int Abnormal,
    bool Simulated,
    string WorkbenchVersion
);
