using System.Runtime.InteropServices;
using System.Text.Json;
using static Pcg.Learning.XGBoostLibrary;

namespace Pcg.Learning;

/// <summary>Grows trees with the real XGBoost.</summary>
internal sealed class XGBoostEngine : BoostingEngine
{
    public override string Name => "xgboost";

    internal override string? Obstacle =>
        XGBoostLibrary.Version is null
            ? "no XGBoost library of version 1.6 or later was found; install one (Debian: libxgboost0; Homebrew: xgboost), or set PCG_XGBOOST to its path"
            : null;

    public override string ToString() => $"XGBoost {XGBoostLibrary.Version}".TrimEnd();

    internal override TreeEnsemble Grow(LabelledData training, BoostingSettings settings, int seed)
    {
        float[] labels = [.. training.Rows.Select(row => row.Label == Label.Abnormal ? 1f : 0f)],
            answers = new float[labels.Length];
        Check(
            XGDMatrixCreateFromMat(
                [.. training.Rows.SelectMany(Singles)],
                (ulong)labels.Length,
                (ulong)training.Columns.Count,
                float.NaN,
                out nint matrix
            )
        );
        nint booster = 0;
        try
        {
            Check(XGDMatrixSetFloatInfo(matrix, "label", labels, (ulong)labels.Length));
            if (training.Rows.Any(row => row.Weight != 1))
            {
                Check(
                    XGDMatrixSetFloatInfo(
                        matrix,
                        "weight",
                        [.. training.Rows.Select(row => (float)row.Weight)],
                        (ulong)labels.Length
                    )
                );
            }

            Check(XGBoosterCreate(matrix, 1, out booster));
            foreach (var (name, value) in Parameters(settings, seed))
                Check(XGBoosterSetParam(booster, name, value));
            for (int round = 0; round < settings.Rounds; round++)
                Check(XGBoosterUpdateOneIter(booster, round, matrix));

            Check(XGBoosterPredict(booster, matrix, 0, 0, 0, out _, out nint probabilities));
            Marshal.Copy(probabilities, answers, 0, answers.Length);
            Check(XGBoosterSaveModelToBuffer(booster, """{"format": "json"}""", out ulong length, out nint model));
            return new TreeEnsemble(
                training.Columns,
                ReadTrees(Marshal.PtrToStringUTF8(model, (int)length))
            ).CheckedAgainst(this, training.Rows.Zip(answers));
        }
        finally
        {
            _ = booster == 0 ? 0 : XGBoosterFree(booster);
            _ = XGDMatrixFree(matrix);
        }
    }

    private static Dictionary<string, string> Parameters(BoostingSettings settings, int seed) =>
        new()
        {
            ["objective"] = "binary:logistic",
            ["base_score"] = "0.5",
            ["tree_method"] = "hist",
            ["nthread"] = "1",
            ["verbosity"] = "0",
            ["seed"] = Text.Number(seed),

            // The generator belongs to the thread, and would otherwise carry its state from one fit to the next.
            ["seed_per_iteration"] = "true",
            ["max_bin"] = Text.Number(BoostingSettings.Bins),
            ["booster"] = settings.Booster == Booster.Dart ? "dart" : "gbtree",
            ["rate_drop"] = Text.Number(settings.Booster == Booster.Dart ? BoostingSettings.DropRate : 0),
            ["eta"] = Text.Number(settings.LearningRate),
            ["max_depth"] = Text.Number(settings.MaxDepth),
            ["max_leaves"] = Text.Number(settings.MaxLeaves),
            ["subsample"] = Text.Number(settings.Subsample),
            ["colsample_bytree"] = Text.Number(settings.FeatureShare),
            ["grow_policy"] = settings.Growth == TreeGrowth.ByDepth ? "depthwise" : "lossguide",
        };

    private static TreeNode[][] ReadTrees(string json)
    {
        using var document = JsonDocument.Parse(json);
        var booster = document.RootElement.GetProperty("learner").GetProperty("gradient_booster");
        float[]? weights = booster.TryGetProperty("weight_drop", out var dropWeights)
            ? dropWeights.Deserialize<float[]>()
            : null;
        var trees = (booster.TryGetProperty("gbtree", out var inner) ? inner : booster)
            .GetProperty("model")
            .GetProperty("trees");
        return
        [
            .. trees
                .EnumerateArray()
                .Select(
                    (tree, index) =>
                    {
                        T[] Field<T>(string name) => tree.GetProperty(name).Deserialize<T[]>()!;
                        int[] left = Field<int>("left_children"),
                            right = Field<int>("right_children"),
                            features = Field<int>("split_indices");

                        // A leaf keeps its value where a split keeps its threshold. XGBoost goes left when strictly below that.
                        return Field<float>("split_conditions")
                            .Select(
                                (number, node) =>
                                    left[node] < 0
                                        ? TreeNode.Leaf((double)number * (weights?[index] ?? 1))
                                        : new TreeNode(
                                            features[node],
                                            MathF.BitDecrement(number),
                                            left[node],
                                            right[node],
                                            0
                                        )
                            )
                            .ToArray();
                    }
                ),
        ];
    }
}
