using System.Numerics.Tensors;

namespace Pcg;

/// <summary>
/// EMD averaged over copies with added noise, which keeps a burst and a steady tone from sharing a mode. Each member has its own
/// stream of the seed, and members are summed in order, so the result does not depend on the threads.
/// </summary>
public static class EnsembleEmd
{
    /// <summary>EEMD (Wu and Huang, 2009). Members come in pairs of opposite noise, and the residual is what the mean modes leave over.</summary>
    /// <param name="signal">Any signal.</param>
    /// <param name="maxModes">How many modes.</param>
    /// <param name="members">How many noisy copies.</param>
    /// <param name="noiseRatio">The noise's standard deviation over the signal's.</param>
    /// <param name="options">Seed, threads and progress.</param>
    public static ModeDecomposition Eemd(
        Signal signal,
        int maxModes = 10,
        int members = 100,
        double noiseRatio = 0.2,
        RunOptions? options = null
    )
    {
        var run = Checked(maxModes, members, noiseRatio, options);
        double level = noiseRatio * Deviation(signal);
        var modes = Mean("EEMD", members, run, member =>
            Emd.Decompose(signal + (level * Noise(signal, member, run.Seed)), maxModes).Modes
        );
        return new ModeDecomposition(signal, modes, modes.Aggregate(signal, (rest, mode) => rest - mode));
    }

    /// <summary>
    /// CEEMDAN in its improved form (Colominas, Schlotthauer and Torres, 2014), as in PyEMD. Each residual is the mean local mean of the
    /// last one plus the matching mode of each member's noise, so every mode is taken from one and the same residual.
    /// </summary>
    /// <inheritdoc cref="Eemd" path="/param"/>
    public static ModeDecomposition Ceemdan(
        Signal signal,
        int maxModes = 10,
        int members = 100,
        double noiseRatio = 0.2,
        RunOptions? options = null
    )
    {
        var run = Checked(maxModes, members, noiseRatio, options);
        Signal[] noises = [.. Enumerable.Range(0, members).Select(member => Noise(signal, member, run.Seed))];
        var (modes, residual) = (new List<Signal>(), signal);
        while (modes.Count < maxModes && Emd.Decompose(residual, maxModes: 1).Modes.Count > 0)
        {
            double level = noiseRatio * Deviation(residual);
            var next = Mean($"CEEMDAN, mode {modes.Count + 1}", members, run, member =>
            {
                var noise = Emd.Decompose(noises[member], maxModes: 1);
                noises[member] = noise.Residual;
                var noisy = noise.Modes is [var mode]
                    ? residual + (level / (modes.Count == 0 ? Deviation(mode) : 1) * mode)
                    : residual;
                return [Emd.Decompose(noisy, maxModes: 1).Residual];
            })[0];
            modes.Add(residual - next);
            residual = next;
        }

        return new ModeDecomposition(signal, modes, residual);
    }

    private static RunOptions Checked(int maxModes, int members, double noiseRatio, RunOptions? options)
    {
        Require.AtLeast(maxModes, 1);
        Require.AtLeast(members, 1);
        Require.InRange(noiseRatio, 0, 10);
        return options ?? new();
    }

    private static double Deviation(Signal signal) => Math.Sqrt(Moments.Of(signal.Samples).PopulationVariance);

    private static Signal Noise(Signal like, int member, int seed)
    {
        var random = Seeds.Stream(seed, Streams.EnsembleNoise(member / 2));
        var samples = new double[like.Length];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = member % 2 == 0 ? random.Gaussian() : -random.Gaussian();
        return Signal.Own(samples, like.RateHz);
    }

    /// <summary>The members' signals averaged place by place. They are made a few at a time, so that memory does not grow with their number.</summary>
    private static Signal[] Mean(string stage, int members, RunOptions options, Func<int, IReadOnlyList<Signal>> make)
    {
        var sums = new List<(double[] Samples, double RateHz)>();
        foreach (int[] batch in Enumerable.Range(0, members).Chunk(Math.Min(members, options.Threads) * 4))
        {
            foreach (
                var (place, signal) in (options with { Progress = null })
                    .Map(stage, batch, make)
                    .SelectMany(signals => signals.Index())
            )
            {
                if (place == sums.Count)
                    sums.Add((new double[signal.Length], signal.RateHz));
                TensorPrimitives.Add(sums[place].Samples, signal.Samples, sums[place].Samples);
            }

            options.Progress?.Report(new(stage, batch[^1] + 1, members));
        }

        return [.. sums.Select(sum => 1.0 / members * Signal.Own(sum.Samples, sum.RateHz))];
    }
}
