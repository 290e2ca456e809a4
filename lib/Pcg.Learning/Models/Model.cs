namespace Pcg.Learning;

/// <summary>
/// A fitted pipeline that takes recordings, and can be stored. It is for research and teaching, not diagnosis.
/// </summary>
public sealed class Model
{
    internal Model(FeatureSet set, BeatSource beats, Imputation imputation, Classifier classifier, ModelOrigin origin)
    {
        Set = set;
        Beats = beats;
        Imputation = imputation;
        Classifier = classifier;
        Origin = origin;
    }

    /// <summary>
    /// The model behind <c>pcg analyze</c>, trained on PhysioNet 2016 and CirCor. Read docs/model-card.md before you
    /// rely on it.
    /// </summary>
    public static Model Shipped => field ??= ModelFile.Shipped();

    /// <summary>Its features.</summary>
    public FeatureSet Set { get; }

    /// <summary>Where their beats come from.</summary>
    public BeatSource Beats { get; }

    /// <summary>How it was made.</summary>
    public ModelOrigin Origin { get; }

    /// <summary>It answers abnormal above this probability.</summary>
    public double Threshold => Classifier.Threshold;

    internal Imputation Imputation { get; }

    internal Classifier Classifier { get; }

    /// <summary>
    /// Fits a pipeline to all labelled recordings that give features. To learn how good it is, use
    /// <see cref="Comparison"/>.
    /// </summary>
    /// <exception cref="AnalysisException">A class has no such recording.</exception>
    public static Model Train(Dataset data, Pipeline pipeline, BeatSource? beats = null, RunOptions? options = null)
    {
        var labelled = data.Where(recording => recording.Label is not null);
        var table = pipeline.Set.Extract(labelled, beats, options);
        return Train(table, data.Name, pipeline, beats, options);
    }

    /// <summary>
    /// The same from features that are already extracted, so that their problems can be looked at first.
    /// </summary>
    /// <param name="table">It must have the columns of the pipeline's set.</param>
    /// <param name="dataName">The data set's name, for <see cref="Origin"/>.</param>
    /// <param name="pipeline">The set and the learner.</param>
    /// <param name="beats">The beats that the table was made with; by default automatic.</param>
    /// <param name="options">Seed and threads.</param>
    /// <exception cref="AnalysisException">A class has no row with features.</exception>
    public static Model Train(
        FeatureTable table,
        string dataName,
        Pipeline pipeline,
        BeatSource? beats = null,
        RunOptions? options = null
    )
    {
        options ??= new RunOptions();
        int[] columns = [.. pipeline.Set.Columns.Select(table.IndexOf)];
        FeatureRow[] rows = [.. table.Rows.Where(row => row.Label is not null && Imputation.HasAny(row, columns))];
        var imputation = Imputation.Fit(rows, columns);
        var training = imputation.Fill(rows, pipeline.Set.Columns, columns);
        training.RequireOfEachClass(1, "training");

        var classifier = pipeline.Learner.Fit(training, options);
        var origin = new ModelOrigin(
            pipeline.Learner.Name,
            options.Seed,
            dataName,
            training.CountOf(Label.Normal),
            training.CountOf(Label.Abnormal),
            table.IsSimulated,
            Workbench.Version
        );
        return new Model(pipeline.Set, beats ?? BeatSource.Auto, imputation, classifier, origin);
    }

    /// <summary>Opens a stored model.</summary>
    /// <param name="path">Its file.</param>
    /// <param name="sets">
    /// Any sets that it uses beyond <see cref="FeatureSets"/>, such as a paper's or your own.
    /// </param>
    /// <exception cref="InputException">
    /// The file is damaged or of a newer format, or a set is missing or has other features than when it was trained.
    /// </exception>
    public static Model Load(string path, params IEnumerable<FeatureSet> sets)
    {
        return InputFile.Parse(path, Read);

        Model Read(ReadOnlySpan<byte> bytes)
        {
            var json = InputFile.Bounded(path, bytes);
            FeatureSet[] known = [.. sets.SelectMany(set => set.Parts), .. FeatureSets.All];
            return ModelFile.Read(path, json, known);
        }
    }

    /// <summary>Stores it as JSON, with its features and settings.</summary>
    /// <exception cref="PcgException">Its classifier is not one of the workbench's.</exception>
    public void Save(string path) => OutputFiles.WriteText(path, ModelFile.Format(this));

    /// <summary>
    /// Judges one recording. On automatic beats, one of poor quality is "unsure", but keeps its probability if beats
    /// were found.
    /// </summary>
    public Prediction Predict(Recording recording)
    {
        try
        {
            return Judge(new FeatureInput(recording, Beats));
        }
        catch (PcgException error)
        {
            return new Prediction(recording.Name, ProbabilityAbnormal: null, Predicted: null, error.Brief);
        }
    }

    /// <summary>Judges a recording whose beats are already found.</summary>
    public Prediction Predict(HeartAnalysis analysis) => Judge(new FeatureInput(analysis, Beats));

    /// <summary>Judges every recording.</summary>
    public IReadOnlyList<Prediction> Predict(Dataset data, RunOptions? options = null)
    {
        options ??= new RunOptions();
        return options.Map("Predicting", data, Predict);
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        string noun = Origin.Simulated ? "simulated record" : "record";
        string records = Text.Count(Origin.Normal + Origin.Abnormal, noun);
        return $"{Set.Name}, {Origin.Learner}, trained on {records} of {Origin.Data}";
    }

    private Prediction Judge(FeatureInput input)
    {
        var row = Set.RowOf(input);
        int[] columns = [.. Enumerable.Range(0, Set.Columns.Count)];
        string? doubt = Beats == BeatSource.Auto ? input.Analysis.Quality.Reason : null;
        string status = doubt ?? row.Status;

        bool hasNoBeat = doubt is not null && input.Analysis.Beats.Cycles.Count == 0;
        if (hasNoBeat || !Imputation.HasAny(row, columns))
            return new Prediction(row.Record, ProbabilityAbnormal: null, Predicted: null, status);

        double probability = Classifier.ProbabilityAbnormal(Imputation.Fill(row, columns));
        Label? predicted = doubt is null ? Classifier.Decide(probability) : null;
        return new Prediction(row.Record, probability, predicted, status);
    }
}
