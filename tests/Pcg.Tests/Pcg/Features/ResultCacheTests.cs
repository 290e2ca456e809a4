using Pcg.Studies;

namespace Pcg.Tests;

public sealed class ResultCacheTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Counted _set = new();

    public ResultCacheTests()
    {
        for (int i = 0; i < 4; i++)
            Record(i, seed: i);
    }

    private string[] Entries => Directory.GetFiles(_scratch["cache"], "*.pcgcache", SearchOption.AllDirectories);

    [Fact]
    public void Entries_BeatsWithoutConfidences_ComeBackTheSame()
    {
        var beats = Segmenter.Liang.Segment(new HeartSimulator().Run().Signal);
        Assert.Equal(beats.Spans, CacheEntries.DecodeBeats(CacheEntries.Encode(beats)).Spans);
    }

    [Fact]
    public void Extract_Again_ComputesOnlyWhatChanged()
    {
        var data = Datasets.Open(_scratch["in"]);
        var held = data[1].Signal;
        Assert.Equal(Csv(_set, data), Csv(_set, data));
        Assert.Equal(4, _set.Calls);

        // The file keeps its size and time, and its old samples are still in memory.
        var time = File.GetLastWriteTimeUtc(_scratch["in/1.wav"]);
        Record(1, seed: 9);
        File.SetLastWriteTimeUtc(_scratch["in/1.wav"], time);
        Assert.Equal(Csv(new Counted(), cached: false), Csv(_set, data));
        Assert.Equal(5, _set.Calls);
        GC.KeepAlive(held);
    }

    [Fact]
    public void Extract_OtherOptionsOrAnnotation_IsNotServedTheOldResult()
    {
        FeatureSet Order(int order) => Yadav.FeaturesWith(new() { ModelOrder = order });
        Assert.NotEqual(Csv(Order(4)), Csv(Order(5)));
        Assert.NotEqual(Csv(FeatureSets.Timing), Csv(FeatureSets.Timing, beats: BeatSource.Reference));
        new HeartSimulator { DurationSeconds = 4 }
            .Run()
            .Beats.WriteTsv(_scratch["in/0.tsv"]);
        Assert.Equal(
            Csv(FeatureSets.Timing, beats: BeatSource.Reference, cached: false),
            Csv(FeatureSets.Timing, beats: BeatSource.Reference)
        );
    }

    [Fact]
    public void Extract_EditedLambda_IsNeverStaleButReusesTheBeats()
    {
        Assert.NotEqual(
            Csv(FeatureSet.Of("mine", beat => beat.S1.Rms)),
            Csv(FeatureSet.Of("mine", beat => beat.S2.Rms))
        );
        Assert.Equal(4, Entries.Length);
        Assert.Equal(Csv(FeatureSets.Portable, cached: false), Csv(FeatureSets.Portable));
    }

    [Fact]
    public void Extract_DamagedOrSwappedEntries_AreComputedAgain()
    {
        string expected = Csv(_set);
        string[] entries = Entries;
        File.Copy(entries[0], entries[1], overwrite: true);
        File.WriteAllBytes(entries[2], File.ReadAllBytes(entries[2])[..^1]);
        File.WriteAllBytes(entries[3], []);
        Assert.Equal(expected, Csv(_set));
        Assert.Equal(7, _set.Calls);
    }

    [Fact]
    public void Extract_Interrupted_Resumes()
    {
        using var stop = new CancellationTokenSource();
        _set.OnCall = calls => stop.CancelAfter(calls == 2 ? 0 : -1);
        _set.OnCall += calls => SpinWait.SpinUntil(() => calls != 2 || stop.IsCancellationRequested);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            _set.Extract(
                Datasets.Open(_scratch["in"]),
                options: new()
                {
                    Cache = new(_scratch["cache"]),
                    Threads = 1,
                    Cancellation = stop.Token,
                }
            )
        );
        _set.OnCall = null;
        Csv(_set);
        Assert.Equal(4, _set.Calls);
    }

    [Fact]
    public void Cache_OverItsBound_DropsOnlyItsOwnOldestEntries()
    {
        _scratch.Write("cache/mine.txt", new string('x', 99_999));
        var cache = new ResultCache(_scratch["cache"], maxBytes: 5 * 4096);
        for (int i = 0; i < 20; i++)
        {
            Array.ForEach(Entries, entry =>
                File.SetLastWriteTimeUtc(entry, File.GetLastWriteTimeUtc(entry).AddSeconds(-1))
            );
            cache.Write($"{i}", [(byte)i]);
        }

        Assert.Equal((5, true), (Entries.Length, File.Exists(_scratch["cache/mine.txt"])));
        Assert.Equal([19], cache.Read("19"));
        Assert.Null(cache.Read("0"));
    }

    [Fact]
    public void Tool_ConcurrentRunsAKillOrAnUnusableCache_GiveTheSameTable()
    {
        string[] call = ["features", _scratch["in"], "--set", "timing,savvidou"];
        Dictionary<string, string> shared = new() { ["PCG_CACHE"] = _scratch["cache"] },
            unusable = new() { ["PCG_CACHE"] = _scratch["in/0.wav"] };
        string expected = Command.Run(shared, [.. call, "--no-cache"]).Succeeded().Output;
        Assert.False(Directory.Exists(_scratch["cache"]));
        using (var killed = Command.Start(shared, call))
        {
            SpinWait.SpinUntil(() => Directory.Exists(_scratch["cache"]) || killed.HasExited);
            killed.Kill();
        }

        Assert.All(
            new RunOptions { Threads = 4 }.Map("", [shared, shared, shared, unusable, shared], variables =>
                Command.Run(variables, call).Succeeded().Output
            ),
            table => Assert.Equal(expected, table)
        );
    }

    public void Dispose() => _scratch.Dispose();

    private void Record(int name, int seed) =>
        _scratch.Write(
            $"in/{name}.wav",
            Wav.Of(
                new HeartSimulator { DurationSeconds = 4 }
                    .Run(seed)
                    .Signal
            )
        );

    private string Csv(FeatureSet set, Dataset data = null, BeatSource beats = null, bool cached = true)
    {
        using var text = new StringWriter();
        set.Extract(
                data ?? Datasets.Open(_scratch["in"]),
                beats,
                new() { Cache = cached ? new(_scratch["cache"]) : null, Threads = 1 }
            )
            .WriteCsv(text);
        return text.ToString();
    }

    private sealed class Counted() : CachedFeatureSet("counted", ["rms", "gap"])
    {
        public int Calls { get; private set; }

        public Action<int> OnCall { get; set; }

        protected internal override IEnumerable<double?> Compute(FeatureInput input)
        {
            Calls++;
            OnCall?.Invoke(Calls);
            yield return input.Signal.Rms;
            throw new AnalysisException("a reason");
        }
    }
}
