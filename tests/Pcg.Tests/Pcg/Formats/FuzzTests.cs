using System.Globalization;
using Pcg.Learning;

namespace Pcg.Tests;

/// <summary>Mutated files give a result or our own error. The variable PCG_FUZZ_CASES makes the run longer.</summary>
public class FuzzTests
{
    private const long MostBytes = 64 << 20;

    private static readonly int Cases = int.Parse(
        Environment.GetEnvironmentVariable("PCG_FUZZ_CASES") ?? "400",
        CultureInfo.InvariantCulture
    );

    [Theory]
    [InlineData("Forms/short.wav")]
    [InlineData("Forms/short-mid_side.flac")]
    [InlineData("Forms/short-f32be.aiff")]
    [InlineData("Forms/heart-16k.mp3")]
    [InlineData("Forms/heart.ogg")]
    [InlineData("signal.mat")]
    [InlineData("plain.mat")]
    [InlineData("compressed.mat")]
    public void Audio_MutatedFile_IsReadOrRefused(string name)
    {
        byte[] file = File.ReadAllBytes(Oracle.PathOf(name));
        Survives(file[..Math.Min(file.Length, 6000)], bytes => AudioFormats.Read("x", bytes, null));
        Survives(file[..60], bytes =>
            AudioFormats.Read("x", [.. bytes, .. file[60..Math.Min(file.Length, 6000)]], null)
        );
    }

    [Fact]
    public void Tables_MutatedText_IsReadOrRefused()
    {
        using var scratch = new Scratch();
        var data = new Dataset("test", [new("a", Oracle.Input), new("b", Oracle.Input)]);
        Survives("record,label,subject,x,y\n\"a\",normal,1,0.5,\nb,1,2,-3e2,NA\n"u8.ToArray(), bytes =>
            FeatureCsv.Of(TextTable.Parse("x", bytes))
        );
        Survives("Title\nrecord;label;subject\na.wav;normal;1\nb;1;2\n"u8.ToArray(), bytes =>
            data.WithLabels(scratch.Write("x", bytes))
        );
        Survives("0.1\t0.2\t1\n0.2\t0.4\t2\n0.4\t0.5\t3\n"u8.ToArray(), bytes =>
            Segmentation.ReadTsv(scratch.Write("x", bytes))
        );
        Survives("0.1\t0.2\tS1\n\\\t20\t90\n0.4\t0.4\tS2\n0.9\t1\tS1\n"u8.ToArray(), bytes =>
            Segmentation.ReadAudacity(scratch.Write("x", bytes))
        );
        Survives("pcg\n0.5\n-0.25\n1e-3\n"u8.ToArray(), bytes => AudioFormats.Read("x", bytes, 2000));
        Survives(File.ReadAllBytes(Oracle.PathOf("Forms/labels.xlsx")), bytes => TextTable.Parse("x", bytes));
    }

    [Theory]
    [InlineData("Stored/model-1.json")]
    [InlineData("Stored/model-2.json")]
    public void Model_MutatedFile_PredictsOrIsRefused(string sample) =>
        Survives(File.ReadAllBytes(Oracle.PathOf(sample)), bytes =>
        {
            var fitted = ModelFile.Read("x", bytes, Studies.FeatureCatalog.All).Fitted;
            Assert.All(fitted.GuessOf(fitted.Imputation.Medians).Probabilities, p => Assert.InRange(p, 0, 1));
        });

    private static void Survives(byte[] file, Action<byte[]> read) =>
        Seeded
            .Mutations(file)
            .Check(
                bytes =>
                {
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    if (Record.Exception(() => read(bytes)) is { } error and not InputException)
                        Assert.Fail(error.ToString());
                    Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
                },
                Cases
            );
}
