using System.Diagnostics;
using Pcg.Learning;

namespace Pcg.Tests;

/// <summary>
/// Every figure here is on data that was set aside: quarter 0 of CirCor's subjects, half of Yaseen's families of twins,
/// and junk of a seed that nothing was chosen on. Each test prints what docs/murmurs.md quotes, and is a floor under it.
/// </summary>
[Trait("Category", "Slow")]
public class MurmurConformanceTests
{
    [Fact]
    public void Challenge_PatientsSetAside_RanksThemAsWellAsTheWinner()
    {
        var challenge = MurmurChallenge.Run(Datasets.Open(Needs.DataFolder("circor-wide")));
        Print($"{challenge}");
        Print(string.Join(", ", challenge.Patients.CountBy(one => $"{one.Notes.Presence} as {one.Finding.Presence}")));
        foreach (
            var grade in challenge
                .Patients.Where(one => one.Notes.Loudness is not null)
                .GroupBy(one => one.Notes.Loudness)
        )
        {
            var answers = grade.CountBy(patient => $"{patient.Finding.Loudness} {patient.Finding.Phase}");
            Print($"truly {grade.Key}: {string.Join(", ", answers)}");
        }

        Assert.InRange(challenge.WeightedAccuracy.Value.Value, 0.68, 1);
        Assert.InRange(challenge.Auc.Value.Value, 0.93, 1);
    }

    [Fact]
    public void Analysis_YaseensClipsSetAside_HearsTheValves()
    {
        var clips = YaseenSetAside();
        var answers = clips.Zip(clips.Map(Answer.Of)).ToLookup(pair => ClassOf(pair.First), pair => pair.Second);
        foreach (var kind in answers)
        {
            var verdicts = kind.CountBy(answer => answer.Verdict);
            var murmurs = kind.CountBy(answer => $"{answer.Murmur.Presence} {answer.Murmur.Phase}");
            Print($"{kind.Key} ({kind.Count()}): {string.Join(", ", verdicts)}; {string.Join(", ", murmurs)}");
        }

        var diseased = answers.Where(kind => kind.Key != "N").SelectMany(kind => kind);
        Assert.Multiple(
            () => Assert.InRange(Share(diseased, answer => answer.Verdict == "unsure"), 0, 0.08),
            () => Assert.InRange(Share(answers["MS"], answer => answer.Verdict == "abnormal"), 0.7, 1),
            () => Assert.InRange(Share(answers["MS"], answer => answer.Murmur.Phase == MurmurPhase.Diastolic), 0.7, 1),
            () => Assert.InRange(Share(answers["AS"], answer => answer.Murmur.Phase == MurmurPhase.Systolic), 0.8, 1),
            () => Assert.InRange(Share(answers["MR"], answer => answer.Murmur.Phase == MurmurPhase.Systolic), 0.8, 1),
            () => Assert.InRange(Share(answers["N"], answer => answer.Verdict == "normal"), 0.9, 1)
        );
    }

    [Fact]
    public void Quality_JunkOfOtherPrograms_IsUnsure()
    {
        using var scratch = new Scratch();
        Needs.Programs("sox", "espeak-ng");
        string script = Repository.PathOf("tests", "Pcg.Tests", "Conformance", "make-junk.sh");
        using var maker = Process.Start("bash", [script, scratch.Folder, "2"]);
        maker.WaitForExit();

        var junk = Datasets.Open(scratch.Folder);
        var usable = junk.Where(clip => HeartAnalysis.Of(clip.Signal).Quality.IsUsable);
        Print($"taken for hearts, of {junk.Count}: {string.Join(", ", usable.Select(clip => clip.Name))}");
        Assert.Equal((0, 120), (maker.ExitCode, junk.Count));
        Assert.InRange(usable.Count, 0, 0.05 * junk.Count);
    }

    /// <summary>Within each class, the largest family, the third largest, and so on.</summary>
    private static Dataset YaseenSetAside()
    {
        var all = Datasets.Open(Needs.DataFolder("yaseen"));
        var familyOf = all.ToDictionary(clip => clip.Name, clip => clip.Name);
        string Head(string name) => familyOf[name] == name ? name : Head(familyOf[name]);
        foreach (var twin in Twins.Find(all))
            familyOf[Head(twin.Record)] = Head(twin.Other);

        var setAside = new List<Recording>();
        foreach (var families in all.GroupBy(clip => Head(clip.Name)).GroupBy(family => ClassOf(family.First())))
        {
            var ranked = families
                .OrderByDescending(family => family.Count())
                .ThenBy(family => family.First().Name, StringComparer.Ordinal);
            setAside.AddRange(ranked.Where((_, rank) => rank % 2 == 0).SelectMany(family => family));
        }

        return new Dataset("yaseen, set aside", setAside);
    }

    private static string ClassOf(Recording clip) => Path.GetFileName(Path.GetDirectoryName(clip.Path));

    private static double Share(IEnumerable<Answer> answers, Func<Answer, bool> holds) =>
        answers.Average(answer => holds(answer) ? 1 : 0);

    private static void Print(string line) => TestContext.Current.TestOutputHelper.WriteLine(line);

    private sealed record Answer(string Verdict, MurmurFinding Murmur)
    {
        public static Answer Of(Recording clip)
        {
            var analysis = HeartAnalysis.Of(clip.Signal);
            return new Answer(Model.Shipped.Predict(analysis).Verdict, analysis.Murmur);
        }
    }
}
