namespace Pcg.Learning;

/// <summary>How one record was answered.</summary>
/// <param name="Record">Its index.</param>
/// <param name="Source">Its source's index.</param>
/// <param name="Label">Its true class.</param>
/// <param name="IsRight">Whether the answer is that class.</param>
/// <param name="IsRewarded">Whether the 2016 challenge would count it as right.</param>
internal readonly record struct Answer(int Record, int Source, Label Label, bool IsRight, bool IsRewarded);

/// <summary>The metrics of answers that each count some number of times. One that they do not define is NaN.</summary>
internal sealed class AnswerTally
{
    private readonly ClassTally _normal;
    private readonly ClassTally _abnormal;

    /// <summary>The pairs in which the abnormal record outscores the normal one. A tie counts half.</summary>
    private readonly double _pairsWon;

    /// <param name="ranked">The answers by rising probability, with equal ones together.</param>
    /// <param name="counts">How often each record counts.</param>
    /// <param name="sources">How many sources there are.</param>
    public AnswerTally(Answer[][] ranked, ushort[] counts, int sources)
    {
        _normal = new ClassTally(sources);
        _abnormal = new ClassTally(sources);
        foreach (Answer[] tied in ranked)
        {
            double normalBelow = _normal.Total;
            double abnormalBelow = _abnormal.Total;
            foreach (var answer in tied)
            {
                var tally = answer.Label == Label.Normal ? _normal : _abnormal;
                tally.Add(answer, counts[answer.Record]);
            }

            double normalTied = _normal.Total - normalBelow;
            double abnormalTied = _abnormal.Total - abnormalBelow;
            _pairsWon += abnormalTied * (normalBelow + (normalTied / 2));
        }
    }

    public double Sensitivity => _abnormal.Recall;

    public double Specificity => _normal.Recall;

    public double BalancedAccuracy => (Sensitivity + Specificity) / 2;

    public double Auc => _pairsWon / _normal.Total / _abnormal.Total;

    public double ChallengeScore => (_normal.RewardedShare + _abnormal.RewardedShare) / 2;

    /// <summary>A source with one class has no balanced accuracy, and is left out of the mean.</summary>
    public double MeanOverSources =>
        Enumerable
            .Range(0, _normal.Sources)
            .Select(BalancedAccuracyIn)
            .Where(double.IsFinite)
            .DefaultIfEmpty(double.NaN)
            .Average();

    public double BalancedAccuracyIn(int source) => (_normal.RecallIn(source) + _abnormal.RecallIn(source)) / 2;

    private sealed class ClassTally(int sources)
    {
        private readonly double[] _totalIn = new double[sources];
        private readonly double[] _rightIn = new double[sources];
        private double _rewarded;

        public int Sources => _totalIn.Length;

        public double Total { get; private set; }

        public double Recall => _rightIn.Sum() / Total;

        public double RewardedShare => _rewarded / Total;

        public double RecallIn(int source) => _rightIn[source] / _totalIn[source];

        public void Add(Answer answer, int count)
        {
            Total += count;
            _totalIn[answer.Source] += count;
            _rightIn[answer.Source] += answer.IsRight ? count : 0;
            _rewarded += answer.IsRewarded ? count : 0;
        }
    }
}
