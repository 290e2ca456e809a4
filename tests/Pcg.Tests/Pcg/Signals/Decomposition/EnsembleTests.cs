namespace Pcg.Tests;

public class EnsembleTests
{
    private static readonly Signal Slow = Signal.From(t => Math.Sin(Math.Tau * 5 * t), 2, 1000);

    /// <summary>Fast bursts that come and go make plain EMD put pieces of the slow tone in its first mode.</summary>
    private static readonly Signal Mixed =
        Slow + Signal.From(t => t % 0.6 is > 0.22 and < 0.28 ? 0.3 * Math.Sin(Math.Tau * 100 * t) : 0, 2, 1000);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Ensemble_ToneWithBursts_KeepsTheToneInOneModeOnAnyThreads(bool complete)
    {
        ModeDecomposition Run(RunOptions options) =>
            complete ? EnsembleEmd.Ceemdan(Mixed, 8, 40, 0.1, options) : EnsembleEmd.Eemd(Mixed, 8, 40, 0.1, options);
        static double Miss(ModeDecomposition parts) => parts.Modes.Min(mode => (mode - Slow).Between(0.3, 1.7).Rms);
        var parts = Run(new() { Threads = 1 });
        Assert.InRange(Miss(parts), 0, 0.5 * Miss(Emd.Decompose(Mixed)));
        Near.Equal(Mixed.Samples, parts.Modes.Aggregate(parts.Residual, (sum, mode) => sum + mode).Samples);
        Assert.Equal(parts.Modes[3].ToArray(), Run(new() { Threads = 3 }).Modes[3].ToArray());
        Assert.NotEqual(parts.Modes[3].ToArray(), Run(new() { Seed = 1 }).Modes[3].ToArray());
    }

    [Fact]
    public void Ensemble_NoNoise_IsPlainEmd()
    {
        Near.Equal(
            Emd.Decompose(Mixed).Modes[1].Samples,
            EnsembleEmd.Eemd(Mixed, members: 3, noiseRatio: 0).Modes[1].Samples
        );
        Near.Equal(
            Emd.Decompose(Mixed).Modes[0].Samples,
            EnsembleEmd.Ceemdan(Mixed, members: 3, noiseRatio: 0).Modes[0].Samples
        );
        Assert.Empty(EnsembleEmd.Eemd(0 * Mixed).Modes.Concat(EnsembleEmd.Ceemdan(0 * Mixed).Modes));
    }

    [Fact]
    public void HilbertSpectrum_Chirp_FollowsItsFrequency()
    {
        var spectrum = HilbertSpectrum.Of(
            Emd.Decompose(Signal.From(t => 2 * Math.Sin(Math.Tau * ((20 * t) + (10 * t * t))), 2, 2000), maxModes: 1)
        );
        Near.Equal(
            [30, 40, 50],
            [spectrum.FrequenciesHz[0][1000], spectrum.FrequenciesHz[0][2000], spectrum.FrequenciesHz[0][3000]],
            0.01
        );
        Near.Equal(2, spectrum.Amplitudes[0][2000], 0.01);
        Near.Equal(1, spectrum.Marginal(binHz: 10)[4], 0.03);
    }

    [Fact]
    public void Denoising_HeartInNoise_ComesCloserToTheCleanSound()
    {
        var heart = new HeartSimulator { SignalToNoiseDb = 5 }.Run();
        Assert.All([heart.Signal.DenoiseByWavelets(), heart.Signal.DenoiseByEmd()], denoised =>
            Assert.InRange((denoised - heart.HeartSounds).Energy, 0, 0.3 * heart.Noise.Energy)
        );
        Assert.Equal(0, (0 * Slow).DenoiseByWavelets().DenoiseByEmd().Peak);
    }

    [Fact]
    public void Bicoherence_HalfThePowerIsCoupled_IsAHalf()
    {
        var random = new Random(1);
        Signal Frame()
        {
            double a = random.Between(0, Math.Tau),
                b = random.Between(0, Math.Tau),
                free = random.Between(0, Math.Tau);
            return Signal.From(
                t =>
                    Math.Cos((Math.Tau * 9 * t) + a)
                    + Math.Cos((Math.Tau * 5 * t) + b)
                    + Math.Cos((Math.Tau * 14 * t) + a + b)
                    + Math.Cos((Math.Tau * 14 * t) + free)
                    + (0.1 * random.Gaussian()),
                1,
                64
            );
        }

        var bicoherence = Bicoherence.Of([.. Enumerable.Range(0, 2000).Select(_ => Frame())], 64);
        Assert.Equal(0.5, bicoherence[5, 9], tolerance: 0.03);
        Assert.InRange(bicoherence[7, 11], 0, 0.01);
        Assert.Equal(0, Bicoherence.Of([0 * Slow.Slice(0, 64)], 64)[3, 2]);
    }

    [Fact]
    public void Indirect_AllLagsAndNoWindow_EqualsTheDirectEstimate()
    {
        Signal[] frames = [Oracle.Input.Slice(0, 20), Oracle.Input.Slice(20, 20)];
        Bispectrum direct = Bispectrum.Direct(frames, 64),
            indirect = Bispectrum.Indirect(frames, maxLag: 19, fftLength: 64, windowed: false);
        Assert.All(direct.Region(), point =>
            Assert.InRange(
                ((400 * direct[point.Bin1, point.Bin2]) - indirect[point.Bin1, point.Bin2]).Magnitude,
                0,
                1e-10
            )
        );
    }

    [Fact]
    public void Indirect_SkewedWhiteNoise_IsFlatAtItsThirdMoment()
    {
        var random = new Random(1);
        var exponential = new Signal(Enumerable.Range(0, 400_000).Select(_ => -Math.Log(1 - random.NextDouble())), 100);
        var bispectrum = Bispectrum.Indirect([exponential], maxLag: 6, fftLength: 32);
        Assert.All(bispectrum.Region(), point =>
            Assert.InRange((bispectrum[point.Bin1, point.Bin2] - 2).Magnitude, 0, 0.15)
        );
    }
}
