using System.Text.Json.Nodes;

namespace Pcg.Notebooks;

/// <summary>The two .NET Interactive tools, at the versions of the repository's tool manifest.</summary>
internal static class KernelTools
{
    /// <summary>
    /// The arguments that make <c>dotnet</c> fetch a tool if need be and run it, from any folder. The tool's own
    /// follow.
    /// </summary>
    public static string[] Arguments(string package)
    {
        string manifest = EmbeddedFile.ReadText(typeof(KernelTools).Assembly, "dotnet-tools.json");
        var tools = JsonNode.Parse(manifest)!["tools"]!;
        var version = tools[package]!["version"];
        return ["tool", "exec", $"{package}@{version}", "--yes", "--"];
    }
}
