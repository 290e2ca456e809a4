using CsCheck;
using Pcg.Learning;

namespace Pcg.Tests;

public class LearnerTests
{
    [Theory]
    [InlineData(0.1, "svm0.1")]
    [InlineData(10, "svm10")]
    public void LinearSvm_OverlappingClasses_MatchesLibsvm(double cost, string name)
    {
        var svm = new LinearSvm(cost).Fit(Examples.OfOracle);
        Near.Equal(Oracle.Get(name), [.. svm.Weights, svm.Intercept], 2e-3);
    }

    [Fact]
    public void LinearSvm_SeparableLine_HasTheWidestMargin()
    {
        var svm = new LinearSvm(100).Fit(Examples.OnALine([-5, 1], [3, 9]));
        Near.Equal([1, -2], [svm.Weights[0], svm.Intercept], 1e-3);
    }

    [Fact]
    public void KMeans_TwoClusters_MatchesScikitLearn()
    {
        var clusters = KMeans.Fit(Examples.OfOracle, 2);
        Near.Equal(Oracle.Get("kmeans"), [clusters.Inertia, .. clusters.Centres.SelectMany(centre => centre)]);
        Assert.Equal(0, KMeans.Fit(Examples.OnALine([1, 1], [1]), 3).Inertia);
        Assert.Throws<AnalysisException>(() => KMeans.Fit(Examples.OnALine([1], [2]), 3));
    }

    [Fact]
    public void Standardise_Rows_MatchesScikitLearn() =>
        Near.Equal(
            Oracle.Get("standardised"),
            [.. FeatureStep.Standardise.ApplyTo(Examples.OfOracle).Rows.SelectMany(row => row.Features.ToArray())]
        );

    [Fact]
    public void Select_OneTellingFeature_KeepsIt() =>
        Assert.Equal(["y"], FeatureStep.Select(1, Welch.TTest).ApplyTo(Examples.Labelled(50, (_, y) => y > 0)).Columns);

    [Fact]
    public void Threshold_AnyValues_IsAsGoodAsEveryCut() =>
        Gen.Select(Gen.Int[0, 9].Array[1, 12], Gen.Int[0, 9].Array[1, 12])
            .Where(classes => classes.Item1.Concat(classes.Item2).Distinct().Count() > 1)
            .Check(classes =>
            {
                var (normal, abnormal) = classes;
                var data = Examples.OnALine(
                    [.. normal.Select(value => (double)value)],
                    [.. abnormal.Select(value => (double)value)]
                );
                int best = normal
                    .Concat(abnormal)
                    .Order()
                    .Distinct()
                    .SkipLast(1)
                    .Select(cut => normal.Count(value => value <= cut) + abnormal.Count(value => value > cut))
                    .Max(right => Math.Max(right, data.Rows.Count - right));
                Near.Equal((double)best / data.Rows.Count, new ThresholdRule().Fit(data).Score(data).Accuracy);
            });

    [Fact]
    public void NeuralNetwork_Ring_LearnsItTheSameEachTime()
    {
        static LabelledData Ring(int seed) =>
            Examples.Labelled(800, (x, y) => (x * x) + (y * y) > 1.4, seed, scale: 1e-9);
        var learner = new NeuralNetwork().After(FeatureStep.Standardise);
        Assert.InRange(learner.Fit(Ring(0)).Score(Ring(1)).BalancedAccuracy.Value, 0.95, 1);
        Assert.Equal(
            learner.Fit(Ring(0)).ProbabilityAbnormal([1e-9, 0]),
            learner.Fit(Ring(0)).ProbabilityAbnormal([1e-9, 0])
        );
    }
}
