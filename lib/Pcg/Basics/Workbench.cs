using System.Reflection;

namespace Pcg;

/// <summary>Facts about this build.</summary>
public static class Workbench
{
    /// <summary>The release number, followed by the commit when built from a clone.</summary>
    public static string Version { get; } =
        typeof(Workbench).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The per-user folder, for data sets and the cache.</summary>
    internal static string UserFolder
    {
        get
        {
            string applicationData = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            );
            return Path.Combine(applicationData, "pcg");
        }
    }
}
