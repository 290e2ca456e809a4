using CsCheck;
using Pcg.Learning;

namespace Pcg.Tests;

public class ResamplingTests
{
    [Fact]
    public void Enn_OverlappingClasses_KeepsWhatImbalancedLearnKeeps()
    {
        var data = new LabelledData(["a", "b", "c", "d", "e"], Oracle.Get("points").Chunk(5).Zip(Oracle.Get("labels"), (point, label) => new LabelledRow(point, (Label)label)));
        Assert.Equal(Oracle.Get("enn_kept").Select(row => data.Rows[(int)row]), new EditedNearestNeighbours().Resample(data).Rows);
    }

    [Fact]
    public void Smote_AnyData_BalancesWithPointsBetweenNearClassmates() => Gen.Int[0, 10_000].Check(
        seed =>
        {
            var data = Examples.Labelled(80, (x, _) => x > 0.8, seed);
            var balanced = new Smote().Resample(data, seed);
            var minority = data.Rows.Where(row => row.Label == Label.Abnormal).ToArray();
            static double Distance(LabelledRow a, LabelledRow b) => double.Hypot(a.Features[0] - b.Features[0], a.Features[1] - b.Features[1]);
            var pairs = minority.SelectMany(a => minority.OrderBy(b => Distance(a, b)).Take(6).Select(b => (a, b))).ToArray();

            Assert.Equal(data.CountOf(Label.Normal), balanced.CountOf(Label.Abnormal));
            Assert.All(balanced.Rows.Except(data.Rows), row => Assert.Contains(pairs, pair => Distance(pair.a, row) + Distance(row, pair.b) - Distance(pair.a, pair.b) < 1e-12));
        },
        count: 20);

    [Fact]
    public void SmoteEnn_LoneMinorityRow_RepeatsIt() =>
        Assert.Equal([9, 9, 9, 9], new SmoteEnn().Resample(Examples.OnALine([0, 1, 2, 3], [9])).Rows.Where(row => row.Label == Label.Abnormal).Select(row => row.Features[0]));

    [Fact]
    public void Enn_ClassWouldVanish_KeepsIt() => Assert.Equal(1, new EditedNearestNeighbours().Resample(Examples.OnALine([0, 1, 2, 3, 4], [9])).CountOf(Label.Abnormal));

    [Fact]
    public void Smote_OneClass_NamesTheCounts() =>
        Assert.Contains("2 normal and 0 abnormal", Assert.Throws<AnalysisException>(() => new Smote().Resample(Examples.OnALine([0, 1], []))).Message);
}
