namespace Pcg;

/// <summary>A public data set that is recognised by its name or its layout.</summary>
/// <param name="Name">Its name on the command line, and its folder in a data root.</param>
/// <param name="Title">Its name in prose.</param>
/// <param name="HowToGet">The next step when it is missing.</param>
/// <param name="IsAt">Whether a folder holds it, or part of it.</param>
/// <param name="Read">Lists its recordings in such a folder.</param>
internal sealed record KnownDataset(
    string Name,
    string Title,
    string HowToGet,
    Func<string, bool> IsAt,
    Func<string, Dataset> Read
)
{
    public static KnownDataset PhysioNet { get; } =
        new(
            PhysioNetLayout.Name,
            "PhysioNet 2016",
            PhysioNetLayout.HowToGet,
            folder => PhysioNetLayout.At(folder) is not null,
            folder => PhysioNetReader.Read(PhysioNetLayout.At(folder)!, includeWithdrawn: false)
        );

    public static KnownDataset CirCor { get; } =
        new(
            CirCorReader.Name,
            "CirCor",
            "Get it with `pcg data fetch circor2022`.",
            CirCorReader.IsAt,
            CirCorReader.Read
        );

    public static KnownDataset Pascal { get; } =
        new(
            PascalReader.Name,
            "PASCAL",
            "Put your own copy of the PASCAL heart sound challenge in the data root, as pascal/set_a and pascal/set_b.",
            PascalReader.IsAt,
            PascalReader.Read
        );

    public static IReadOnlyList<KnownDataset> All { get; } = [PhysioNet, CirCor, Pascal];

    /// <summary>Its folder under a data root, or the root itself if that is one; null if neither.</summary>
    public string? FolderIn(string? root) =>
        Array.Find([Path.Combine(root ?? Datasets.DefaultRoot, Name), root ?? Datasets.DefaultRoot], folder =>
            IsAt(folder)
        );

    public string RequireFolder(string? root) =>
        FolderIn(root) ?? throw new InputException(root ?? Datasets.DefaultRoot, $"{Title} is not here. {HowToGet}");

    public Dataset? Find(string? root) => FolderIn(root) is { } folder ? Read(folder) : null;

    public Dataset Open(string? root) => Read(RequireFolder(root));
}
