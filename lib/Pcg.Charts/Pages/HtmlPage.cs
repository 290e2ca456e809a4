namespace Pcg.Charts;

/// <summary>A whole HTML page in one file. Its policy forbids the browser to load anything from a network.</summary>
public static class HtmlPage
{
    private const string Policy =
        "default-src 'none'; script-src 'self' file: 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:; media-src data:";

    /// <summary>Plotly.NET's copy of plotly.js, and our code that draws figures. Hiding module loaders makes Plotly a global in every notebook front end.</summary>
    public static string ChartScript
    {
        get
        {
            var plotly = typeof(Plotly.NET.GenericChart).Assembly;
            string library = EmbeddedFile.ReadText(
                plotly,
                plotly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal))
            );
            return $"if (!window.Plotly) (function (define, module, exports) {{\n{library}\n}}).call(window);\n{Own("figures.js")}";
        }
    }

    /// <summary><see cref="ChartScript"/> in a script element.</summary>
    public static SafeHtml InlineChartScript => SafeHtml.Trusted($"<script>{ChartScript}</script>");

    /// <summary>The look of tables, notes and verdicts, for a page that is not ours.</summary>
    public static SafeHtml BlockStyles => SafeHtml.Trusted($"<style>{Own("blocks.css")}</style>");

    /// <summary>The text of the page.</summary>
    /// <param name="title">The title in the browser's tab.</param>
    /// <param name="body">The contents.</param>
    /// <param name="chartScripts">What loads <see cref="ChartScript"/>. By default it is inside the page.</param>
    public static string Of(string title, SafeHtml body, SafeHtml? chartScripts = null) =>
        SafeHtml
            .Of(
                $"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="{Policy}">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                <title>{title}</title>
                <style>{SafeHtml.Trusted(Own("page.css"))}</style>
                {BlockStyles}
                </head>
                <body>
                <main class="pcg">
                {body}
                </main>
                <script>{SafeHtml.Trusted(Own("tabs.js"))}</script>
                {chartScripts ?? InlineChartScript}
                </body>
                </html>

                """
            )
            .Markup;

    private static string Own(string name) => EmbeddedFile.ReadText(typeof(HtmlPage).Assembly, name);
}
