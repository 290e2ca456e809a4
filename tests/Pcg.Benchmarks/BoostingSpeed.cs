using System.Diagnostics;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Benchmarks;

/// <summary>Each engine on the same rows, on one thread. Binning is timed too.</summary>
internal static class BoostingSpeed
{
    private const int Repeats = 5;

    public static MarkdownTable Run()
    {
        var features = Savvidou.Features.Extract(Savvidou.Records(Datasets.PhysioNet2016()), BeatSource.Reference);
        var rows = new SmoteEnn().Resample(Splits.Stratified(features.Usable(), testShare: 0.25).Training);
        (string, BoostingSettings)[] cases =
        [
            ("Depth 4", new() { MaxDepth = 4 }),
            ("Depth 8, growth by gain", new() { MaxDepth = 8, Growth = TreeGrowth.ByGain }),
            ("Depth 8, 70 % of the rows", new() { MaxDepth = 8, Subsample = 0.7 }),
            ("Depth 8, DART", new() { MaxDepth = 8, Booster = Booster.Dart }),
            ("Those of `pcg compare`", Learners.Boosted(BoostingEngine.Managed).Settings),
        ];
        BoostingEngine[] others =
        [
            .. BoostingEngine.All.Where(engine => engine.IsAvailable && engine != BoostingEngine.Managed),
        ];

        var table = new MarkdownTable([
            $"Settings, on {Whole(rows.Rows.Count)} rows",
            "Managed",
            .. others.Select(engine => $"{engine}"),
        ]);
        foreach (var (name, settings) in cases)
        {
            double managed = LeastSeconds(new BoostedTrees(settings, BoostingEngine.Managed), rows);
            var times = others.Select(engine => LeastSeconds(new BoostedTrees(settings, engine), rows));
            var cells = times.Select(seconds =>
                $"{Whole(1000 * seconds)} ms, {Fixed(seconds / managed, 1)} times as long"
            );
            table.Add([name, $"{Whole(1000 * managed)} ms", .. cells]);
        }

        return table;
    }

    private static double LeastSeconds(Learner learner, LabelledData rows)
    {
        double least = double.MaxValue;
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            // A copy, since the same rows would be binned only once.
            var copy = rows.With(rows.Rows);
            var clock = Stopwatch.StartNew();
            learner.Fit(copy);
            least = Math.Min(least, clock.Elapsed.TotalSeconds);
        }

        return least;
    }
}
