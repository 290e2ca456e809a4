using System.Runtime.CompilerServices;

namespace Pcg.Tests;

internal static class NoSharedCache
{
    /// <summary>Tests and the tools that they start must compute, and must leave the user's cache alone. Those of the cache bring their own.</summary>
    [ModuleInitializer]
    public static void Ensure() => Environment.SetEnvironmentVariable("PCG_CACHE", "off");
}
