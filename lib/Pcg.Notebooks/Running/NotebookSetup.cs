using System.Text.Json;

namespace Pcg.Notebooks;

/// <summary>Writes what a folder of notebooks needs to load this build: a <c>setup.dib</c> beside them, and a Jupyter kernel.</summary>
internal static class NotebookSetup
{
    private const string Mark = "// Written by `pcg notebooks setup`, which will overwrite it.";

    private static readonly string[] Libraries = ["Pcg", "Pcg.Learning", "Pcg.Charts", "Pcg.Studies", "Pcg.Notebooks"];

    /// <summary>Packages whose types a notebook meets in our API.</summary>
    private static readonly string[] Packages =
    [
        "Deedle",
        "DynamicObj",
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "MathNet.Numerics",
        "Microsoft.Data.Analysis",
        "Microsoft.ML.DataView",
    ];

    /// <summary>The notebooks in a folder and below, outside hidden folders such as Jupyter's checkpoints.</summary>
    public static string[] NotebooksIn(string folder)
    {
        if (!Directory.Exists(folder))
            throw new InputException(folder, "there is no such folder");
        string[] found =
        [
            .. Directory
                .EnumerateFiles(folder, "*.ipynb", SearchOption.AllDirectories)
                .Where(file =>
                    !Path.GetRelativePath(folder, file)
                        .Split(Path.DirectorySeparatorChar)
                        .Any(part => part.StartsWith('.'))
                )
                .Order(StringComparer.Ordinal),
        ];
        return found.Length > 0 ? found : throw new InputException(folder, "the folder holds no .ipynb notebook");
    }

    /// <returns>The <c>setup.dib</c> files that were left alone, because they are the user's own.</returns>
    public static string[] Write(string folder)
    {
        var own = NotebooksIn(folder)
            .Select(notebook => Path.Combine(Path.GetDirectoryName(notebook)!, "setup.dib"))
            .Distinct()
            .ToLookup(path => File.Exists(path) && !InputFile.ReadText(path).Contains(Mark, StringComparison.Ordinal));
        using var files = new OutputFiles();
        foreach (string path in own[false])
            files.AddText(path, writer => writer.Write(SetupScript()));
        files.AddText(Path.Combine(folder, ".pcg", "kernels", ".net-csharp", "kernel.json"), writer =>
            writer.Write(KernelSpec())
        );
        files.Commit();
        return [.. own[true]];
    }

    // The kernels ship an older FSharp.Core than Deedle and Plotly.NET ask for. The handler must run before those are referenced.
    private static string SetupScript() =>
        $$"""
            #!csharp

            {{Mark}}
            System.Runtime.Loader.AssemblyLoadContext.Default.Resolving += (context, wanted) =>
                wanted.Name is "FSharp.Core" or "Microsoft.DotNet.Interactive.Formatting"
                    ? context.LoadFromAssemblyName(new System.Reflection.AssemblyName(wanted.Name))
                    : null;

            #!csharp

            {{string.Join(
                '\n',
                Packages.Concat(Libraries).Select(name => $"#r \"{Path.Combine(AppContext.BaseDirectory, name)}.dll\"")
            )}}
            {{string.Join('\n', Libraries.Select(name => $"using {name};"))}}
            display(Pcg.Notebooks.Notebook.Start());

            """;

    // Without --http-local-only the kernel listens on every interface.
    private static string KernelSpec() =>
        JsonSerializer.Serialize(
            new
            {
                argv = (string[])
                    [
                        "dotnet",
                        .. KernelTools.Arguments("microsoft.dotnet-interactive"),
                        "jupyter",
                        "--default-kernel",
                        "csharp",
                        "{connection_file}",
                        "--http-local-only",
                    ],
                display_name = ".NET (C#)",
                language = "C#",
            }
        );
}
