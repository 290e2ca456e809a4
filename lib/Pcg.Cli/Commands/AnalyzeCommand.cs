using System.CommandLine;
using System.Text.Json;
using Pcg.Charts;
using Pcg.Learning;
using static System.FormattableString;

namespace Pcg.Cli;

/// <summary><c>pcg analyze</c>: a line, and if wanted a page, on each recording.</summary>
internal static class AnalyzeCommand
{
    private const string Description =
        "Find the beats, judge the quality and measure each recording. For research and teaching, not diagnosis.";

    /// <summary>All pages share one copy of the chart script, at the top of their folder.</summary>
    private const string ScriptFile = "pcg-charts.js";

    private static readonly Option<bool> Json = new("--json")
    {
        Description = "Print a line of JSON for each recording.",
    };

    private static readonly Option<string> Out = Syntax.PathOption(
        "--out",
        "DIR",
        "The folder for a page of each recording."
    );

    public static Command Create()
    {
        var command = new Command("analyze", Description)
        {
            Recordings.Paths,
            Recordings.Channel,
            Recordings.Rate,
            Json,
            Out,
        };
        return command.RunsLongJob(Run);
    }

    private static int Run(ParseResult call, RunOptions options)
    {
        bool asJson = call.GetValue(Json);
        string? folder = call.GetValue(Out);
        var data = Recordings.Open(call, options);
        if (folder is not null)
            OutputFiles.WriteText(Path.Combine(folder, ScriptFile), HtmlPage.ChartScript);

        var outcomes = Recordings.Each(data, "Analysing", options, recording => Analyse(recording, folder));

        foreach (var outcome in outcomes)
        {
            var line = outcome.Result ?? new Line(outcome.AsUnsure(), HeartRateBpm: null, Quality: null);
            Terminal.Say(asJson ? line.ToJson() : line.ToWords());
        }

        Recordings.RequireAnySuccess(outcomes);
        return ExitCode.Done;
    }

    private static Line Analyse(Recording recording, string? folder)
    {
        var analysis = HeartAnalysis.Of(recording.Signal);
        var prediction = Model.Shipped.Predict(analysis) with { Record = recording.Name };
        if (folder is not null)
        {
            string page = AnalysisPage.Of(recording, analysis, prediction, ScriptTag(recording));
            OutputFiles.WriteText(Path.Combine(folder, $"{recording.Name}.html"), page);
        }

        return new Line(prediction, analysis.HeartRateBpm, analysis.Quality.Score);
    }

    /// <summary>Each slash in a recording's name puts its page one folder further below the script.</summary>
    private static SafeHtml ScriptTag(Recording recording)
    {
        int depth = recording.Name.Count('/');
        string address = string.Concat(Enumerable.Repeat("../", depth)) + ScriptFile;
        return SafeHtml.Of($"""<script src="{address}"></script>""");
    }

    private sealed record Line(Prediction Prediction, double? HeartRateBpm, double? Quality)
    {
        public string ToJson()
        {
            var fields = new
            {
                record = Prediction.Record,
                status = Prediction.Status,
                heart_rate_bpm = Rounded(HeartRateBpm, decimals: 2),
                quality = Rounded(Quality, decimals: 4),
                verdict = Prediction.Verdict,
                p_abnormal = Rounded(Prediction.ProbabilityAbnormal, decimals: 5),
            };
            return JsonSerializer.Serialize(fields);
        }

        public string ToWords()
        {
            if (Prediction.Predicted is null)
                return $"{Prediction.Record}: unsure: {Prediction.Status}";

            string measures = Invariant($"{HeartRateBpm:F1} beats a minute, quality {Quality:F2}");
            string verdict = Invariant($"{Prediction.Verdict} (p = {Prediction.ProbabilityAbnormal:F2})");
            return $"{Prediction.Record}: {measures}; the model says {verdict}, which is no diagnosis";
        }

        private static double? Rounded(double? value, int decimals) =>
            value is { } number ? Math.Round(number, decimals) : null;
    }
}
