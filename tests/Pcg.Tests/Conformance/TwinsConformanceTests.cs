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

    private static string SubjectsOf(Dataset data, Twin twin)
    {
        string[] subjects = [data[twin.Record].Subject, data[twin.Other].Subject];
        return string.Join(' ', subjects.Order(StringComparer.Ordinal));
    }
}
