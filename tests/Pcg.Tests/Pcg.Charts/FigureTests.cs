using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Pcg.Charts;

namespace Pcg.Tests;

public class FigureTests
{
    [Fact]
    public void Plot_HourWithOneSpike_IsSmallAndKeepsTheSpike()
    {
        var samples = new double[3600 * 2000];
        samples[1_234_567] = -0.75;
        var trace = JsonNode.Parse(new Signal(samples, 2000).Plot().ToJson())["data"][0];
        float[] drawn = MemoryMarshal
            .Cast<byte, float>(Convert.FromBase64String((string)trace["y"]["bdata"]))
            .ToArray();
        Assert.InRange(drawn.Length, 1000, 25_000);
        Assert.Equal(1_234_567 / 2000.0, Array.IndexOf(drawn, -0.75f) * (double)trace["dx"], tolerance: 0.3);
    }

    [Fact]
    public void ToPlotly_AndBack_KeepsDataAndLayout()
    {
        var figure = Oracle.Input.Plot().WithTitle("a < b");
        var again = Figure.From(figure.ToPlotly());
        Assert.Equal("a < b", again.Title);
        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(figure.ToJson())["data"], JsonNode.Parse(again.ToJson())["data"])
        );
    }
}
