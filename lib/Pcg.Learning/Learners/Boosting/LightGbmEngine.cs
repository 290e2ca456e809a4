using System.Runtime.InteropServices;
using Microsoft.ML;
using Microsoft.ML.Calibrators;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers.FastTree;
using Microsoft.ML.Trainers.LightGbm;

namespace Pcg.Learning;

/// <summary>Grows trees with LightGBM, whose native code comes in ML.NET's package.</summary>
internal sealed class LightGbmEngine : BoostingEngine
{
    private const string NativeName = "lib_lightgbm";

    private readonly Lazy<bool> _loads = new(Load);

    public override string Name => "lightgbm";

    internal override string? Obstacle =>
        _loads.Value
            ? null
            : "its native library does not load; it needs an x64 processor and OpenMP (Debian: libgomp1; Homebrew: libomp)";

    public override string ToString() => "LightGBM through ML.NET";

    internal override TreeEnsemble Grow(LabelledData training, BoostingSettings settings, int seed)
    {
        var context = new MLContext(seed);
        var schema = SchemaDefinition.Create(typeof(Example));
        schema[nameof(Example.Features)].ColumnType = new VectorDataViewType(
            NumberDataViewType.Single,
            training.Columns.Count
        );
        var data = context.Data.LoadFromEnumerable(
            training
                .Rows.Select(row => new Example(Singles(row), row.Label == Label.Abnormal, (float)row.Weight))
                .ToArray(),
            schema
        );
        BinaryPredictionTransformer<
            CalibratedModelParametersBase<LightGbmBinaryModelParameters, PlattCalibrator>
        > fitted;
        try
        {
            fitted = context.BinaryClassification.Trainers.LightGbm(Options(settings, seed)).Fit(data);
        }
        catch (ArgumentNullException)
        {
            // ML.NET fails on a tree without a split, which LightGBM returns when no feature helps.
            return new TreeEnsemble(
                training.Columns,
                [],
                bias: Math.Log((double)training.CountOf(Label.Abnormal) / training.CountOf(Label.Normal))
            );
        }

        // ML.NET's probability is 1 / (1 + exp(slope · score + offset)).
        var (trees, calibrator) = (fitted.Model.SubModel.TrainedTreeEnsemble, fitted.Model.Calibrator);
        return new TreeEnsemble(
            training.Columns,
            [.. trees.Trees.Select((tree, i) => Nodes(tree, -calibrator.Slope * trees.TreeWeights[i]))],
            bias: -((calibrator.Slope * trees.Bias) + calibrator.Offset)
        ).CheckedAgainst(this, training.Rows.Zip(fitted.Transform(data).GetColumn<float>("Probability")));
    }

    private static LightGbmBinaryTrainer.Options Options(BoostingSettings settings, int seed)
    {
        BoosterParameterBase.OptionsBase booster =
            settings.Booster == Booster.Dart
                ? new DartBooster.Options
                {
                    TreeDropFraction = BoostingSettings.DropRate,
                    SkipDropFraction = 0,
                    UniformDrop = true,
                    XgboostDartMode = true,
                }
                : new GradientBooster.Options();
        (booster.MaximumTreeDepth, booster.SubsampleFraction, booster.SubsampleFrequency) = (
            settings.MaxDepth,
            settings.Subsample,
            1
        );
        (booster.L2Regularization, booster.MinimumChildWeight, booster.FeatureFraction) = (1, 1, settings.FeatureShare);
        return new LightGbmBinaryTrainer.Options
        {
            ExampleWeightColumnName = nameof(Example.Weight),
            Booster = booster,
            NumberOfIterations = settings.Rounds,
            LearningRate = settings.LearningRate,
            NumberOfLeaves = settings.MaxLeaves,
            MaximumBinCountPerFeature = BoostingSettings.Bins,
            MinimumExampleCountPerLeaf = 1,
            HandleMissingValue = false,
            Sigmoid = 1,
            Seed = seed,
            NumberOfThreads = 1,
            Deterministic = true,
            ForceColumnWise = true,
        };
    }

    /// <summary>ML.NET lists splits and leaves apart, and marks a leaf child by the complement of its index.</summary>
    private static TreeNode[] Nodes(RegressionTree tree, double scale)
    {
        int Place(int child) => child >= 0 ? child : tree.NumberOfNodes + ~child;
        return
        [
            .. Enumerable
                .Range(0, tree.NumberOfNodes)
                .Select(i => new TreeNode(
                    tree.NumericalSplitFeatureIndexes[i],
                    tree.NumericalSplitThresholds[i],
                    Place(tree.LeftChild[i]),
                    Place(tree.RightChild[i]),
                    0
                )),
            .. tree.LeafValues.Select(value => TreeNode.Leaf(scale * value)),
        ];
    }

    /// <summary>A notebook kernel does not search our <c>runtimes</c> folder, so the library is looked for there too.</summary>
    private static bool Load()
    {
        var assembly = typeof(LightGbmBinaryTrainer).Assembly;
        if (NativeLibrary.TryLoad(NativeName, assembly, null, out _))
            return true;

        var (system, extension) =
            OperatingSystem.IsWindows() ? ("win", "dll")
            : OperatingSystem.IsMacOS() ? ("osx", "dylib")
            : ("linux", "so");
        string path = Path.Combine(
            Path.GetDirectoryName(assembly.Location) ?? "",
            "runtimes",
            $"{system}-x64",
            "native",
            $"{NativeName}.{extension}"
        );
        if (!NativeLibrary.TryLoad(path, out nint library))
            return false;
        NativeLibrary.SetDllImportResolver(assembly, (wanted, _, _) => wanted == NativeName ? library : 0);
        return true;
    }

    private sealed record Example(float[] Features, bool Label, float Weight);
}
