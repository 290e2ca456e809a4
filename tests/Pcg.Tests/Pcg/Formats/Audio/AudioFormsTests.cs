using System.IO.Compression;
using System.Text;
using static Pcg.Tests.Wav;

namespace Pcg.Tests;

public sealed class AudioFormsTests : IDisposable
{
    private static readonly Signal Heart = AudioFile.Read(Oracle.PathOf("Forms/heart.wav")).Channel();

    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("short-left_side.flac", 0)]
    [InlineData("short-right_side.flac", 0)]
    [InlineData("short-mid_side.flac", 0)]
    [InlineData("short-24.flac", 0)]
    [InlineData("short-s16be.aiff", 0)]
    [InlineData("short-s16le.aiff", 0)]
    [InlineData("short-s24be.aiff", 0)]
    [InlineData("short-f32be.aiff", 0)]
    [InlineData("short-s8.aiff", 0.008)]
    [InlineData("short-mulaw.aiff", 0.02)]
    public void Read_ExactFormats_GiveTheWavsSamples(string name, double precision)
    {
        var (expected, file) = (
            AudioFile.Read(Oracle.PathOf("Forms/short.wav")),
            AudioFile.Read(Oracle.PathOf($"Forms/{name}"))
        );
        Assert.All([0, 1], channel =>
            Assert.InRange((file.Channels[channel] - expected.Channels[channel]).Peak, 0, precision)
        );
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("heart.flac")]
    [InlineData("heart.ogg")]
    [InlineData("heart-16k.mp3")]
    [InlineData("heart.mp3")]
    public void Read_AnyFormatUnderAWrongName_GivesTheSameBeats(string name)
    {
        _scratch.Write("ö x.dat.WAV", System.IO.File.ReadAllBytes(Oracle.PathOf($"Forms/{name}")));
        var (expected, found) = (
            HeartAnalysis.Of(Heart),
            HeartAnalysis.Of(Assert.Single(Datasets.Open(_scratch.Folder)).Signal)
        );
        Near.Equal(expected.HeartRateBpm.Value, found.HeartRateBpm, 0.02);
        Assert.Equal(1, SegmentationScore.Of(expected.Beats, found.Beats, toleranceSeconds: 0.01).F1);
    }

    [Fact]
    public void Read_BigEndianAndRf64_GiveTheSameSignal()
    {
        byte[] rifx =
        [
            .. "RIFX\0\0\0\0WAVEfmt "u8,
            0,
            0,
            0,
            16,
            0,
            1,
            0,
            1,
            0,
            0,
            7,
            208,
            0,
            0,
            15,
            160,
            0,
            2,
            0,
            16,
            .. "data"u8,
            0,
            0,
            0,
            4,
            64,
            0,
            192,
            0,
        ];
        byte[] rf64 =
        [
            .. "RF64\0\0\0\0WAVE"u8,
            .. Chunk("ds64", [.. new byte[8], .. BitConverter.GetBytes(4L), .. new byte[12]]),
            .. Format(),
            .. Chunk("data", Shorts(16384, -16384), uint.MaxValue),
            .. Chunk("LIST", [1, 2]),
        ];
        Assert.All([rifx, rf64], bytes =>
            Assert.Equal([0.5, -0.5], AudioFormats.Read("x", bytes, null).Channel().ToArray())
        );
    }

    [Fact]
    public void Read_CutOffFlac_GivesTheWholeFramesAndWarns()
    {
        var file = AudioFormats.Read(
            "x",
            System.IO.File.ReadAllBytes(Oracle.PathOf("Forms/heart.flac")).AsSpan(..^900),
            null
        );
        Assert.Equal(Heart.Samples[..16384], file.Channel().Samples);
        Assert.Contains("cut off", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData(0, -1, 0)]
    [InlineData(0, 0, 0)]
    [InlineData(1, 0, 0)]
    [InlineData(1, 0, 1.5)]
    public void Channel_OtherIsInvertedSilentOrLouderNoise_KeepsTheHeartAndSaysWhich(
        int heartChannel,
        double otherGain,
        double noiseGain
    )
    {
        var other = (otherGain * Heart) + (noiseGain * NoiseSimulator.Run(NoiseKind.Hiss, 5, 4000));
        var frames = Heart
            .ToArray()
            .Zip(other.ToArray(), (heart, rest) => heartChannel == 0 ? new[] { heart, rest } : [rest, heart]);
        string path = _scratch.Write(
            "x.wav",
            File(
                Format(channels: 2, rateHz: 4000),
                Chunk("data", Shorts([.. frames.SelectMany(frame => frame).Select(sample => (int)(32768 * sample))]))
            )
        );
        var recording = Recording.Read(path);
        Assert.Equal(Heart.ToArray(), recording.Signal.ToArray());
        Assert.Contains($"channel {heartChannel} was used", Assert.Single(recording.Warnings));
        Near.Equal([other.Rms + 1], [Recording.Read(path, new() { Channel = 1 - heartChannel }).Signal.Rms + 1], 1e-4);
    }

    [Theory]
    [InlineData("pcg\r\n0.5\r\n-2.5e-1\r\n\r\n", "utf-8")]
    [InlineData("0,5\r-0,25", "utf-16")]
    public void Read_ColumnOfText_NeedsARate(string text, string encoding)
    {
        string path = _scratch.Write(
            "x.csv",
            [.. Encoding.GetEncoding(encoding).Preamble, .. Encoding.GetEncoding(encoding).GetBytes(text)]
        );
        Assert.Equal([0.5, -0.25], AudioFile.Read(path, 2000).Channel().ToArray());
        Assert.Contains("--rate", Assert.Throws<InputException>(() => AudioFile.Read(path)).Reason);
        _scratch.Write("labels.csv", "x,normal\ny,abnormal");
        Assert.Equal("x", Assert.Single(Datasets.Open(_scratch.Folder, audio: new() { RateHz = 2000 })).Name);
    }

    [Fact]
    public void Read_MatWithTimeAxisAndRate_FindsTheSignal()
    {
        var signal = AudioFile.Read(Oracle.PathOf("signal.mat")).Channel();
        Assert.Equal(Oracle.Get("x"), signal.ToArray());
        Assert.Equal(1000, signal.RateHz);
        Assert.Contains(
            "1000 Hz, not 2000",
            Assert.Throws<InputException>(() => AudioFile.Read(Oracle.PathOf("signal.mat"), 2000)).Reason
        );
    }

    [Fact]
    public void Read_BeyondTheLimits_IsRefusedUnderAMemoryCap()
    {
        using (var huge = System.IO.File.Create(_scratch["long.wav"]))
        {
            huge.Write(File(Format(bits: 8, rateHz: 44_100), Chunk("data", [], 500_000_000)));
            huge.SetLength(500_000_044);
        }

        byte[] header = TinyPhysioNet.Marks()[..128],
            nested = [];
        for (int depth = 0; depth < 40; depth++)
            nested = TinyPhysioNet.Matrix(1, 1, 1, "x", nested.Length > 0 ? nested : TinyPhysioNet.Element(14, []));
        using var packed = new MemoryStream();
        using (var deflater = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            deflater.Write([
                .. BitConverter.GetBytes(14),
                .. BitConverter.GetBytes(2_000_000_000),
                .. new byte[1 << 20],
            ]);
        }

        _scratch.Write("deep.mat", [.. header, .. nested]);
        _scratch.Write("bomb.mat", [.. header, .. TinyPhysioNet.Element(15, packed.ToArray())]);
        _scratch.Write("slow.wav", File(Format(rateHz: 1), Chunk("data", Shorts(1, 2))));
        _scratch.Write("wide.wav", File(Format(channels: 999), Chunk("data", new byte[1998])));

        string[] lines = Command
            .Run(
                new Dictionary<string, string> { ["DOTNET_GCHeapHardLimit"] = "0xC000000" },
                "analyze",
                _scratch.Folder,
                "--rate",
                "2000"
            )
            .Output.Trim()
            .Split('\n');
        Assert.Equal(5, lines.Length);
        Assert.All(lines, line => Assert.Contains("limit", line));
    }

    public void Dispose() => _scratch.Dispose();
}
