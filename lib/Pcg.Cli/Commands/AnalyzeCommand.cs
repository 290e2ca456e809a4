using System.CommandLine;
using System.Text.Json;
using Pcg.Charts;

namespace Pcg.Cli;

internal static class AnalyzeCommand
{
    private const string ScriptFile = "pcg-charts.js";

    public static Command Create()
    {
        var paths = Recordings.Paths();
        var json = new Option<bool>("--json") { Description = "Print a line of JSON for each recording." };
        var folder = Verbs.PathOption("--out", "DIR", "The folder for a page of each recording.");

        return new Command("analyze", "Find the beats, judge the quality and measure each recording. For research and teaching, not diagnosis.") { paths, json, folder }.Long((call, options) =>
        {
            var data = Recordings.Open(call, paths, options);
            string? pages = call.GetValue(folder);
            if (pages is not null)
                OutputFiles.WriteText(Path.Combine(pages, ScriptFile), Page.ChartScript);

            var outcomes = Recordings.Each(data, "Analysing", options, recording =>
            {
                var analysis = HeartAnalysis.Of(recording.Signal);
                string script = string.Concat(Enumerable.Repeat("../", recording.Name.Count('/'))) + ScriptFile;
                if (pages is not null)
                    OutputFiles.WriteText(Path.Combine(pages, $"{recording.Name}.html"), AnalysisPage.Of(recording, analysis, Html.Of($"""<script src="{script}"></script>""")));
                return new Line(recording.Name, analysis.Quality.Reason ?? FeatureRow.Ok, analysis.HeartRateBpm, analysis.Quality.Score, analysis.Quality.IsUsable ? null : "unsure", analysis.ToString());
            });
            foreach (var line in outcomes.Select(outcome => outcome.Result ?? new Line(outcome.Name, outcome.Failure!, null, null, "unsure", $"unsure: {outcome.Failure}")))
                Terminal.Say(call.GetValue(json) ? line.Json : $"{line.Record}: {line.Words}");
            Recordings.RequireAny(outcomes);
            return Verbs.Done;
        });
    }

    private sealed record Line(string Record, string Status, double? HeartRateBpm, double? Quality, string? Verdict, string Words)
    {
        public string Json => JsonSerializer.Serialize(
            new { record = Record, status = Status, heart_rate_bpm = Rounded(HeartRateBpm, 2), quality = Rounded(Quality, 4), verdict = Verdict, p_abnormal = (double?)null });

        private static double? Rounded(double? value, int decimals) => value is { } number ? Math.Round(number, decimals) : null;
    }
}
