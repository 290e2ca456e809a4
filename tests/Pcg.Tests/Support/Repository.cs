namespace Pcg.Tests;

/// <summary>Files of the clone.</summary>
internal static class Repository
{
    private static readonly string Root = Above(AppContext.BaseDirectory);

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "Workbench.sln")) ? folder : Above(Path.GetDirectoryName(folder)!);
}
