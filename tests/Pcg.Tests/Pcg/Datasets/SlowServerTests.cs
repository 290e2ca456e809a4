using System.Collections.Concurrent;
using System.Diagnostics;

namespace Pcg.Tests;

public sealed class SlowServerTests : IDisposable
{
    private const string List = "SHA256SUMS.txt";
    private const string Busy = "503 Service Unavailable";

    private readonly Scratch _root = new();
    private readonly LoopbackServer _bucket = new(Published.PhysioNet(TinyPhysioNet.Files()));
    private readonly LoopbackServer _site;
    private readonly Reports _reports = new();

    public SlowServerTests() => _site = new(_bucket.Files);

    [Fact]
    public async Task Fetch_SlowerInAllThanTheTimeOut_NeedsOneRequest()
    {
        _bucket.PausePerPiece = file => TimeSpan.FromSeconds(file == List ? 0.2 : 0);
        await FetchAsync(silenceSeconds: 3);
        Assert.Equal(1, _bucket.RequestsFor(List));
        Assert.Empty(_site.Requests);
        Assert.Contains($"User-Agent: pcg-workbench/{Workbench.Release}", _bucket.Headers);

        var last = _reports.Last(report => report.Stage == "Fetching training.zip");
        Assert.True(last.IsInBytes);
        Assert.Equal((_bucket.Files["training.zip"].Length, last.Done), (last.Done, last.Total.Value));
    }

    [Fact]
    public async Task Fetch_ListStallsMidway_GoesOnFromThere()
    {
        _bucket.Stalls = true;
        _bucket.BytesBeforeDrop = (file, from) => file == List && from == 0 ? 70 : int.MaxValue;
        await FetchAsync(silenceSeconds: 2);
        Assert.Contains((List, 70), _bucket.Requests);
    }

    [Theory]
    [InlineData("Retry-After: 1")]
    [InlineData("Date: Sat, 01 Jan 2000 00:00:00 GMT\r\nRetry-After: Sat, 01 Jan 2000 00:00:01 GMT")]
    public async Task Fetch_ServerIsBusy_WaitsAsAsked(string header)
    {
        var asked = new ConcurrentQueue<long>();
        _bucket.Refusal = (file, before) =>
        {
            asked.Enqueue(Stopwatch.GetTimestamp());
            return file == List && before == 0 ? $"{Busy}\r\n{header}" : null;
        };
        await FetchAsync();
        Assert.True(Stopwatch.GetElapsedTime(asked.First(), asked.ElementAt(1)).TotalSeconds > 0.9);
        Assert.Empty(_site.Requests);
    }

    [Fact]
    public async Task Fetch_EveryRequestFailsTwice_Retries()
    {
        _bucket.Refusal = (_, before) => before < 2 ? Busy : null;
        await FetchAsync();
        Assert.Equal((9, 0), (_bucket.Requests.Count, _site.Requests.Count));
    }

    [Theory]
    [InlineData(Busy, 4)]
    [InlineData(Busy + "\r\nRetry-After: 86400", 1)]
    [InlineData("403 Forbidden", 3)]
    public async Task Fetch_BucketFails_TakesTheSite(string refusal, int requestsToBucket)
    {
        _bucket.Refusal = (_, _) => refusal;
        await FetchAsync();
        Assert.Equal((requestsToBucket, 3), (_bucket.Requests.Count, _site.Requests.Count));
    }

    [Fact]
    public async Task Fetch_BucketBreaksOffForGood_TheSiteGivesTheRest()
    {
        _bucket.BytesBeforeDrop = (file, from) => file == List ? int.MaxValue : 5000 - from;
        await FetchAsync();
        Assert.Equal([("training.zip", 5000), ("annotations.zip", 0)], _site.Requests);
    }

    [Fact]
    public async Task Fetch_BothFail_NamesBoth()
    {
        _bucket.Refusal = _site.Refusal = (_, _) => Busy;
        string message = (await Assert.ThrowsAsync<PcgException>(() => FetchAsync())).Message;
        Assert.Contains($"{_bucket.Address}{List}", message);
        Assert.Contains($"{_site.Address}{List}", message);
    }

    public void Dispose()
    {
        _bucket.Dispose();
        _site.Dispose();
        _root.Dispose();
    }

    private async Task FetchAsync(double silenceSeconds = 60)
    {
        var patience = new Patience
        {
            Silence = TimeSpan.FromSeconds(silenceSeconds),
            FirstPause = TimeSpan.FromMilliseconds(1),
        };
        var options = new RunOptions { Progress = _reports };
        var check = await KnownDataset.PhysioNet.FetchFromAsync(
            _root.Folder,
            [_bucket.Address, _site.Address],
            patience,
            options
        );
        Assert.Equal(4, check.Data.Count);
    }

    private sealed class Reports : ConcurrentQueue<JobProgress>, IProgress<JobProgress>
    {
        public void Report(JobProgress value) => Enqueue(value);
    }
}
