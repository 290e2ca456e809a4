using System.CommandLine;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Cli;

internal static class TrainCommand
{
    public static Command Create()
    {
        var paths = Recordings.Paths();
        var sets = new Option<string>("--set")
        {
            HelpName = "A,B",
            Description = $"Default: those of the shipped model. The sets: {Choices.SetNames}.",
        };
        var learner = new Option<string>("--learner") { Description = Choices.LearnerHelp };
        var file = Verbs.PathOption("--out", "MODEL", "The model file to write.", required: true);

        return new Command("train", "Fit a model to labelled recordings. Use compare to learn how good it is.")
        {
            paths,
            Recordings.Channel,
            Recordings.Rate,
            sets,
            learner,
            Recordings.Beats,
            Recordings.Labels,
            file,
        }.Long(
            (call, options) =>
            {
                var set = call.GetValue(sets) is { } names
                    ? Choices.SetsOf(names).Aggregate((all, next) => all + next)
                    : ShippedModelTraining.Pipeline.Set;
                if (
                    set.Parts.Except(FeatureCatalog.All).Any()
                    || Choices.LearnersOf(call.GetValue(learner)) is not [var chosen]
                )
                {
                    throw new WrongCallException("a model takes one learner, and only sets that pcg can compute");
                }

                var data = Recordings.Open(call, paths, options).Where(recording => recording.Label is not null);
                OutputFiles.CheckWritable(call.GetRequiredValue(file));

                var table = options.WithProgress(shown => set.Extract(data, Recordings.BeatsOf(call), shown));
                Terminal.Warn(table.Problems);
                var model = Model.Train(table, data.Name, new Pipeline(set, chosen), Recordings.BeatsOf(call), options);
                model.Save(call.GetRequiredValue(file));
                Terminal.Say($"Wrote {call.GetRequiredValue(file)}: {model}");
                return Verbs.Done;
            }
        );
    }
}
