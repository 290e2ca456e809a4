namespace Pcg.Learning;

/// <summary>The rows and features that are drawn for each tree.</summary>
internal sealed class TreeSampling(TrainingMatrix training, BoostingSettings settings, Random random)
{
    // In each, the drawn ones come first.
    private readonly int[] _rows = [.. Enumerable.Range(0, training.RowCount)];
    private readonly int[] _features = [.. Enumerable.Range(0, training.Columns.Count)];

    private readonly int _featureCount = Math.Max(1, (int)(settings.FeatureShare * training.Columns.Count));
    private int _rowCount = training.RowCount;

    public ReadOnlySpan<int> Rows => _rows.AsSpan(0, _rowCount);

    public ReadOnlySpan<int> OtherRows => _rows.AsSpan(_rowCount);

    /// <summary>In rising order.</summary>
    public ReadOnlySpan<int> Features => _features.AsSpan(0, _featureCount);

    public void Draw()
    {
        if (settings.Subsample < 1)
            DrawRows();
        if (settings.FeatureShare < 1)
            DrawFeatures();
    }

    /// <summary>Each row is drawn by its own chance, as in XGBoost.</summary>
    private void DrawRows()
    {
        int drawn = 0;
        int firstOther = _rows.Length;
        for (int row = 0; row < _rows.Length; row++)
        {
            int place = random.NextDouble() < settings.Subsample ? drawn++ : --firstOther;
            _rows[place] = row;
        }

        _rowCount = drawn;
    }

    private void DrawFeatures()
    {
        random.Shuffle(_features);
        Array.Sort(_features, index: 0, _featureCount);
    }
}
