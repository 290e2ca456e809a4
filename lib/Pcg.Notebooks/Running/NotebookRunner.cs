using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Pcg.Notebooks;

/// <summary>
/// Runs notebooks through dotnet-repl, a real .NET Interactive kernel, and writes a page for each. The notebooks are
/// not changed.
/// </summary>
internal sealed class NotebookRunner(string folder, string outFolder, string? dataRoot, RunOptions options)
{
    /// <summary>How much of the end of its log is quoted when the kernel stops.</summary>
    private const int QuotedLogLength = 600;

    private const string KernelMetadata = """
        {"polyglot_notebook": {"kernelInfo": {"defaultKernelName": "csharp", "items": [{"name": "csharp"}]}}}
        """;

    /// <returns>
    /// For each notebook its page, or why it failed. A failed one leaves its earlier page alone, and gets a
    /// <c>.failed.html</c>.
    /// </returns>
    public IReadOnlyList<NotebookRun> RunAll()
    {
        string[] notebooks = NotebookSetup.NotebooksIn(folder);
        OutputFiles.CheckWritable(PageOf(notebooks[0], ".html"));
        NotebookSetup.Write(folder);

        // Each uses every core.
        var oneAtATime = options with { Threads = 1 };
        return oneAtATime.Map("Notebooks", notebooks, RunToPage);
    }

    private NotebookRun RunToPage(string notebook)
    {
        string page = PageOf(notebook, ".html");
        string failedPage = PageOf(notebook, ".failed.html");
        try
        {
            var executed = Execute(notebook);
            string html = NotebookPage.Of(Path.GetFileNameWithoutExtension(notebook), executed);
            if (executed.FirstError() is { } error)
            {
                OutputFiles.WriteText(failedPage, html);
                return new NotebookRun(Page: null, Failure: $"{notebook}: {error}; see {failedPage}");
            }

            OutputFiles.WriteText(page, html);
            File.Delete(failedPage);
            return new NotebookRun(page, Failure: null);
        }
        catch (InputException error)
        {
            return new NotebookRun(Page: null, Failure: error.Message);
        }
    }

    private string PageOf(string notebook, string extension)
    {
        string relative = Path.GetRelativePath(folder, notebook);
        return Path.Combine(outFolder, Path.ChangeExtension(relative, extension));
    }

    /// <summary>Runs a copy of the notebook in the notebook's own folder.</summary>
    private NotebookFile Execute(string notebook)
    {
        // This refuses a file that is no notebook, before a kernel is started for it.
        NotebookFile.Read(notebook);

        var scratch = Directory.CreateTempSubdirectory("pcg-notebook-");
        try
        {
            string copy = Path.Combine(scratch.FullName, "notebook.ipynb");
            string result = Path.Combine(scratch.FullName, "result.ipynb");
            File.WriteAllText(copy, WithKernelNamed(InputFile.ReadText(notebook)));

            string workingFolder = Path.GetDirectoryName(Path.GetFullPath(notebook))!;
            var exit = RunKernel(KernelCommand(copy, result, workingFolder));
            return ReadResult(notebook, result, exit);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>
    /// Jupyter calls the language "C#". dotnet-repl takes that for a kernel's name, and then cannot load packages.
    /// </summary>
    private static string WithKernelNamed(string json)
    {
        var notebook = JsonNode.Parse(json)!;
        if (notebook["metadata"] is JsonObject metadata && !metadata.ContainsKey("polyglot_notebook"))
            notebook["metadata"] = JsonNode.Parse(KernelMetadata);
        return notebook.ToJsonString();
    }

    private ProcessStartInfo KernelCommand(string notebook, string result, string workingFolder)
    {
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] replArguments = ["--run", notebook, "--exit-after-run", "--output-path", result];
        return new ProcessStartInfo(dotnet, [.. KernelTools.Arguments("dotnet-repl"), .. replArguments])
        {
            WorkingDirectory = workingFolder,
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
    }

    private KernelExit RunKernel(ProcessStartInfo command)
    {
        try
        {
            using var kernel = Process.Start(command)!;
            kernel.StandardInput.Close();
            using var stop = options.Cancellation.Register(() => kernel.Kill(entireProcessTree: true));
            var errors = kernel.StandardError.ReadToEndAsync();
            string output = kernel.StandardOutput.ReadToEnd();
            kernel.WaitForExit();
            options.Cancellation.ThrowIfCancellationRequested();
            return new KernelExit(kernel.ExitCode, output + errors.Result);
        }
        catch (Win32Exception error)
        {
            throw new PcgException("running notebooks needs the .NET 10 SDK's dotnet on the PATH", error);
        }
    }

    /// <summary>A failed cell explains an exit code other than 0. Without one, the kernel itself has failed.</summary>
    private static NotebookFile ReadResult(string notebook, string result, KernelExit exit)
    {
        if (File.Exists(result))
        {
            var executed = NotebookFile.Read(result);
            if (exit.Code == 0 || executed.FirstError() is not null)
                return executed;
        }

        int quoted = Math.Min(exit.Log.Length, QuotedLogLength);
        string endOfLog = exit.Log[^quoted..].Trim();
        throw new InputException(notebook, $"the kernel stopped with exit code {exit.Code}: {endOfLog}");
    }

    private sealed record KernelExit(int Code, string Log);
}
