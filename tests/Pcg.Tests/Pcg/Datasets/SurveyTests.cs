namespace Pcg.Tests;

public class SurveyTests
{
    [Fact]
    public void Of_HeartNoiseAndJunk_GivesARateOrAReason()
    {
        using var scratch = new Scratch();
        scratch.Write("1.wav", "junk");
        scratch.Write("2.wav", Wav.Of(NoiseSimulator.Run(NoiseKind.Hiss)));
        scratch.Write(
            "3.wav",
            Wav.Of(
                new HeartSimulator { HeartRateBpm = 80 }
                    .Run()
                    .Signal
            )
        );

        var survey = Survey.Of(Datasets.Open(scratch.Folder));
        Assert.Equal([false, true, true], survey.Rows.Select(row => row.Quality.HasValue));
        Assert.Equal([true, true, false], survey.Rows.Select(row => row.Problem is not null));
        Assert.Equal(80, survey.Rows[2].HeartRateBpm.Value, tolerance: 3);
        Assert.Equal("3", Assert.Single(survey.Usable).Name);
    }
}
