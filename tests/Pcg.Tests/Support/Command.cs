using System.Diagnostics;

namespace Pcg.Tests;

/// <summary>The outcome of running the real tool as a process.</summary>
internal sealed record Command(int ExitCode, string Output, string Errors)
{
    public static string Tool => Path.Combine(AppContext.BaseDirectory, "Pcg.Cli.dll");

    public static Command Run(params string[] arguments) => Run([], arguments);

    public static Process Start(Dictionary<string, string> variables, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Tool, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        foreach (var (name, value) in variables)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    public static Command Run(Dictionary<string, string> variables, params string[] arguments)
    {
        using var process = Start(variables, arguments);
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Command(process.ExitCode, output, errors.Result);
    }

    public Command Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Errors}");
        return this;
    }
}
