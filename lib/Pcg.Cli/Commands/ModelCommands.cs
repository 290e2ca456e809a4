using System.CommandLine;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Cli;

internal static class ModelCommands
{
    public static Command Train()
    {
        var paths = Recordings.Paths();
        var sets = new Option<string>("--set") { HelpName = "A,B", Description = $"Default: those of the shipped model. The sets: {FeatureCatalog.Names}." };
        var learner = new Option<string>("--learner") { Description = $"{string.Join(", ", Learners.Names)}; each also with -within-source. Default: boosted trees." };
        var file = Verbs.PathOption("--out", "MODEL", "The model file to write.", required: true);

        return new Command("train", "Fit a model to labelled recordings. Use compare to learn how good it is.") { paths, Recordings.Channel, Recordings.Rate, sets, learner, Recordings.Beats, Recordings.Labels, file }.Long((call, options) =>
        {
            var set = call.GetValue(sets) is { } names ? Choices.Sets(names).Aggregate((all, next) => all + next) : ShippedModelTraining.Set;
            if (set.Parts.Except(FeatureCatalog.All).Any() || Choices.Learners(call.GetValue(learner)) is not [var chosen])
                throw new WrongCallException("a model takes one learner, and only sets that pcg can compute");
            var data = Recordings.Open(call, paths, options).Where(recording => recording.Label is not null);
            OutputFiles.CheckWritable(call.GetRequiredValue(file));

            var table = options.WithProgress(shown => set.Extract(data, Recordings.BeatsOf(call), shown));
            Terminal.Warn(table.Rows.SelectMany(row => row.Problems));
            var model = Model.Train(data.Name, table, new Pipeline(set, chosen), Recordings.BeatsOf(call), options);
            model.Save(call.GetRequiredValue(file));
            Terminal.Say($"Wrote {call.GetRequiredValue(file)}: {model}");
            return Verbs.Done;
        });
    }

    public static Command Predict()
    {
        var paths = Recordings.Paths();
        var modelFile = Verbs.PathOption("--model", "MODEL", "A file from pcg train. Default: the shipped model.");
        var file = Verbs.PathOption("--out", "FILE", "The .csv file to write. Default: standard output.");

        return new Command("predict", "Judge recordings with a model. For research and teaching, not diagnosis.") { paths, Recordings.Channel, Recordings.Rate, modelFile, file }.Long((call, options) =>
        {
            const string Header = "record,status,p_abnormal,predicted";
            var model = call.GetValue(modelFile) is { } path ? Model.Load(path, FeatureCatalog.All) : Model.Shipped;
            var data = Recordings.Open(call, paths, options);
            Terminal.Warn(model.Origin.Simulated ? ["this model was trained on simulated hearts"] : []);
            var outcomes = Recordings.Each(data, "Predicting", options, recording => model.Predict(recording, new FeatureInput(recording, model.Beats)));
            Recordings.RequireAny(outcomes);
            void Write(CsvOutput csv)
            {
                foreach (var line in outcomes.Select(outcome => outcome.Result ?? new Prediction(outcome.Name, null, null, outcome.Failure!)))
                    csv.Texts(line.Record, line.Status).Numbers(line.ProbabilityAbnormal).Texts(line.Verdict).EndRow();
            }

            if (call.GetValue(file) is { } output)
            {
                using var files = new OutputFiles();
                files.AddCsv(output, Header, Write);
                files.Commit();
                return Verbs.Done;
            }

            using var writer = Terminal.OpenOutput();
            CsvOutput.Write(writer, Header, Write);
            return Verbs.Done;
        });
    }
}
