namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal static class BerraihStudy
{
    /// <summary>How often the 95 % interval of an unrelated feature lies above 0.</summary>
    private const double ChanceOfRising = 0.025;

    private const string HowToSupply =
        "The paper's teaching recordings are not public. If you have them, put them in the data root "
        + "as berraih/N.wav, berraih/AS.wav and so on, named by its abbreviations.";

    public static StudyResult Run(StudyData data, RunOptions options)
    {
        var teaching = new BerraihFeatures(Berraih.PaperRateHz).Extract(data.Teaching, BeatSource.Auto, options);
        var ratio = BerraihSeverity.EnergeticRatio(data, options);
        var simulated = BerraihSimulations.AcrossHearts(options);
        var withinHearts = BerraihSimulations.WithinHearts(options);
        var grade = BerraihSeverity.MurmurGrade(data, options);
        var degree = BerraihSeverity.DegreeOfDisease(data, options);
        var strength = BerraihSeverity.MurmurStrength(data, options);
        BerraihSeverity[] severities = [ratio, simulated, grade, degree, strength, .. withinHearts];

        Finding[] findings =
        [
            .. BerraihPaper.Tables.SelectMany(table => TeachingTable(table, teaching, data)),
            .. severities.SelectMany(Correlations),
            .. severities.Select(RisingClaim),
        ];
        return new StudyResult(BerraihPaper.Study, [data.PhysioNet, data.CirCor, data.Teaching], findings)
        {
            Warnings = [.. teaching.Problems, .. severities.SelectMany(severity => severity.Correlations.Warnings)],
            TableTitles = TableTitles(),
            TopicOf = finding =>
                finding.Table == "claims" ? "other measures of severity" : "the paper's own recordings",
            Headlines =
            [
                ("Features of 10 that rise with the energetic ratio", RisingClaim(ratio)),
                ("Features of 10 that rise with CirCor's murmur grade", RisingClaim(grade)),
            ],
            Chapter = new BerraihChapter(
                findings,
                data.PhysioNet,
                [ratio, grade, degree, strength],
                [simulated, .. withinHearts],
                options
            ).Write,
        };
    }

    private static IEnumerable<Finding> TeachingTable(BerraihPaper.Table table, FeatureTable teaching, StudyData data)
    {
        const string Doubt = "The paper gives neither the recordings' level nor its features' scale.";
        var judge = BerraihPaper.Study.JudgeOf(table.Name, data);
        foreach (var row in table.Rows)
        {
            foreach (var (recording, published) in table.Recordings.Zip(row.Values))
            {
                double? ours = ValueOf(row.Feature, recording, teaching);
                var cellJudge = ours is null ? judge.Lacking(HowToSupply) : judge;
                yield return cellJudge.Number(row.Feature, recording, published, ours, ifDiffers: Doubt);
            }
        }
    }

    private static double? ValueOf(string feature, string recording, FeatureTable teaching)
    {
        var found = teaching.Rows.FirstOrDefault(row =>
            row.Record.Equals(recording, StringComparison.OrdinalIgnoreCase)
        );
        return found?.Values[teaching.IndexOf(BerraihFeatures.Column(feature))];
    }

    private static IEnumerable<Finding> Correlations(BerraihSeverity severity)
    {
        foreach (var (feature, correlation) in severity.Correlations.ByFeature)
            yield return severity.Judge.Ours(feature, severity.Name, correlation);

        yield return severity.Judge.Ours("Records", severity.Name, new Estimate(severity.Correlations.RecordCount));
    }

    /// <summary>A feature counts as rising if its whole interval lies above 0.</summary>
    private static Finding RisingClaim(BerraihSeverity severity)
    {
        var cases = new List<ClaimCase>();
        foreach (string feature in BerraihPaper.RisingFeatures)
        {
            double? low = severity.Correlations.ByFeature[feature].Low;
            cases.Add(new ClaimCase(feature, Ours: low is null ? null : low > 0));
        }

        string statement = $"The features rise with severity ({severity.Name})";
        return severity.Judge.ForTable("claims").Claim(statement, cases, noSkill: ChanceOfRising * cases.Count);
    }

    private static Dictionary<string, string> TableTitles()
    {
        var titles = BerraihPaper.Tables.ToDictionary(table => table.Name, table => table.Title);
        titles["claims"] = "The features follow severity";
        return titles;
    }
}
