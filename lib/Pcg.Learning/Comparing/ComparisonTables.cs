namespace Pcg.Learning;

/// <summary>The three tables of a <see cref="Comparison"/>. Scripts rely on their columns: add new ones last.</summary>
internal static class ComparisonTables
{
    private const string ScoresHeader = "set,learner,protocol,metric,value,low,high";
    private const string PredictionsHeader =
        "set,learner,protocol,fold,record,source,subject,label,p_abnormal,predicted";
    private const string ScreeningHeader = "feature,source,auc,effect_size,ranksum_p,ranksum_q,ks_p,ks_q";

    public static void Add(OutputFiles files, string folder, Comparison comparison, RunOptions? options)
    {
        var screening = comparison.Screen(options);
        AddTable("scores.csv", ScoresHeader, csv => WriteScores(csv, comparison));
        AddTable("predictions.csv", PredictionsHeader, csv => WritePredictions(csv, comparison));
        AddTable("screening.csv", ScreeningHeader, csv => WriteScreening(csv, screening));

        void AddTable(string name, string header, Action<CsvOutput> writeRows) =>
            CsvOutput.Add(files, Path.Combine(folder, name), header, writeRows);
    }

    private static void WriteScores(CsvOutput csv, Comparison comparison)
    {
        foreach (var evaluation in comparison.Evaluations)
        {
            foreach (var (metric, score) in evaluation.Scores)
            {
                csv.Texts(evaluation.Set, evaluation.Learner, evaluation.Protocol.Name, metric);
                csv.Numbers(score.Value, score.Low, score.High);
                csv.EndRow();
            }
        }

        foreach (var portrait in comparison.Portraits.Where(portrait => portrait.SourceAccuracy.HasValue))
        {
            csv.Texts(portrait.Set, "lda", Protocol.BySubject.Name, "source_accuracy");
            csv.Numbers(portrait.SourceAccuracy, null, null);
            csv.EndRow();
        }
    }

    private static void WritePredictions(CsvOutput csv, Comparison comparison)
    {
        foreach (var evaluation in comparison.Evaluations)
        {
            foreach (var (row, fold, prediction) in comparison.Table.Rows.Zip(evaluation.Folds, evaluation.Predictions))
            {
                csv.Texts(evaluation.Set, evaluation.Learner, evaluation.Protocol.Name);
                csv.Numbers(fold);
                csv.Texts(row.Record, row.Source, row.Subject, row.Label?.Word());
                csv.Numbers(prediction.ProbabilityAbnormal);
                csv.Texts(prediction.Verdict);
                csv.EndRow();
            }
        }
    }

    private static void WriteScreening(CsvOutput csv, IEnumerable<ScreenedFeature> screening)
    {
        foreach (var line in screening)
        {
            csv.Texts(line.Feature, line.Source);
            csv.Numbers(line.Auc, line.EffectSize);
            csv.Numbers(line.RankSumP, line.RankSumQ, line.KolmogorovSmirnovP, line.KolmogorovSmirnovQ);
            csv.EndRow();
        }
    }
}
