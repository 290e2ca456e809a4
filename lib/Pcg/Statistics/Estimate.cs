namespace Pcg.Studies;

/// <summary>Our number, with its 95 % range if it varies over splits or draws.</summary>
internal readonly record struct Estimate(double? Value, double? Low = null, double? High = null)
{
    public static implicit operator Estimate(double? value) => new(value);

    /// <summary>The mean, and the percentiles by NumPy's default rule. A draw without a value is left out.</summary>
    public static Estimate Over(IEnumerable<double?> draws) =>
        draws.OfType<double>().ToArray() is [_, ..] values
            ? new(values.Average(), Quantiles.Of(values, 0.025), Quantiles.Of(values, 0.975))
            : default;

    /// <summary>The same around the median.</summary>
    public static Estimate MedianOver(IEnumerable<double?> draws) =>
        Over(draws) is { Value: not null } range
            ? range with
            {
                Value = Quantiles.Median(draws.OfType<double>()),
            }
            : default;
}
