using CsCheck;
using Pcg.Learning;

namespace Pcg.Tests;

public class ResamplingTests
{
    [Fact]
    public void Enn_OverlappingClasses_KeepsWhatImbalancedLearnKeeps()
    {
        var data = Examples.OfOracle;
        Assert.Equal(
            Oracle.Get("enn_kept").Select(row => data.Rows[(int)row]),
            new EditedNearestNeighbours().Resample(data).Rows
        );
    }

    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    [InlineData(17)]
    [InlineData(75)]
    public void NearestNeighbours_AnyCountOfRows_AreThoseOfAPlainSort(int count)
    {
        var rows = Enumerable
            .Range(0, count)
            .Select(row => new LabelledRow(Seeded.Noise(5, row).ToArray(), Label.Normal))
            .ToArray();
        var sorted = rows.Select(row =>
            Enumerable.Range(0, count).OrderBy(other => Distance(row, rows[other])).Skip(1).Take(3).ToArray()
        );
        Assert.Equal(sorted, NearestNeighbours.Within(rows, 3));
    }

    [Fact]
    public void Smote_AnyData_BalancesWithPointsBetweenNearClassmates() =>
        Gen.Int[0, 10_000]
            .Check(
                seed =>
                {
                    var data = Examples.Labelled(80, (x, _) => x > 0.8, seed);
                    var balanced = new Smote().Resample(data, seed);
                    var minority = data.Rows.Where(row => row.Label == Label.Abnormal).ToArray();
                    var pairs = minority
                        .SelectMany(a => minority.OrderBy(b => Distance(a, b)).Take(6).Select(b => (a, b)))
                        .ToArray();

                    Assert.Equal(data.CountOf(Label.Normal), balanced.CountOf(Label.Abnormal));
                    Assert.All(balanced.Rows.Except(data.Rows), row =>
                        Assert.Contains(pairs, pair => IsBetween(row, pair.a, pair.b))
                    );
                },
                count: 20
            );

    [Fact]
    public void SmoteEnn_LoneMinorityRow_RepeatsIt() =>
        Assert.Equal(
            [9, 9, 9, 9],
            new SmoteEnn()
                .Resample(Examples.OnALine([0, 1, 2, 3], [9]))
                .Rows.Where(row => row.Label == Label.Abnormal)
                .Select(row => row.Features[0])
        );

    [Fact]
    public void Enn_ClassWouldVanish_KeepsIt() =>
        Assert.Equal(
            1,
            new EditedNearestNeighbours().Resample(Examples.OnALine([0, 1, 2, 3, 4], [9])).CountOf(Label.Abnormal)
        );

    [Fact]
    public void Smote_OneClass_NamesTheCounts() =>
        Assert.Contains(
            "2 normal and 0 abnormal",
            Assert.Throws<AnalysisException>(() => new Smote().Resample(Examples.OnALine([0, 1], []))).Message
        );

    [Fact]
    public void Adasyn_OverlappingClasses_GrowsFromTheRowsThatImbalancedLearnDoes()
    {
        var data = Examples.OfOracle.With(
            Examples.OfOracle.Rows.Where((row, i) => row.Label == Label.Normal || i % 2 == 0)
        );
        LabelledRow[] rare = [.. data.Rows.Where(row => row.Label == Label.Abnormal)],
            added = [.. new Adasyn().Resample(data).Rows.Except(data.Rows)];
        Assert.Equal(Oracle.Get("adasyn_starts").Length, added.Length);
        Assert.All(added.Zip(Oracle.Get("adasyn_starts")), point =>
            Assert.Contains(rare, other => IsBetween(point.First, rare[(int)point.Second], other))
        );
    }

    [Theory]
    [InlineData(new[] { 100.0, 101, 102, 103, 104, 105, 106 })]
    [InlineData(new[] { 3.5, 4.5 })]
    [InlineData(new[] { 0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5 })]
    public void Adasyn_ClassesApartOrFewRowsOrTinyShares_StillBalancesWithinTheClass(double[] abnormal)
    {
        var balanced = new Adasyn().Resample(Examples.OnALine([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], abnormal));
        Assert.Equal(10, balanced.CountOf(Label.Abnormal));
        Assert.All(balanced.Values(0, Label.Abnormal), value => Assert.InRange(value, abnormal[0], abnormal[^1]));
    }

    private static double Distance(LabelledRow a, LabelledRow b) =>
        Math.Sqrt(a.Features.ToArray().Zip(b.Features.ToArray(), (x, y) => (x - y) * (x - y)).Sum());

    private static bool IsBetween(LabelledRow point, LabelledRow a, LabelledRow b) =>
        Distance(a, point) + Distance(point, b) - Distance(a, b) < 1e-12;
}
