namespace Pcg.Learning;

/// <summary>One feature's training values, cut into bins of about equal weight.</summary>
/// <param name="BinOfRow">Each row's bin, or <see cref="GapBin"/>.</param>
/// <param name="Thresholds">For each bin, the greatest value that falls in it.</param>
/// <param name="HasGaps">Whether some row has no value.</param>
internal sealed record BinnedFeature(byte[] BinOfRow, float[] Thresholds, bool HasGaps)
{
    /// <summary>The bin of a missing value, after all the others.</summary>
    public const byte GapBin = BoostingSettings.Bins;

    /// <summary>
    /// As in XGBoost, a bin starts at a training value, and a feature with few values has a bin for each. XGBoost
    /// estimates the quantiles with a sketch; these are exact.
    /// </summary>
    public static BinnedFeature Of(float[] values, float[] weights)
    {
        int[] order = RadixOrder.Of(values);
        bool hasFewValues = DistinctCount(values, order) <= BoostingSettings.Bins;
        double binWeight = hasFewValues ? 0 : TotalWeight(weights, order) / BoostingSettings.Bins;

        var binOfRow = new byte[values.Length];
        Array.Fill(binOfRow, GapBin);
        var thresholds = new List<float>();
        double weightBelow = 0;
        for (int place = 0; place < order.Length; place++)
        {
            int row = order[place];
            bool isNewValue = place > 0 && values[row] > values[order[place - 1]];
            int binsSoFar = thresholds.Count + 1;
            if (isNewValue && weightBelow >= binsSoFar * binWeight && binsSoFar < BoostingSettings.Bins)
                thresholds.Add(MathF.BitDecrement(values[row]));

            binOfRow[row] = (byte)thresholds.Count;
            weightBelow += weights[row];
        }

        return new BinnedFeature(binOfRow, [.. thresholds, float.MaxValue], HasGaps: order.Length < values.Length);
    }

    private static int DistinctCount(float[] values, int[] order)
    {
        int count = 1;
        for (int place = 1; place < order.Length; place++)
            count += values[order[place]] > values[order[place - 1]] ? 1 : 0;
        return count;
    }

    private static double TotalWeight(float[] weights, int[] rows)
    {
        double total = 0;
        foreach (int row in rows)
            total += weights[row];
        return total;
    }
}
