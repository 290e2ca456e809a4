using ColorCode;
using Markdig;
using Pcg.Charts;

namespace Pcg.Notebooks;

/// <summary>An executed notebook as one page that needs no network.</summary>
internal static class NotebookPage
{
    // The set-up cell's output holds the chart script.
    public static string Of(string title, NotebookFile notebook) =>
        HtmlPage.Of(title, SafeHtml.Join(notebook.Cells.Select(Of)), chartScripts: SafeHtml.Empty);

    private static SafeHtml Of(NotebookFile.Cell cell) =>
        cell.IsCode
            ? SafeHtml.Of(
                $"""<div class="code">{SafeHtml.Trusted(new HtmlFormatter().GetHtmlString(cell.Source, Languages.CSharp))}</div>{cell.Outputs.Select(Of)}"""
            )
            : SafeHtml.Trusted(Markdown.ToHtml(cell.Source, new MarkdownPipelineBuilder().UsePipeTables().Build()));

    private static SafeHtml Of(NotebookFile.Output output) =>
        output.Kind switch
        {
            NotebookFile.OutputKind.Html => SafeHtml.Trusted(output.Content),
            NotebookFile.OutputKind.Error => SafeHtml.Of($"""<pre class="failure">{output.Content}</pre>"""),
            _ => SafeHtml.Of($"<pre>{output.Content}</pre>"),
        };
}
