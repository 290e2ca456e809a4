using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Pcg.Notebooks;

/// <summary>Runs notebooks through dotnet-repl, a real .NET Interactive kernel, and writes a page for each. The notebooks are not changed.</summary>
internal sealed class NotebookRunner(string? dataRoot, RunOptions options)
{
    /// <returns>For each notebook its page, or why it failed. A failed one leaves its earlier page alone, and gets a <c>.failed.html</c>.</returns>
    public IReadOnlyList<NotebookRun> Run(string folder, string outFolder)
    {
        string[] notebooks = NotebookSetup.NotebooksIn(folder);
        string PageOf(string notebook, string extension) =>
            Path.Combine(outFolder, Path.ChangeExtension(Path.GetRelativePath(folder, notebook), extension));
        OutputFiles.CheckWritable(PageOf(notebooks[0], ".html"));
        NotebookSetup.Write(folder);

        // One at a time, since each uses every core.
        return (options with { Threads = 1 }).Map("Notebooks", notebooks, notebook =>
        {
            try
            {
                var executed = Execute(notebook);
                string failedPage = PageOf(notebook, ".failed.html"),
                    page = executed.FirstError is null ? PageOf(notebook, ".html") : failedPage;
                OutputFiles.WriteText(page, NotebookPage.Of(Path.GetFileNameWithoutExtension(notebook), executed));
                if (executed.FirstError is { } error)
                    return new NotebookRun(Page: null, $"{notebook}: {error}; see {page}");
                File.Delete(failedPage);
                return new NotebookRun(page, Failure: null);
            }
            catch (InputException error)
            {
                return new NotebookRun(Page: null, error.Message);
            }
        });
    }

    /// <summary>Jupyter calls the language "C#". dotnet-repl takes that for a kernel's name, and then cannot load packages.</summary>
    private static string WithKernelNamed(string json)
    {
        var notebook = JsonNode.Parse(json)!;
        if (notebook["metadata"] is JsonObject metadata && !metadata.ContainsKey("polyglot_notebook"))
        {
            notebook["metadata"] = JsonNode.Parse(
                """{"polyglot_notebook": {"kernelInfo": {"defaultKernelName": "csharp", "items": [{"name": "csharp"}]}}}"""
            );
        }

        return notebook.ToJsonString();
    }

    private NotebookFile Execute(string notebook)
    {
        NotebookFile.Read(notebook);
        var scratch = Directory.CreateTempSubdirectory("pcg-notebook-");
        try
        {
            string copy = Path.Combine(scratch.FullName, "notebook.ipynb"),
                result = Path.Combine(scratch.FullName, "result.ipynb");
            File.WriteAllText(copy, WithKernelNamed(InputFile.ReadText(notebook)));
            var (exitCode, log) = RunKernel(copy, Path.GetDirectoryName(Path.GetFullPath(notebook))!, result);
            return
                File.Exists(result)
                && NotebookFile.Read(result) is var executed
                && (exitCode == 0 || executed.FirstError is not null)
                ? executed
                : throw new InputException(
                    notebook,
                    $"the kernel stopped with exit code {exitCode}: {log[^Math.Min(log.Length, 600)..].Trim()}"
                );
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private (int ExitCode, string Log) RunKernel(string notebook, string folder, string result)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [.. KernelTools.Arguments("dotnet-repl"), "--run", notebook, "--exit-after-run", "--output-path", result]
        )
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["PCG_DATA"] = Path.GetFullPath(dataRoot ?? Datasets.DefaultRoot),
                ["DOTNET_PROCESSOR_COUNT"] = Text.Number(options.Threads),
                ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
            },
        };
        try
        {
            using var kernel = Process.Start(start)!;
            kernel.StandardInput.Close();
            using var stop = options.Cancellation.Register(() => kernel.Kill(entireProcessTree: true));
            var errors = kernel.StandardError.ReadToEndAsync();
            string output = kernel.StandardOutput.ReadToEnd();
            kernel.WaitForExit();
            options.Cancellation.ThrowIfCancellationRequested();
            return (kernel.ExitCode, output + errors.Result);
        }
        catch (Win32Exception error)
        {
            throw new PcgException("running notebooks needs the .NET 10 SDK's dotnet on the PATH", error);
        }
    }
}
