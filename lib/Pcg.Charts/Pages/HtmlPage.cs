using System.Reflection;

namespace Pcg.Charts;

/// <summary>A whole HTML page in one file. Its policy forbids the browser to load anything from a network.</summary>
internal static class Page
{
    private const string Policy =
        "default-src 'none'; script-src 'self' file: 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:; media-src data:";

    /// <summary>Plotly.NET's copy of plotly.js, and our code that draws figures. Hiding module loaders makes Plotly a global in every notebook front end.</summary>
    public static string ChartScript
    {
        get
        {
            var plotly = typeof(Plotly.NET.GenericChart).Assembly;
            string library = Resource(
                plotly,
                plotly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal))
            );
            return $"if (!window.Plotly) (function (define, module, exports) {{\n{library}\n}}).call(window);\n{Own("figures.js")}";
        }
    }

    public static Html InlineChartScript => new($"<script>{ChartScript}</script>");

    /// <summary>The look of tables, notes and verdicts, for a page that is not ours.</summary>
    public static Html BlockStyles => new($"<style>{Own("blocks.css")}</style>");

    /// <param name="title">The title in the browser's tab.</param>
    /// <param name="body">The contents.</param>
    /// <param name="chartScripts">What loads <see cref="ChartScript"/>. By default it is inside the page.</param>
    public static string Of(string title, Html body, Html? chartScripts = null) =>
        Html.Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{new Html(Own("page.css"))}</style>
            {BlockStyles}
            </head>
            <body>
            <main class="pcg">
            {body}
            </main>
            <script>{new Html(Own("tabs.js"))}</script>
            {chartScripts ?? InlineChartScript}
            </body>
            </html>

            """
        ).Markup;

    private static string Own(string name) => Resource(typeof(Page).Assembly, name);

    private static string Resource(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
