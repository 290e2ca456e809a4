using System.CommandLine;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Cli;

internal static class PredictCommand
{
    public static Command Create()
    {
        var paths = Recordings.Paths();
        var modelFile = Verbs.PathOption("--model", "MODEL", "A file from pcg train. Default: the shipped model.");
        var file = Verbs.PathOption("--out", "FILE", "The .csv file to write. Default: standard output.");

        return new Command("predict", "Judge recordings with a model. For research and teaching, not diagnosis.")
        {
            paths,
            Recordings.Channel,
            Recordings.Rate,
            modelFile,
            file,
        }.Long(
            (call, options) =>
            {
                const string Header = "record,status,p_abnormal,predicted";
                var model = call.GetValue(modelFile) is { } path ? Model.Load(path, FeatureCatalog.All) : Model.Shipped;
                var data = Recordings.Open(call, paths, options);
                Terminal.Warn(model.Origin.Simulated ? ["this model was trained on simulated hearts"] : []);
                var outcomes = Recordings.Each(data, "Predicting", options, recording => Predict(model, recording));
                Recordings.RequireAny(outcomes);
                void Write(CsvOutput csv)
                {
                    foreach (
                        var line in outcomes.Select(outcome =>
                            outcome.Result ?? new Prediction(outcome.Name, null, null, outcome.Failure!)
                        )
                    )
                    {
                        csv.Texts(line.Record, line.Status)
                            .Numbers(line.ProbabilityAbnormal)
                            .Texts(line.Verdict)
                            .EndRow();
                    }
                }

                if (call.GetValue(file) is { } output)
                {
                    using var files = new OutputFiles();
                    CsvOutput.Add(files, output, Header, Write);
                    files.Commit();
                    return Verbs.Done;
                }

                using var writer = Terminal.OpenOutput();
                CsvOutput.Write(writer, Header, Write);
                return Verbs.Done;
            }
        );
    }

    /// <summary>The file is read first, so that one that cannot be read is a failure and not an "unsure".</summary>
    private static Prediction Predict(Model model, Recording recording)
    {
        var signal = recording.Signal;
        var prediction = model.Predict(recording);

        // A recording does not hold on to its samples, and would read them twice.
        GC.KeepAlive(signal);
        return prediction;
    }
}
