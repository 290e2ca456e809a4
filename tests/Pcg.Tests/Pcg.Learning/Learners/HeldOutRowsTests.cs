using Pcg.Learning;

namespace Pcg.Tests;

/// <summary>Tuning and calibration judge on rows that nothing was fitted to.</summary>
public class HeldOutRowsTests
{
    private static readonly Learner Trees = new BoostedTrees(new() { Rounds = 20 }, BoostingEngine.Managed);

    /// <summary>Forty people of eight rows each. Neighbours on the one feature have opposite labels.</summary>
    private static readonly LabelledData People = new(
        ["person"],
        Enumerable.Range(0, 320).Select(i => new LabelledRow([i / 8], (Label)(i / 8 % 2)) { Subject = $"{i / 8}" })
    );

    [Fact]
    public void Calibration_LearnerThatIsWrongOnNewPeople_IsNotTurnedOver()
    {
        var classifier = new Calibration(Trees).Fit(People);
        double[] Of(Label label) =>
            [
                .. People
                    .Rows.Where(row => row.Label == label)
                    .Select(row => classifier.ProbabilityAbnormal(row.Features)),
            ];

        Assert.InRange(Roc.Area(Of(Label.Abnormal), Of(Label.Normal)), 0.6, 1);
        Assert.InRange(classifier.Score(People).BalancedAccuracy.Value, 0.6, 1);
        Assert.All(Of(Label.Abnormal), p => Assert.Equal(0.5, p, tolerance: 0.01));
    }

    [Fact]
    public void Tuning_FeatureOfThePerson_ValidatesOnlyOverRows()
    {
        var tuning = new Tuning([Trees]);
        Assert.InRange(tuning.Fit(People).Best.Score.Value, 0, 0.6);
        Assert.InRange(tuning.Over(TuningFolds.Rows).Fit(People).Best.Score.Value, 0.8, 1);
    }

    [Fact]
    public void Tuning_SelectionAmongNoise_ValidatesAtChance()
    {
        var rows = Enumerable
            .Range(0, 120)
            .Select(i => new LabelledRow(Seeded.Noise(500, i).ToArray(), (Label)(i % 2)));
        var noise = new LabelledData(Enumerable.Range(0, 500).Select(column => $"{column}"), rows);
        var select = FeatureStep.Select(20, Welch.TTest);
        var tuning = new Tuning([new LogisticRegression()]);

        var inside = (TunedClassifier)tuning.Called("tuned").After(select).Fit(noise);
        Assert.InRange(inside.Best.Score.Value, 0.35, 0.65);
        Assert.Equal(noise.Columns, inside.Columns);
        Assert.InRange(tuning.Fit(select.ApplyTo(noise)).Best.Score.Value, 0.72, 1);
    }

    [Fact]
    public void Calibration_StepOrResampling_SeesTwoThirdsOfTheRows()
    {
        var seen = new List<int>();
        var spy = new FeatureStep("spying", training =>
        {
            seen.Add(training.Rows.Count(row => row.Record is not null));
            return FittedStep.Of(training.Columns, x => x);
        });
        new Calibration(new LogisticRegression())
            .After(spy)
            .After(new Smote())
            .Fit(Examples.Labelled(90, (x, _) => x > 0.5));
        Assert.Equal((3, 180), (seen.Count, seen.Sum()));
    }

    [Fact]
    public void Identity_FollowsEverySettingAndNoName()
    {
        static Learner[] Made() =>
            [
                .. Learners.Names.Where(name => name is not ("xgboost" or "lightgbm")).Select(Learners.Named),
                Learners.Named("managed-within-source"),
                Trees,
                new BoostedTrees(new() { Rounds = 20, LearningRate = 0.2 }, BoostingEngine.Managed),
                Trees.After(new Smote(3)),
                Trees.After(new Smote(4)),
                Trees.After(FeatureStep.Select(3, Welch.TTest)),
                Trees.After(FeatureStep.Select(3, Wilcoxon.RankSum)),
                new Tuning([new LinearSvm(1), new LinearSvm(2)]),
                new Tuning([new LinearSvm(1), new LinearSvm(3)]),
            ];

        Assert.Equal(Made().Length, Made().Select(learner => learner.Identity).OfType<string>().Distinct().Count());
        Assert.Equal(
            Made().Select(learner => learner.Identity),
            Made().Select(learner => learner.Called("x").Identity)
        );
        Assert.Null(Trees.After(new FeatureStep("mine", FeatureStep.Standardise.Fit)).Identity);
    }
}
