namespace Pcg.Tests;

public sealed class CachedStepsTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private int _calls;

    private RunOptions Options => new() { Cache = new ResultCache(_scratch.Folder) };

    [Fact]
    public void Cached_SameInputs_GivesTheSameBitsWithoutComputing()
    {
        double[] first = Options.Cached(["step"], Compute);
        Assert.Equal(first, Options.Cached(["step"], Compute));
        Assert.Equal(1, _calls);
    }

    [Fact]
    public void Cached_OtherSeedOrInputsOrNoCache_Computes()
    {
        Options.Cached(["a", "b"], Compute);
        Options.Cached(["ab"], Compute);
        (Options with { Seed = 1 }).Cached(["a", "b"], Compute);
        (Options with { Cache = null }).Cached(["a", "b"], Compute);
        Assert.Equal(4, _calls);
    }

    public void Dispose() => _scratch.Dispose();

    private double[] Compute() => [++_calls, 0.1 + 0.2, double.Epsilon, double.NaN];
}
