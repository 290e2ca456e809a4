using System.Diagnostics;

namespace Pcg.Tests;

/// <summary>The quality of recordings that its score was not fitted to, each group measured once.</summary>
internal static class QualityScores
{
    private const string JunkSeed = "2";

    public static Lazy<SignalQuality[]> Clean { get; } = new(() => Of(HeldOutOfPhysioNet(isNoisy: false)));

    public static Lazy<SignalQuality[]> Noisy { get; } = new(() => Of(HeldOutOfPhysioNet(isNoisy: true)));

    public static Lazy<SignalQuality[]> PhysioNetByPhone { get; } =
        new(() => ThroughAPhone(HeldOutOfPhysioNet(isNoisy: false)));

    public static Lazy<SignalQuality[]> CirCorByPhone { get; } = new(() => ThroughAPhone(RealData.CirCorSetAside));

    public static Lazy<SignalQuality[]> Junk { get; } = new(OfJunk);

    public static SignalQuality[] PhoneArtifacts => Of(Phones.Where(clip => clip.Diagnosis == "Artifact"));

    public static SignalQuality[] PhoneHearts => Of(Phones.Where(clip => clip.Diagnosis != "Artifact"));

    /// <summary>Of PhysioNet's clean records against its noisy ones.</summary>
    public static double Auc =>
        Roc.Area([.. Clean.Value.Select(one => one.Score)], [.. Noisy.Value.Select(one => one.Score)]);

    private static Dataset Phones => RealData.Pascal.Where(clip => clip is { Source: "pascal-a", Diagnosis: not null });

    public static SignalQuality[] Of(Dataset data) =>
        [.. data.Map(recording => HeartAnalysis.Of(recording.Signal).Quality)];

    public static double UnsureShare(this SignalQuality[] qualities) =>
        qualities.Average(quality => quality.IsUsable ? 0 : 1);

    private static Dataset HeldOutOfPhysioNet(bool isNoisy) =>
        Needs
            .PhysioNet()
            .Where(recording => recording.IsNoisy == isNoisy && !Segmenter.Default.IsTrainingRecord(recording));

    /// <summary>The first 9 s of every second one.</summary>
    private static SignalQuality[] ThroughAPhone(Dataset data)
    {
        var hearts = data.Index().Where(heart => heart.Index % 2 == 0).ToArray();
        return new RunOptions().Map("", hearts, heart =>
            HeartAnalysis.Of(NoiseSimulator.ThroughPhone(heart.Item.Signal.Between(0, 9), heart.Index)).Quality
        );
    }

    private static SignalQuality[] OfJunk()
    {
        Needs.Programs("sox", "espeak-ng");
        using var scratch = new Scratch();
        string script = Repository.PathOf("tests", "Pcg.Tests", "Conformance", "make-junk.sh");
        using var maker = Process.Start("bash", [script, scratch.Folder, JunkSeed]);
        maker.WaitForExit();
        Assert.Equal(0, maker.ExitCode);
        return Of(Datasets.Open(scratch.Folder));
    }
}
