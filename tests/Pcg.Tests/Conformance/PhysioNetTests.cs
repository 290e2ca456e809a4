namespace Pcg.Tests;

[Trait("Category", "Slow")]
public class PhysioNetTests
{
    [Fact]
    public void PhysioNet2016_WholeCopy_HasThePublishersCounts() =>
        Assert.Equal(
            [
                ("a", 117, 292, 17, 60),
                ("b", 386, 104, 122, 106),
                ("c", 7, 24, 4, 31),
                ("d", 27, 28, 3, 55),
                ("e", 1871, 183, 128, 404),
                ("f", 80, 34, 5, 112),
            ],
            Needs
                .PhysioNet()
                .GroupBy(recording => recording.Source)
                .Select(source =>
                    (
                        source.Key,
                        source.Count(recording => recording.Label == Label.Normal),
                        source.Count(recording => recording.Label == Label.Abnormal),
                        source.Count(recording => recording.IsNoisy == true),
                        source.DistinctBy(recording => recording.Subject).Count()
                    )
                )
        );

    [Fact]
    public void Verify_WholeCopy_IsTheKnownOne()
    {
        Needs.PhysioNet();
        Assert.Contains(": the known, whole copy", Command.Run("data", "verify").Succeeded().Output);
    }
}
