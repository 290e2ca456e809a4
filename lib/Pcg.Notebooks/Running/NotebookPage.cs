using ColorCode;
using Markdig;
using Pcg.Charts;

namespace Pcg.Notebooks;

/// <summary>An executed notebook as one page that needs no network.</summary>
internal static class NotebookPage
{
    // The set-up cell's output holds the chart script.
    public static string Of(string title, NotebookFile notebook) =>
        Page.Of(title, Html.Join(notebook.Cells.Select(Of)), chartScripts: Html.Empty);

    private static Html Of(NotebookFile.Cell cell) =>
        cell.IsCode
            ? Html.Of(
                $"""<div class="code">{new Html(new HtmlFormatter().GetHtmlString(cell.Source, Languages.CSharp))}</div>{cell.Outputs.Select(Of)}"""
            )
            : new Html(Markdown.ToHtml(cell.Source, new MarkdownPipelineBuilder().UsePipeTables().Build()));

    private static Html Of(NotebookFile.Output output) =>
        output.Kind switch
        {
            NotebookFile.OutputKind.Html => new Html(output.Content),
            NotebookFile.OutputKind.Error => Html.Of($"""<pre class="failure">{output.Content}</pre>"""),
            _ => Html.Of($"<pre>{output.Content}</pre>"),
        };
}
