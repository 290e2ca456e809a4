namespace Pcg;

/// <summary>Where the files of PhysioNet 2016 lie in a folder, as the publishers' two archives unpack.</summary>
internal sealed record PhysioNetLayout(string Folder)
{
    public const string Name = "physionet2016";
    public const string HowToGet =
        "Get it with `pcg data fetch physionet2016`, "
        + "or point --data or PCG_DATA at the folder that holds physionet2016.";

    /// <summary>The rate at which the annotations count samples.</summary>
    public const double RateHz = 2000;

    public static IReadOnlyList<string> AllSources { get; } = ["a", "b", "c", "d", "e", "f"];

    /// <summary>
    /// The sources present. A <c>validation</c> folder is never one: it holds copies of training records.
    /// </summary>
    public IReadOnlyList<string> Sources => [.. AllSources.Where(source => Directory.Exists(SourceFolder(source)))];

    public string Annotations => Path.Combine(Folder, "annotations");

    public string Appendix => Path.Combine(Annotations, "Online Appendix_training set.csv");

    public string WithdrawnList => Path.Combine(Annotations, "Recordings need to be removed in training-e.txt");

    public static PhysioNetLayout Require(string? root) => At(KnownDataset.PhysioNet.RequireFolder(root))!;

    /// <summary>Null if the folder holds none of the sources.</summary>
    public static PhysioNetLayout? At(string folder)
    {
        var layout = new PhysioNetLayout(Path.GetFullPath(folder));
        return layout.Sources.Count > 0 ? layout : null;
    }

    public string SourceFolder(string source) => Path.Combine(Folder, $"training-{source}");

    public string Audio(string source, string record) => Path.Combine(SourceFolder(source), $"{record}.wav");

    public string Beats(string source, string record) =>
        Path.Combine(Annotations, "hand_corrected", $"training-{source}_StateAns", $"{record}_StateAns.mat");

    public string SpringerBeats(string source, string record) =>
        Path.Combine(Annotations, "springer_alg", $"training-{source}-Aut", $"{record}_StateAns0.mat");

    /// <summary>The current records with their labels and quality.</summary>
    public string UpdatedLabels(string source) =>
        Path.Combine(Annotations, "updated", $"training-{source}", "REFERENCE_withSQI.csv");

    /// <summary>The labels as first published, withdrawn records included.</summary>
    public string FirstLabels(string source) => Path.Combine(SourceFolder(source), "REFERENCE.csv");
}
