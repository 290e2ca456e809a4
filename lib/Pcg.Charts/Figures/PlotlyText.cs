namespace Pcg.Charts;

/// <summary>Plotly reads some HTML in every label, so all text is escaped on its way in.</summary>
internal static class PlotlyText
{
    public static string Of(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);
}
