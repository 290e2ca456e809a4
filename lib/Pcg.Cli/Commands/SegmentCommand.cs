using System.CommandLine;

namespace Pcg.Cli;

internal static class SegmentCommand
{
    public static Command Create()
    {
        var paths = Recordings.Paths();
        var method = new Option<string>("--method") { Description = "The segmenter." };
        method.AcceptOnlyFromAmong("default", "springer");
        var format = new Option<string>("--format")
        {
            Description = "CirCor's .tsv (the default), or an Audacity label track.",
        }.AcceptOnlyFromAmong("tsv", "audacity");
        var folder = Verbs.PathOption("--out", "DIR", "The folder for a file of each recording.", required: true);

        return new Command("segment", "Find S1, systole, S2 and diastole.")
        {
            paths,
            Recordings.Channel,
            Recordings.Rate,
            method,
            format,
            folder,
        }.Long(
            (call, options) =>
            {
                var data = Recordings.Open(call, paths, options);
                string target = call.GetRequiredValue(folder);
                OutputFiles.CheckWritable(Path.Combine(target, "probe.tsv"));
                var outcomes = Recordings.Each(data, "Segmenting", options, recording =>
                {
                    var signal = recording.Signal;
                    var analysis = call.GetValue(method) == "springer" ? null : HeartAnalysis.Of(signal);
                    var beats = analysis?.Beats ?? Segmenter.Springer.Segment(signal);
                    var (extension, text) =
                        call.GetValue(format) == "audacity"
                            ? (".txt", beats.ToAudacity())
                            : (".tsv", beats.ToTsv(signal.DurationSeconds));
                    Write(recording, Path.GetFullPath(Path.Combine(target, recording.Name + extension)), text);
                    return analysis?.Quality.Reason is { } reason ? $"unsure: {reason}"
                        : beats.Spans.Count == 0 ? "no beats were found"
                        : "";
                });
                Terminal.Warn(
                    outcomes
                        .Where(outcome => outcome.Result is not (null or ""))
                        .Select(outcome => $"{outcome.Name}: {outcome.Result}")
                );
                Recordings.RequireAny(outcomes);
                Terminal.Say(
                    $"Wrote {Text.Count(outcomes.Count(outcome => outcome.Failure is null), "segmentation")} to {target}"
                );
                return Verbs.Done;
            }
        );
    }

    private static void Write(Recording recording, string file, string text)
    {
        if (
            file == Path.ChangeExtension(recording.Path, Path.GetExtension(file))
            && File.Exists(file)
            && InputFile.ReadText(file) != text
        )
        {
            throw new InputException(
                file,
                "this is the recording itself or its reference annotation, so it was kept; choose another --out"
            );
        }

        OutputFiles.WriteText(file, text);
    }
}
