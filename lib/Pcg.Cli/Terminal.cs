using System.Text;

namespace Pcg.Cli;

/// <summary>Results go to standard output; warnings and errors to standard error.</summary>
internal static class Terminal
{
    /// <summary>Standard output as UTF-8 with line feeds, whatever the system's habit.</summary>
    public static StreamWriter OpenOutput()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new StreamWriter(Console.OpenStandardOutput(), utf8) { NewLine = "\n" };
    }

    public static void Say(string line) => Console.Out.WriteLine(Inert(line));

    public static void Warn(params IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Console.Error.WriteLine($"warning: {Inert(line)}");
    }

    public static void Error(string line) => Console.Error.WriteLine($"error: {Inert(line)}");

    /// <summary>A file's name can hold escape sequences, which a terminal would obey.</summary>
    public static string Inert(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? '?' : character));
}
