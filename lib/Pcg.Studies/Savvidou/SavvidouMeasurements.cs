namespace Pcg.Studies;

/// <summary>Everything that the study measures on each record: the 72 features, the modes' kurtosis tests, and the heart's period.</summary>
internal sealed record SavvidouMeasurements(Dataset Records, FeatureTable Table)
{
    public const string ModeCount = "modes_count",
        Pitch = "period_pitch",
        Interval = "period_interval",
        LongestFlat = "flat_seconds";
    public const int TestedModes = 6;

    /// <summary>The rows that have all 72 features, with those columns alone.</summary>
    public FeatureTable Features =>
        field ??= Table.Only(Savvidou.Features.Columns).Where(row => !row.Values.Contains(null));

    public static SavvidouMeasurements Of(Dataset records, RunOptions options) =>
        new(
            records,
            FeatureTable.Extract(
                records,
                [Savvidou.Features, new ModeTests(), new Period(), new Flatness()],
                BeatSource.Reference,
                options
            )
        );

    public static string Informative(int mode) => $"modes_informative{mode}";

    /// <summary>A judge who knows whether <paramref name="used"/> records are enough to stand for the paper's.</summary>
    public Judge JudgeOf(string table, int used) =>
        SavvidouStudy.Paper.JudgeOf(table, Records).Needing(SavvidouPaper.Records, KnownDataset.PhysioNet, used);

    /// <summary>The judge of a table that is made from the 72 features.</summary>
    public Judge JudgeOf(string table) => JudgeOf(table, Features.Rows.Count);

    /// <summary>The rows of <paramref name="table"/> with a diagnosis.</summary>
    public FeatureTable With(string diagnosis, FeatureTable table) =>
        table.Where(row => Records[row.Record].Diagnosis == diagnosis);

    /// <summary>How many modes an unlimited decomposition gives, and for each of the first six whether it is there and not Gaussian.</summary>
    private sealed class ModeTests()
        : CachedFeatureSet("modes", ["count", .. Enumerable.Range(1, TestedModes).Select(mode => $"informative{mode}")])
    {
        /// <summary>Far more than a signal has: each mode about halves the number of extrema.</summary>
        private const int Unlimited = 64;

        protected override IEnumerable<double?> Compute(FeatureInput input)
        {
            var modes = Emd.Decompose(Savvidou.Filter(input.AudibleSignal), Unlimited).Modes;
            return modes.Count == 0
                ? new double?[Columns.Count]
                :
                [
                    modes.Count,
                    .. Enumerable
                        .Range(0, TestedModes)
                        .Select(i => i < modes.Count && KurtosisTest.Of(modes[i]).IsNonGaussian ? 1.0 : 0),
                ];
        }
    }

    private sealed class Period() : CachedFeatureSet("period", ["pitch", "interval"])
    {
        protected override IEnumerable<double?> Compute(FeatureInput input)
        {
            yield return Savvidou.PitchSeconds(Savvidou.CepstrumOf(Savvidou.Filter(input.AudibleSignal), input.Beats))
                ?? throw new AnalysisException("the cepstrum has no peak from 0.35 s on");
            var onsets = input.Beats.OnsetsSeconds(HeartState.S1);
            yield return (onsets[^1] - onsets[0]) / (onsets.Count - 1);
        }
    }

    /// <summary>The longest run of equal samples, as a dropout leaves.</summary>
    private sealed class Flatness() : CachedFeatureSet("flat", ["seconds"])
    {
        protected override IEnumerable<double?> Compute(FeatureInput input)
        {
            var samples = input.Signal.Samples;
            int longest = 1;
            for (int i = 1, run = 1; i < samples.Length; i++)
                longest = Math.Max(longest, run = samples[i] == samples[i - 1] ? run + 1 : 1);
            return [longest / input.Signal.RateHz];
        }
    }
}
