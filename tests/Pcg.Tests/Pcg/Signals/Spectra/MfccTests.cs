namespace Pcg.Tests;

public class MfccTests
{
    [Fact]
    public void Of_ToneThatSwellsEvenly_HasASteadySlopeInCoefficient0Alone()
    {
        // Every band's log power rises by 2 a second, and a hop is one period.
        var swelling = Signal.From(t => Math.Exp(t) * ((t * 62.5 % 1) - 0.5), 1, 2000);
        var mfcc = Mfcc.Of(
            swelling,
            new()
            {
                Bands = 9,
                Count = 4,
                Deltas = 2,
            }
        );
        Assert.Equal(12, mfcc.Courses.Count);
        Near.Equal(
            [Math.Sqrt(9) * 2 * 0.016, 0, 0, 0, 0],
            [.. mfcc.Courses.Skip(4).Take(5).Select(course => course[3])],
            0.05
        );
    }

    [Fact]
    public void Of_SilenceShortClipOrBadOptions_SaysSo()
    {
        Assert.Throws<AnalysisException>(() => Mfcc.Of(new Signal(new double[999], 2000)));
        Assert.Throws<AnalysisException>(() => Mfcc.Of(Seeded.Noise(9)));
        Assert.Throws<ArgumentException>(() => FeatureSets.With(new MfccOptions { Bands = 5 }));
    }
}
