using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pcg.Learning;

/// <summary>
/// The stored form of a <see cref="Model"/>. It holds numbers and names alone, so opening one runs no code.
/// </summary>
internal static class ModelFile
{
    private const string FormatName = "pcg-model";
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowOutOfOrderMetadataProperties = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private static ReadOnlySpan<byte> ByteOrderMark => "\ufeff"u8;

    private static BeatSource[] StorableBeats => [BeatSource.Auto, BeatSource.Reference];

    public static Model Shipped()
    {
        byte[] bytes = EmbeddedFile.Read(typeof(ModelFile).Assembly, "shipped-model.json");
        return Read("the shipped model", bytes, FeatureSets.All);
    }

    public static string Format(Model model)
    {
        if (!StorableBeats.Contains(model.Beats))
            throw new PcgException("only a model on automatic or reference beats can be stored");

        StoredSet[] sets = [.. model.Set.Parts.Select(set => new StoredSet(set.Name, set.Revision, [.. set.Columns]))];
        var contents = new Contents(
            FormatName,
            FormatVersion,
            model.Origin,
            model.Beats.Name,
            sets,
            model.Imputation.Medians,
            StoredClassifier.Of(model.Classifier)
        );
        return JsonSerializer.Serialize(contents, Json) + "\n";
    }

    public static Model Read(string path, ReadOnlySpan<byte> bytes, IReadOnlyList<FeatureSet> known)
    {
        var json = bytes.StartsWith(ByteOrderMark) ? bytes[ByteOrderMark.Length..] : bytes;
        try
        {
            RequireKnownFormat(path, JsonSerializer.Deserialize<Header>(json, Json));
            var contents = JsonSerializer.Deserialize<Contents>(json, Json)!;
            return Restore(path, contents, known);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or InvalidOperationException)
        {
            // The parser's message ends with its position in the text.
            string reason = error.Message.Split(" Path:")[0];
            string problem = $"this is not a whole model file ({reason}); train it again with `pcg train`";
            throw new InputException(path, problem, error);
        }
    }

    private static void RequireKnownFormat(string path, Header? header)
    {
        if (header is not { Format: FormatName, FormatVersion: >= 1 })
            throw new JsonException("it does not say that it is one");

        if (header.FormatVersion > FormatVersion)
        {
            throw new InputException(
                path,
                $"the model is of format version {header.FormatVersion}, "
                    + $"and this release reads up to {FormatVersion}; use a newer one"
            );
        }
    }

    private static Model Restore(string path, Contents contents, IReadOnlyList<FeatureSet> known)
    {
        StoredClassifier.Check(AreListedOnceEach(contents.Sets), "its sets are not listed once each");
        var parts = contents.Sets.Select(stored => KnownSet(path, stored, known));
        var set = parts.Aggregate((union, next) => union + next);

        var beats = Array.Find(StorableBeats, source => source.Name == contents.Beats);
        bool hasEachMedian = contents.Medians.Length == set.Columns.Count;
        StoredClassifier.Check(hasEachMedian && beats is not null, "its settings do not fit its features");

        var classifier = contents.Classifier.Restore(set.Columns);
        return new Model(set, beats, new Imputation(contents.Medians), classifier, contents.Origin);
    }

    private static bool AreListedOnceEach(StoredSet[] sets)
    {
        if (sets.Length == 0 || sets.Contains(null))
            return false;

        return sets.DistinctBy(set => set.Name).Count() == sets.Length;
    }

    private static FeatureSet KnownSet(string path, StoredSet stored, IReadOnlyList<FeatureSet> known)
    {
        var set = known.FirstOrDefault(candidate => candidate.Name == stored.Name);
        if (set is null)
        {
            throw new InputException(
                path,
                $"the model needs the feature set \"{stored.Name}\", which is not known here; pass it to Model.Load"
            );
        }

        if (set.Revision != stored.Revision || !set.Columns.SequenceEqual(stored.Columns))
        {
            throw new InputException(
                path,
                $"the model was trained on other features under the name \"{stored.Name}\" "
                    + $"(revision {stored.Revision}, {Text.Count(stored.Columns.Length, "column")}); train it again"
            );
        }

        return set;
    }

    private sealed record Header(string? Format = null, int FormatVersion = 0);

    private sealed record Contents(
        string Format,
        int FormatVersion,
        ModelOrigin Origin,
        string Beats,
        StoredSet[] Sets,
        double[] Medians,
        StoredClassifier Classifier
    );

    private sealed record StoredSet(string Name, int Revision, string[] Columns);
}
