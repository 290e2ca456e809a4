namespace Pcg.Tests;

public sealed class WildcardsTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public WildcardsTests()
    {
        foreach (string name in (string[])["a/1.wav", "a/22.wav", "a/._1.wav", "a/1.wave", "b/3.wav"])
            _scratch.Write(name, Wav.Of(Oracle.Input));
    }

    [Theory]
    [InlineData("a/*.wav", "1 22")]
    [InlineData("a/?.wav", "1")]
    [InlineData("*/?.wav", "1 3")]
    [InlineData("*/3.wav", "3")]
    [InlineData("b*", "3")]
    public void Open_Pattern_TakesWhatAShellWould(string pattern, string names) =>
        Assert.Equal(names.Split(' '), Datasets.Open(_scratch[pattern]).Select(recording => recording.Name));

    [Fact]
    public void Open_PatternWithoutAMatch_SaysSo() =>
        Assert.Contains("matches", Assert.Throws<InputException>(() => Datasets.Open(_scratch["c/*.wav"])).Message);

    public void Dispose() => _scratch.Dispose();
}
