using System.Runtime.CompilerServices;

namespace Pcg.Learning;

/// <summary>
/// Finds a row's leaf in a tree without a branch, since a processor cannot foresee a split's answer. A leaf leads to
/// itself, so every walk takes as many steps as the tree is deep.
/// </summary>
internal readonly struct TreeWalker
{
    private readonly Step[] _steps;
    private readonly int _depth;

    public TreeWalker(TreeNode[] tree)
    {
        _steps = [.. tree.Select(StepOf)];
        _depth = DepthOf(tree);
    }

    /// <summary>
    /// Adds each tree's leaf in turn. Each step waits for the last, so four trees are walked abreast.
    /// </summary>
    public static double AddLeaves(double sum, ReadOnlySpan<TreeWalker> trees, ReadOnlySpan<float> features)
    {
        for (; trees is [var a, var b, var c, var d, ..]; trees = trees[4..])
        {
            int depth = Math.Max(Math.Max(a._depth, b._depth), Math.Max(c._depth, d._depth));
            var (inA, inB, inC, inD) = (0, 0, 0, 0);
            for (int level = 0; level < depth; level++)
            {
                inA = a.Next(inA, features);
                inB = b.Next(inB, features);
                inC = c.Next(inC, features);
                inD = d.Next(inD, features);
            }

            sum = sum + a._steps[inA].Value + b._steps[inB].Value + c._steps[inC].Value + d._steps[inD].Value;
        }

        foreach (var tree in trees)
            sum += tree.LeafValue(features);
        return sum;
    }

    private double LeafValue(ReadOnlySpan<float> features)
    {
        int node = 0;
        for (int level = 0; level < _depth; level++)
            node = Next(node, features);
        return _steps[node].Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Next(int node, ReadOnlySpan<float> features)
    {
        ref readonly var step = ref _steps[node];
        float value = features[step.Feature];
        bool goesRight = (value > step.Threshold) | (float.IsNaN(value) & step.GapsGoRight);
        return step.Left + (Unsafe.BitCast<bool, byte>(goesRight) * step.ToRight);
    }

    private static Step StepOf(TreeNode node, int index) =>
        node.IsLeaf
            ? new Step(Feature: 0, Threshold: 0, Left: index, ToRight: 0, GapsGoRight: false, node.Value)
            : new Step(node.Feature, node.Threshold, node.Left, node.Right - node.Left, !node.GapsGoLeft, Value: 0);

    private static int DepthOf(TreeNode[] tree)
    {
        int depth = 0;
        int[] splits = tree[0].IsLeaf ? [] : [0];
        while (splits.Length > 0)
        {
            var children = splits.SelectMany(split => (int[])[tree[split].Left, tree[split].Right]);
            splits = [.. children.Distinct().Where(child => !tree[child].IsLeaf)];
            depth++;
        }

        return depth;
    }

    private readonly record struct Step(
        int Feature,
        float Threshold,
        int Left,
        int ToRight,
        bool GapsGoRight,
        double Value
    );
}
