namespace Pcg;

/// <summary>A user's own function as a set of one column.</summary>
internal sealed class LambdaFeature(string name, string column, Func<FeatureInput, double> compute)
    : FeatureSet(name, [column])
{
    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        try
        {
            return [compute(input)];
        }
        catch (Exception error) when (MayComeFromOddRecording(error))
        {
            // One odd recording must not cost the others their values.
            throw new AnalysisException($"{Name} failed: {error.Message}");
        }
    }

    private static bool MayComeFromOddRecording(Exception error) =>
        error is ArgumentException or InvalidOperationException or IndexOutOfRangeException or ArithmeticException;
}
