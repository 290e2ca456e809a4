using System.Reflection;

namespace Pcg;

/// <summary>Facts about this build.</summary>
public static class Workbench
{
    /// <summary>The release number, followed by the commit when built from a clone.</summary>
    public static string Version { get; } =
        typeof(Workbench).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The release number alone.</summary>
    public static string Release => Version.Split('+')[0];

    /// <summary>The per-user folder, for data sets, the cache and the notebooks' kernel.</summary>
    public static string UserFolder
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
