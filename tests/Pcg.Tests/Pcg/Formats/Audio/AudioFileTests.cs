using System.Globalization;
using System.Text.RegularExpressions;
using static Pcg.Tests.Wav;

namespace Pcg.Tests;

public class AudioFileTests
{
    private static readonly byte[] Halves = Shorts(16384, -16384);

    public static TheoryData<string, byte[]> FormsOfTwoHalves =>
        new()
        {
            { "8 bits", File(Format(bits: 8), Chunk("data", [192, 64])) },
            { "12 bits", File(Format(bits: 12), Chunk("data", Halves)) },
            { "16 bits", File(Format(), Chunk("data", Halves)) },
            { "24 bits", File(Format(bits: 24), Chunk("data", [0, 0, 0x40, 0, 0, 0xC0])) },
            { "32 bits", File(Format(bits: 32), Chunk("data", Shorts(0, 16384, 0, -16384))) },
            {
                "float",
                File(
                    Format(tag: 3, bits: 32),
                    Chunk("data", [.. BitConverter.GetBytes(0.5f), .. BitConverter.GetBytes(-0.5f)])
                )
            },
            {
                "double",
                File(
                    Format(tag: 3, bits: 64),
                    Chunk("data", [.. BitConverter.GetBytes(0.5), .. BitConverter.GetBytes(-0.5)])
                )
            },
            {
                "extensible",
                File(
                    Format(tag: 0xFFFE, extension: [.. Shorts(24, 16, 0, 0, 1, 0), .. new byte[14]]),
                    Chunk("data", Halves)
                )
            },
            {
                "odd chunk that says data",
                File(Format(), Chunk("LIST", "data!"u8.ToArray()), Chunk("data", Halves), Chunk("id3 ", [1, 2]))
            },
        };

    [Theory]
    [MemberData(nameof(FormsOfTwoHalves))]
    public void Read_AnyForm_GivesTheSameSignal(string form, byte[] bytes)
    {
        var file = WavReader.Read(form, bytes);
        Assert.Equal([0.5, -0.5], file.Channel().ToArray());
        Assert.Equal(2000, file.Channel().RateHz);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(7, 0x80, 32124)]
    [InlineData(7, 0x7E, -8)]
    [InlineData(6, 0xAA, 32256)]
    [InlineData(6, 0x55, -8)]
    public void Read_G711_GivesTheStandardsValues(int tag, byte code, int expected) =>
        Assert.Equal(
            expected / 32768.0,
            WavReader.Read("x", File(Format(tag, bits: 8), Chunk("data", [code]))).Channel()[0]
        );

    [Theory]
    [InlineData(0u)]
    [InlineData(0x7FFFF000u)]
    [InlineData(uint.MaxValue)]
    public void Read_WrongDataSize_GivesTheSamplesPresentAndWarns(uint size)
    {
        var file = WavReader.Read("x", File(Format(), Chunk("data", Halves, size)));
        Assert.Equal([0.5, -0.5], file.Channel().ToArray());
        Assert.Contains("cut off", Assert.Single(file.Warnings));
    }

    [Fact]
    public void Channel_FirstIsOnlyAnOffset_ChoosesTheSecond()
    {
        var file = WavReader.Read("x", File(Format(channels: 2), Chunk("data", Shorts(30000, 100, 30000, -100))));
        Assert.Equal(1, file.BestChannel);
        Assert.Contains("2 channels", Assert.Throws<InputException>(() => file.Channel(2)).Message);
    }

    [Fact]
    public void Read_BadFiles_NameTheCause()
    {
        static string Reason(byte[] bytes) =>
            Assert.Throws<InputException>(() => AudioFormats.Read("x", bytes, null)).Reason;
        Assert.Contains("empty", Reason([]));
        Assert.Contains("no samples", Reason(File(Format(), Chunk("data", []))));
        Assert.Contains("damaged", Reason(File(Format(rateHz: 0), Chunk("data", Halves))));
        Assert.Contains("NaN", Reason(File(Format(tag: 3, bits: 32), Chunk("data", BitConverter.GetBytes(float.NaN)))));
    }

    [Fact]
    public void Write_ThenRead_KeepsSixteenBitsAndClips()
    {
        using var scratch = new Scratch();
        AudioFile.Write(scratch["é x.wav"], new Signal([0.25, -1, 2], 8000));
        Assert.Equal([0.25, -1, 32767 / 32768.0], AudioFile.Read(scratch["é x.wav"]).Channel().ToArray());
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void Read_SciPysSamples_HaveTheRateAndChannelsInTheirNames()
    {
        string[] files = Directory.GetFiles(Needs.DataFolder("wav-forms"), "*.wav");
        Assert.NotEmpty(files);
        Assert.All(files, path =>
        {
            var file = AudioFile.Read(path);
            int Stated(string unit) =>
                int.Parse(
                    Regex.Match(Path.GetFileName(path), $@"(\d+){unit}").Groups[1].Value,
                    CultureInfo.InvariantCulture
                );

            // SciPy too reads 1,234 Hz from the one with extra bytes, whatever its name says.
            Assert.Equal(
                (path.EndsWith("extra.wav", StringComparison.Ordinal) ? 1234 : Stated("Hz"), Stated("ch")),
                ((int)file.Channel().RateHz, file.Channels.Count)
            );
        });
    }
}
