using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The study's part of the report. Its prose describes the method; every outcome is in a computed table.</summary>
internal sealed class SavvidouChapter(
    IReadOnlyList<Finding> findings,
    SavvidouMeasurements measured,
    SavvidouClassification classification,
    string? learner
)
{
    private readonly SavvidouFigures _figures = new(measured);

    public SafeHtml Write() =>
        Chapters.Of(
            SavvidouStudy.Paper,
            (
                "modes",
                "Modes (Table I)",
                SafeHtml.Join(
                    Paragraph(
                        "Each recording is filtered to below 150 Hz and split into modes, fastest first. A mode counts as informative when its kurtosis is beyond what Gaussian noise would give."
                    ),
                    _figures.Modes(),
                    Paragraph(
                        "MVP is mitral valve prolapse, MPC a miscellaneous pathological condition, AD aortic disease, CAD coronary artery disease, MR mitral regurgitation, and AS aortic stenosis. Table I gives the share of records in which each mode is informative."
                    ),
                    findings.InTable("I").ToHtml()
                )
            ),
            (
                "bispectra",
                "Bispectra (Tables II to V)",
                SafeHtml.Join(
                    Paragraph(
                        "In each of the first four modes, the bispectrum is averaged over all S1 and over all S2. Nine features describe its magnitude. The tables give their mean and standard deviation over records."
                    ),
                    _figures.Bispectra(),
                    Tabs([
                        .. SavvidouPaper.FeatureTables.Select(table =>
                            (
                                $"{table.Table}: {table.Sound}, {table.Label.Word()}",
                                findings.InTable(table.Table).ToHtml()
                            )
                        ),
                    ]),
                    Details(
                        "The features' means for each diagnosis, which the paper mentions but does not print",
                        ByDiagnosis()
                    )
                )
            ),
            (
                "tests",
                "Wilcoxon tests",
                SafeHtml.Join(
                    Paragraph(
                        "Two-sided p-values, not corrected for 144 tests, as in the paper. It prints none of them, so these are ours alone. They treat records as independent, although many people gave several."
                    ),
                    Tabs([
                        ("Rank-sum: normal against abnormal", findings.InTable("ranksum").ToHtml()),
                        ("Signed-rank: S1 against S2", findings.InTable("signrank").ToHtml()),
                    ]),
                    measured.Features.Rows.Count == 0
                        ? SafeHtml.Empty
                        : Captioned(
                            measured.Features.Plot("savvidou_s1_imf1_entropy2"),
                            "The squared entropy of S1 in the first mode. Compare the gap between the labels over all records with that within each source."
                        )
                )
            ),
            (
                "cepstrum",
                "Cepstrum (Table VI)",
                SafeHtml.Join(
                    Paragraph(
                        "The highest peak of the real cepstrum estimates the heart's period, which the paper calls pitch. IBI is the mean interval between annotated S1 onsets. Both are in seconds."
                    ),
                    _figures.Cepstrum(),
                    findings.InTable("VI").ToHtml(),
                    Paragraph(
                        "A lifter splits the complex cepstrum into an impulse response and an input. The paper's text describes an exponential lifter; its authors ran a rectangular one."
                    ),
                    _figures.Deconvolution()
                )
            ),
            (
                "classification",
                "Classification (Table VII)",
                SafeHtml.Join(
                    Paragraph(
                        $"On each of {SavvidouClassification.SplitCount} stratified 75/25 splits of the records, the training part is balanced by SMOTEENN and boosted trees are tuned within it. Ours is the mean over splits, above its 95 % range. The learner that ran: {learner ?? "none"}."
                    ),
                    Paragraph(
                        "Like the paper's, these splits put records of one person and one stethoscope on both sides. They do not tell how the method would do in a new clinic."
                    ),
                    findings.InTable("VII").ToHtml(),
                    SavvidouFigures.Classification(classification)
                )
            ),
            ("claims", "Claims in the text", findings.InTable(SavvidouClaims.Table).ToHtml())
        );

    private SafeHtml ByDiagnosis() =>
        Tabs([
            .. findings
                .Where(finding => finding.Table == SavvidouTables.ByDiagnosis)
                .GroupBy(finding => string.Join(' ', finding.Row.Split(' ')[..2]))
                .Select(part => (part.Key, part.ToHtml())),
        ]);
}
