using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Pcg.Tests;

/// <summary>
/// C# that the manual shows. It is compiled as a user's program would be, so it sees the public API alone. A comment
/// <c>// Prints: text</c> is a claim that the program prints that line.
/// </summary>
internal sealed record Snippet(string Code)
{
    private const string Claim = "// Prints: ";

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using Pcg;
        global using Pcg.Charts;
        global using Pcg.Learning;
        global using Pcg.Notebooks;
        global using Pcg.Studies;
        """;

    private static readonly MetadataReference[] Libraries =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => path != typeof(Snippet).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public IEnumerable<string> ClaimedLines =>
        Code.Split('\n').Where(line => line.Contains(Claim)).Select(line => line.Split(Claim)[1].Trim());

    /// <summary>
    /// Runs it in an empty folder with no data sets. That changes the process, so nothing may run beside it.
    /// </summary>
    public void RunAndCheck()
    {
        var program = Compile();
        using var scratch = new Scratch();
        using var printed = new StringWriter(CultureInfo.InvariantCulture);
        var (console, folder, culture) = (Console.Out, Environment.CurrentDirectory, CultureInfo.CurrentCulture);
        string data = Environment.GetEnvironmentVariable("PCG_DATA");
        try
        {
            Enter(printed, scratch.Folder, CultureInfo.InvariantCulture, scratch["no data"]);
            program.EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        }
        finally
        {
            Enter(console, folder, culture, data);
        }

        TestContext.Current.TestOutputHelper.WriteLine(printed.ToString());
        RequireInOrder(ClaimedLines, printed.ToString());
    }

    /// <summary>Other lines may stand between the claimed ones.</summary>
    public static void RequireInOrder(IEnumerable<string> claimedLines, string printed)
    {
        var rest = printed.Split('\n', StringSplitOptions.TrimEntries).AsEnumerable();
        foreach (string claimed in claimedLines)
        {
            rest = rest.SkipWhile(line => line != claimed);
            Assert.True(rest.Any(), $"The manual says that this is printed:\n{claimed}\nBut this was:\n{printed}");
            rest = rest.Skip(1);
        }
    }

    private static void Enter(TextWriter console, string folder, CultureInfo culture, string dataRoot)
    {
        Console.SetOut(console);
        Environment.CurrentDirectory = folder;
        CultureInfo.CurrentCulture = culture;
        Environment.SetEnvironmentVariable("PCG_DATA", dataRoot);
    }

    private Assembly Compile()
    {
        var compilation = CSharpCompilation.Create(
            "Snippet",
            [CSharpSyntaxTree.ParseText(Usings), CSharpSyntaxTree.ParseText(Code)],
            Libraries,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication)
        );
        using var bytes = new MemoryStream();
        var result = compilation.Emit(bytes);
        var errors = result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        Assert.True(result.Success, $"{string.Join('\n', errors)}\n{Code}");
        return Assembly.Load(bytes.ToArray());
    }
}
