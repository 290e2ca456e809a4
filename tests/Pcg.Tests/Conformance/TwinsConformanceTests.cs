namespace Pcg.Tests;

[Trait("Category", "Slow")]
public class TwinsConformanceTests
{
    [Fact]
    public void Find_PhysioNet_FindsCutsThatThePublishersGroupsKeepApart()
    {
        var data = Needs.PhysioNet();
        var twins = Twins.Find(data);

        Assert.All(twins, twin => Assert.InRange(twin.Similarity, 0.99, 1));
        Assert.All(twins, twin => Assert.Equal(data[twin.Record].Label, data[twin.Other].Label));

        var bySubjects = twins.CountBy(twin => SubjectsOf(data, twin));
        (string, int)[] expected =
        [
            ("d0018 d0051", 1),
            ("e-normal-1 e-normal-1", 4),
            ("e-normal-336 e-normal-36", 14),
            ("e-normal-28 e-normal-341", 2),
        ];
        Assert.Equal(expected, bySubjects.Select(count => (count.Key, count.Value)));
    }

    [Fact]
    public void Find_CutsPlantedInPhysioNet_TiesThemToTheirOriginals()
    {
        var data = Needs.PhysioNet();
        Recording[] originals = [.. data.Where((_, place) => place % 10 == 0)];
        var planted = new Dataset("planted", [.. data, .. originals.Select(Disguised)]);

        var twins = Twins.Find(planted);
        int found = twins.Count(twin => twin.Other == CutName(twin.Record));
        Assert.InRange(found, 0.98 * originals.Length, originals.Length);
    }

    /// <summary>Three seconds at another rate, gain and sign, starting between two of the original's samples.</summary>
    private static Recording Disguised(Recording original)
    {
        var cut = original.Signal.Resample(8000).Slice(10_002, 24_000);
        return new Recording(CutName(original.Name), -0.3 * cut);
    }

    private static string CutName(string original) => $"{original}-cut";

    private static string SubjectsOf(Dataset data, Twin twin)
    {
        string[] subjects = [data[twin.Record].Subject, data[twin.Other].Subject];
        return string.Join(' ', subjects.Order(StringComparer.Ordinal));
    }
}
