namespace Pcg.Tests;

public sealed class LossyAudioTests : IDisposable
{
    private static readonly Signal Heart = AudioFile.Read(Oracle.PathOf("Forms/heart.wav")).Channel();

    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("heart-lame.mp3")]
    [InlineData("heart-16k.mp3")]
    [InlineData("heart.ogg")]
    public void Read_WholeFile_HasTheSourcesLengthAndTiming(string name)
    {
        var file = Read(BytesOf(name));
        Assert.Empty(file.Warnings);
        Assert.Equal(5, file.Channel().DurationSeconds);
        Assert.InRange((file.Channel().Resample(Heart.RateHz) - Heart).Rms / Heart.Rms, 0, 0.25);
    }

    [Theory]
    [InlineData("heart-lame.mp3")]
    [InlineData("heart.ogg")]
    public void Read_FileJoinedToItself_GivesBothAndSaysSo(string name)
    {
        var once = Read(BytesOf(name)).Channel();
        var twice = Read([.. BytesOf(name), .. BytesOf(name)]);
        Assert.Equal(once.Then(once).ToArray(), twice.Channel().ToArray());
        Assert.Contains("2 streams", Assert.Single(twice.Warnings));
    }

    [Theory]
    [InlineData("heart-lame.mp3")]
    [InlineData("heart.ogg")]
    public void Read_CutOff_GivesTheStartAndWarns(string name)
    {
        var whole = Read(BytesOf(name)).Channel();
        var cut = Read(BytesOf(name)[..^1500]);
        Assert.InRange(cut.Channel().DurationSeconds, 2, 4.9);
        Assert.Equal(whole.Samples[..cut.Channel().Length], cut.Channel().Samples);
        Assert.Contains("cut off", Assert.Single(cut.Warnings));
    }

    [Fact]
    public void Read_OggWhoseLastPositionIsTooLow_GivesAllItsSamples()
    {
        byte[] file = BytesOf("heart.ogg");
        var page = file.AsSpan(file.AsSpan().LastIndexOf("OggS"u8));
        BitConverter.GetBytes(100_000L).CopyTo(page[6..]);
        page[22..26].Clear();
        uint sum = 0;
        foreach (byte value in page)
        {
            sum ^= (uint)value << 24;
            for (int bit = 0; bit < 8; bit++)
                sum = (sum << 1) ^ ((sum >> 31) * 0x04C11DB7);
        }

        BitConverter.GetBytes(sum).CopyTo(page[22..]);
        var read = Read(file);
        Assert.Equal(5, read.Channel().DurationSeconds, tolerance: 0.1);
        read.Warnings.HasWarning("too low");
    }

    [Fact]
    public void Read_WavWithABlockSizeOfStereo_GivesEverySample()
    {
        byte[] file = Wav.Of(Heart);
        var right = Read(file).Channel();
        file[32] = 4;
        Assert.Equal(right.ToArray(), Read(file).Channel().ToArray());
        Read(file).Warnings.HasWarning("block size");
    }

    [Theory]
    [InlineData("Recorders/opus.ogg", "Opus", 1)]
    [InlineData("Recorders/8k.mp3", "MP3 at 8 kHz", 1)]
    [InlineData("Recorders/adpcm.wav", "encoding 0x0011", 1)]
    [InlineData("Forms/heart.m4a", "M4A", 0.2)]
    public void Read_FormatForFfmpeg_IsDecodedOrSaysWhatToInstall(string name, string format, double seconds)
    {
        string odd = _scratch.Write("-i %d $(x).m3u8", File.ReadAllBytes(Oracle.PathOf(name)));
        var without = Command.Run(new Dictionary<string, string> { ["PCG_FFMPEG"] = _scratch["absent"] }, "info", odd);
        Assert.Matches($"{format}.*needs ffmpeg; install it", without.Errors);

        Assert.SkipWhen(AudioFile.FfmpegPath is null, "Needs ffmpeg on the PATH.");
        var start = AudioFile.Read(odd).Channel().Resample(Heart.RateHz).Between(0, seconds);
        Assert.InRange((start - Heart.Between(0, seconds)).Rms / Heart.Rms, 0, 0.5);
    }

    [Fact]
    public void Ffmpeg_PlaylistThatNamesAnotherFile_IsNotFollowed()
    {
        Assert.SkipWhen(AudioFile.FfmpegPath is null, "Needs ffmpeg on the PATH.");
        string other = _scratch.Write("other.mp3", BytesOf("heart.mp3"));
        byte[] playlist = System.Text.Encoding.UTF8.GetBytes(
            $"#EXTM3U\n#EXT-X-TARGETDURATION:5\n#EXTINF:5,\n{other}\n#EXT-X-ENDLIST\n"
        );
        Assert.Contains(
            "cannot decode",
            Assert.Throws<InputException>(() => Ffmpeg.Decode("x", playlist, "M4A", "mov")).Reason
        );
    }

    public void Dispose() => _scratch.Dispose();

    private static byte[] BytesOf(string name) => File.ReadAllBytes(Oracle.PathOf($"Forms/{name}"));

    private static AudioFile Read(byte[] bytes) => AudioFormats.Read("x", bytes, null);
}
