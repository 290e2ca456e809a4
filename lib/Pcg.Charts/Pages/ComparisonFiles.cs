using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Stores a comparison.</summary>
public static class ComparisonFiles
{
    /// <summary>Writes <c>report.html</c>, <c>scores.csv</c>, <c>predictions.csv</c> and <c>screening.csv</c>. Earlier ones are replaced only once all are whole.</summary>
    public static void WriteTo(this Comparison comparison, string folder, RunOptions? options = null) =>
        comparison.WriteTo(folder, "Comparison.Run, from code", options);

    internal static void WriteTo(this Comparison comparison, string folder, string command, RunOptions? options)
    {
        var screening = Screening.Run(comparison.Table, options);
        var engines = BoostingEngine.All.Where(engine =>
            comparison.Evaluations.Any(item => item.Learner.Contains(engine.Name, StringComparison.Ordinal))
        );
        (string, string)[] provenance =
        [
            ("Version", $"PCG Workbench {Workbench.Version}"),
            ("Command", command),
            ("Seed", Text.Number(comparison.Seed)),
            ("Data checksum", comparison.Data.Checksum(options)),
            (
                "Learners that ran",
                string.Join(
                    "; ",
                    comparison
                        .Evaluations.Where(item => !item.IsBaseline)
                        .Select(item => item.Learner)
                        .Distinct()
                        .Concat(engines.Select(engine => engine.ToString()))
                )
            ),
        ];
        using var files = new OutputFiles();
        files.AddText(Path.Combine(folder, "report.html"), writer =>
            writer.Write(ComparisonPage.Of(comparison, screening, provenance))
        );
        files.AddCsv(Path.Combine(folder, "scores.csv"), "set,learner,protocol,metric,value,low,high", csv =>
        {
            foreach (
                var (item, (metric, score)) in comparison.Evaluations.SelectMany(item =>
                    item.Scores.Select(metric => (item, metric))
                )
            )
            {
                csv.Texts(item.Set, item.Learner, item.Protocol.Name, metric)
                    .Numbers(score.Value, score.Low, score.High)
                    .EndRow();
            }

            foreach (var portrait in comparison.Portraits.Where(portrait => portrait.SourceAccuracy.HasValue))
            {
                csv.Texts(portrait.Set, "lda", Protocol.BySubject.Name, "source_accuracy")
                    .Numbers(portrait.SourceAccuracy, null, null)
                    .EndRow();
            }
        });
        files.AddCsv(
            Path.Combine(folder, "predictions.csv"),
            "set,learner,protocol,fold,record,source,subject,label,p_abnormal,predicted",
            csv =>
            {
                foreach (
                    var (item, (row, fold, prediction)) in comparison.Evaluations.SelectMany(item =>
                        comparison.Table.Rows.Zip(item.Folds, item.Predictions).Select(line => (item, line))
                    )
                )
                {
                    csv.Texts(item.Set, item.Learner, item.Protocol.Name)
                        .Numbers(fold)
                        .Texts(row.Record, row.Source, row.Subject, row.Label?.Word())
                        .Numbers(prediction.ProbabilityAbnormal)
                        .Texts(prediction.Verdict)
                        .EndRow();
                }
            }
        );
        files.AddCsv(
            Path.Combine(folder, "screening.csv"),
            "feature,source,auc,effect_size,ranksum_p,ranksum_q,ks_p,ks_q",
            csv =>
            {
                foreach (var line in screening)
                {
                    csv.Texts(line.Feature, line.Source)
                        .Numbers(
                            line.Auc,
                            line.EffectSize,
                            line.RankSumP,
                            line.RankSumQ,
                            line.KolmogorovSmirnovP,
                            line.KolmogorovSmirnovQ
                        )
                        .EndRow();
                }
            }
        );
        files.Commit();
    }
}
