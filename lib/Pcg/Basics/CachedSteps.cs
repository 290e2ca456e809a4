using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pcg;

/// <summary>Keeps the result of a costly step, such as a search or a bootstrap, in the cache.</summary>
public static class CachedSteps
{
    private const string LibraryPrefix = "Pcg";

    private static readonly JsonSerializerOptions Json = new()
    {
        IncludeFields = true,
        IgnoreReadOnlyProperties = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <summary>
    /// A step's result: from <see cref="RunOptions.Cache"/> if it is there, else computed and stored.
    /// </summary>
    /// <typeparam name="T">Plain data that JSON can hold, such as records of numbers.</typeparam>
    /// <param name="options">Its seed counts as an input.</param>
    /// <param name="inputs">
    /// All else that the result follows from: the step's name, its settings, and a checksum of its data. The code of
    /// the workbench and of the step's own assembly is counted too. A change to anything else goes unnoticed.
    /// </param>
    /// <param name="compute">The step.</param>
    public static T Cached<T>(this RunOptions options, IEnumerable<string> inputs, Func<T> compute)
    {
        if (options.Cache is not { } cache)
            return compute();

        string[] parts = [BuildOf(compute.Method.Module), $"{typeof(T)}", Text.Number(options.Seed), .. inputs];
        string key = JsonSerializer.Serialize(parts);
        if (cache.Read(key) is { } entry)
            return JsonSerializer.Deserialize<T>(entry, Json)!;

        var result = compute();
        cache.Write(key, JsonSerializer.SerializeToUtf8Bytes(result, Json));
        return result;
    }

    /// <summary>A module's identifier changes with any change to its code.</summary>
    private static string BuildOf(Module step)
    {
        var libraries = step
            .Assembly.GetReferencedAssemblies()
            .Where(name => name.Name?.StartsWith(LibraryPrefix, StringComparison.Ordinal) == true)
            .Select(name => Assembly.Load(name).ManifestModule);
        var builds = libraries.Append(step).Select(module => module.ModuleVersionId);
        return $"{string.Join(' ', builds)} {RuntimeInformation.RuntimeIdentifier}";
    }
}
