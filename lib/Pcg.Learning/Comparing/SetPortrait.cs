using MathNet.Numerics.LinearAlgebra;
using static Pcg.Learning.Scatter;

namespace Pcg.Learning;

/// <summary>What a feature set knows of where a recording came from.</summary>
public sealed class SetPortrait
{
    /// <summary>Of a wider set, evenly spaced columns are taken.</summary>
    private const int MostColumns = 200;

    private const double Shrinkage = 0.1;

    private SetPortrait(string set, double? sourceAccuracy, IReadOnlyList<(double, double)> map) =>
        (Set, SourceAccuracy, Map) = (set, sourceAccuracy, map);

    /// <summary>The set's name.</summary>
    public string Set { get; }

    /// <summary>
    /// The balanced accuracy with which linear discriminant analysis tells the source from the features, on held-out subjects.
    /// Chance is one over the number of sources. Null if there is only one.
    /// </summary>
    public double? SourceAccuracy { get; }

    /// <summary>Each labelled record on the first two principal components of the robustly scaled features. It is for looking at, not for scoring.</summary>
    public IReadOnlyList<(double X, double Y)> Map { get; }

    internal static SetPortrait Of(FeatureTable table, FeatureSet set, IReadOnlyList<int>? subjectFolds)
    {
        int step = ((set.Columns.Count - 1) / MostColumns) + 1;
        string[] names = [.. set.Columns.Where((_, i) => i % step == 0)];
        int[] columns = [.. names.Select(table.IndexOf)];
        double[][] ScaledBy(FeatureRow[] training)
        {
            var imputation = Imputation.Fit(training, columns);
            var scaling = FeatureStep.RobustScale.Fit(imputation.Fill(training, names, columns));
            return [.. table.Rows.Select(row => scaling.Apply(imputation.Fill(row, columns)))];
        }

        string[] sources = [.. table.Rows.Select(row => row.Source ?? "")];
        var answers =
            sources.Distinct().Count() < 2
                ? null
                : subjectFolds
                    ?.Distinct()
                    .SelectMany(fold =>
                    {
                        double[][] rows = ScaledBy([.. table.Rows.Where((_, i) => subjectFolds[i] != fold)]);
                        var nearest = Discriminant([.. rows.Zip(sources).Where((_, i) => subjectFolds[i] != fold)]);
                        return Enumerable
                            .Range(0, rows.Length)
                            .Where(i => subjectFolds[i] == fold)
                            .Select(i => (Source: sources[i], Right: nearest(rows[i]) == sources[i]));
                    });
        return new(
            set.Name,
            answers?.GroupBy(answer => answer.Source).Average(source => source.Average(answer => answer.Right ? 1 : 0)),
            Components(ScaledBy([.. table.Rows]))
        );
    }

    private static Func<double[], string> Discriminant((double[] Features, string Source)[] rows)
    {
        var means = rows.GroupBy(row => row.Source, row => row.Features).ToDictionary(source => source.Key, Mean);
        var within = Covariance([.. rows.Select(row => Less(row.Features, means[row.Source]))]);
        var solver = (within + (Shrinkage * Matrix<double>.Build.DenseIdentity(within.RowCount))).Cholesky();
        var rules = means
            .Select(mean =>
                (
                    Source: mean.Key,
                    Mean: mean.Value,
                    Weights: solver.Solve(Vector<double>.Build.Dense(mean.Value)).ToArray()
                )
            )
            .ToArray();
        return features =>
            rules.MaxBy(rule => Sums.Dot(rule.Weights, features) - (Sums.Dot(rule.Weights, rule.Mean) / 2)).Source;
    }

    private static (double, double)[] Components(double[][] rows)
    {
        double[] mean = Mean(rows);
        double[][] centred = [.. rows.Select(row => Less(row, mean))];
        var vectors = Covariance(centred).Evd(Symmetricity.Symmetric).EigenVectors;
        double[] first = vectors.Column(mean.Length - 1).ToArray(),
            second = mean.Length > 1 ? vectors.Column(mean.Length - 2).ToArray() : [0];
        return [.. centred.Select(row => (Sums.Dot(first, row), Sums.Dot(second, row)))];
    }
}
