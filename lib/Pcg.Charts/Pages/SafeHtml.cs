using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Pcg.Charts;

/// <summary>Markup that is safe to put on a page. In <c>Html.Of($"…")</c> every string is escaped, and only other markup passes as it is.</summary>
internal readonly record struct Html(string Markup)
{
    public static Html Empty { get; } = new("");

    public static Html Of(Template template) => new(template.Builder.ToString());

    public static Html Join(params IEnumerable<Html> parts) => new(string.Concat(parts.Select(part => part.Markup)));

    public override string ToString() => Markup;

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        public StringBuilder Builder { get; } = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string markup) => Builder.Append(markup);

        public void AppendFormatted(string? text) => Builder.Append(WebUtility.HtmlEncode(text));

        public void AppendFormatted(int number) => Builder.Append(Text.Number(number));

        public void AppendFormatted(Html html) => Builder.Append(html.Markup);

        public void AppendFormatted(IEnumerable<Html> parts) => Builder.AppendJoin("", parts);
    }
}
