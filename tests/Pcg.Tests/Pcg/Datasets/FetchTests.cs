namespace Pcg.Tests;

public sealed class FetchTests : IDisposable
{
    private readonly Scratch _root = new();
    private readonly LoopbackServer _server = new([]);

    public FetchTests() => Publish(TinyPhysioNet.Files());

    [Fact]
    public void Fetch_ThroughTheTool_InstallsACopyThatVerifies()
    {
        Command
            .Run("data", "fetch", "physionet2016", "--mirror", _server.Address.AbsoluteUri, "--data", _root.Folder)
            .Succeeded();
        Assert.Equal([_root["physionet2016"]], Directory.GetFileSystemEntries(_root.Folder));
        Assert.Contains("4 records", Command.Run("data", "verify", "--data", _root.Folder).Succeeded().Output);

        File.Delete(_root["physionet2016/training-a/a0002.wav"]);
        _root.Write("physionet2016/training-a/SHA256SUMS", $"{new string('0', 64)}  a0001.wav\n");
        var damaged = Command.Run("data", "verify", "--data", _root.Folder);
        Assert.Equal(1, damaged.ExitCode);
        Assert.Contains("a0001.wav: the file does not match its SHA-256", damaged.Errors);
        Assert.Contains("a0002.wav: the file is missing", damaged.Errors);
    }

    [Fact]
    public async Task Fetch_LineKeepsDropping_ResumesEachTime()
    {
        _server.BytesBeforeDrop = (_, _) => 9000;
        Assert.Equal(4, (await FetchAsync()).Data.Count);
        Assert.Equal(
            [0, 9000, 18_000],
            _server.Requests.Where(request => request.File == "training.zip").Select(request => request.From).Take(3)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Fetch_ServerFailsThenRecovers_ASecondRunGoesOn(bool honoursRanges)
    {
        _server.BytesBeforeDrop = (_, from) => from == 0 ? 5000 : 0;
        Assert.Contains("from byte 5000", (await Assert.ThrowsAsync<PcgException>(FetchAsync)).Message);
        Assert.False(Directory.Exists(_root["physionet2016"]));

        _server.Requests.Clear();
        (_server.BytesBeforeDrop, _server.HonoursRanges) = ((_, _) => int.MaxValue, honoursRanges);
        Assert.Empty((await FetchAsync()).Problems);
        Assert.Equal(
            ("training.zip", 5000),
            Assert.Single(_server.Requests, request => request.File == "training.zip")
        );
    }

    [Fact]
    public async Task Fetch_StalePart_StartsAgain()
    {
        _root.Write(".physionet2016.download/training.zip.part", "of another file");
        Assert.Equal(4, (await FetchAsync()).Data.Count);
    }

    [Fact]
    public async Task Fetch_WrongChecksum_InstallsNothing()
    {
        _server.Files["training.zip"][100] ^= 1;
        await RefusedAsync("does not match");
    }

    [Fact]
    public async Task Fetch_NoChecksumsAndUnknownContents_InstallsNothing()
    {
        _server.Files.Remove("SHA256SUMS.txt");
        await RefusedAsync("not the known copy");
    }

    [Theory]
    [InlineData("../../../escaped.txt")]
    [InlineData("training-a\\..\\..\\..\\..\\escaped.txt")]
    [InlineData("C:escaped.txt")]
    public async Task Fetch_EntryLeavesTheFolder_InstallsNothing(string entry)
    {
        Publish(new(TinyPhysioNet.Files()) { [entry] = [1] });
        await RefusedAsync("outside the folder");
        Assert.Empty(Directory.GetFiles(_root.Folder, "*escaped*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task Fetch_OverADamagedCopy_MendsItAndKeepsTheUsersFiles()
    {
        _root.Write("physionet2016/training-a/a0001.wav", "damaged");
        _root.Write("physionet2016/training-a/mine.txt", "mine");
        Assert.Equal(6, (await FetchAsync()).Data["a0001"].Signal.DurationSeconds);
        Assert.Equal("mine", File.ReadAllText(_root["physionet2016/training-a/mine.txt"]));
    }

    public void Dispose()
    {
        _server.Dispose();
        _root.Dispose();
    }

    private void Publish(Dictionary<string, byte[]> files)
    {
        _server.Files.Clear();
        foreach (var (name, contents) in Published.PhysioNet(files))
            _server.Files[name] = contents;
    }

    private Task<DatasetCheck> FetchAsync()
    {
        var hasty = new Patience { FirstPause = TimeSpan.Zero };
        return KnownDataset.PhysioNet.FetchFromAsync(_root.Folder, [_server.Address], hasty, new RunOptions());
    }

    private async Task RefusedAsync(string reason)
    {
        Assert.Contains(reason, (await Assert.ThrowsAsync<PcgException>(FetchAsync)).Message);
        Assert.False(Directory.Exists(_root["physionet2016"]));
    }
}
