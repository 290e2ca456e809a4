using System.Numerics;
using BenchmarkDotNet.Attributes;
using MathNet.Numerics.IntegralTransforms;
using Pcg.Studies;

namespace Pcg.Benchmarks;

/// <summary>The hot loops, on 30 s of a simulated heart at 2,000 Hz.</summary>
[MemoryDiagnoser]
public class Kernels
{
    private const int PrimeLength = 4801;

    private readonly SimulatedHeart _heart = new HeartSimulator { DurationSeconds = 30, SignalToNoiseDb = 15 }.Run();
    private Signal _filtered;
    private double[] _sifted;

    [GlobalSetup]
    public void Prepare() => (_filtered, _sifted) = (Savvidou.Filter(_heart.Signal), new double[_heart.Signal.Length]);

    [Benchmark]
    public Signal MedianAndLowPass() => Savvidou.Filter(_heart.Signal);

    /// <summary>What is allocated here is the sifter, once: it does not grow with the sifts.</summary>
    [Benchmark(OperationsPerInvoke = 1000)]
    public void OneSift()
    {
        using var sifter = new Sifter(_sifted.Length);
        for (int i = 0; i < 1000; i++)
            sifter.Sift(_filtered.Samples, _sifted);
    }

    [Benchmark]
    public ModeDecomposition SixModes() => Emd.Decompose(_filtered, maxModes: 6);

    [Benchmark]
    public BispectralFeatures BispectrumOfS1() => BispectralFeatures.Of(Savvidou.BispectrumOf(_filtered, _heart.Beats, HeartState.S1));

    [Benchmark]
    public Complex[] PrimeLengthFft() => new Fourier(PrimeLength).Spectrum(_filtered.Samples[..PrimeLength]);

    [Benchmark]
    public Complex[] PrimeLengthFftByMathNet()
    {
        Complex[] values = [.. _filtered.Slice(0, PrimeLength).ToArray().Select(sample => (Complex)sample)];
        MathNet.Numerics.IntegralTransforms.Fourier.Forward(values, FourierOptions.Matlab);
        return values;
    }
}
