using System.CommandLine;
using System.Text.Json;
using Pcg.Charts;
using Pcg.Learning;

namespace Pcg.Cli;

internal static class AnalyzeCommand
{
    private const string ScriptFile = "pcg-charts.js";

    public static Command Create()
    {
        var paths = Recordings.Paths();
        var json = new Option<bool>("--json") { Description = "Print a line of JSON for each recording." };
        var folder = Verbs.PathOption("--out", "DIR", "The folder for a page of each recording.");

        return new Command(
            "analyze",
            "Find the beats, judge the quality and measure each recording. For research and teaching, not diagnosis."
        )
        {
            paths,
            Recordings.Channel,
            Recordings.Rate,
            json,
            folder,
        }.Long(
            (call, options) =>
            {
                var data = Recordings.Open(call, paths, options);
                string? pages = call.GetValue(folder);
                if (pages is not null)
                    OutputFiles.WriteText(Path.Combine(pages, ScriptFile), HtmlPage.ChartScript);

                var outcomes = Recordings.Each(data, "Analysing", options, recording =>
                {
                    var analysis = HeartAnalysis.Of(recording.Signal);
                    var prediction = Model.Shipped.Predict(analysis) with { Record = recording.Name };
                    string script = string.Concat(Enumerable.Repeat("../", recording.Name.Count('/'))) + ScriptFile;
                    if (pages is not null)
                    {
                        OutputFiles.WriteText(
                            Path.Combine(pages, $"{recording.Name}.html"),
                            AnalysisPage.Of(
                                recording,
                                analysis,
                                prediction,
                                SafeHtml.Of($"""<script src="{script}"></script>""")
                            )
                        );
                    }

                    return new Line(prediction, analysis.HeartRateBpm, analysis.Quality.Score);
                });
                foreach (
                    var line in outcomes.Select(outcome =>
                        outcome.Result ?? new Line(new(outcome.Name, null, null, outcome.Failure!), null, null)
                    )
                )
                {
                    Terminal.Say(call.GetValue(json) ? line.Json : line.Words);
                }

                Recordings.RequireAny(outcomes);
                return Verbs.Done;
            }
        );
    }

    private sealed record Line(Prediction Prediction, double? HeartRateBpm, double? Quality)
    {
        public string Json =>
            JsonSerializer.Serialize(
                new
                {
                    record = Prediction.Record,
                    status = Prediction.Status,
                    heart_rate_bpm = Rounded(HeartRateBpm, 2),
                    quality = Rounded(Quality, 4),
                    verdict = Prediction.Verdict,
                    p_abnormal = Rounded(Prediction.ProbabilityAbnormal, 5),
                }
            );

        public string Words =>
            $"{Prediction.Record}: "
            + (
                Prediction.Predicted is null
                    ? $"unsure: {Prediction.Status}"
                    : FormattableString.Invariant(
                        $"{HeartRateBpm:F1} beats a minute, quality {Quality:F2}; the model says {Prediction.Verdict} (p = {Prediction.ProbabilityAbnormal:F2}), which is no diagnosis"
                    )
            );

        private static double? Rounded(double? value, int decimals) =>
            value is { } number ? Math.Round(number, decimals) : null;
    }
}
