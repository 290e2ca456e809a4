namespace Pcg.Tests;

public class LentModesTests
{
    [Fact]
    public void MeasureModes_AnySignal_SeesTheModesOfDecompose() =>
        Assert.Equal(
            Emd.Decompose(Oracle.Input, 3).Modes.Select(mode => mode.ToArray()),
            Emd.MeasureModes(Oracle.Input, mode => mode.ToArray(), 3)
        );

    [Fact]
    public void MeasureModes_SliceKept_ThrowsInsteadOfShowingOtherSamples()
    {
        var kept = Emd.MeasureModes(Oracle.Input, mode => mode.Slice(0, 10))[0];
        Assert.Contains("Emd.Decompose", Assert.Throws<InvalidOperationException>(() => kept.Rms).Message);
    }
}
