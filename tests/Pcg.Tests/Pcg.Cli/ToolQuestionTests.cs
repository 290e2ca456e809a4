using System.Text.Json;

namespace Pcg.Tests;

/// <summary>The tool on a folder for each of three classes, which differ in pitch. Each subject gave two recordings.</summary>
public sealed class ToolQuestionTests : IDisposable
{
    private static readonly string[] Classes = ["=low", "high, sharp", "normal"];

    private readonly Scratch _scratch = new();

    public ToolQuestionTests()
    {
        var lines = new List<string> { "record,subject,kind,age" };
        for (int i = 0; i < 36; i++)
        {
            int kind = i / 2 % 3;
            _scratch.Write(
                $"in/{Classes[kind]}/r{i}.wav",
                Wav.Of(0.1 * Seeded.Noise(1500, i).LowPass(60 + (200 * kind), order: 4))
            );
            lines.Add($"r{i},p{i / 2},\"{Classes[kind]}\",{30 + (20 * kind) + (i % 5)}");
        }

        _scratch.Write("table.csv", string.Join('\n', lines));
    }

    [Fact]
    public void Compare_TargetPerSubject_WritesClassNamesAndAColumnForEach()
    {
        Run(
            "compare",
            "--labels",
            _scratch["table.csv"],
            "--target",
            "kind",
            "--unit",
            "subject",
            "--ignore",
            "level",
            "--sets",
            "wavelet",
            "--learners",
            "logistic",
            "--beats",
            "reference",
            "--out",
            _scratch["out"]
        );

        string[] lines = File.ReadAllLines(_scratch["out/predictions.csv"]);
        Assert.EndsWith("label,p_abnormal,predicted,p_normal,p_=low,\"p_high, sharp\"", lines[0]);
        Assert.Matches(@"^wavelet,logistic,subject,\d,,,p0,'=low,,'=low,0\.", lines[1]);
        Assert.Equal(18, lines.Count(line => line.StartsWith("wavelet,", StringComparison.Ordinal)));
        Assert.Contains("wavelet,logistic,subject,normal,normal,6", File.ReadAllLines(_scratch["out/confusion.csv"]));
        Assert.Contains("age-only,none,subject,auc,1,", File.ReadAllText(_scratch["out/scores.csv"]));
    }

    [Fact]
    public void TrainThenPredict_Folders_GivesEachSubjectTheirClass()
    {
        Run(
            "train",
            "--target",
            "folder",
            "--set",
            "wavelet",
            "--learner",
            "logistic",
            "--beats",
            "reference",
            "--out",
            _scratch["m.json"]
        );
        string[] lines = Run(
            "predict",
            "--model",
            _scratch["m.json"],
            "--unit",
            "subject",
            "--labels",
            _scratch["table.csv"]
        )
            .Output.Trim()
            .Split('\n');

        Assert.StartsWith("record,status,p_abnormal,predicted,subject,p_normal,", lines[0]);
        Assert.Equal(1 + 18, lines.Length);
        Assert.Single(lines, line => line.StartsWith(",ok,,normal,p2,", StringComparison.Ordinal));
    }

    [Fact]
    public void Audit_AgeThatFollowsTheClass_LeadsTheTable()
    {
        Run(
            "audit",
            "--labels",
            _scratch["table.csv"],
            "--target",
            "kind",
            "--ignore",
            "level",
            "--out",
            _scratch["out"]
        );

        string[] lines = File.ReadAllLines(_scratch["out/shortcuts.csv"]);
        Assert.Equal("shortcut,auc,low,high", lines[0]);
        Assert.StartsWith("age,", lines[1]);
        Assert.Equal(["record,twin,similarity"], File.ReadAllLines(_scratch["out/twins.csv"]));
    }

    [Fact]
    public void Analyze_UnitSubject_GivesALineForEach()
    {
        _scratch.Write(
            "few/a.wav",
            Wav.Of(
                new HeartSimulator { DurationSeconds = 6 }
                    .Run()
                    .Signal
            )
        );
        _scratch.Write("few/b.wav", [1]);
        string table = _scratch.Write("subjects.csv", "record,subject\na,ann\nb,ann\n");
        var run = Command.Run("analyze", _scratch["few"], "--json", "--unit", "subject", "--labels", table).Succeeded();

        var line = JsonDocument.Parse(run.Output).RootElement;
        Assert.Equal(
            ["", "ann", "ok"],
            ((string[])["record", "subject", "status"]).Select(name => line.GetProperty(name).GetString())
        );
        Assert.InRange(line.GetProperty("heart_rate_bpm").GetDouble(), 50, 100);
    }

    [Theory]
    [InlineData(1, "needs --labels", "predict", "--unit", "subject")]
    [InlineData(1, "no recording has a value", "compare", "--target", "valve", "--out", "x")]
    [InlineData(2, "needs --test", "compare", "--protocols", "external", "--out", "x")]
    public void Run_QuestionThatCannotBeAsked_SaysWhy(int exitCode, string words, params string[] arguments)
    {
        var run = Command.Run([arguments[0], _scratch["in"], .. arguments[1..]]);
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(words, run.Errors);
    }

    public void Dispose() => _scratch.Dispose();

    private Command Run(string verb, params string[] arguments) =>
        Command.Run([verb, _scratch["in"], .. arguments]).Succeeded();
}
