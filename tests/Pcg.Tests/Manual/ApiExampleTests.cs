using System.Net;
using System.Text.RegularExpressions;

namespace Pcg.Tests;

[CollectionDefinition("Alone", DisableParallelization = true)]
public class Alone;

/// <summary>Compiles and runs each <c>&lt;example&gt;</c> in the libraries' doc comments.</summary>
[Collection("Alone")]
[Trait("Category", "Slow")]
public partial class ApiExampleTests
{
    private static readonly string Libraries = Repository.PathOf("lib");

    public static TheoryData<string, int> Examples =>
        [
            .. from file in Directory.GetFiles(Libraries, "*.cs", SearchOption.AllDirectories)
            from number in Enumerable.Range(1, ExamplesIn(file).Length)
            select (Path.GetRelativePath(Libraries, file), number),
        ];

    [Theory]
    [MemberData(nameof(Examples))]
    public void Example_AsAProgram_PrintsWhatItSays(string file, int number) =>
        ExamplesIn(Path.Combine(Libraries, file))[number - 1].RunAndCheck();

    private static Snippet[] ExamplesIn(string file)
    {
        string comments = CommentMark().Replace(File.ReadAllText(file), "");
        return
        [
            .. ExampleCode().Matches(comments).Select(code => new Snippet(WebUtility.HtmlDecode(code.Groups[1].Value))),
        ];
    }

    [GeneratedRegex(@"^ */// ?", RegexOptions.Multiline)]
    private static partial Regex CommentMark();

    [GeneratedRegex(@"<example>.*?<code>(.*?)</code>", RegexOptions.Singleline)]
    private static partial Regex ExampleCode();
}
