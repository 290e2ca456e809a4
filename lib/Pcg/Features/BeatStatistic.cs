namespace Pcg;

/// <summary>A way to sum up a value over a recording's beats.</summary>
/// <param name="Name">It ends the column's name.</param>
/// <param name="Of">It gets the finite values, of which there is at least one, in order of time.</param>
public sealed record BeatStatistic(string Name, Func<double[], double> Of)
{
    /// <summary>The default, which a few badly found beats do not move.</summary>
    public static BeatStatistic Median { get; } = new("median", Quantiles.Median);

    /// <summary>The mean.</summary>
    public static BeatStatistic Mean { get; } = new("mean", values => values.Average());

    /// <summary>The standard deviation, with n, so that it is 0 for one beat.</summary>
    public static BeatStatistic Deviation { get; } =
        new("sd", values => Math.Sqrt(Moments.Of(values).PopulationVariance));

    /// <summary>The upper quartile less the lower.</summary>
    public static BeatStatistic InterquartileRange { get; } =
        new("iqr", values => Quantiles.Of(values, 0.75) - Quantiles.Of(values, 0.25));

    /// <summary>The least.</summary>
    public static BeatStatistic Minimum { get; } = new("min", values => values.Min());

    /// <summary>The greatest.</summary>
    public static BeatStatistic Maximum { get; } = new("max", values => values.Max());

    /// <summary>Null if no value is finite.</summary>
    internal double? OfFinite(IEnumerable<double?> values)
    {
        double[] finite = [.. values.OfType<double>().Where(double.IsFinite)];
        return finite.Length > 0 ? Of(finite) : null;
    }
}
