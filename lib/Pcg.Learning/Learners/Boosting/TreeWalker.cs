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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeafValue(ReadOnlySpan<float> features)
    {
        ref readonly var step = ref _steps[0];
        for (int level = 0; level < _depth; level++)
        {
            float value = features[step.Feature];
            bool goesRight = (value > step.Threshold) | (float.IsNaN(value) & step.GapsGoRight);
            step = ref _steps[step.Left + (Unsafe.BitCast<bool, byte>(goesRight) * step.ToRight)];
        }

        return step.Value;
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
