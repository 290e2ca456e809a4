using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pcg.Learning;

/// <summary>A classifier in a model file. These names are format version 1: add kinds, but change none.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Linear), "linear")]
[JsonDerivedType(typeof(Network), "network")]
[JsonDerivedType(typeof(Forest), "trees")]
[JsonDerivedType(typeof(Mapped), "mapped")]
[JsonDerivedType(typeof(Calibrated), "calibrated")]
internal abstract record StoredClassifier
{
    public static StoredClassifier Of(Classifier classifier) =>
        classifier switch
        {
            LinearClassifier linear => new Linear([.. linear.Weights], linear.Intercept, linear.Steepness),
            NetworkClassifier network => new Network(network.Weights),
            TreeEnsemble forest => new Forest(forest.Bias, [.. forest.Trees.Select(Tree.Of)]),
            SteppedClassifier { Step: ColumnMap map } stepped => new Mapped(map.Rules, Of(stepped.Inner)),
            SteppedClassifier => throw new PcgException(
                "a step of your own cannot be stored; only the workbench's can"
            ),
            CalibratedClassifier calibrated => new Calibrated(
                calibrated.Curve.Weights,
                calibrated.Threshold,
                [.. calibrated.Members.Select(Of)]
            ),
            TunedClassifier tuned => Of(tuned.Winner),
            _ => throw new PcgException(
                $"a {classifier.GetType().Name} cannot be stored; only the workbench's own classifiers can"
            ),
        };

    public static void Check(bool holds, string otherwise)
    {
        if (!holds)
            throw new JsonException(otherwise);
    }

    /// <summary>Checks every index and size, so that a damaged file cannot crash or hang a prediction.</summary>
    public abstract Classifier Restore(IReadOnlyList<string> columns);

    private sealed record Linear(double[] Weights, double Intercept, double Steepness) : StoredClassifier
    {
        public override Classifier Restore(IReadOnlyList<string> columns)
        {
            Check(Weights.Length == columns.Count, "its weights do not fit its features");
            return new LinearClassifier(columns, Weights, Intercept, Steepness);
        }
    }

    private sealed record Network(float[] Weights) : StoredClassifier
    {
        public override Classifier Restore(IReadOnlyList<string> columns)
        {
            int hidden = (Weights.Length - 1) / (columns.Count + 2);
            Check(
                hidden is >= 1 and <= 4096 && Weights.Length == NetworkClassifier.WeightCount(columns.Count, hidden),
                "its network does not fit its features"
            );
            return new NetworkClassifier(columns, Weights);
        }
    }

    private sealed record Forest(double Bias, Tree[] Trees) : StoredClassifier
    {
        public override Classifier Restore(IReadOnlyList<string> columns)
        {
            Check(!Trees.Contains(null), "a tree is missing");
            return new TreeEnsemble(columns, [.. Trees.Select(tree => tree.Restore(columns.Count))], Bias);
        }
    }

    /// <summary>A node's number is its threshold, or a leaf's value. A leaf has 0 for both children.</summary>
    private sealed record Tree(int[] Features, int[] Left, int[] Right, double[] Numbers)
    {
        public static Tree Of(TreeNode[] nodes) =>
            new(
                [.. nodes.Select(node => node.Feature)],
                [.. nodes.Select(node => node.Left)],
                [.. nodes.Select(node => node.Right)],
                [.. nodes.Select(node => node.IsLeaf ? node.Value : node.Threshold)]
            );

        public TreeNode[] Restore(int columns)
        {
            Check(
                Numbers.Length > 0 && new[] { Features, Left, Right }.All(part => part.Length == Numbers.Length),
                "a tree is cut off"
            );
            return
            [
                .. Numbers.Select(
                    (number, i) =>
                    {
                        Check(
                            Left[i] == Right[i]
                                || (
                                    Math.Min(Left[i], Right[i]) > i
                                    && Math.Max(Left[i], Right[i]) < Numbers.Length
                                    && (uint)Features[i] < columns
                                ),
                            "a tree leads nowhere"
                        );
                        return Left[i] == Right[i]
                            ? TreeNode.Leaf(number)
                            : new TreeNode(Features[i], (float)number, Left[i], Right[i], 0);
                    }
                ),
            ];
        }
    }

    private sealed record Mapped(ColumnMap.Rule[] Rules, StoredClassifier Inner) : StoredClassifier
    {
        public override Classifier Restore(IReadOnlyList<string> columns)
        {
            Check(
                Rules.Length > 0 && Rules.All(rule => (uint)rule.Source < columns.Count),
                "a step does not fit its features"
            );
            return new SteppedClassifier(
                columns,
                new ColumnMap(Rules),
                Inner.Restore([.. Rules.Select(rule => rule.Name)])
            );
        }
    }

    private sealed record Calibrated(double[] Curve, double Threshold, StoredClassifier[] Members) : StoredClassifier
    {
        public override Classifier Restore(IReadOnlyList<string> columns)
        {
            Check(
                Curve.Length == 2 && Members.Length > 0 && !Members.Contains(null) && Threshold is > 0 and < 1,
                "its calibration is damaged"
            );
            return new CalibratedClassifier(
                [.. Members.Select(member => member.Restore(columns))],
                new LogisticModel(Curve),
                Threshold
            );
        }
    }
}
