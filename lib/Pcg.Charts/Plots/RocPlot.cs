namespace Pcg.Charts;

/// <summary>What a named classifier scored the records of each class. A higher score means abnormal.</summary>
public sealed record ScoresByClass(string Name, double[] Abnormal, double[] Normal);

/// <summary>ROC curves, each with its area in the legend.</summary>
public static class RocPlot
{
    private const int Decimals = 3;

    /// <summary>A curve for each classifier.</summary>
    public static Figure Of(IEnumerable<ScoresByClass> classifiers)
    {
        var points = classifiers.SelectMany(scores => CurveOf(scores).Distinct());
        return points.Plot("1 − specificity", "Sensitivity").WithTitle("ROC curves");
    }

    private static IEnumerable<(string Series, double X, double Y)> CurveOf(ScoresByClass scores)
    {
        double area = Roc.Area(scores.Abnormal, scores.Normal);
        string name = $"{scores.Name} (AUC {Text.Number(area, "F2")})";
        foreach (var (falsePositiveRate, truePositiveRate) in Roc.Curve(scores.Abnormal, scores.Normal))
            yield return (name, Math.Round(falsePositiveRate, Decimals), Math.Round(truePositiveRate, Decimals));
    }
}
