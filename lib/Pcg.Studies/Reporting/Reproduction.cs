using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>A run of some studies, with what is needed to get it again.</summary>
internal sealed record Reproduction(
    IReadOnlyList<StudyResult> Results,
    string Command,
    int Seed,
    IReadOnlyList<(Dataset Data, string Checksum)> Inputs
)
{
    public const string ReportFile = "report.html",
        ResultsFile = "results.csv";

    public static Reproduction Run(
        IReadOnlyList<Study> studies,
        string? root,
        BoostingEngine engine,
        RunOptions options
    )
    {
        var data = StudyData.Find(root, options.Seed);
        StudyResult[] results =
        [
            .. studies.Select(study =>
                study.Run(data, engine, options with { Progress = Within(study, options.Progress) })
            ),
        ];
        if (
            results.All(result => result.Findings.All(finding => finding.Reproduced is null or 0))
            && results.SelectMany(result => result.Warnings).FirstOrDefault() is { } first
        )
        {
            throw new AnalysisException($"no record could be used; the first is {first}");
        }

        // Folder names stay out of the command, so that a report reads the same on every machine and can be shared.
        string command =
            $"pcg reproduce {string.Join(' ', studies.Select(study => study.Name))} --learner {engine.Name} --seed {Text.Number(options.Seed)} --data ROOT --out DIR";
        return new(
            results,
            command,
            options.Seed,
            [
                .. results
                    .SelectMany(result => result.Inputs)
                    .Distinct()
                    .Select(input => (input, input.Checksum(options))),
            ]
        );
    }

    public void WriteTo(string folder)
    {
        using var files = new OutputFiles();
        files.AddText(Path.Combine(folder, ReportFile), writer => writer.Write(ReportPage.Of(this)));
        files.AddCsv(
            Path.Combine(folder, ResultsFile),
            "study,table,row,column,published,reproduced,low,high,verdict,note",
            csv =>
            {
                foreach (var item in Results.SelectMany(result => result.Findings))
                {
                    csv.Texts(item.Study, item.Table, item.Row, item.Column)
                        .Numbers(item.Published, item.Reproduced, item.Low, item.High)
                        .Texts(item.Verdict?.Word(), item.Note)
                        .EndRow();
                }
            }
        );
        files.Commit();
    }

    private static StudyProgress? Within(Study study, IProgress<JobProgress>? progress) =>
        progress is null ? null : new(study.Name, progress);

    private sealed class StudyProgress(string study, IProgress<JobProgress> progress) : IProgress<JobProgress>
    {
        public void Report(JobProgress value) => progress.Report(value with { Stage = $"{study}: {value.Stage}" });
    }
}
