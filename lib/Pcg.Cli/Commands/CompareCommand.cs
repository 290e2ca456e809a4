using System.CommandLine;
using Pcg.Charts;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Cli;

internal static class CompareCommand
{
    public static Command Create()
    {
        var paths = Recordings.Paths();
        var sets = new Option<string>("--sets")
        {
            HelpName = "A,B",
            Description =
                $"Default: all, and our best pipelines. The sets: {Choices.SetHelp}; a .csv table counts as one.",
        };
        var learners = new Option<string>("--learners") { HelpName = "A,B", Description = Choices.LearnerHelp };
        var protocols = new Option<string>("--protocols")
        {
            HelpName = "A,B",
            Description = "record, subject, source. Default: each that the data allows.",
        };
        var folder = Verbs.PathOption("--out", "DIR", "The folder for report.html and the tables.", required: true);

        return new Command(
            "compare",
            "Score feature sets side by side, and see whether they hear the heart or the device."
        )
        {
            paths,
            Recordings.Channel,
            Recordings.Rate,
            sets,
            learners,
            protocols,
            Recordings.Beats,
            Recordings.Labels,
            folder,
        }.Long(
            (call, options) =>
            {
                string? named = call.GetValue(sets);
                var (chosenLearners, chosenProtocols) = (
                    Choices.LearnersOf(call.GetValue(learners)),
                    Choices.ProtocolsOf(call.GetValue(protocols))
                );
                Pipeline[] pipelines =
                [
                    .. from set in named is null ? FeatureCatalog.All : Choices.SetsOf(named)
                    from learner in chosenLearners
                    select new Pipeline(set, learner),
                    .. named is null ? [Pipeline.KnownDevice, Pipeline.NewDevice] : (Pipeline[])[],
                ];
                var data = Recordings.Open(call, paths, options);
                string report = Path.Combine(call.GetRequiredValue(folder), "report.html");
                OutputFiles.CheckWritable(report);

                var comparison = options.WithProgress(shown =>
                {
                    var result = Comparison.Run(data, pipelines, chosenProtocols, Recordings.BeatsOf(call), shown);
                    string command =
                        $"pcg compare {(KnownDataset.All.Any(kind => kind.Name == data.Name) ? data.Name : "PATH")}{(named is null ? "" : $" --sets {string.Join(',', pipelines.Select(item => item.Set.Name).Distinct())}")}"
                        + $" --learners {string.Join(',', chosenLearners.AsEnumerable())} --protocols {string.Join(',', result.Protocols)} --beats {result.Beats}"
                        + $"{(call.GetValue(Recordings.Labels) is null ? "" : " --labels FILE")} --seed {Text.Number(options.Seed)} --out DIR";
                    result.WriteTo(call.GetRequiredValue(folder), command, shown);
                    return result;
                });
                Terminal.Warn(
                    comparison
                        .Table.Rows.Where(row => !row.IsOk)
                        .Select(row => $"{row.Record}: {row.Status}")
                        .Concat(comparison.Warnings)
                );
                foreach (var evaluation in comparison.Ranked)
                    Terminal.Say(evaluation.ToString());
                Terminal.Say($"Wrote {report}");
                return Verbs.Done;
            }
        );
    }
}
