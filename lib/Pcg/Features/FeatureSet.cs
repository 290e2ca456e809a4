using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pcg;

/// <summary>
/// A named way to turn a recording into numbers. To add one, derive a class and override <see cref="Compute"/>.
/// </summary>
public abstract class FeatureSet
{
    private static readonly JsonSerializerOptions SettingsJson = new()
    {
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(allowIntegerValues: false) },
    };

    /// <summary>Names the set and its features.</summary>
    protected FeatureSet(string name, IEnumerable<string> features)
        : this(name, features, settings: null) { }

    /// <summary>The same for a set that has settings.</summary>
    /// <param name="name">The set's name.</param>
    /// <param name="features">A name for each value.</param>
    /// <param name="settings">A record of every setting that changes a value. See <see cref="Settings"/>.</param>
    protected FeatureSet(string name, IEnumerable<string> features, object? settings)
        : this(name, features.Select(feature => new FeatureColumn(feature)), settings) { }

    /// <summary>The same for a set whose columns describe themselves.</summary>
    /// <inheritdoc cref="FeatureSet(string, IEnumerable{string}, object)" path="/param"/>
    protected FeatureSet(string name, IEnumerable<FeatureColumn> features, object? settings = null)
    {
        Settings = settings is null ? "" : JsonSerializer.Serialize(settings, SettingsJson);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Parts = [this];
        Descriptions = [.. features.Select(feature => feature with { Name = $"{name}_{feature.Name}" })];
        Columns = [.. Descriptions.Select(column => column.Name)];
        if (Columns.Count == 0 || Columns.Distinct().Count() < Columns.Count)
            throw new ArgumentException("A set needs one or more features, with different names.", nameof(features));
    }

    private protected FeatureSet(IReadOnlyList<FeatureSet> parts)
    {
        Name = string.Join('+', parts.Select(part => part.Name));
        Parts = parts;
        Descriptions = [.. parts.SelectMany(part => part.Descriptions)];
        Columns = [.. parts.SelectMany(part => part.Columns)];
    }

    /// <summary>The set's name, as <c>--set</c> takes it.</summary>
    public string Name { get; }

    /// <summary>The set's columns in a table: <c>&lt;set&gt;_&lt;feature&gt;</c>.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>What each of them measures, in which unit, and after whom.</summary>
    public IReadOnlyList<FeatureColumn> Descriptions { get; }

    /// <summary>
    /// Raise it when the values change but the columns do not, so that a model trained on the old ones is refused.
    /// </summary>
    public virtual int Revision => 1;

    /// <summary>Its settings as JSON; empty if it has none.</summary>
    public string Settings { get; } = "";

    /// <summary>
    /// Its name, revision and settings. The cache, shards, comparisons and model files tell sets apart by these.
    /// </summary>
    public string Identity =>
        string.Join('+', Parts.Select(part => $"{part.Name}@{Text.Number(part.Revision)}{part.Settings}"));

    /// <summary>The sets that a union joins, or else this one.</summary>
    public IReadOnlyList<FeatureSet> Parts { get; }

    /// <summary>The union of two sets, named <c>first+second</c>.</summary>
    public static FeatureSet operator +(FeatureSet first, FeatureSet second) =>
        new FeatureUnion([.. first.Parts.Union(second.Parts)]);

    /// <summary>
    /// A feature of your own for each beat. A recording's value is the median over its whole beats, leaving out any
    /// that is not finite.
    /// </summary>
    public static FeatureSet Of(string name, Func<Beat, double> ofBeat) => Of(name, ofBeat, BeatStatistic.Median);

    /// <summary>The same, with a column for each way to sum up the beats.</summary>
    public static FeatureSet Of(
        string name,
        Func<Beat, double> ofBeat,
        params IReadOnlyList<BeatStatistic> statistics
    ) => LambdaFeature.OverBeats(name, prefixes: [""], beat => [ofBeat(beat)], statistics);

    /// <summary>
    /// Several features of each beat, such as <c>beat => new { peak = beat.S1.Peak, rms = beat.S1.Rms }</c>. Each
    /// property that is a number gets a column for each statistic, by default the median.
    /// </summary>
    public static FeatureSet Of<T>(string name, Func<Beat, T?> ofBeat, params IReadOnlyList<BeatStatistic> statistics)
        where T : class
    {
        var values = new NamedValues<T>();
        var prefixes = values.Names.Select(value => $"{value}_");
        return LambdaFeature.OverBeats(name, prefixes, beat => values.Of(ofBeat(beat)), statistics);
    }

    /// <summary>A feature of your own for each recording, from its sound and, if you ask for them, its beats.</summary>
    public static FeatureSet OfRecording(string name, Func<FeatureInput, double> ofRecording) =>
        new LambdaFeature(name, ["value"], input => [ofRecording(input)]);

    /// <summary>Several such features: each property of the result that is a number.</summary>
    public static FeatureSet OfRecording<T>(string name, Func<FeatureInput, T?> ofRecording)
        where T : class
    {
        var values = new NamedValues<T>();
        return new LambdaFeature(name, values.Names, input => values.Of(ofRecording(input)));
    }

    /// <summary>
    /// Features made elsewhere, such as by <see cref="FeatureTable.Read"/>, joined to recordings by name.
    /// </summary>
    public static FeatureSet FromTable(string name, FeatureTable table) => new TableFeatures(name, table);

    /// <summary>
    /// Computes the set for every recording, by default on automatic beats. One that fails keeps its row, with the
    /// reason as its status.
    /// </summary>
    public FeatureTable Extract(Dataset data, BeatSource? beats = null, RunOptions? options = null) =>
        FeatureTable.Extract(data, [this], beats, options);

    /// <summary>
    /// A row for each whole beat, named as in <c>a0001#3</c>: the set's values if the recording held that beat alone,
    /// with 0.1 s on each side. The last column, <c>beat_start</c>, is its time in seconds. A recording without a
    /// subject is the subject of its beats, so that no split parts them.
    /// </summary>
    public FeatureTable ExtractBeats(Dataset data, BeatSource? beats = null, RunOptions? options = null) =>
        SingleBeats.Extract(this, data, beats ?? BeatSource.Auto, options ?? new RunOptions());

    /// <summary>
    /// Computes the set for one recording, without the cache. If it fails, the row's status says why.
    /// </summary>
    public FeatureRow RowOf(FeatureInput input) => FeatureExtraction.Row(input.Recording, Parts, () => input);

    /// <summary>The same features under another name, which its columns then start with. They are not cached.</summary>
    public FeatureSet Called(string name) => new RenamedSet(name, this);

    /// <summary>
    /// This set with other <see cref="Settings"/>, such as a model file names; null if it cannot be made so. Override
    /// it with <see cref="ReadSettings"/>.
    /// </summary>
    public virtual FeatureSet? WithSettings(string settings) => settings == Settings ? this : null;

    /// <summary>
    /// Whether weights behind its features were trained on the findings of this recording's subject. A comparison warns
    /// of it, since no split of the subjects can undo that.
    /// </summary>
    public virtual bool HasLearntFrom(Recording recording) => false;

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Text.Count(Columns.Count, "feature")}";

    /// <summary>The record that <see cref="Settings"/> was made from.</summary>
    /// <exception cref="JsonException">The text is of no such record.</exception>
    protected static T ReadSettings<T>(string settings) =>
        JsonSerializer.Deserialize<T>(settings, SettingsJson) ?? throw new JsonException("its settings are missing");

    /// <summary>
    /// Yields a value for each column, in order; null where this recording has none. Throw an
    /// <see cref="AnalysisException"/> to give up with a reason: the values yielded before it are kept. It is called
    /// from several threads at once.
    /// </summary>
    protected internal abstract IEnumerable<double?> Compute(FeatureInput input);
}
