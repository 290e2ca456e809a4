using Pcg.Learning;

namespace Pcg.Tests;

/// <summary>Recordings too short to hold a heart or be twins, and tables of features for them.</summary>
internal static class MadeUp
{
    public static Learner Logistic => Learners.Named("logistic");

    public static Recording Recording(
        int number,
        object subject,
        Label? label = null,
        object source = null,
        params (string Name, object Value)[] covariates
    ) =>
        new($"r{number}", Seeded.Noise(99, number))
        {
            Subject = subject is null ? null : Word(subject),
            Source = source is null ? null : Word(source),
            Label = label,
            Covariates = covariates.ToDictionary(cell => cell.Name, cell => Word(cell.Value)),
        };

    public static Dataset Data(int count, Func<int, Recording> make) =>
        new("made up", Enumerable.Range(0, count).Select(make));

    /// <summary>The same for the same key, and unrelated to anything else.</summary>
    public static int Drawn(int key, int count, int stream = 9) => Seeds.Stream(key, stream).Next(count);

    public static Label DrawnLabel(int key) => (Label)Drawn(key, 2);

    public static int NumberOf(Recording recording) => (int)Text.TryNumber(recording.Name[1..]);

    public static FeatureSet Set(
        string name,
        IEnumerable<Recording> data,
        int columns,
        Func<Recording, int, Random, double?> value
    )
    {
        var random = Seeds.Stream(name.Length);
        int[] places = [.. Enumerable.Range(0, columns)];
        var rows = data.Select(recording => new FeatureRow(
            recording.Name,
            places.Select(column => value(recording, column, random))
        ));
        return FeatureSet.FromTable(name, new FeatureTable(places.Select(column => $"{column}"), rows));
    }

    public static FeatureSet Noise(string name, IEnumerable<Recording> data, int columns) =>
        Set(name, data, columns, (_, _, random) => random.Gaussian());

    /// <summary>It needs no segmenter.</summary>
    public static Question Ask(Dataset data, params Protocol[] protocols) =>
        new(data) { Beats = BeatSource.Reference, Protocols = protocols };

    public static Comparison Compare(this Question question, FeatureSet set, Learner learner = null) =>
        Comparison.Run(question, [new Pipeline(set, learner ?? Logistic)]);

    public static void HasWarning(this IEnumerable<string> warnings, string words) =>
        Assert.Contains(warnings, warning => warning.Contains(words, StringComparison.Ordinal));

    private static string Word(object value) => FormattableString.Invariant($"{value}");
}
