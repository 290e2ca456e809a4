using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pcg.Learning;

/// <summary>The stored form of a <see cref="Model"/>. It holds numbers and names alone, so opening one runs no code.</summary>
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

    public static Model Shipped()
    {
        byte[] bytes = EmbeddedFile.Read(typeof(ModelFile).Assembly, "shipped-model.json");
        return Read("the shipped model", bytes, FeatureSets.All);
    }

    public static string Format(Model model) =>
        JsonSerializer.Serialize(
            new Contents(
                FormatName,
                FormatVersion,
                model.Origin,
                model.Beats == BeatSource.Auto || model.Beats == BeatSource.Reference
                    ? model.Beats.Name
                    : throw new PcgException("only a model on automatic or reference beats can be stored"),
                [.. model.Set.Parts.Select(set => new StoredSet(set.Name, set.Revision, [.. set.Columns]))],
                model.Parts.Imputation.Medians,
                StoredClassifier.Of(model.Parts.Classifier)
            ),
            Json
        ) + "\n";

    public static Model Read(string path, ReadOnlySpan<byte> bytes, IReadOnlyList<FeatureSet> known)
    {
        try
        {
            bytes = bytes.StartsWith("\ufeff"u8) ? bytes[3..] : bytes;
            if (
                JsonSerializer.Deserialize<Header>(bytes, Json)
                is not { Format: FormatName, FormatVersion: >= 1 and var version }
            )
            {
                throw new JsonException("it does not say that it is one");
            }

            if (version > FormatVersion)
            {
                throw new InputException(
                    path,
                    $"the model is of format version {version}, and this release reads up to {FormatVersion}; use a newer one"
                );
            }

            var contents = JsonSerializer.Deserialize<Contents>(bytes, Json)!;
            StoredClassifier.Check(
                contents.Sets.Length > 0
                    && !contents.Sets.Contains(null)
                    && contents.Sets.DistinctBy(set => set.Name).Count() == contents.Sets.Length,
                "its sets are not listed once each"
            );
            var set = contents.Sets.Select(stored => Match(path, stored, known)).Aggregate((all, next) => all + next);
            StoredClassifier.Check(
                contents.Medians.Length == set.Columns.Count && contents.Beats is "auto" or "reference",
                "its settings do not fit its features"
            );
            return new Model(
                set,
                contents.Beats == "auto" ? BeatSource.Auto : BeatSource.Reference,
                new(contents.Medians),
                contents.Classifier.Restore(set.Columns),
                contents.Origin
            );
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or InvalidOperationException)
        {
            throw new InputException(
                path,
                $"this is not a whole model file ({error.Message.Split(" Path:")[0]}); train it again with `pcg train`",
                error
            );
        }
    }

    private static FeatureSet Match(string path, StoredSet stored, IReadOnlyList<FeatureSet> known) =>
        known.FirstOrDefault(set => set.Name == stored.Name) switch
        {
            null => throw new InputException(
                path,
                $"the model needs the feature set \"{stored.Name}\", which is not known here; pass it to Model.Load"
            ),
            var set when set.Revision != stored.Revision || !set.Columns.SequenceEqual(stored.Columns) =>
                throw new InputException(
                    path,
                    $"the model was trained on other features under the name \"{stored.Name}\" (revision {stored.Revision}, {Text.Count(stored.Columns.Length, "column")}); train it again"
                ),
            var set => set,
        };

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
