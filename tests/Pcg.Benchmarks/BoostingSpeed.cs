using System.Diagnostics;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Benchmarks;

/// <summary>Each engine on the same rows, on one thread. Binning is timed too.</summary>
internal static class BoostingSpeed
{
    private const int Repeats = 5;

    public static void Run()
    {
        var features = Savvidou.Features.Extract(Savvidou.Records(Datasets.PhysioNet2016()), BeatSource.Reference);
        var rows = new SmoteEnn().Resample(Splits.Stratified(features.Usable(), testShare: 0.25).Training);
        Console.WriteLine($"A training part of Table VII: {rows}, {rows.Columns.Count} features");

        BoostingSettings[] cases =
        [
            new() { MaxDepth = 4 },
            new() { MaxDepth = 8, Growth = TreeGrowth.ByGain },
            new() { MaxDepth = 8, Subsample = 0.7 },
            new() { MaxDepth = 8, Booster = Booster.Dart },
            Learners.Boosted(BoostingEngine.Managed).Settings,
        ];
        foreach (var settings in cases)
        {
            double managed = LeastSeconds(new BoostedTrees(settings, BoostingEngine.Managed), rows);
            Console.Write(FormattableString.Invariant($"{settings, -44} managed {1000 * managed, 4:F0} ms"));
            foreach (
                var engine in BoostingEngine.All.Where(engine => engine.IsAvailable && engine != BoostingEngine.Managed)
            )
            {
                double seconds = LeastSeconds(new BoostedTrees(settings, engine), rows);
                Console.Write(
                    FormattableString.Invariant(
                        $"  {engine.Name} {1000 * seconds, 5:F0} ms ({seconds / managed, 4:F1} ×)"
                    )
                );
            }

            Console.WriteLine();
        }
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
