using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace Pcg.Charts;

/// <summary>An immutable, interactive chart. A notebook draws it when it is a cell's value.</summary>
public sealed class Figure
{
    private const int DefaultHeight = 450;

    private readonly JsonObject _figure;

    internal Figure(JsonObject figure) => _figure = figure;

    /// <summary>The title, as plain text.</summary>
    public string Title => WebUtility.HtmlDecode((string?)_figure["layout"]?["title"]?["text"] ?? "");

    /// <summary>The figure as a part of an <see cref="HtmlPage"/>, whose script draws it.</summary>
    // Single quotes spare the JSON's many double ones; the serialiser escapes its own.
    public SafeHtml ToHtml() =>
        SafeHtml.Of(
            $"""
            <div class="pcg-figure" role="figure" aria-label="{Title}" style="height: {(int?)
                _figure["layout"]?["height"]
                ?? DefaultHeight}px" data-figure='{SafeHtml.Trusted(ToJson())}'>{Title}</div>
            """
        );

    /// <summary>A chart made with Plotly.NET, to be shown or saved without a network.</summary>
    public static Figure From(GenericChart chart) => new(JsonNode.Parse(GenericChart.toFigureJson(chart))!.AsObject());

    /// <summary>The same figure under another title.</summary>
    public Figure WithTitle(string title)
    {
        var copy = _figure.DeepClone().AsObject();
        ((copy["layout"] ??= new JsonObject())["title"] ??= new JsonObject())["text"] = PlotlyText.Of(title);
        return new Figure(copy);
    }

    /// <summary>The figure as a Plotly.NET chart, for any styling that Plotly offers.</summary>
    public GenericChart ToPlotly()
    {
        static T Filled<T>(T target, JsonNode? source)
            where T : DynamicObj.DynamicObj
        {
            foreach (var (name, value) in source?.AsObject() ?? [])
                target.SetProperty(name, Plain(value));
            return target;
        }

        static object? Plain(JsonNode? node) =>
            node switch
            {
                JsonObject => Filled(new DynamicObj.DynamicObj(), node),
                JsonArray items => items.Select(Plain).ToArray(),
                _ => node?.GetValueKind() switch
                {
                    JsonValueKind.String => (string?)node,
                    JsonValueKind.Number => node.Deserialize<double>(),
                    JsonValueKind.True or JsonValueKind.False => (bool)node,
                    _ => null,
                },
            };

        Trace[] traces =
        [
            .. _figure["data"]!
                .AsArray()
                .Select(trace => Filled(new Trace((string?)trace!["type"] ?? "scatter"), trace)),
        ];
        return GenericChart.setLayout(
            Filled(new Layout(), _figure["layout"]),
            GenericChart.ofTraceObjects(false, Microsoft.FSharp.Collections.ListModule.OfArray(traces))
        );
    }

    /// <summary>Plotly's JSON of the figure: <c>data</c> and <c>layout</c>.</summary>
    public string ToJson() => _figure.ToJsonString();

    /// <summary>Writes a page with this figure that needs no network.</summary>
    public void SaveHtml(string path) => OutputFiles.WriteText(path, HtmlPage.Of(Title, ToHtml()));

    /// <inheritdoc/>
    public override string ToString() => $"Figure: {Title}";
}
